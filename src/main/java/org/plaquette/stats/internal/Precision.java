package org.plaquette.stats.internal;

import java.util.Arrays;
import org.plaquette.stats.Estimate;

/**
 * The mean of a correlated series, with an error cautious enough to test hypotheses by.
 *
 * <p>Sokal's window closes too early on a slow mode of small amplitude. The scatter of 32 batch means sees such a mode,
 * but is too small when a batch is not much longer than tau. The error here is the larger of the two.
 *
 * @param estimate the ordinary estimate
 * @param error the larger standard error, or NaN if the estimate has none
 * @param freedom the fewer degrees of freedom of the two errors
 */
public record Precision(Estimate estimate, double error, double freedom) {
    private static final int BATCHES = 32;

    /** Measures a series, at the cost of one {@link Estimate}. */
    public static Precision of(double[] series) {
        Estimate estimate = Estimate.of(series);
        int batches = Math.min(BATCHES, series.length);
        double scatter = Arrays.stream(batchMeans(series, batches))
                .map(mean -> (mean - estimate.mean()) * (mean - estimate.mean()))
                .sum();
        return new Precision(
                estimate,
                Math.max(estimate.error(), Math.sqrt(scatter / batches / (batches - 1))),
                Math.min(batches - 1, series.length / (2.0 * estimate.window() + 1)));
    }

    private static double[] batchMeans(double[] series, int batches) {
        double[] means = new double[batches];
        for (int b = 0; b < batches; b++) {
            int from = (int) ((long) b * series.length / batches);
            int to = (int) ((b + 1L) * series.length / batches);
            means[b] = Arrays.stream(series, from, to).sum() / (to - from);
        }
        return means;
    }

    /** Returns the sample mean. */
    public double mean() {
        return estimate.mean();
    }

    /** Returns how many independent values would give this error: at most the length, and NaN if there is no error. */
    public double effectiveCount() {
        return Math.min(estimate.count(), estimate.variance() / (error * error));
    }

    /** Sets the mean against a value. */
    public Deviation against(double expected) {
        return new Deviation(mean(), expected, error, freedom);
    }

    /**
     * Sets the mean against a law of known mean and variance. A series that missed the law's rare values has too small
     * a variance of its own, so the larger of the two is used.
     */
    public Deviation against(double expected, double variance) {
        return new Deviation(mean(), expected, Math.max(error, Math.sqrt(variance / effectiveCount())), freedom);
    }

    /** Sets the mean against that of an independent series, by Welch's test. */
    public Deviation against(Precision other) {
        double mine = error * error;
        double theirs = other.error * other.error;
        double both = mine + theirs;
        double welch = both * both / (mine * mine / freedom + theirs * theirs / other.freedom);
        return new Deviation(mean(), other.mean(), Math.sqrt(both), welch);
    }
}
