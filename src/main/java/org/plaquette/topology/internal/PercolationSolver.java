package org.plaquette.topology.internal;

import java.math.BigInteger;
import org.plaquette.random.RandomSource;
import org.plaquette.topology.CellComplex;
import org.plaquette.topology.Engine;
import org.plaquette.topology.internal.tuned.TunedSolver;

/**
 * All the linear algebra that the dynamics ask of a changing subcomplex P: its cocycles, cycles and giant cycles.
 *
 * <p>Cocycles and cycles have coefficients in Z_q. Giant cycles are counted over a prime field, which need not be Z_q.
 */
public interface PercolationSolver extends CocycleSolver {
    /** The field of a solver that will not be asked to count giant cycles. */
    int NO_FIELD = 0;

    /** The birth time of a giant cycle that is never born. */
    int NEVER = -1;

    /** Returns a solver for the i-cells of a complex. */
    static PercolationSolver create(Engine engine, CellComplex complex, int cellDimension, int q, int field) {
        return switch (engine) {
            case TUNED -> new TunedSolver(complex, cellDimension, q, field);
            case REFERENCE -> new ReferenceSolver(complex, cellDimension, q, field);
        };
    }

    /** Returns the number of giant cycles of P: the rank of H_i(P) in the ambient homology, over the field. */
    int giants();

    /** Returns the order of the image of H_i(P; Z_q) in the ambient homology. A composite q needs a torus. */
    BigInteger giantOrder();

    /**
     * Adds the first {@code size} cells of {@code order} one at a time, until there are {@code target} giant cycles,
     * and takes the result as P.
     *
     * <p>The window is a guess at where that happens, and is moved to suit the next call. It affects the cost, and
     * which choices {@link #sample} asks for, but never the answer or the law of the sample.
     *
     * @return the number of cells added, or {@link #NEVER} if all of them were too few; P then holds them all
     */
    int solveUntil(int[] order, int size, int target, Window window);

    /** Returns the number of cells at which each giant cycle is born, along the same order. It leaves P undefined. */
    int[] births(int[] order, int size, Window window);

    /** Draws a uniform cycle of the subcomplex {@code cells} and keeps only its support there. P is not affected. */
    void keepCycle(long[] cells, RandomSource random);
}
