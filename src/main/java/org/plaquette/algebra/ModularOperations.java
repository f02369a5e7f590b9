package org.plaquette.algebra;

import java.util.Arrays;

/**
 * An invertible linear map on vectors over Z_q, kept as the list of elementary operations that make it up.
 *
 * <p>An operation is three ints: a target, a source and a factor. It adds factor times source to target; or scales the
 * target, if the two are the same; or swaps them, if the factor is {@value #SWAP}.
 */
final class ModularOperations {
    private static final int SWAP = -1;

    private final int q;
    private int[] log = new int[0];
    private int size;

    ModularOperations(int q) {
        this.q = q;
    }

    void swap(int a, int b) {
        add(a, b, SWAP);
    }

    void scale(int target, int unit) {
        add(target, target, unit);
    }

    void add(int target, int source, int factor) {
        if (size == log.length) {
            log = Arrays.copyOf(log, 2 * size + 12);
        }
        log[size++] = target;
        log[size++] = source;
        log[size++] = factor;
    }

    /** Performs the operations, in order, on the entries of a vector of residues. */
    void apply(int[] x) {
        for (int at = 0; at < size; at += 3) {
            perform(x, log[at], log[at + 1], log[at + 2]);
        }
    }

    /** Applies the transposed map: the operations backwards, each with target and source exchanged. */
    void applyTransposed(int[] x) {
        for (int at = size - 3; at >= 0; at -= 3) {
            perform(x, log[at + 1], log[at], log[at + 2]);
        }
    }

    private void perform(int[] x, int target, int source, int factor) {
        if (factor == SWAP) {
            exchange(x, target, source);
        } else {
            x[target] = ((target == source ? 0 : x[target]) + factor * x[source]) % q;
        }
    }

    static void exchange(int[] x, int a, int b) {
        int value = x[a];
        x[a] = x[b];
        x[b] = value;
    }

    /** Returns the n x n matrix whose row j is the image of the j-th unit vector. */
    SparseMatrix imagesOfUnitVectors(int n) {
        int[][] images = new int[n][n];
        for (int j = 0; j < n; j++) {
            images[j][j] = 1;
            apply(images[j]);
        }
        return SparseMatrix.of(n, images);
    }
}
