package org.plaquette.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plaquette.model.Model;
import org.plaquette.topology.CubicalLattice;

/** Holds the answers to figures that were computed elsewhere. */
class ReferenceTest {
    @Test
    void theChosenMethodReproducesEveryReferenceEntry() {
        for (Reference reference : Reference.SMALL) {
            reference.check(Exact.solve(reference.model()));
        }
    }

    @Test
    @Tag("slow")
    void soDoesEveryOtherMethodInReach() {
        for (Reference reference : Reference.SMALL) {
            int solved = 0;
            for (Method method : Method.values()) {
                Exact request = Exact.of(reference.model()).withMethod(method).withMaxSeconds(0.3);
                for (Solution solution : request.solveIfInReach().stream().toList()) {
                    reference.check(solution);
                    solved++;
                }
            }
            assertThat(solved).as("methods for %s", reference.model()).isGreaterThanOrEqualTo(2);
        }
    }

    @Test
    @Tag("slow")
    void theFourTorus() {
        Reference.FOUR_TORUS.check(Exact.solve(Reference.FOUR_TORUS.model()));
        Reference.FOUR_TORUS.checkMoments(
                Exact.of(Reference.FOUR_TORUS.model()).withMomentsOnly().solve());
    }

    /** Per site, at the critical point, with J = 1. Source: result-p50.dat of github.com/todo-group/exact. */
    @ParameterizedTest
    @CsvSource({
        "4, closed-form, -2.20138141296647, -1.56562378763832, 0.78326682592891",
        "4, transfer, -2.20138141296647, -1.56562378763832, 0.78326682592891",
        "8, closed-form, -2.13238821464335, -1.49158910743971, 1.14555923989441",
        "8, transfer, -2.13238821464335, -1.49158910743971, 1.14555923989441",
        "32, closed-form, -2.11106936691874, -1.43365846614625, 1.84676759003956"
    })
    void publishedIsingFigures(int side, String method, double freeEnergy, double energy, double specificHeat) {
        Model model = Model.selfDual(CubicalLattice.torus(side, side), 1, 2);
        Solution solution = Exact.of(model)
                .withMethod(Method.parse(method))
                .withMomentsOnly()
                .solve();
        // A bond's Ising energy is 1 - 2 [satisfied], so K = beta / 2.
        double k = model.coupling().beta() / 2;
        int sites = side * side;
        assertThat(-(solution.logZ() - k * model.cells()) / (k * sites)).isCloseTo(freeEnergy, within(2e-14));
        assertThat((model.cells() - 2 * solution.satisfied().mean()) / sites).isCloseTo(energy, within(2e-14));
        assertThat(4 * k * k * solution.satisfied().variance() / sites).isCloseTo(specificHeat, within(2e-14));
    }
}
