package org.plaquette.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.plaquette.BadInputException;

/** Welch's analysis of variance against its closed forms, and its false alarms. */
class AgreementTest {
    private static Estimate chain(int n, double mean, long seed) {
        return Estimate.of(
                Arrays.stream(Series.ar1(n, 0.6, seed)).map(x -> x + mean).toArray());
    }

    private static double freedom(Estimate chain) {
        return chain.count() / (2.0 * chain.window() + 1);
    }

    @Test
    void twoChainsGiveWelchsT() {
        Estimate a = chain(500, 5, 1);
        Estimate b = chain(1500, 5.3, 2);
        Agreement agreement = Agreement.of(List.of(a, b));
        double error = Math.hypot(a.error(), b.error());
        double t = Math.abs(a.mean() - b.mean()) / error;
        double freedom =
                Math.pow(error, 4) / (Math.pow(a.error(), 4) / freedom(a) + Math.pow(b.error(), 4) / freedom(b));
        assertThat(agreement.chiSquare()).isCloseTo(t * t, within(1e-9));
        assertThat(agreement.pValue()).isCloseTo(2 * TDistribution.of(freedom).survivalProbability(t), within(1e-10));
        assertThat(agreement.mean()).isCloseTo((a.mean() + 3 * b.mean()) / 4, within(1e-12));
        assertThat(agreement.error()).isCloseTo(Math.hypot(a.error(), 3 * b.error()) / 4, within(1e-12));
    }

    /** Three equal errors of freedom f give F(2, 2f), whose tail is (1 + F / f)^-f, with F = chi^2 / (2 + 2 / (3f)). */
    @Test
    void threeShiftedCopiesHaveAClosedForm() {
        Estimate middle = chain(500, 0, 1);
        Agreement agreement = Agreement.of(List.of(chain(500, -0.1, 1), middle, chain(500, 0.1, 1)));
        double f = freedom(middle);
        double statistic = 2 * Math.pow(0.1 / middle.error(), 2) / (2 + 2 / (3 * f));
        assertThat(agreement.pValue()).isCloseTo(Math.pow(1 + statistic / f, -f), within(1e-9));
    }

    /** A uniform p-value is under 0.1 in 50 +- 6.7 of 500 trials; the bounds are four deviations. */
    @Tag("slow")
    @Test
    void chainsOfOneLawGiveUniformPValues() {
        SplittableRandom random = new SplittableRandom(3);
        long small = IntStream.range(0, 500)
                .mapToObj(trial -> IntStream.range(1, 5)
                        .mapToObj(k -> Estimate.of(Series.ar1(500 * k, 0.6, random)))
                        .toList())
                .filter(chains -> Agreement.of(chains).pValue() < 0.1)
                .count();
        assertThat(small).isBetween(23L, 77L);
    }

    @Test
    void needsTwoChainsWithErrors() {
        Estimate good = chain(500, 0, 1);
        assertThat(Agreement.of(List.of(good, Estimate.of(new double[9]))).pValue())
                .isNaN();
        assertThatThrownBy(() -> Agreement.of(List.of(good))).isInstanceOf(BadInputException.class);
    }
}
