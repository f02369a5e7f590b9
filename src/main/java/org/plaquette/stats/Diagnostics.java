package org.plaquette.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.plaquette.stats.internal.Deviation;
import org.plaquette.stats.internal.Precision;

/**
 * Signs that a series has not reached equilibrium, or is too short for its error bar to be believed.
 *
 * <p>No diagnostic can prove equilibrium: a chain that stays in one metastable phase looks perfect. Each method costs
 * about as much as one {@link Estimate}.
 */
public final class Diagnostics {
    /** Below this many tau, the error of tau is about half of tau or more. */
    private static final int SHORT = 100;

    private static final double DRIFT_FALSE_ALARMS = 0.001;
    private static final int FEWEST_FOR_DRIFT = 40;
    private static final int BURN_IN_FACTOR = 3;

    private Diagnostics() {}

    /** Returns one sentence about {@code name} for each of: constant, too short, drifting, two-peaked. */
    public static List<String> warnings(String name, double[] series) {
        return warnings(name, series, Estimate.of(series));
    }

    /** Returns the same warnings, for a caller that already has the series' estimate. */
    public static List<String> warnings(String name, double[] series, Estimate estimate) {
        List<String> warnings = new ArrayList<>();
        estimate.whyUndefined().ifPresent(why -> warnings.add(name + " is " + why + ", so it has no tau or error."));
        if (estimate.count() < SHORT * Math.max(estimate.tau(), 0.5)) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%s is too short: its %d values span fewer than %d autocorrelation times, so tau and the error"
                            + " may be underestimated. Run longer.",
                    name,
                    estimate.count(),
                    SHORT));
        }
        if (isDrifting(series)) {
            warnings.add(name + " is drifting: its start differs from its end by more than chance allows. Drop more"
                    + " burn-in, or run longer.");
        }
        if (TwoPeaks.in(series, estimate)) {
            warnings.add(name + " is two-peaked, as where two phases coexist. The mean and its error hold only if the"
                    + " chain crossed between the peaks many times.");
        }
        return List.copyOf(warnings);
    }

    /**
     * Returns how many values to drop from the start: three times as many as it takes to first reach the median of the
     * second half, and at most half of all.
     *
     * <p>By then an exponential transient that began A standard deviations away has shrunk to about 1 / A^2 of one.
     * Rules that minimise the remainder's error bar also remove genuine excursions, and so bias it. This one does not.
     */
    public static int burnIn(double[] series) {
        int half = series.length / 2;
        if (half == 0) {
            return 0;
        }
        double[] late = TwoPeaks.sortedSample(series, half);
        double median = late[late.length / 2];
        double side = Math.signum(series[0] - median);
        int reached = 0;
        while (side * (series[reached] - median) > 0) {
            reached++;
        }
        return (int) Math.min((long) BURN_IN_FACTOR * reached, half);
    }

    /**
     * Returns whether the first tenth or the first half has another mean than the second half (after Geweke, 1992).
     *
     * <p>A drift would inflate the error that it is judged by. So the error comes from the second half alone, less its
     * straight-line trend. About one stationary Gaussian series in a thousand is called drifting.
     */
    static boolean isDrifting(double[] series) {
        int n = series.length;
        if (n < FEWEST_FOR_DRIFT || !Moments.of(series).varies()) {
            return false;
        }
        double[] late = Arrays.copyOfRange(series, n / 2, n);
        double level = Moments.of(late).mean();
        removeTrend(late, level);
        Precision noise = Precision.of(late);
        if (noise.estimate().variance() == 0) {
            return series[0] != level;
        }
        for (int length : new int[] {n / 10, n / 2}) {
            double early = Arrays.stream(series, 0, length).sum() / length;
            double error = noise.error() * Math.sqrt(1 + (double) late.length / length);
            if (new Deviation(early, level, error, noise.freedom()).pValue() < DRIFT_FALSE_ALARMS / 2) {
                return true;
            }
        }
        return false;
    }

    /** Subtracts the least-squares slope, which leaves the mean as it was. */
    static void removeTrend(double[] series, double mean) {
        double middle = (series.length - 1) / 2.0;
        double covariance = 0;
        double spread = 0;
        for (int t = 0; t < series.length; t++) {
            covariance += (t - middle) * (series[t] - mean);
            spread += (t - middle) * (t - middle);
        }
        for (int t = 0; t < series.length; t++) {
            series[t] -= covariance / spread * (t - middle);
        }
    }
}
