package org.plaquette.stats;

import java.util.List;
import org.apache.commons.statistics.distribution.FDistribution;
import org.plaquette.BadInputException;

/**
 * Whether independent chains estimate the same mean.
 *
 * <p>The test is Welch's analysis of variance (Biometrika 38, 1951): the chi-square of the means about their weighted
 * mean, corrected for the errors being estimates themselves. A chain of n values with window M gives its error
 * n / (2M + 1) degrees of freedom. If any chain has no error, whatever needs one is NaN. The cost is linear in the
 * number of chains, and instances are immutable.
 */
public final class Agreement {
    private final List<Estimate> chains;
    private final double total;

    private Agreement(List<Estimate> chains) {
        this.chains = List.copyOf(chains);
        this.total = chains.stream().mapToDouble(Estimate::count).sum();
    }

    /** Compares two or more chains. */
    public static Agreement of(List<Estimate> chains) {
        if (chains.size() < 2) {
            throw new BadInputException("agreement needs two chains or more, not " + chains.size());
        }
        return new Agreement(chains);
    }

    /**
     * Returns the mean of all values of all chains. Weighting by the errors would be biased, since a chain that missed
     * an excursion has both a wrong mean and a small error.
     */
    public double mean() {
        return chains.stream().mapToDouble(c -> c.count() * c.mean()).sum() / total;
    }

    /** Returns the standard error of {@link #mean()}, which holds only if the chains agree. */
    public double error() {
        return Math.sqrt(chains.stream()
                        .mapToDouble(c -> square(c.count() * c.error()))
                        .sum())
                / total;
    }

    /** Returns the sum of squared distances, in standard errors, from the error-weighted mean. Expect chains - 1. */
    public double chiSquare() {
        double centre = chains.stream().mapToDouble(c -> c.mean() * weight(c)).sum() / totalWeight();
        return chains.stream()
                .mapToDouble(c -> square(c.mean() - centre) * weight(c))
                .sum();
    }

    /** Returns the probability that chains of one law would differ this much or more. */
    public double pValue() {
        double chiSquare = chiSquare();
        if (Double.isNaN(chiSquare)) {
            return Double.NaN;
        }
        double k = chains.size();
        double weights = totalWeight();
        double lambda = chains.stream()
                .mapToDouble(c -> square(1 - weight(c) / weights) * (2 * c.window() + 1) / c.count())
                .sum();
        double statistic = chiSquare / (k - 1) / (1 + 2 * (k - 2) * lambda / (k * k - 1));
        return FDistribution.of(k - 1, (k * k - 1) / (3 * lambda)).survivalProbability(statistic);
    }

    private double totalWeight() {
        return chains.stream().mapToDouble(Agreement::weight).sum();
    }

    private static double weight(Estimate chain) {
        return 1 / square(chain.error());
    }

    private static double square(double x) {
        return x * x;
    }
}
