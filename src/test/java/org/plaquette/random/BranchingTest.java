package org.plaquette.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Laws worked out by hand. */
class BranchingTest {
    private static BigFraction odds(int numerator, int denominator) {
        return BigFraction.of(numerator, denominator);
    }

    @Test
    void addsUpTheBranchesOfEachOutcome() {
        assertThat(Branching.<Integer>law(r -> r.uniform(2) + r.uniform(2)))
                .isEqualTo(Map.of(0, odds(1, 4), 1, odds(1, 2), 2, odds(1, 4)));
        assertThat(Branching.<Integer>law(r -> r.bernoulli(Probability.of(1, 4)) ? r.uniform(3) : 0))
                .isEqualTo(Map.of(0, odds(5, 6), 1, odds(1, 12), 2, odds(1, 12)));
        assertThat(Branching.<Integer>law(r -> 7)).isEqualTo(Map.of(7, BigFraction.ONE));
    }

    @Test
    void skipsImpossibleBranches() {
        assertThat(Branching.<Integer>law(r -> r.weighted(new int[] {1, 0, 8}, 3, Probability.of(1, 2))))
                .isEqualTo(Map.of(0, odds(1, 3), 2, odds(2, 3)));
        assertThat(Branching.<Long>law(r -> r.thin(6, Probability.of(1, 1)))).isEqualTo(Map.of(6L, BigFraction.ONE));
    }

    @Test
    void aShuffleIsExactlyUniform() {
        Map<String, BigFraction> law = Branching.law(r -> {
            int[] values = {0, 1, 2, 3};
            r.shuffle(values, 4);
            return Arrays.toString(values);
        });
        assertThat(law.values()).hasSize(24).containsOnly(odds(1, 24));
    }

    @Test
    void refusesAnExperimentWithMemory() {
        int[] runs = {0, 0};
        assertThatIllegalStateException().isThrownBy(() -> Branching.law(r -> r.uniform(2 + runs[0]++)));
        assertThatIllegalStateException().isThrownBy(() -> Branching.law(r -> runs[1]++ == 0 ? r.uniform(2) : 0));
    }

    /** 2^3000 and its inverse are beyond any double, yet their product is an ordinary number. */
    @Test
    void anAcceptanceMayHaveFactorsBeyondTheRangeOfADouble() {
        BigFraction huge = BigFraction.of(2).pow(3000);
        assertThat(Probability.acceptance(BigFraction.of(1, 4), huge, 0).value())
                .isCloseTo(0.25, within(1e-15));
        assertThat(Probability.acceptance(huge.divide(3), huge.reciprocal(), 1).value())
                .isCloseTo(1 / 3.0, within(1e-11));
    }
}
