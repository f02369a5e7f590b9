package org.plaquette.stats;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds a valley between two peaks in the distribution of a series.
 *
 * <p>The density at a point is the number of values within 0.3 standard deviations of it. A valley counts if it is
 * under a tenth of the lower peak, or under half of it and too deep for chance. Counts on a small lattice skip values,
 * which is no sign of two phases. So the reach is never less than the spacing of the values, and each side of a valley
 * must hold three different ones.
 */
final class TwoPeaks {
    private static final int SAMPLE = 50_000;
    private static final int POINTS = 129;
    private static final double POINTS_PER_DEVIATION = 8;
    private static final double REACH = 0.3;
    private static final int SMALLEST_PEAK = 20;
    private static final double SMALLEST_SHARE = 0.01;
    private static final int VALUES_PER_SIDE = 3;
    private static final double SIGNIFICANT = 4;

    private TwoPeaks() {}

    static boolean in(double[] series, Estimate estimate) {
        double[] sorted = sortedSample(series, 0);
        double[] distinct = IntStream.range(0, sorted.length)
                .filter(k -> k == 0 || sorted[k] != sorted[k - 1])
                .mapToDouble(k -> sorted[k])
                .toArray();
        double spacing = IntStream.range(1, distinct.length)
                .mapToDouble(k -> distinct[k] - distinct[k - 1])
                .min()
                .orElse(0);
        double deviation = Math.sqrt(estimate.variance());
        double reach = Math.max(REACH * deviation, spacing);
        double[] points = new double[POINTS];
        Arrays.setAll(points, k -> estimate.mean() + (k - (POINTS >> 1)) * deviation / POINTS_PER_DEVIATION);
        int[] density = new int[POINTS];
        Arrays.setAll(density, k -> below(sorted, points[k] + reach) - below(sorted, points[k] - reach));
        double inflation = Math.max(1, sorted.length / estimate.effectiveCount());
        for (int k = 0; k < POINTS; k++) {
            int peak = Math.min(highest(density, 0, k), highest(density, k, POINTS));
            int left = below(distinct, points[k]);
            if (Math.min(left, distinct.length - left) >= VALUES_PER_SIDE
                    && peak >= Math.max(SMALLEST_PEAK, SMALLEST_SHARE * sorted.length)
                    && isValley(density[k], peak, inflation)) {
                return true;
            }
        }
        return false;
    }

    /** {@code inflation} is the factor by which autocorrelation raises the variance of a count. */
    static boolean isValley(int valley, int peak, double inflation) {
        return 10 * valley < peak
                || (2 * valley < peak && peak - valley > SIGNIFICANT * Math.sqrt(inflation * (peak + valley)));
    }

    /** Returns the values from index {@code from} on, sorted, and evenly thinned if they are many. */
    static double[] sortedSample(double[] series, int from) {
        long length = (long) series.length - from;
        double[] sample = new double[(int) Math.min(length, SAMPLE)];
        Arrays.setAll(sample, k -> series[from + (int) (k * length / sample.length)]);
        Arrays.sort(sample);
        return sample;
    }

    private static int highest(int[] density, int from, int to) {
        return Arrays.stream(density, from, to).max().orElse(0);
    }

    /** Returns the number of values less than the bound. */
    private static int below(double[] sorted, double bound) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < bound) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
