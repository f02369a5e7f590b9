package org.plaquette.topology;

/**
 * Numbers the cells of a product of intervals or circles, without storing them.
 *
 * <p>A cell is a point in <i>doubled coordinates</i>: 2x stands for the vertex x and 2x + 1 for the edge [x, x+1], so a
 * cell's dimension is its number of odd coordinates. The k-cells are numbered in lexicographic order of these
 * coordinates, with the last axis most significant. Cells that are close in the lattice thus have close numbers,
 * whatever their orientation, which keeps a sweep over a large lattice within the processor's cache.
 *
 * <p>The number of a cell is the count of cells before it. Those that first differ on axis a have a smaller coordinate
 * there and anything on the lower axes, and are counted by {@link #within}. Both directions cost O(d).
 */
final class CellNumbering {
    private final int low;
    private final int[] high;

    /** within[a][k + 1] is the number of k-cells of the product of the first a axes; the extra slot serves k = -1. */
    private final double[][] within;

    /** Axis a has the doubled coordinates {@code low}, ..., {@code high[a]}, where {@code low} is 0 or 1. */
    CellNumbering(int low, int[] high) {
        this.low = low;
        this.high = high.clone();
        within = new double[high.length + 1][high.length + 2];
        within[0][1] = 1;
        for (int a = 0; a < high.length; a++) {
            for (int k = 0; k <= a + 1; k++) {
                within[a + 1][k + 1] = before(a, high[a] + 1, k);
            }
        }
    }

    /** The number of k-cells. It is a double so that a lattice of any size can be measured, and refused. */
    double count(int k) {
        return within[high.length][k + 1];
    }

    /** Counts the k-cells on the axes 0, ..., a whose coordinate on axis a is below x. */
    private double before(int a, int x, int k) {
        int evens = (x + 1) / 2 - low;
        int odds = x / 2;
        return evens * within[a][k + 1] + odds * within[a][k];
    }

    /** The number of the k-cell at the given coordinates. */
    int number(int k, int[] at) {
        double number = 0;
        int left = k;
        for (int a = high.length - 1; a >= 0; a--) {
            number += before(a, at[a], left);
            left -= at[a] & 1;
        }
        return (int) number;
    }

    /** Writes the coordinates of a k-cell into {@code at}. */
    void locate(int k, int cell, int[] at) {
        int rest = cell;
        int left = k;
        for (int a = high.length - 1; a >= 0; a--) {
            int evenBlock = (int) within[a][left + 1];
            int period = evenBlock + (int) within[a][left];
            rest += low * evenBlock;
            int periods = rest / period;
            rest -= periods * period;
            int odd = rest < evenBlock ? 0 : 1;
            rest -= odd * evenBlock;
            at[a] = 2 * periods + odd;
            left -= odd;
        }
    }
}
