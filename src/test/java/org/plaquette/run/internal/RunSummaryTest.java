package org.plaquette.run.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plaquette.dynamics.Algorithm;
import org.plaquette.dynamics.Settings;
import org.plaquette.model.Coupling;
import org.plaquette.model.Loop;
import org.plaquette.model.Model;
import org.plaquette.run.Run;
import org.plaquette.topology.CubicalLattice;

/** The exact means beside the estimates. */
class RunSummaryTest {
    private static final Model RING = new Model(CubicalLattice.torus(3), 1, 2, Coupling.ofP(1, 2));

    private static Map<String, Double> exact(Run run) {
        return RunSummary.exactMeans(run.withSteps(2).withBurnIn(0).sample());
    }

    /** On a ring of three, the subcomplexes with 0 to 3 edges have weights 8, 3 x 4, 3 x 2 and 2, which sum to 28. */
    @Test
    void eachColumnGetsItsOwnExactMean() {
        Settings settings = Algorithm.PSW.settings().withGiants(true).withLoops(List.of(Loop.rectangle(1)));
        Map<String, Double> means = exact(Run.of(RING, settings));
        Map.of("occupied", 30, "satisfied", 60, "giants", 2, "wilson_1", 12, "bounds_1", 12)
                .forEach((column, weight) ->
                        assertThat(means.get(column)).as(column).isCloseTo(weight / 28.0, within(1e-12)));
        assertThat(exact(Run.of(RING, Algorithm.GLAUBER.settings()))).containsOnlyKeys("satisfied");
    }

    @Test
    void thereIsNoneWhereItWouldMisleadOrCost() {
        for (Algorithm algorithm : List.of(Algorithm.PIC, Algorithm.BERNOULLI, Algorithm.INVASION)) {
            assertThat(exact(Run.of(RING, algorithm.settings()))).isEmpty();
        }
        assertThat(exact(Run.of(RING).withRampTo(Coupling.ofBeta(1)))).isEmpty();
        assertThat(exact(Run.of(Model.selfDual(CubicalLattice.torus(4, 4, 4, 4), 2, 2))))
                .isEmpty();
    }
}
