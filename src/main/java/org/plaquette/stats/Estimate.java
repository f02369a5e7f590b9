package org.plaquette.stats;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The mean of a correlated series, its standard error, and its integrated autocorrelation time.
 *
 * <p>With tau(M) = 1/2 + rho(1) + ... + rho(M), Sokal's window is the smallest M with M &ge; 6 tau(M). Then
 *
 * <pre>
 * tau      = tau(M)
 * tauError = tau sqrt(2 (2M + 1) / n)
 * error    = sqrt(2 tau variance / n) sqrt(1 + (2M + 1) / n)
 * </pre>
 *
 * <p>The last factor undoes the bias that subtracting the sample mean puts into tau (Wolff, Comput. Phys. Commun. 156,
 * 2004). An alternating series has a small tau but a long memory, so M must also pass the same rule with the signs of
 * the odd lags reversed. Where that sum is over twice tau, the last lag gets half weight, which cancels the swing
 * between odd and even windows. Neither rule touches a series whose correlations are positive and falling.
 *
 * <p>In a short series the sum can cancel by chance, and give an error far below that of independent values. So a tau
 * under 1/4 is believed only if rho(1) is three standard errors below zero. Otherwise tau is 1/2.
 *
 * <p>What is undefined is NaN, and {@link #whyUndefined()} gives the reason. The cost is n log M, with memory in
 * proportion to M. Windows reach half the series, or 2^20 steps. Instances are immutable and do not keep the series.
 */
public final class Estimate {
    private static final int WINDOW_FACTOR = 6;
    private static final int SIGNIFICANT = 3;
    private static final int FIRST_LAGS = 256;
    private static final int LAG_GROWTH = 16;

    private final int count;
    private final Moments moments;
    private final double tau;
    private final int window;
    private final @Nullable String whyUndefined;

    private Estimate(int count, Moments moments, double tau, int window, @Nullable String whyUndefined) {
        this.count = count;
        this.moments = moments;
        this.tau = tau;
        this.window = window;
        this.whyUndefined = whyUndefined;
    }

    /** Estimates the mean of a series of finite values, which should be stationary: remove its burn-in first. */
    public static Estimate of(double[] series) {
        int n = series.length;
        Moments moments = Moments.of(series);
        if (n < 2) {
            return undefined(n, moments, "too short, with fewer than two values");
        } else if (!moments.varies()) {
            return undefined(n, moments, moments.variance() == 0 ? "constant" : "too large to square");
        }
        int limit = Math.min(n / 2, Autocorrelation.MAX_LAG);
        double sum = 0.5;
        double alternating = 0.5;
        double[] rho = {};
        int lags = FIRST_LAGS;
        for (int m = 1; m <= limit; m++) {
            if (m >= rho.length) {
                rho = Autocorrelation.of(series, moments, Math.min(lags, limit));
                lags *= LAG_GROWTH;
            }
            sum += rho[m];
            alternating += m % 2 == 0 ? rho[m] : -rho[m];
            double tau = alternating > 2 * sum ? sum - rho[m] / 2 : sum;
            if (tau > 0 && m >= WINDOW_FACTOR * Math.max(sum, alternating)) {
                boolean byChance = tau < 0.25 && rho[1] * Math.sqrt(n) > -SIGNIFICANT;
                return new Estimate(n, moments, byChance ? 0.5 : tau, m, null);
            }
        }
        return undefined(n, moments, "too short for its correlations to die away");
    }

    /**
     * Estimates the variance of a series, as the mean of its squared deviations. For the energy, beta^2 times this is
     * the heat capacity. The error allows for the squares' own autocorrelation, which is the tau reported.
     */
    public static Estimate ofVariance(double[] series) {
        Moments moments = Moments.of(series);
        if (!moments.varies()) {
            Moments ofSquares = new Moments(moments.variance(), Double.NaN);
            return undefined(series.length, ofSquares, of(series).whyUndefined);
        }
        double mean = moments.mean();
        return of(Arrays.stream(series).map(x -> (x - mean) * (x - mean)).toArray());
    }

    private static Estimate undefined(int count, Moments moments, @Nullable String why) {
        return new Estimate(count, moments, Double.NaN, 0, why);
    }

    /** Returns n, the length of the series. */
    public int count() {
        return count;
    }

    /** Returns the sample mean. */
    public double mean() {
        return moments.mean();
    }

    /** Returns C(0), the mean square of the deviations from the sample mean. */
    public double variance() {
        return moments.variance();
    }

    /** Returns the standard error of the mean. */
    public double error() {
        return Math.sqrt(2 * tau * variance() / count * (1 + windowShare()));
    }

    /** Returns the integrated autocorrelation time, in rows of the series. It is 1/2 for independent values. */
    public double tau() {
        return tau;
    }

    /** Returns the standard error of tau. */
    public double tauError() {
        return tau * Math.sqrt(2 * windowShare());
    }

    /** Returns the window M, or 0 if tau is undefined. */
    public int window() {
        return window;
    }

    /** Returns n / (2 tau), the number of independent values that would give the same error. */
    public double effectiveCount() {
        return count / (2 * tau);
    }

    /** Returns why the error and tau are NaN, if they are, in words that complete "the series is ...". */
    public Optional<String> whyUndefined() {
        return Optional.ofNullable(whyUndefined);
    }

    private double windowShare() {
        return (2.0 * window + 1) / count;
    }

    @Override
    public String toString() {
        return whyUndefined != null
                ? String.format(Locale.ROOT, "%.6g (no error: the series is %s)", mean(), whyUndefined)
                : String.format(Locale.ROOT, "%.6g +- %.2g, tau %.3g +- %.2g", mean(), error(), tau, tauError());
    }
}
