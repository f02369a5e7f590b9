package org.plaquette.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.junit.jupiter.api.Test;
import org.plaquette.BadInputException;

/** Holds the generator's shortcuts to the exact laws that certification assumes. */
class SeededRandomTest {
    private static final Probability THIRD = Probability.of(1, 3);

    @Test
    void everyKindOfChoiceFollowsItsExactLaw() {
        List<Function<RandomSource, Object>> experiments = List.of(
                r -> r.bernoulli(THIRD),
                r -> r.bernoulli(Probability.of(7, 8)),
                r -> r.uniform(7),
                r -> r.weighted(new int[] {1, 0, 5, 2, 99}, 4, THIRD),
                r -> r.thin(0x8000_0001_0000_0005L, THIRD),
                r -> r.thin(0b111, Probability.of(5, 8)),
                r -> {
                    int[] values = {0, 1, 2, 3, 9};
                    r.shuffle(values, 4);
                    return Arrays.toString(values);
                });
        for (Function<RandomSource, Object> experiment : experiments) {
            assertThat(Frequencies.pValue(Branching.law(experiment), 200_000, experiment))
                    .isGreaterThan(Frequencies.FALSE_ALARM);
        }
    }

    @Test
    void theComparisonRejectsAProbabilityThatIsOffByOnePercent() {
        Probability wrong = Probability.of(101, 300);
        assertThat(Frequencies.pValue(Branching.law(r -> r.thin(7, THIRD)), 1_000_000, r -> r.thin(7, wrong)))
                .isLessThan(Frequencies.FALSE_ALARM);
    }

    /** Scaling 32 bits to 3 * 2^29 values without rejection gives the residues mod 3 the odds 3 : 3 : 2. */
    @Test
    void uniformRejectsTheBiasedDraws() {
        assertThat(Frequencies.pValue(Branching.law(r -> r.uniform(3)), 20_000, r -> r.uniform(3 << 29) % 3))
                .isGreaterThan(Frequencies.FALSE_ALARM);
    }

    @Test
    void certainAndImpossibleEventsAreExact() {
        RandomSource random = SeededRandom.of(2);
        assertThatThrownBy(() -> random.uniform(0)).isInstanceOf(BadInputException.class);
        for (int n = 0; n < 100; n++) {
            assertThat(random.bernoulli(Probability.of(1, 1))).isTrue();
            assertThat(random.bernoulli(Probability.of(0, 1))).isFalse();
            assertThat(random.thin(-6, Probability.of(1, 1))).isEqualTo(-6);
            assertThat(random.thin(-1, Probability.of(0, 1))).isZero();
            assertThat(random.weighted(new int[] {1, 9}, 2, Probability.of(0, 1)))
                    .isZero();
        }
    }

    /** The first outputs of SplitMix64 from 0, as published with Vigna's splitmix64.c. */
    @Test
    void theSeedIsExpandedBySplitMix() {
        assertThat(SeededRandom.of(0).state()).startsWith(0xe220a8397b1dcdafL, 0x6e789e6aa1b965f4L);
    }

    @Test
    void aRestoredStateContinuesTheSequence() {
        SeededRandom random = SeededRandom.of(3);
        random.uniform(5);
        SeededRandom copy = SeededRandom.restore(random.state());
        assertThat(IntStream.range(0, 50).map(n -> copy.uniform(1000)).toArray())
                .containsExactly(
                        IntStream.range(0, 50).map(n -> random.uniform(1000)).toArray());
        assertThatThrownBy(() -> SeededRandom.restore(new long[4])).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> SeededRandom.restore(new long[] {1})).isInstanceOf(BadInputException.class);
    }

    @Test
    void streamsAreJumpsOfOneGenerator() {
        XoShiRo256PlusPlus plain = new XoShiRo256PlusPlus(SeededRandom.of(4).state());
        plain.jump();
        plain.jump();
        assertThat(SeededRandom.of(4, 2).uniform(1 << 30)).isEqualTo((int) (plain.nextLong() >>> 34));
        assertThatThrownBy(() -> SeededRandom.of(4, -1)).isInstanceOf(BadInputException.class);
    }

    @Test
    void anAcceptanceProbabilityRoundsToItsExactValue() {
        for (int exponent = -30; exponent <= 30; exponent += 5) {
            for (BigFraction base : List.of(BigFraction.of(9, 8), BigFraction.of(1, 7))) {
                Probability p = Probability.acceptance(BigFraction.of(1, 3), base, exponent);
                double expected = Math.min(1, Math.pow(base.doubleValue(), exponent) / 3);
                assertThat(p.value() / expected).isBetween(1 - 1e-13, 1 + 1e-13);
                assertThat(p.exact().doubleValue() / expected).isBetween(1 - 1e-13, 1 + 1e-13);
            }
        }
    }

    /** The base rounds to 1 as a double, yet (1 - 2^-60)^(2^30) is 1 - 2^-30. */
    @Test
    void aHugeExponentKeepsItsAccuracy() {
        BigFraction base = BigFraction.ONE.subtract(BigFraction.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(60)));
        assertThat(Probability.acceptance(BigFraction.ONE, base, 1 << 30).value())
                .isEqualTo(1 - 0x1p-30);
        assertThatThrownBy(() -> Probability.of(3, 2)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> Probability.of(-1, 2)).isInstanceOf(BadInputException.class);
    }
}
