package org.plaquette.stats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.apache.commons.statistics.inference.GTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plaquette.stats.Estimate;
import org.plaquette.stats.Series;

/** The histogram test against the library's G-test, on periodic series whose bins have no noise of their own. */
class WorstBinTest {
    private static final double[] LAW = {0.25, 0, 0.25, 0.5};

    /** Returns 2048 periods of a pattern, which is one period to each batch. */
    private static double[] periodic(double... pattern) {
        return Series.of(2048 * pattern.length, t -> pattern[t % pattern.length]);
    }

    private static Precision worth(double samples, double[] series) {
        Estimate estimate = Estimate.of(series);
        return new Precision(estimate, Math.sqrt(estimate.variance() / samples), 20);
    }

    @Test
    void theWorstBinIsJudgedByItsLikelihoodRatioAtTheEffectiveSize() {
        double[] series = periodic(0, 2, 2, 2, 2, 3, 3, 3);
        WorstBin bin = WorstBin.against(series, worth(80, series), LAW);
        double g = GTest.withDefaults().statistic(new double[] {0.25, 0.75}, new long[] {40, 40});
        assertThat(new int[] {bin.from(), bin.to(), bin.bins()}).containsExactly(1, 2, 3);
        assertThat(bin.share().standardErrors()).isCloseTo(Math.sqrt(g), within(1e-9));
        assertThat(bin.pValue()).isCloseTo(3 * new Deviation(Math.sqrt(g), 0, 1, 20).pValue(), within(1e-12));
    }

    @Test
    void twoSeriesAreJudgedByTheirContingencyTable() {
        double[] first = periodic(0, 2, 2, 2, 2, 3, 3, 3);
        double[] second = periodic(0, 0, 0, 2, 3, 3, 3, 3);
        WorstBin bin = WorstBin.between(first, worth(80, first), second, worth(160, second));
        double g = GTest.withDefaults().statistic(new long[][] {{40, 40}, {20, 140}});
        assertThat(new int[] {bin.from(), bin.to(), bin.bins()}).containsExactly(1, 2, 3);
        assertThat(bin.share().standardErrors()).isCloseTo(Math.sqrt(g), within(1e-9));
        assertThat(WorstBin.between(first, worth(80, first), first, worth(80, first))
                        .pValue())
                .isEqualTo(1);
        WorstBin few = WorstBin.between(first, worth(80, first), second, worth(15, second));
        assertThat(few.pValue()).isNaN();
        assertThat(few.to()).isEqualTo(3);
        assertThat(WorstBin.between(first, worth(80, first), second, worth(25, second))
                        .bins())
                .isEqualTo(2);
    }

    /** The indicator has rho(t) = 0.9^t, so 40,000 rows are worth 2105, whatever the caller claims for the series. */
    @Test
    void aBinSlowerThanTheSeriesUsesItsOwnError() {
        double[] law = {0.3, 0.7};
        double[] series = Series.sticky(40_000, 0.9, law, new SplittableRandom(1));
        double error = Math.sqrt(0.21 / 2105);
        assertThat(WorstBin.against(series, worth(40_000, series), law).share().error())
                .isBetween(0.8 * error, 1.4 * error);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1, 4, 2.5})
    void anImpossibleValueRefutesTheLaw(double value) {
        WorstBin bin = WorstBin.against(new double[] {0, value, 3, 3}, Precision.of(new double[4]), LAW);
        assertThat(bin.pValue()).isZero();
        assertThat(bin.share().observed()).isEqualTo(0.25);
    }

    @Test
    void withOneBinOnlyACertainLawIsConfirmed() {
        double[] series = {3, 3, 3};
        WorstBin bin = WorstBin.against(series, Precision.of(series), LAW);
        assertThat(bin.pValue()).isNaN();
        assertThat(bin.to()).isEqualTo(3);
        assertThat(Hypotheses.histogramFits(series, new double[] {0, 0, 0, 1})).isEqualTo(1);
    }

    /** 3000 rows do not divide into the batches, and every row must still count once. */
    @Test
    void sharesAreExactForAnyLength() {
        double[] series = Series.of(3000, t -> t < 1200 ? 0 : 1);
        WorstBin bin = WorstBin.against(series, worth(100, series), new double[] {0.5, 0.5});
        assertThat(Math.abs(bin.share().observed() - 0.5)).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void everyBinHoldsItsLeastShare() {
        assertThat(WorstBin.edges(new double[] {0.125, 0.125, 0.5, 0.25}, 0.25)).containsExactly(0, 2, 3, 4);
        assertThat(WorstBin.edges(new double[] {0.5, 0.375, 0.125}, 0.25)).containsExactly(0, 1, 3);
    }

    @Test
    void theErrorOfAShareTendsToTheNormalOne() {
        for (double observed : new double[] {0.2, 0.2 + 1e-13, 0.2 - 1e-9, 0.2 + 1e-5}) {
            assertThat(WorstBin.binomial(observed, 0.2, 16, 5).error()).isCloseTo(0.1, within(1e-5));
        }
        // A rare cell is far from normal even where the difference is tiny, and so is a nearly certain one.
        double doubled = Math.sqrt(2 * (2 * Math.log(2) - 1));
        assertThat(WorstBin.binomial(2e-8, 1e-8, 1e8, 5).standardErrors()).isCloseTo(doubled, within(1e-4));
        assertThat(WorstBin.binomial(1 - 2e-8, 1 - 1e-8, 1e8, 5).standardErrors())
                .isCloseTo(-doubled, within(1e-4));
        assertThat(WorstBin.binomial(0, 0.2, 16, 5).standardErrors())
                .isCloseTo(-Math.sqrt(-32 * Math.log(0.8)), within(1e-12));
    }
}
