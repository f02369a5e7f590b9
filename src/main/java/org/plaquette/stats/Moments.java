package org.plaquette.stats;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.plaquette.BadInputException;

/** The mean of a series and the mean square of its deviations, by two passes of compensated sums. */
record Moments(double mean, double variance) {
    /** Refuses a value that is not finite. A constant series has a variance of exactly 0; an empty one has NaNs. */
    static Moments of(double[] series) {
        DoubleSummaryStatistics summary = new DoubleSummaryStatistics();
        for (int t = 0; t < series.length; t++) {
            if (!Double.isFinite(series[t])) {
                throw new BadInputException(
                        "value " + t + " of the series is " + series[t] + "; leave out values that are not finite");
            }
            summary.accept(series[t]);
        }
        if (series.length == 0) {
            return new Moments(Double.NaN, Double.NaN);
        } else if (summary.getMin() == summary.getMax()) {
            return new Moments(series[0], 0);
        }
        double mean = summary.getAverage();
        return new Moments(
                mean, Arrays.stream(series).map(x -> (x - mean) * (x - mean)).sum() / series.length);
    }

    /** Whether the deviations can be divided by their size. */
    boolean varies() {
        return variance > 0 && Double.isFinite(variance);
    }
}
