package org.plaquette.algebra.internal.tuned;

import org.plaquette.algebra.SparseMatrix;
import org.plaquette.algebra.internal.Bits;
import org.plaquette.algebra.internal.Modulus;

/**
 * Solves the rows that say x = 0 or x = &plusmn;y, with a signed union-find structure.
 *
 * <p>Each merge can shorten other rows, by making two of their entries cancel or one vanish, so the rows are swept
 * until few more give way. For the Potts model, whose rows have two entries, one sweep solves everything and this is
 * the usual cluster labelling. In the ordered phase of gauge theory it solves about nine rows in ten. Only rows of at
 * most four entries, all &plusmn;1, take part.
 *
 * <p>A <i>term</i> is a column with a sign, coded as 2 (column + 1) + 1 if negative. The terms 0 and 1 stand for the
 * constant zero. Every column links to an equal term of a lower column, or to itself if it is the root of its class, so
 * one ascending pass evaluates them all. For q = 2 no term is ever negative.
 */
final class Merger {
    /** A pending row is its four terms and its number. */
    private static final int FIELDS = 5;

    /** Sweeps stop when they solve less than one pending row in this many. */
    private static final int PATIENCE = 64;

    private final SparseMatrix matrix;
    private final Modulus ring;

    /** The bit that negates a term. */
    private final int minus;

    /** Indexed by term / 2. */
    private final int[] links;

    private int[] pending = new int[0];
    private int merges;

    Merger(SparseMatrix matrix, Modulus ring) {
        this.matrix = matrix;
        this.ring = ring;
        minus = ring.q() == 2 ? 0 : 1;
        links = new int[matrix.columns() + 1];
    }

    /** Puts every column in a class of its own. */
    void reset() {
        for (int node = 0; node < links.length; node++) {
            links[node] = 2 * node;
        }
        merges = 0;
    }

    /** Ties a root to zero, without counting that as a merge. */
    void setToZero(int column) {
        links[column + 1] = 0;
    }

    /** Solves what it can of the rows in {@code set} but not in {@code reserved}, and removes those from the set. */
    void merge(long[] set, long[] reserved) {
        int size = 0;
        for (int w = 0; w < set.length; w++) {
            pending = IntList.withRoom(pending, size + (long) FIELDS * Long.SIZE);
            for (long word = set[w] & ~reserved[w]; word != 0; word &= word - 1) {
                int row = Bits.lowest(w, word);
                if (matrix.regularWidth() == 4) {
                    size = visitSquare(row, size);
                } else if (takesPart(row)) {
                    size = visit(term(row, 0), term(row, 1), term(row, 2), term(row, 3), row, size);
                } else {
                    continue;
                }
                Bits.clear(set, row);
            }
        }
        int before;
        do {
            before = size;
            size = sweep(before);
        } while (before - size > before / PATIENCE);
        for (int at = 0; at < size; at += FIELDS) {
            Bits.set(set, pending[at + 4]);
        }
    }

    private int visitSquare(int row, int size) {
        return visit(
                2 * matrix.column(row, 0) + 2,
                2 * matrix.column(row, 1) + 2 + minus,
                2 * matrix.column(row, 2) + 2,
                2 * matrix.column(row, 3) + 2 + minus,
                row,
                size);
    }

    private boolean takesPart(int row) {
        boolean signs = matrix.length(row) <= 4;
        for (int k = 0; signs && k < matrix.length(row); k++) {
            signs = Math.abs(matrix.value(row, k)) == 1;
        }
        return signs;
    }

    private int term(int row, int k) {
        return k < matrix.length(row) ? 2 * matrix.column(row, k) + 2 + (matrix.value(row, k) < 0 ? minus : 0) : 0;
    }

    private int sweep(int end) {
        int[] rows = pending;
        int size = 0;
        for (int at = 0; at < end; at += FIELDS) {
            size = visit(rows[at], rows[at + 1], rows[at + 2], rows[at + 3], rows[at + 4], size);
        }
        return size;
    }

