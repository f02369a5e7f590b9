package org.plaquette.exact.internal;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.plaquette.Progress;
import org.plaquette.topology.CellComplex;
import org.plaquette.topology.Chain;

/**
 * The i-cycles of a complex with Z_q coefficients, counted by the size of their support.
 *
 * <p>One elimination of the pairs (boundary of c, c) gives the cycles, as the pairs whose first half vanishes, and a
 * chain with any given boundary. Counting then takes time proportional to the number of cycles, with no guard on it.
 */
public final class CycleSpace {
    private final int spins;
    private final int cells;
    private final HowellForm pairs;
    private final Words cycles;

    /** Finds generators of the cycles. */
    public CycleSpace(CellComplex complex, int cellDimension, int q) {
        spins = complex.cells(cellDimension - 1);
        cells = complex.cells(cellDimension);
        pairs = HowellForm.ofRowsWithRecipes(complex.faces(cellDimension), q);
        cycles = new Words(pairs.rows(spins, spins + cells), q, cells);
    }

    /** Returns the weight enumerator: for each size of support that occurs, the number of cycles that have it. */
    public SortedMap<Integer, Long> weightEnumerator(Progress progress) {
        return count(new int[cells], progress);
    }

    /** Returns the same for the chains whose boundary is {@code loop}. It is empty if the loop does not bound. */
    public SortedMap<Integer, Long> spanningEnumerator(Chain loop, Progress progress) {
        int[] target = HowellForm.dense(loop, pairs.q(), spins + cells);
        if (!pairs.reaches(target, spins)) {
            return new TreeMap<>();
        }
        // What is left is minus a spanning chain, and a change of sign keeps every support.
        return count(Arrays.copyOfRange(pairs.reduce(target), spins, spins + cells), progress);
    }

    private SortedMap<Integer, Long> count(int[] start, Progress progress) {
        long[] counts = new long[cells + 1];
        cycles.walk(start, progress, (word, weight) -> counts[weight]++);
        SortedMap<Integer, Long> enumerator = new TreeMap<>();
        for (int weight = 0; weight <= cells; weight++) {
            if (counts[weight] != 0) {
                enumerator.put(weight, counts[weight]);
            }
        }
        return enumerator;
    }
}
