package org.plaquette.exact.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.plaquette.Progress;
import org.plaquette.exact.Samples;
import org.plaquette.topology.CellComplex;
import org.plaquette.topology.CubicalLattice;
import org.plaquette.topology.Homology;
import org.plaquette.topology.Subcomplex;
import org.plaquette.topology.internal.GiantOrder;

/** Compares the table with Smith forms of each subcomplex in turn. */
class SubcomplexTableTest {
    @Provide
    Arbitrary<CellComplex> complexes() {
        return Samples.twistedComplexes();
    }

    @Provide
    Arbitrary<Integer> moduli() {
        return Arbitraries.of(2, 3, 4, 6, 9);
    }

    @Property(seed = "45", tries = 30)
    void withTorsion(@ForAll("complexes") CellComplex complex, @ForAll("moduli") int q) {
        check(complex, 2, q);
    }

    @Example
    void onLattices() {
        check(CubicalLattice.torus(2, 2), 1, 6);
        check(CubicalLattice.torus(2, 2), 2, 4);
        check(CubicalLattice.freeBox(1, 1, 1), 2, 3);
    }

    private static void check(CellComplex complex, int i, int q) {
        Map<List<Number>, Long> expected = new HashMap<>();
        for (int set = 0; set < 1 << complex.cells(i); set++) {
            int bits = set;
            Subcomplex p = Subcomplex.of(complex, i, cell -> (bits >> cell & 1) == 1);
            BigInteger cohomology = Homology.of(p).cohomologyOrder(i - 1, q);
            expected.merge(List.of(p.size(), cohomology, GiantOrder.of(p, q)), 1L, Long::sum);
        }
        Map<List<Number>, Long> actual = SubcomplexTable.of(complex, i, q).stream()
                .collect(Collectors.toMap(
                        row -> List.of(row.size(), row.cohomologyOrder(), row.giantOrder()),
                        SubcomplexTable.Row::count));
        assertThat(actual).isEqualTo(expected);
    }

    @Example
    void aLongSearchReportsOnTheWay() {
        List<List<Long>> reports = new ArrayList<>();
        Progress progress = (done, total) -> reports.add(List.of(done, total));
        SubcomplexTable.of(CubicalLattice.freeBox(17), 1, 2, 2, List.of(), progress);
        assertThat(reports).startsWith(List.of(1L << 16, 1L << 17)).endsWith(List.of(1L << 17, 1L << 17));
    }

    /** The only surfaces in a cube are the multiples of its boundary. */
    @Example
    void theCyclesOfACube() {
        CycleSpace cycles = new CycleSpace(CubicalLattice.freeBox(1, 1, 1), 2, 6);
        assertThat(cycles.weightEnumerator(Progress.NONE)).isEqualTo(Map.of(0, 1L, 6, 5L));
    }
}
