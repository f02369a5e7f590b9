package org.plaquette.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plaquette.model.Coupling;
import org.plaquette.model.Loop;
import org.plaquette.model.Model;
import org.plaquette.topology.CubicalLattice;

/** The largest cases that the manual promises, each against an independent route. */
class ReachIT {
    /** The 4x4x4 Ising torus has these many states with 0, 2, ..., 50 unsatisfied bonds. Source: OEIS A008551. */
    private static final long[] LOW_LEVELS = {
        2L,
        0L,
        0L,
        128L,
        0L,
        384L,
        3648L,
        1920L,
        20448L,
        71680L,
        125952L,
        537600L,
        1445440L,
        3756288L,
        11173440L,
        29955072L,
        79741908L,
        214759680L,
        564284736L,
        1466972160L,
        3794966880L,
        9719376896L,
        24675685440L,
        62292331392L,
        156254486400L,
        389861188608L
    };

    /** With a loop, the general trace is used instead of the fast path for two slices. */
    @Test
    void theFourTorusWithAWilsonLoop() {
        Model model = Reference.FOUR_TORUS.model();
        Solution solution = Exact.of(model)
                .withWilsonLoops(List.of(Loop.rectangle(1, 1).chain(model)))
                .solve();
        Reference.FOUR_TORUS.check(solution);
        assertThat(solution.wilsonLoops().get(0))
                .isCloseTo(2 * Reference.FOUR_TORUS.mean() / 96 - 1, withinPercentage(1e-10));
    }

    @Test
    void gaugeTheoryOnThreeCubedByTransferAndByItsHalfABillionCycles() {
        Exact request = Exact.of(Model.selfDual(CubicalLattice.torus(3, 3, 3), 2, 2));
        Solution transfer = request.solve();
        assertThat(transfer.method()).isEqualTo(Method.TRANSFER);
        assertThat(request.withMethod(Method.CYCLES).solve().densityOfStates())
                .contains(transfer.densityOfStates().orElseThrow());
    }

    @Test
    void theEightByEightIsingTorusByTransferAndByKaufman() {
        Exact request = Exact.of(Model.selfDual(CubicalLattice.torus(8, 8), 1, 2));
        List<BigInteger> density = request.solve().densityOfStates().orElseThrow();
        assertThat(density.stream().reduce(BigInteger::add)).contains(BigInteger.TWO.pow(64));
        assertThat(request.withMethod(Method.TRANSFER).solve().densityOfStates())
                .contains(density);
    }

    /** Duality in three dimensions pairs k giant surfaces with 3 - k giant loops of the dual bond model. */
    @Test
    void allSubcomplexesOfTheThreeTorus() {
        Reference reference = Reference.SMALL.get(3);
        Solution solution = Exact.of(reference.model()).withGiants().solve();
        reference.check(solution);
        double[] surfaces = solution.giantsDistribution().orElseThrow();
        double[] loops = Exact.of(Model.selfDual(reference.model().complex(), 1, 2))
                .withGiants()
                .solve()
                .giantsDistribution()
                .orElseThrow();
        for (int k = 1; k <= 3; k++) {
            assertThat(surfaces[k] / loops[3 - k])
                    .isCloseTo(Math.pow(2, k) * surfaces[0] / loops[3], withinPercentage(1e-10));
        }
    }

    /** Deep in the ordered phase, the cocycles and their single flipped edges are all that is left. */
    @Test
    void momentsOfLongerFourTori() {
        for (int length = 3; length <= 4; length++) {
            Model model = new Model(CubicalLattice.torus(2, 2, 2, length), 2, 2, Coupling.ofBeta(20));
            Solution solution = Exact.solve(model);
            // Each edge is in 6 plaquettes. The only lighter flux would wrap a plane, and costs 8 or more.
            assertThat(solution.satisfied().variance())
                    .isCloseTo(model.spins() * 36 * Math.exp(-120), withinPercentage(1e-10));
            assertThat(solution.logReducedZ()).isCloseTo((8 * length + 3) * Math.log(2), withinPercentage(1e-10));
        }
    }

    /** At beta = 1.6 the levels past the published ones change the variance by less than 10^-17 of itself. */
    @Test
    void theFourCubedIsingTorusAgainstItsPublishedLowLevels() {
        double beta = 1.6;
        double[] sums = new double[3];
        for (int level = 0; level < LOW_LEVELS.length; level++) {
            for (int power = 0; power < 3; power++) {
                sums[power] += LOW_LEVELS[level] * Math.exp(-2 * level * beta) * Math.pow(2 * level, power);
            }
        }
        double mean = sums[1] / sums[0];
        Solution solution = Exact.solve(new Model(CubicalLattice.torus(4, 4, 4), 1, 2, Coupling.ofBeta(beta)));
        assertThat(solution.logReducedZ()).isCloseTo(Math.log(sums[0]), withinPercentage(1e-10));
        assertThat(solution.satisfied().mean()).isCloseTo(192 - mean, withinPercentage(1e-12));
        assertThat(solution.satisfied().variance()).isCloseTo(sums[2] / sums[0] - mean * mean, withinPercentage(1e-10));
    }
}
