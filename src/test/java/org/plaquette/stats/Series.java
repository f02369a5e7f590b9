package org.plaquette.stats;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** Synthetic series whose laws are known in closed form. */
public final class Series {
    private Series() {}

    /** Returns the stationary Gaussian AR(1) series with mean 0, variance 1 and rho(t) = phi^t. */
    public static double[] ar1(int n, double phi, SplittableRandom random) {
        double[] series = new double[n];
        double x = random.nextGaussian();
        for (int t = 0; t < n; t++) {
            series[t] = x;
            x = phi * x + Math.sqrt(1 - phi * phi) * random.nextGaussian();
        }
        return series;
    }

    public static double[] ar1(int n, double phi, long seed) {
        return ar1(n, phi, new SplittableRandom(seed));
    }

    /** Returns tau of any series with rho(t) = phi^t. */
    public static double tau(double phi) {
        return (1 + phi) / (2 * (1 - phi));
    }

    /** Returns the chain that keeps its value with probability phi and otherwise draws anew, so rho(t) = phi^t. */
    public static double[] sticky(int n, double phi, double[] law, SplittableRandom random) {
        double[] cumulative = law.clone();
        Arrays.parallelPrefix(cumulative, Double::sum);
        double[] series = new double[n];
        for (int t = 0; t < n; t++) {
            if (t > 0 && random.nextDouble() < phi) {
                series[t] = series[t - 1];
            } else {
                double u = random.nextDouble() * cumulative[law.length - 1];
                while (cumulative[(int) series[t]] <= u) {
                    series[t]++;
                }
            }
        }
        return series;
    }

    public static double[] of(int n, IntToDoubleFunction value) {
        double[] series = new double[n];
        Arrays.setAll(series, value);
        return series;
    }
}