    /**
     * Solves the row "the four terms add up to zero" or appends it to the pending rows, and returns their new extent.
     *
     * <p>Every decision here is a coin toss to the branch predictor, so it is made with masks, minima and maxima.
     */
    private int visit(int first, int second, int third, int fourth, int row, int size) {
        int w = root(first);
        int x = root(second);
        int y = root(third);
        int z = root(fourth);
        // Sort into a >= b >= c >= d, which puts opposite terms side by side and zeros last.
        int upper = Math.min(Math.max(w, x), Math.max(y, z));
        int lower = Math.max(Math.min(w, x), Math.min(y, z));
        int a = Math.max(Math.max(w, x), Math.max(y, z));
        int b = Math.max(upper, lower);
        int c = Math.min(upper, lower);
        int d = Math.min(Math.min(w, x), Math.min(y, z));
        // Two terms are left if a pair cancels or if the last two are zero; those two are then (high, low).
        int firstPair = opposite(a, b);
        int middlePair = opposite(b, c);
        int high = choose(firstPair, c, a);
        int low = choose(firstPair | middlePair, d, b);
        int isShort = firstPair | middlePair | opposite(c, d) | ((c - 2) >> 31);
        int joins = isShort & (((low >> 1) - (high >> 1)) >> 31);
        links[joins & (high >> 1)] = joins & (low ^ (high & 1) ^ minus);
        merges -= joins;
        int solved = joins | (isShort & (opposite(high, low) | ((high - 2) >> 31)));
        int[] rows = pending;
        rows[size] = a;
        rows[size + 1] = b;
        rows[size + 2] = c;
        rows[size + 3] = d;
        rows[size + 4] = row;
        return size + (FIELDS & ~solved);
    }

    /** Returns all ones if two terms cancel, and otherwise 0. */
    private int opposite(int x, int y) {
        return ((x ^ y ^ minus) - 1) >> 31;
    }

    private static int choose(int mask, int ifSet, int ifClear) {
        return ifClear ^ (mask & (ifSet ^ ifClear));
    }

    /** Returns the term of a root, or of zero, that equals the given term. */
    private int root(int term) {
        int[] up = links;
        int parent = up[term >> 1];
        int found = up[parent >> 1] ^ (parent & 1);
        while (up[found >> 1] != (found & ~1)) {
            parent = up[found >> 1];
            int grandparent = up[parent >> 1] ^ (parent & 1);
            up[found >> 1] = grandparent;
            found = grandparent ^ (found & 1);
        }
        up[term >> 1] = found;
        return found ^ (term & 1);
    }

    /** The number of merges since the reset, which is the rank of the rows solved. */
    int merges() {
        return merges;
    }

    /** Returns the root of a column's class, or -1 if the column is zero. */
    int rootOf(int column) {
        return (root(2 * column + 2) >> 1) - 1;
    }

    /** Returns +1 or -1: a column's value divided by its root's. It is valid straight after {@link #rootOf}. */
    int signOf(int column) {
        return 1 - 2 * (links[column + 1] & 1);
    }

    /** Returns the roots among the 64 columns of word {@code w}, as bits. */
    long roots(int w) {
        int first = w * Long.SIZE + 1;
        long word = 0;
        for (int node = Math.min(first + Long.SIZE, links.length) - 1; node >= first; node--) {
            word = 2 * word + (((links[node] ^ (2 * node)) - 1) >>> 31);
        }
        return word;
    }

    /** Gives every column the value that its root's value implies. */
    void spread(short[] values) {
        int q = ring.q();
        for (int column = 0; column < values.length; column++) {
            int link = links[column + 1];
            int parent = (link >> 1) - 1;
            int value = values[Math.max(parent, 0)] & ~(parent >> 31);
            int negative = -(link & 1) & (-value >> 31);
            values[column] = (short) choose(negative, q - value, value);
        }
    }
}
