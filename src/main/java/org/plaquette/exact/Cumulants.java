package org.plaquette.exact;

import java.util.List;

/**
 * A sum of positive weights, with the moments of the number of unsatisfied cells under those weights.
 *
 * @param log the logarithm of the sum, which is minus infinity if the sum is empty
 * @param mean the mean number of unsatisfied cells
 * @param variance its variance
 */
record Cumulants(double log, double mean, double variance) {
    /** Returns the cumulants of the sum times exp({@code logFactor}). */
    Cumulants scaled(double logFactor) {
        return new Cumulants(log + logFactor, mean, variance);
    }

    /** Adds sums up. By the law of total variance every term is positive, so nothing cancels. */
    static Cumulants sum(List<Cumulants> parts) {
        List<Cumulants> present =
                parts.stream().filter(part -> Double.isFinite(part.log)).toList();
        double top = present.stream().mapToDouble(Cumulants::log).max().orElse(0);
        double[] weights = present.stream()
                .mapToDouble(part -> StrictMath.exp(part.log - top))
                .toArray();
        double total = 0;
        double mean = 0;
        for (int k = 0; k < weights.length; k++) {
            total += weights[k];
            mean += weights[k] * present.get(k).mean;
        }
        mean /= total;
        double variance = 0;
        for (int k = 0; k < weights.length; k++) {
            double offset = present.get(k).mean - mean;
            variance += weights[k] * (present.get(k).variance + offset * offset);
        }
        return new Cumulants(top + StrictMath.log(total), mean, variance / total);
    }
}
