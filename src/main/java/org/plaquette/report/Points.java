package org.plaquette.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.plaquette.stats.Autocorrelation;
import org.plaquette.stats.Estimate;

/** Reduces a series of any length to a bounded number of points to draw. Each method is about linear in the length. */
final class Points {
    /** About one stretch for every two pixels of a plot. */
    static final int STRETCHES = 600;

    private static final int FEWEST_LAGS = 20;
    private static final int MOST_LAGS = (1 << 18) - 1;

    /** Every lag up to this one is kept. Beyond it, each is larger than the last by one part in this many. */
    private static final int DENSE_LAGS = 20;

    /** At lags that are a larger part of the series, rho shows little but the bias of subtracting the mean. */
    private static final int LENGTH_PER_LAG = 20;

    private static final int MOST_BINS = 100;

    /** A histogram reaches every value whose exact probability is this share of the largest. */
    private static final double VISIBLE = 1e-4;

    /** A point, with the standard error of y, or NaN for none. */
    record Point(double x, double y, double error) {
        Point(double x, double y) {
            this(x, y, Double.NaN);
        }

        Point(double x, Measured y) {
            this(x, y.value(), y.error());
        }
    }

    /** The share of a series in each bin, and the exact probability of the bin if the law is known. */
    record Histogram(List<Point> observed, List<Point> expected) {}

    private Points() {}

    /**
     * Returns a series against its steps 1, 2, ..., less its undefined values.
     *
     * <p>A long series is cut into {@link #STRETCHES} equal stretches, and the least and greatest value of each are
     * kept, at their own steps. So every point is a true one, and an excursion of a single step still shows.
     */
    static List<Point> envelope(double[] series) {
        int stretches = series.length <= 2 * STRETCHES ? series.length : STRETCHES;
        List<Point> points = new ArrayList<>();
        for (int s = 0; s < stretches; s++) {
            int low = -1;
            int high = -1;
            for (int t = edge(s, stretches, series.length); t < edge(s + 1, stretches, series.length); t++) {
                if (Double.isFinite(series[t])) {
                    low = low < 0 || series[t] < series[low] ? t : low;
                    high = high < 0 || series[t] > series[high] ? t : high;
                }
            }
            if (low >= 0) {
                IntStream.of(low, high).sorted().distinct().forEach(t -> points.add(new Point(t + 1.0, series[t])));
            }
        }
        return points;
    }

    private static int edge(int part, int parts, int length) {
        return (int) ((long) part * length / parts);
    }

    /** Returns the mean of the defined values up to each step, thinned as by {@link #envelope}. */
    static List<Point> runningMean(double[] series) {
        double[] means = new double[series.length];
        double sum = 0;
        int count = 0;
        for (int t = 0; t < series.length; t++) {
            if (Double.isFinite(series[t])) {
                sum += series[t];
                count++;
            }
            means[t] = sum / count;
        }
        return envelope(means);
    }

    /** Returns the means of x and y over equal stretches of two series. */
    static List<Point> averages(double[] x, double[] y) {
        int bins = Math.min(MOST_BINS, x.length);
        return IntStream.range(0, bins)
                .mapToObj(b -> {
                    int from = edge(b, bins, x.length);
                    int to = edge(b + 1, bins, x.length);
                    return new Point(
                            Arrays.stream(x, from, to).sum() / (to - from),
                            Arrays.stream(y, from, to).sum() / (to - from));
                })
                .toList();
    }

    /** Returns rho against the lag, out to twice the window of tau, but no further than the series can support. */
    static List<Point> decay(double[] series, Estimate estimate) {
        if (!(estimate.variance() > 0)) {
            return List.of();
        }
        int wanted = estimate.window() > 0 ? 2 * estimate.window() : MOST_LAGS;
        int reach = Math.max(FEWEST_LAGS, Math.min(wanted, series.length / LENGTH_PER_LAG));
        double[] rho = Autocorrelation.of(series, Math.min(Math.min(reach, MOST_LAGS), series.length / 2));
        List<Point> points = new ArrayList<>();
        for (int lag = 0; lag < rho.length; lag += Math.max(1, lag / DENSE_LAGS)) {
            points.add(new Point(lag, rho[lag]));
        }
        return points;
    }

    /** Bins a series of counts, with the law whose entry m is the probability of the count m. It may be empty. */
    static Histogram histogram(double[] counts, double[] law) {
        double floor = VISIBLE * Arrays.stream(law).max().orElse(0);
        var span = IntStream.concat(
                        Arrays.stream(counts).mapToInt(count -> (int) count),
                        IntStream.range(0, law.length).filter(m -> law[m] > floor))
                .summaryStatistics();
        int range = span.getMax() - span.getMin();
        // At q = 2 the counts may all be even, and bins of odd width would then hold unequal numbers of them.
        int width = range < MOST_BINS ? 1 : 2 * (1 + range / (2 * MOST_BINS));
        double[] observed = new double[1 + range / width];
        double[] expected = new double[law.length == 0 ? 0 : observed.length];
        Arrays.stream(counts).forEach(count -> observed[((int) count - span.getMin()) / width] += 1.0 / counts.length);
        for (int m = span.getMin(); m < law.length && (m - span.getMin()) / width < expected.length; m++) {
            expected[(m - span.getMin()) / width] += law[m];
        }
        return new Histogram(bins(span.getMin(), width, observed), bins(span.getMin(), width, expected));
    }

    /** Puts each height at the centre of its bin. Bin k holds the {@code width} counts from {@code from + k width}. */
    static List<Point> bins(int from, int width, double[] heights) {
        return IntStream.range(0, heights.length)
                .mapToObj(k -> new Point(from + (double) k * width + (width - 1) / 2.0, heights[k]))
                .toList();
    }

    static List<Point> scaled(List<Point> points, double xFactor, double yFactor) {
        return points.stream()
                .map(point -> new Point(point.x() * xFactor, point.y() * yFactor, point.error() * yFactor))
                .toList();
    }

    /** Returns a function at the two ends of some points, which is all that a straight line needs. */
    static List<Point> across(List<Point> points, DoubleUnaryOperator function) {
        var span = points.stream().mapToDouble(Point::x).summaryStatistics();
        return points.isEmpty()
                ? List.of()
                : List.of(
                        new Point(span.getMin(), function.applyAsDouble(span.getMin())),
                        new Point(span.getMax(), function.applyAsDouble(span.getMax())));
    }
}
