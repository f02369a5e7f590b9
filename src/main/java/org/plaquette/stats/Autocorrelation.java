package org.plaquette.stats;

import java.util.Arrays;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import org.plaquette.BadInputException;

/**
 * The autocorrelation function rho(t) = C(t) / C(0), where C(t) averages (x_s - mean)(x_(s+t) - mean) over its n - t
 * terms.
 *
 * <p>The series is cut into blocks a few times as long as the largest lag L, and each block is correlated by FFT with
 * itself and the L values after it. That takes time n log L and memory in proportion to L, however long the series.
 */
public final class Autocorrelation {
    /** The largest lag that can be asked for. */
    static final int MAX_LAG = 1 << 20;

    private Autocorrelation() {}

    /**
     * Returns rho(0), ..., rho(L), where L is {@code maxLag} or n - 1, whichever is less. A constant series gives NaNs.
     *
     * @param maxLag from 0 to 2^20
     */
    public static double[] of(double[] series, int maxLag) {
        if (maxLag < 0 || maxLag > MAX_LAG) {
            throw new BadInputException("a lag of " + maxLag + " is out of range; choose one from 0 to " + MAX_LAG);
        }
        return of(series, Moments.of(series), maxLag);
    }

    static double[] of(double[] series, Moments moments, int maxLag) {
        int n = series.length;
        double[] rho = new double[Math.min(maxLag + 1, n)];
        if (!moments.varies()) {
            Arrays.fill(rho, Double.NaN);
            return rho;
        }
        double[] sums = laggedSums(series, moments, rho.length);
        Arrays.setAll(rho, t -> (sums[t] / (n - t)) / (sums[0] / n));
        return rho;
    }

    /** Entry t, for t below {@code lags}, is proportional to the sum of products of deviations t steps apart. */
    private static double[] laggedSums(double[] series, Moments moments, int lags) {
        int size = 4 * Integer.highestOneBit(lags);
        int block = size - lags;
        double scale = 1 / Math.sqrt(moments.variance());
        double[][] work = new double[2][size];
        double[][] spectrum = new double[2][size];
        double[] re = work[0];
        double[] im = work[1];
        for (int start = 0; start < series.length; start += block) {
            // One transform serves two real signals: the block in the real part, its extension in the imaginary part.
            for (int k = 0; k < size; k++) {
                im[k] = k < series.length - start ? (series[start + k] - moments.mean()) * scale : 0;
                re[k] = k < block ? im[k] : 0;
            }
            FastFourierTransformer.transformInPlace(work, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int k = 0; k < size; k++) {
                int mirror = (size - k) % size;
                double blockRe = re[k] + re[mirror];
                double blockIm = im[k] - im[mirror];
                double extendedRe = im[k] + im[mirror];
                double extendedIm = re[mirror] - re[k];
                spectrum[0][k] += blockRe * extendedRe + blockIm * extendedIm;
                spectrum[1][k] += blockRe * extendedIm - blockIm * extendedRe;
            }
        }
        FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.INVERSE);
        return spectrum[0];
    }
}
