package org.plaquette.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plaquette.algebra.Refusals.assertRefused;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.plaquette.random.RandomSource;
import org.plaquette.random.SeededRandom;

/** Chains and cochains. */
class CochainTest {
    private static final CubicalLattice CIRCLE = CubicalLattice.torus(3);

    @Property(seed = "13", tries = 150)
    void stokesAndGaugeInvarianceHold(@ForAll long seed) {
        RandomSource random = SeededRandom.of(seed);
        CellComplex complex = Samples.complex(random);
        int q = Samples.modulus(random);
        int k = random.uniform(complex.dimension());
        Cochain f = Cochain.of(complex, k, q, cell -> random.uniform(q));
        Map<Integer, Integer> terms = new HashMap<>();
        IntStream.range(0, complex.cells(k + 1)).forEach(cell -> terms.put(cell, random.uniform(9) - 4));
        Chain surface = Chain.of(complex, k + 1, terms);
        assertThat(f.coboundary().evaluate(surface)).isEqualTo(f.evaluate(surface.boundary()));

        Cochain gauged =
                f.plus(Cochain.of(complex, k - 1, q, cell -> random.uniform(q)).coboundary());
        assertThat(gauged.coboundary()).isEqualTo(f.coboundary());
        assertThat(gauged.satisfied()).isEqualTo(f.satisfied());
        assertThat(gauged.evaluate(surface.boundary())).isEqualTo(f.evaluate(surface.boundary()));
    }

    @Test
    void aWorkedExampleOnACircle() {
        Cochain f = Cochain.of(CIRCLE, 0, 5, new int[] {-4, 6, 3});
        assertThat(f.toArray()).containsExactly(1, 1, 3);
        assertThat(f.coboundary()).hasToString("[0, 2, 3]");
        assertThat(f.satisfied()).hasToString("{0}");
        assertThat(f.plus(f).toArray()).containsExactly(2, 2, 1);
        assertThat(f.evaluate(Chain.of(CIRCLE, 0, Map.of(0, 1, 2, -1)))).isEqualTo(3);
        assertThat(List.of(f.complex(), f.degree(), f.q(), f.get(2))).containsExactly(CIRCLE, 0, 5, 3);
        assertThat(f.coboundary().degree()).isOne();
    }

    @Test
    void largeCoefficientsDoNotWrapAround() {
        CellComplex disc = Samples.presentation(1, new int[] {Integer.MAX_VALUE});
        assertThat(Cochain.of(disc, 1, 32767, cell -> -1).coboundary().get(0))
                .isEqualTo(32767 - Integer.MAX_VALUE % 32767);
        assertThatThrownBy(() -> Chain.of(disc, 2, Map.of(0, 2)).boundary()).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void aChainKeepsOnlyItsNonzeroTerms() {
        Chain chain = Chain.of(CIRCLE, 1, Map.of(2, -3, 1, 0, 0, 4));
        assertThat(chain.support()).containsExactly(0, 2);
        assertThat(List.of(chain.complex(), chain.degree(), chain.get(1), chain.get(2)))
                .containsExactly(CIRCLE, 1, 0, -3);
        assertThat(chain.boundary()).hasToString("{0=-7, 1=4, 2=3}");
        assertRefused(() -> Chain.of(CIRCLE, 1, Map.of(3, 1)), "no cell 3");
        assertRefused(() -> Chain.of(CIRCLE, 1, Map.of(-1, 1)), "no cell -1");
    }

    @Test
    void equalityNeedsTheSameComplexDegreeAndValues() {
        CubicalLattice other = CubicalLattice.freeBox(2);
        Cochain f = Cochain.of(CIRCLE, 0, 3, cell -> 1);
        assertThat(f)
                .isEqualTo(Cochain.of(CubicalLattice.torus(3), 0, 3, cell -> 4))
                .hasSameHashCodeAs(Cochain.of(CIRCLE, 0, 3, cell -> 4))
                .doesNotHaveSameHashCodeAs(f.plus(f))
                .isNotIn(
                        f.plus(f),
                        Cochain.of(other, 0, 3, cell -> 1),
                        Cochain.of(CIRCLE, 1, 3, cell -> 1),
                        Cochain.of(CIRCLE, 0, 2, cell -> 1));
        Chain c = Chain.of(CIRCLE, 0, Map.of(0, 1));
        assertThat(c)
                .hasSameHashCodeAs(Chain.of(CIRCLE, 0, Map.of(0, 1, 1, 0)))
                .doesNotHaveSameHashCodeAs(Chain.of(CIRCLE, 0, Map.of(0, 2)))
                .isNotIn(
                        Chain.of(other, 0, Map.of(0, 1)),
                        Chain.of(CIRCLE, 1, Map.of(0, 1)),
                        Chain.of(CIRCLE, 0, Map.of(0, 2)));
    }

    @Test
    void refusesToMixKinds() {
        Cochain f = Cochain.of(CIRCLE, 0, 3, cell -> 0);
        assertRefused(() -> Cochain.of(CIRCLE, 0, 3, new int[2]), "3 cells", "not 2");
        assertRefused(() -> Cochain.of(CIRCLE, 0, 1, new int[3]), "q = 1");
        assertRefused(() -> f.plus(f.coboundary()), "one complex, degree and q");
        assertRefused(() -> f.evaluate(Chain.of(CIRCLE, 1, Map.of())), "own complex and degree");
        assertRefused(() -> f.evaluate(Chain.of(CubicalLattice.torus(4), 0, Map.of())), "own complex and degree");
    }
}
