package org.plaquette.stats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.inference.GTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plaquette.stats.Series;

/** Each test keeps its false-alarm rate, and rejects a wrong hypothesis. */
class HypothesesTest {
    private static final double[] LAW = {0.5, 0, 0.3, 0.15, 0.05};
    private static final double MEAN = 1.25;

    private static double gTest(long[] counts, double... law) {
        double g = GTest.withDefaults().statistic(law, counts);
        double total = Arrays.stream(counts).sum();
        int freedom = law.length - 1;
        double williams =
                1 + Arrays.stream(law).map(p -> 1 / Math.max(10, total * p)).sum() / (6 * freedom);
        return ChiSquaredDistribution.of(freedom).survivalProbability(g / williams);
    }

    @Test
    void goodnessOfFitIsTheLibrarysGTestOnPooledCells() {
        assertThat(Hypotheses.goodnessOfFit(new long[] {480, 0, 330, 130, 60}, LAW))
                .isCloseTo(gTest(new long[] {480, 330, 130, 60}, 0.5, 0.3, 0.15, 0.05), within(1e-12));
        double[] law = {1 / 32.0, 0.125, 0.625, 3 / 32.0, 0.0625, 0.0625};
        assertThat(Hypotheses.goodnessOfFit(new long[] {0, 14, 44, 9, 6, 7}, law))
                .isCloseTo(gTest(new long[] {44, 14, 15, 7}, 0.625, 0.125, 5 / 32.0, 3 / 32.0), within(1e-12));
    }

    @Test
    void goodnessOfFitAtItsEdges() {
        assertThat(Hypotheses.goodnessOfFit(new long[] {500, 1, 300, 150, 50}, LAW))
                .isZero();
        assertThat(Hypotheses.goodnessOfFit(new long[] {990, 10}, new double[] {0.9999, 0.0001}))
                .isLessThan(1e-12);
        assertThat(Hypotheses.goodnessOfFit(new long[] {7, 0}, new double[] {1, 0}))
                .isEqualTo(1);
        assertThat(Hypotheses.goodnessOfFit(new long[] {3, 1}, new double[] {0.5, 0.5}))
                .isNaN();
        assertThatThrownBy(() -> Hypotheses.goodnessOfFit(new long[2], LAW)).hasMessageContaining("2 counts for 5");
    }

    /** Sums the binomial law over every count that is rejected, so there is no sampling error. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.03, 0.1, 0.5})
    void goodnessOfFitHasAnHonestFarTail(double p) {
        BinomialDistribution law = BinomialDistribution.of(1000, p);
        double rejected = 0;
        for (int k = 0; k <= 1000; k++) {
            boolean small = Hypotheses.goodnessOfFit(new long[] {k, 1000 - k}, new double[] {p, 1 - p}) < 1e-4;
            rejected += small ? law.probability(k) : 0;
        }
        assertThat(rejected).isBetween(0.5e-4, 1.5e-4);
    }

    @Test
    void aCorrelatedSeriesPassesItsOwnLawAndFailsAnother() {
        SplittableRandom random = new SplittableRandom(1);
        double[] series = Series.sticky(20_000, 0.8, LAW, random);
        double[] other = {0.4, 0, 0.4, 0.15, 0.05};
        assertThat(Hypotheses.meanEquals(series, MEAN)).isGreaterThan(1e-4);
        assertThat(Hypotheses.meanEquals(series, MEAN + 0.3)).isLessThan(1e-4);
        assertThat(Hypotheses.histogramFits(series, LAW)).isGreaterThan(1e-4);
        assertThat(Hypotheses.histogramFits(series, other)).isLessThan(1e-4);
        assertThat(Hypotheses.sameMean(series, Series.sticky(20_000, 0, LAW, random)))
                .isGreaterThan(1e-4);
        assertThat(Hypotheses.sameMean(series, Series.sticky(20_000, 0, other, random)))
                .isLessThan(1e-4);
    }

    /** At the rate 0.01, 1000 trials give more than 23 alarms once in 10,000 times. */
    @Tag("slow")
    @Test
    void shortCorrelatedSeriesKeepTheFalseAlarmRate() {
        SplittableRandom random = new SplittableRandom(2);
        DoubleSupplier[] tests = {
            () -> Hypotheses.meanEquals(Series.ar1(300, 0.7, random), 0),
            () -> Hypotheses.sameMean(Series.ar1(300, 0.7, random), Series.ar1(100, 0, random)),
            () -> Hypotheses.histogramFits(Series.sticky(400, 0.6, LAW, random), LAW)
        };
        for (DoubleSupplier test : tests) {
            assertThat(DoubleStream.generate(test)
                            .limit(1000)
                            .filter(p -> p < 0.01)
                            .count())
                    .isLessThanOrEqualTo(23);
        }
    }
}
