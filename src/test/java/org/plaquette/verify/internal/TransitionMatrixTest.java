package org.plaquette.verify.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.plaquette.BadInputException;
import org.plaquette.dynamics.Algorithm;
import org.plaquette.model.Coupling;
import org.plaquette.model.Model;
import org.plaquette.topology.Cochain;
import org.plaquette.topology.CubicalLattice;
import org.plaquette.topology.Subcomplex;

/** Chains small enough to work by hand. */
class TransitionMatrixTest {
    /** Two Ising spins on one edge, at p = 1/2. */
    private static final Model EDGE = new Model(CubicalLattice.freeBox(1), 1, 2, Coupling.ofP(1, 2));

    private static BigFraction of(int numerator, int denominator) {
        return BigFraction.of(numerator, denominator);
    }

    @Test
    void swendsenWangOnOneEdgeIsAsWorkedByHand() {
        TransitionMatrix<Cochain> matrix = TransitionMatrix.onCochains(EDGE, Algorithm.PSW.settings());
        List<Cochain> states = matrix.states();
        assertThat(states).hasToString("[[0, 0], [1, 0], [0, 1], [1, 1]]");
        // Equal spins are bound half the time and then take one of two values; otherwise they take one of four.
        assertThat(states.stream().map(to -> matrix.get(states.get(0), to)))
                .containsExactly(of(3, 8), of(1, 8), of(1, 8), of(3, 8));
        assertThat(matrix.row(states.get(1)).values()).hasSize(4).containsOnly(of(1, 4));
        assertThat(matrix.stationaryLaw().values()).containsExactly(of(1, 3), of(1, 6), of(1, 6), of(1, 3));
    }

    @Test
    void loopClusterOnOneEdgeForgetsItsState() {
        TransitionMatrix<Subcomplex> matrix = TransitionMatrix.onSubcomplexes(EDGE, Algorithm.LOOP_CLUSTER.settings());
        Subcomplex full = matrix.states().get(1);
        assertThat(matrix.states().stream().map(from -> matrix.get(from, full))).containsExactly(of(1, 3), of(1, 3));
    }

    @Test
    void anIrreversibleChainHasItsStationaryLaw() {
        List<Map<Integer, BigFraction>> rows =
                List.of(Map.of(1, of(1, 1)), Map.of(1, of(1, 2), 2, of(1, 2)), Map.of(0, of(1, 3), 2, of(2, 3)));
        TransitionMatrix<Integer> cycle = TransitionMatrix.of(List.of(0, 1, 2), rows::get);
        // On a cycle each state's weight is the mean time spent in it.
        assertThat(cycle.stationaryLaw().values()).containsExactly(of(1, 6), of(1, 3), of(1, 2));
        assertThat(cycle.isolatedState()).isEmpty();
    }

    @Test
    void reducibilityIsFoundInEitherDirection() {
        TransitionMatrix<Integer> trap = TransitionMatrix.of(List.of(0, 1), from -> Map.of(1, BigFraction.ONE));
        assertThat(trap.isolatedState()).contains(1);
        assertThatThrownBy(trap::stationaryLaw).hasMessage("1 cannot reach 0");
        assertThat(TransitionMatrix.of(List.of(0, 1), from -> Map.of(0, BigFraction.ONE))
                        .isolatedState())
                .contains(1);
    }

    @Test
    void theWrongStateSpaceAndAHugeOneAreRefused() {
        assertThatThrownBy(() -> TransitionMatrix.onSubcomplexes(EDGE, Algorithm.PSW.settings()))
                .hasMessageContaining("not a Markov chain");
        assertThatThrownBy(() -> TransitionMatrix.onCochains(EDGE, Algorithm.LOOP_CLUSTER.settings()))
                .hasMessageContaining("not a Markov chain");
        assertThatThrownBy(() -> States.cochains(Model.selfDual(CubicalLattice.torus(9, 9), 2, 2)))
                .isInstanceOf(BadInputException.class);
    }
}
