package org.plaquette.stats.internal;

import java.util.Arrays;
import org.plaquette.stats.Estimate;

/**
 * The mean of a correlated series, with an error cautious enough to test hypotheses by.
 *
 * <p>The error is the largest of three. Sokal's is noisy in a short series, and its window closes too early on a slow
 * mode of small amplitude. The scatter of 32 batch means sees such a mode, but is too small when a batch is not much
 * longer than tau. The error of the AR(1) series with the same rho(1) has little noise, and for a reversible chain it
 * is a lower bound on the truth, so it removes the underestimates that give a t statistic its heavy tail. With that
 * floor, n / M degrees of freedom, about twice those of Sokal's error alone, keep AR(1) series inside the nominal tail.
 *
 * @param estimate the ordinary estimate
 * @param error the largest standard error, or NaN if the estimate has none
 * @param freedom n / M for a window M, and at most the 31 of the batch means
 */
public record Precision(Estimate estimate, double error, double freedom) {
    private static final int BATCHES = 32;

    /** Measures a series, at the cost of one {@link Estimate}. */
    public static Precision of(double[] series) {
        Estimate estimate = Estimate.of(series);
        int n = series.length;
        double mean = estimate.mean();
        int batches = Math.min(BATCHES, n);
        double scatter = Arrays.stream(batchMeans(series, batches))
                .map(batch -> (batch - mean) * (batch - mean))
                .sum();
        double lagOne = 0;
        for (int t = 1; t < n; t++) {
            lagOne += (series[t - 1] - mean) * (series[t] - mean);
        }
        double rho = lagOne / (n * estimate.variance());
        double floor = Math.max(scatter / batches / (batches - 1), estimate.variance() / n * (1 + rho) / (1 - rho));
        return new Precision(
                estimate,
                Math.max(estimate.error(), Math.sqrt(floor)),
                Math.min(batches - 1, (double) n / estimate.window()));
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

    /** Returns this precision with its error raised, if need be, to that of so many independent values. */
    public Precision worthAtMost(double count) {
        double raised = Math.sqrt(estimate.variance() / count);
        return raised > error ? new Precision(estimate, raised, freedom) : this;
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
        return welch(other, error * error, other.error * other.error);
    }

    /** Sets the mean against that of an independent series of the same law, so that both take the larger variance. */
    public Deviation againstSameLaw(Precision other) {
        double variance = Math.max(estimate.variance(), other.estimate.variance());
        return welch(other, variance / effectiveCount(), variance / other.effectiveCount());
    }

    private Deviation welch(Precision other, double mine, double theirs) {
        double both = mine + theirs;
        double welch = both * both / (mine * mine / freedom + theirs * theirs / other.freedom);
        return new Deviation(mean(), other.mean(), Math.sqrt(both), welch);
    }
}
