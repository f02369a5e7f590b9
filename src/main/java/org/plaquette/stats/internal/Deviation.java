package org.plaquette.stats.internal;

import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A measured value set against the value that a hypothesis predicts, judged by Student's t.
 *
 * @param observed the measured value
 * @param expected the predicted value
 * @param error the standard error of their difference, or NaN if the data give none
 * @param freedom the degrees of freedom of that error, which are infinite if it is known exactly
 */
public record Deviation(double observed, double expected, double error, double freedom) {
    private static final double POWER = 0.9;

    /** Returns the difference in standard errors, with its sign. */
    public double standardErrors() {
        return observed == expected ? 0 : (observed - expected) / error;
    }

    /** Returns the two-sided p-value, or NaN if there is a difference and no error to judge it by. */
    public double pValue() {
        double distance = Math.abs(standardErrors());
        if (distance == 0) {
            return 1;
        }
        return Double.isNaN(distance)
                ? Double.NaN
                : 2 * TDistribution.of(freedom).survivalProbability(distance);
    }

    /** Returns the true difference that a test at false-alarm rate {@code alpha} would find nine times in ten. */
    public double detectable(double alpha) {
        if (Double.isNaN(error)) {
            return Double.NaN;
        }
        TDistribution t = TDistribution.of(freedom);
        return error * (t.inverseSurvivalProbability(alpha / 2) + t.inverseCumulativeProbability(POWER));
    }
}
