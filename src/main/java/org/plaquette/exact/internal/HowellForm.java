package org.plaquette.exact.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plaquette.algebra.SparseMatrix;
import org.plaquette.algebra.internal.Modulus;
import org.plaquette.topology.Chain;

/**
 * A subgroup of Z_q^n in echelon form, for any q, that grows one generator at a time.
 *
 * <p>Each column has at most one row whose first nonzero entry, its <i>pivot</i>, lies there. A pivot divides q, and q
 * / pivot is the row's <i>radix</i>. Radix times row has a zero in place of the pivot, and the invariant (Howell's) is
 * that it is a combination of the later rows. So every element is uniquely a sum of c times row with 0 &lt;= c &lt;
 * radix, and the elements that vanish before a column are spanned by the rows from that column on.
 *
 * <p>Over Z_4, for example, the generator (2, 1) gives the rows (2, 1) and (0, 2), both of radix 2.
 *
 * <p>Instances are immutable and share their rows, so a search can backtrack for free. Adding a generator costs O(n)
 * for each row that it meets.
 */
public final class HowellForm {
    private final Modulus ring;
    private final int[] @Nullable [] rows;

    private HowellForm(Modulus ring, int[] @Nullable [] rows) {
        this.ring = ring;
        this.rows = rows;
    }

    /** Returns the zero subgroup of Z_q^n. */
    public static HowellForm zero(int q, int columns) {
        return new HowellForm(new Modulus(q), new int[columns][]);
    }

    /** Returns the span of a matrix's rows mod q. */
    public static HowellForm ofRows(SparseMatrix matrix, int q) {
        HowellForm span = zero(q, matrix.columns());
        for (int r = 0; r < matrix.rows(); r++) {
            span = span.with(dense(matrix, r, q, matrix.columns()));
        }
        return span;
    }

    /** Returns the span of the rows of [matrix, identity]: each element is a combination followed by its recipe. */
    public static HowellForm ofRowsWithRecipes(SparseMatrix matrix, int q) {
        HowellForm span = zero(q, matrix.columns() + matrix.rows());
        for (int r = 0; r < matrix.rows(); r++) {
            int[] row = dense(matrix, r, q, span.columns());
            row[matrix.columns() + r] = 1;
            span = span.with(row);
        }
        return span;
    }

    /** Returns one row of a matrix as residues, padded with zeros to the given length. */
    public static int[] dense(SparseMatrix matrix, int row, int q, int length) {
        int[] vector = new int[length];
        for (int k = 0; k < matrix.length(row); k++) {
            vector[matrix.column(row, k)] = Math.floorMod(matrix.value(row, k), q);
        }
        return vector;
    }

    /** Returns a chain's coefficients as residues, padded with zeros to the given length. */
    public static int[] dense(Chain chain, int q, int length) {
        int[] vector = new int[length];
        for (int cell : chain.support()) {
            vector[cell] = Math.floorMod(chain.get(cell), q);
        }
        return vector;
    }

    /** Returns q. */
    public int q() {
        return ring.q();
    }

    /** Returns n. */
    public int columns() {
        return rows.length;
    }

    /** Returns the subgroup spanned by this one and a vector of residues. It is this very object if nothing is new. */
    public HowellForm with(int[] generator) {
        int[] rest = generator.clone();
        HowellForm grown = this;
        for (int c = 0; c < rest.length; c++) {
            if (rest[c] == 0) {
                continue;
            }
            int[] row = rows[c];
            if (row != null && rest[c] % row[c] == 0) {
                subtract(rest, rest[c] / row[c], row, c);
                continue;
            }
            if (grown == this) {
                grown = new HowellForm(ring, rows.clone());
            }
            // Euclid's algorithm on whole rows. A missing row stands for q times a unit vector, which is zero mod q,
            // so what is left over at the end is radix times the new row, as the invariant needs.
            int[] pivot = row == null ? new int[rest.length] : row.clone();
            pivot[c] = row == null ? q() : row[c];
            while (rest[c] != 0) {
                subtract(pivot, pivot[c] / rest[c], rest, c);
                int[] remainder = pivot;
                pivot = rest;
                rest = remainder;
            }
            grown.rows[c] = pivot;
        }
        return grown;
    }

    private void subtract(int[] target, int times, int[] row, int from) {
        int factor = q() - times;
        for (int c = from; c < target.length; c++) {
            target[c] = ring.reduce(target[c] + factor * row[c]);
        }
    }

    /** Returns the canonical member of a vector's coset. It vanishes before a column if any member does. */
    public int[] reduce(int[] vector) {
        int[] rest = vector.clone();
        for (int c = 0; c < rest.length; c++) {
            int[] row = rows[c];
            if (row != null && rest[c] != 0) {
                subtract(rest, rest[c] / row[c], row, c);
            }
        }
        return rest;
    }

    /** Returns whether some element agrees with a vector on the first {@code columns} columns. */
    public boolean reaches(int[] vector, int columns) {
        return Arrays.stream(reduce(vector), 0, columns).allMatch(entry -> entry == 0);
    }

    /** Returns the radix of the row whose pivot lies in a column, or 1 if there is none. */
    public int radix(int column) {
        int[] row = rows[column];
        return row == null ? 1 : q() / row[column];
    }

    /** Returns the product of the radices in a range of columns. Over all columns this is the subgroup's order. */
    public BigInteger order(int from, int to) {
        BigInteger order = BigInteger.ONE;
        long pending = 1;
        for (int c = from; c < to; c++) {
            pending *= radix(c);
            if (pending > Integer.MAX_VALUE) {
                order = order.multiply(BigInteger.valueOf(pending));
                pending = 1;
            }
        }
        return order.multiply(BigInteger.valueOf(pending));
    }

    /** Returns the rows whose pivots lie in a range of columns, in order, without the columns before the range. */
    public List<int[]> rows(int from, int to) {
        List<int[]> found = new ArrayList<>();
        for (int c = from; c < to; c++) {
            int[] row = rows[c];
            if (row != null) {
                found.add(Arrays.copyOfRange(row, from, row.length));
            }
        }
        return found;
    }
}
