package org.plaquette.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.plaquette.model.Model;
import org.plaquette.topology.CubicalLattice;

/** Values from an independent brute-force enumeration. */
class ReferenceTest {
    @Test
    void theCubeAtCompositeQ() {
        Solution solution = Exact.solve(Model.selfDual(CubicalLattice.freeBox(1, 1, 1), 2, 4));
        assertThat(solution.densityOfStates().orElseThrow())
                .hasToString("[2998272, 5898240, 5160960, 1966080, 737280, 0, 16384]");
        assertThat(solution.logZ()).isCloseTo(19.072429764040326, within(1e-13));
        assertThat(solution.satisfied().variance()).isCloseTo(1.6223461435098077, within(1e-13));
        assertThat(Exact.solveIfCheap(Model.selfDual(CubicalLattice.torus(64, 64, 64, 64), 2, 2), 1))
                .isEmpty();
    }
}
