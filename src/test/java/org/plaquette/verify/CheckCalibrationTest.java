package org.plaquette.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plaquette.verify.CheckCalibration.POTTS;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plaquette.random.SeededRandom;

/** A small version of {@link CheckCalibration}. */
@Tag("slow")
class CheckCalibrationTest {
    private static final TraceCheck CHECK = CheckCalibration.quick(POTTS, 0);

    /**
     * At the stated rates, 100 chains give more than 2 failures at 0.001 once in 6000 times, and more than 22 at 0.1
     * once in 9000.
     */
    @Test
    void correctChainsFailNoMoreOftenThanStated() {
        SeededRandom random = SeededRandom.of(1);
        List<CheckResult> results = new ArrayList<>();
        for (CheckCalibration.Family family : CheckCalibration.families().subList(0, 5)) {
            results.addAll(CheckCalibration.correctChains(family, 20, random));
        }
        assertThat(CheckCalibration.count(results, Verdict.FAIL)).isLessThanOrEqualTo(2);
        assertThat(CheckCalibration.failures(results, 100)).isLessThanOrEqualTo(22);
        assertThat(CheckCalibration.count(results, Verdict.PASS)).isGreaterThan(30);
    }

    /**
     * Each of the three samplers without a fault fails once in 1000 times. The slight error in beta needs more rows.
     */
    @ParameterizedTest
    @EnumSource
    void everyPlantedFaultIsCaught(TraceFault fault) {
        int steps = fault == TraceFault.BETA_FIVE_PERCENT_HIGH ? 20_000 : 4000;
        CheckResult result = CheckCalibration.plantedChains(fault, POTTS, CHECK, 1, steps, SeededRandom.of(2))
                .get(0);
        assertThat(result.verdict()).as("%s", result).isEqualTo(fault.isFault() ? Verdict.FAIL : Verdict.PASS);
    }
}
