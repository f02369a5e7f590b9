package org.plaquette.algebra.internal;

import org.plaquette.algebra.SparseMatrix;

/**
 * Multiplies the rows of a matrix by a vector of residues mod q.
 *
 * <p>This is the innermost loop of every sampler, so the rows of edges and of squares are written out in full.
 */
public final class RowSums {
    private final SparseMatrix matrix;
    private final Modulus ring;

    /** Prepares to multiply by the given matrix. */
    public RowSums(SparseMatrix matrix, Modulus ring) {
        this.matrix = matrix;
        this.ring = ring;
    }

    /** Returns a row times x, as a residue. */
    public int get(int row, short[] x) {
        return ring.reduce(unreduced(row, x));
    }

    /** Returns a number from 0 to 4q that is congruent to a row times x. */
    public int unreduced(int row, short[] x) {
        return switch (matrix.regularWidth()) {
            case 4 -> square(row, x);
            case 2 -> edge(row, x);
            default -> any(row, x);
        };
    }

    private int square(int row, short[] x) {
        int plus = x[matrix.column(row, 0)] + x[matrix.column(row, 2)];
        return 2 * ring.q() + plus - x[matrix.column(row, 1)] - x[matrix.column(row, 3)];
    }

    private int edge(int row, short[] x) {
        return ring.q() + x[matrix.column(row, 0)] - x[matrix.column(row, 1)];
    }

    private int any(int row, short[] x) {
        long sum = 0;
        for (int k = matrix.length(row) - 1; k >= 0; k--) {
            sum += (long) ring.residue(matrix.value(row, k)) * x[matrix.column(row, k)];
        }
        return ring.residue(sum);
    }

    /** Overwrites a set, in the layout of {@link Bits}, with the rows whose product with x is zero. */
    public void findZeros(short[] x, long[] zeros) {
        for (int w = 0; w < zeros.length; w++) {
            int first = w * Long.SIZE;
            long word = 0;
            for (int row = first, end = Math.min(first + Long.SIZE, matrix.rows()); row < end; row++) {
                word |= (long) ((get(row, x) - 1) >>> (Integer.SIZE - 1)) << row;
            }
            zeros[w] = word;
        }
    }
}
