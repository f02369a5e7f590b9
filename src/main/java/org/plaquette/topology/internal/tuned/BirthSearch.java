package org.plaquette.topology.internal.tuned;

import java.util.Arrays;
import org.plaquette.algebra.internal.tuned.SparseKernel;
import org.plaquette.topology.internal.PercolationSolver;
import org.plaquette.topology.internal.Window;

/**
 * Finds when giant cycles are born along a filtration, by elimination within a moving window.
 *
 * <p>One elimination with every cell at its own time would give all the births, but it leaves no choice of pivots and
 * fills in badly. With a window (from, to], the first {@code from} cells all count as time 0 and the cells after {@code
 * to} are left out. That is nearly as cheap as a plain solve, and says of each giant cycle that it was born at a stated
 * time in the window, before it, or after it. After a miss the search moves on in doubling strides, and once it has
 * been on both sides it bisects, so a poor guess costs a logarithmic number of solves and never changes the answer.
 */
final class BirthSearch {
    private BirthSearch() {}

    /** Returns the birth time of giant cycle number {@code target}, and leaves the kernel solved for that time. */
    static int find(SparseKernel kernel, int[] order, int size, int target, Window window) {
        int width = (int) Math.min(2L * window.radius(), size);
        // The birth, if there is one, is after `low` and no later than `high`.
        int low = 0;
        int high = size;
        long start = (long) window.centre() - window.radius();
        for (long stride = width; ; stride *= 2) {
            int from = (int) Math.max(low, Math.min(start, high - width));
            int to = Math.min(high, from + width);
            kernel.solve(order, from, to);
            if (kernel.births() < target) {
                if (to == size) {
                    return PercolationSolver.NEVER;
                }
                low = to;
                start = Math.min(from + stride, (low + high - width) / 2);
            } else if (kernel.birth(target - 1) == 0) {
                high = from;
                start = Math.max(from - stride, (low + high - width) / 2);
            } else {
                return kernel.birth(target - 1);
            }
        }
    }

    /** Returns every birth time, of which there are at most {@code ambient}. */
    static int[] findAll(SparseKernel kernel, int[] order, int size, int ambient, Window window) {
        int[] births = new int[ambient];
        int found = 0;
        for (int target = 1; target <= ambient; target++) {
            if (births[target - 1] == 0 && find(kernel, order, size, target, window) == PercolationSolver.NEVER) {
                break;
            }
            // The last window may have caught later births too.
            for (int k = target - 1; k < kernel.births() && births[k] == 0; k++) {
                births[k] = kernel.birth(k);
            }
            found = target;
        }
        return Arrays.copyOf(births, found);
    }
}
