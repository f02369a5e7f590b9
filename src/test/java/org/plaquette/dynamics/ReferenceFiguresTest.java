package org.plaquette.dynamics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plaquette.exact.Exact;
import org.plaquette.exact.Solution;
import org.plaquette.model.Coupling;
import org.plaquette.model.Loop;
import org.plaquette.model.Model;
import org.plaquette.random.RandomSource;
import org.plaquette.random.SeededRandom;
import org.plaquette.stats.Estimate;
import org.plaquette.stats.internal.Hypotheses;
import org.plaquette.topology.CubicalLattice;

/**
 * Long chains against exact laws, and against figures from an independent C++ implementation.
 *
 * <p>Every chain uses seed 1. Each comparison has a false-alarm rate of 1e-5, or 4.4 standard errors, and there are
 * fewer than 100, so a correct program passes with probability above 0.999.
 */
@Tag("slow")
class ReferenceFiguresTest {
    private static final double FALSE_ALARM = 1e-5;
    private static final double SIGMAS = 4.42;

    /** The columns of one chain, after a burn-in of a tenth of its length. */
    private record Series(List<String> names, double[][] columns) {
        static Series of(Model model, Settings settings, Start start, int steps) {
            Dynamics dynamics = Dynamics.create(model, settings);
            RandomSource random = SeededRandom.of(1);
            dynamics.start(start, random);
            double[] row = new double[dynamics.columns().size()];
            double[][] columns = new double[row.length][steps];
            for (int step = -steps / 10; step < steps; step++) {
                dynamics.step(random);
                dynamics.observe(row);
                for (int k = 0; step >= 0 && k < row.length; k++) {
                    columns[k][step] = row[k];
                }
            }
            return new Series(dynamics.columns(), columns);
        }

        double[] get(String name) {
            return columns[names.indexOf(name)];
        }

        double sigmasFrom(String name, double expected, double error) {
            Estimate estimate = Estimate.of(get(name));
            return Math.abs(estimate.mean() - expected) / Math.hypot(estimate.error(), error);
        }
    }

    private static Model fourTorus(int side, int q) {
        return Model.selfDual(CubicalLattice.torus(side, side, side, side), 2, q);
    }

    @ParameterizedTest
    @CsvSource({
        "PSW,2",
        "PSW,3",
        "PSW,4",
        "GLAUBER,3",
        "GLAUBER,4",
        "METROPOLIS,2",
        "METROPOLIS,3",
        "LOOP_CLUSTER,4",
        "DUAL_POTTS,4"
    })
    void aChainMatchesTheExactLawAndNotOneAtAnotherCoupling(Algorithm algorithm, int q) {
        Model model = new Model(CubicalLattice.freeBox(2, 2, 1), 2, q, Coupling.ofP(0.7));
        Loop loop = Loop.rectangle(2, 1);
        Series series = Series.of(model, algorithm.settings().withLoops(List.of(loop)), Start.HOT, 40_000);
        Solution exact =
                Exact.of(model).withWilsonLoops(List.of(loop.chain(model))).solve();
        double[] law = exact.satisfiedDistribution().orElseThrow();
        assertThat(Hypotheses.histogramFits(series.get("satisfied"), law)).isGreaterThan(FALSE_ALARM);
        for (String name : algorithm.hasSubcomplex() ? List.of("wilson_2x1", "bounds_2x1") : List.of("wilson_2x1")) {
            assertThat(series.sigmasFrom(name, exact.wilsonLoops().get(0), 0)).isLessThan(SIGMAS);
        }
        double[] wrong = Exact.solve(model.withCoupling(Coupling.ofP(0.72)))
                .satisfiedDistribution()
                .orElseThrow();
        assertThat(Hypotheses.histogramFits(series.get("satisfied"), wrong)).isLessThan(FALSE_ALARM);
    }

    @ParameterizedTest
    @CsvSource({"2,0.5", "3,0.7", "4,0.6"})
    void theFlipMatchesTheExactLawOffTheSelfDualPoint(int q, double p) {
        Model model = new Model(CubicalLattice.torus(3, 3), 1, q, Coupling.ofP(p));
        Series series = Series.of(model, Algorithm.PSW.settings().withFlip(true), Start.COLD, 40_000);
        double[] law = Exact.solve(model).satisfiedDistribution().orElseThrow();
        assertThat(Hypotheses.histogramFits(series.get("satisfied"), law)).isGreaterThan(FALSE_ALARM);
    }

    @ParameterizedTest
    @CsvSource({
        "2,HOT,0.75008,0.00005,2.33,0.08",
        "2,COLD,0.95706,0.00009,3.41,0.24",
        "3,HOT,0.60950,0.00004,2.36,0.08",
        "3,COLD,0.96789,0.00007,3.60,0.25"
    })
    void pswOnSideEightStaysInItsPhase(int q, Start start, double share, double error, double tau, double tauError) {
        Model model = fourTorus(8, q);
        Series series = Series.of(model, Algorithm.PSW.settings(), start, 1000);
        assertThat(series.sigmasFrom("satisfied", share * model.cells(), error * model.cells()))
                .isLessThan(SIGMAS);
        Estimate estimate = Estimate.of(series.get("satisfied"));
        double expectedError = tau * Math.sqrt(2 * (12 * tau + 1) / estimate.count());
        assertThat(Math.abs(estimate.tau() - tau)).isLessThan(SIGMAS * Math.hypot(expectedError, tauError));
    }

    @ParameterizedTest
    @CsvSource({"HOT", "COLD"})
    void withTheFlipBothStartsReachEquilibrium(Start start) {
        Model model = fourTorus(4, 2);
        Series series = Series.of(model, Algorithm.PSW.settings().withFlip(true), start, 8000);
        assertThat(series.sigmasFrom("satisfied", 0.9337 * model.cells(), 0.0005 * model.cells()))
                .isLessThan(SIGMAS);
        assertThat(Estimate.of(series.get("satisfied")).tau()).isLessThan(2);
        // Pr[giants = 6] = 8 Pr[giants = 0], so this has mean 0.
        double[] balance = Arrays.stream(series.get("giants"))
                .map(g -> g == 6 ? 1 : g == 0 ? -8 : 0)
                .toArray();
        assertThat(Hypotheses.meanEquals(balance, 0)).isGreaterThan(FALSE_ALARM);
    }

    @ParameterizedTest
    @CsvSource({"2,0.5860,0.0003", "3,0.6449,0.0007"})
    void picOnSideSixOccupiesTheKnownShare(int q, double share, double error) {
        Series series = Series.of(fourTorus(6, q), Algorithm.PIC.settings(), Start.HOT, 1500);
        assertThat(series.sigmasFrom("share", share, error)).isLessThan(SIGMAS);
    }

    /** A finite lattice is biased, so this asks for the limit within 1%, not within the error. */
    @Test
    void picFindsTheCriticalPointOfThePlanarPottsModel() {
        for (int q : new int[] {2, 3}) {
            Model model = Model.selfDual(CubicalLattice.torus(192, 192), 1, q);
            Series series = Series.of(model, Algorithm.PIC.settings(), Start.HOT, 400);
            assertThat(Estimate.of(series.get("share")).mean()
                            / model.coupling().p())
                    .isBetween(0.99, 1.01);
        }
    }
}
