package org.plaquette.topology;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plaquette.algebra.Matrices;
import org.plaquette.algebra.SparseMatrix;
import org.plaquette.io.ComplexFiles;
import org.plaquette.random.RandomSource;

/** Small complexes for tests, fixed and random. */
public final class Samples {
    private Samples() {}

    /** One of 2, 3, 4, 6 and 9: sign errors hide at 2, and zero divisors need a composite. */
    public static int modulus(RandomSource random) {
        return new int[] {2, 3, 4, 6, 9}[random.uniform(5)];
    }

    public static CellComplex file(String name) {
        return ComplexFiles.read(Path.of("testdata", "complexes", name));
    }

    /** One vertex, some loops, and discs glued along the given words in the loops. */
    public static CellComplex presentation(int loops, int[]... discs) {
        return CellComplex.of(
                "discs", 1, List.of(SparseMatrix.of(1, new int[loops][1]), SparseMatrix.of(loops, discs)));
    }

    public static CubicalLattice lattice(RandomSource random, int mostAxes) {
        int kind = random.uniform(3);
        int[] sides = new int[1 + random.uniform(mostAxes)];
        Arrays.setAll(sides, a -> (kind == 0 ? 2 : 1) + random.uniform(kind == 2 && a < 2 ? 3 : 2));
        return kind == 0
                ? CubicalLattice.torus(sides)
                : kind == 1 ? CubicalLattice.freeBox(sides) : CubicalLattice.wiredBox(sides);
    }

    /** A lattice, a simplicial complex or a CW complex with torsion, of dimension at least 1. */
    public static CellComplex complex(RandomSource random) {
        int kind = random.uniform(4);
        if (kind == 0) {
            SparseMatrix discs = Matrices.random(random, 4, 1, -1, 2, 3, -4, 6);
            return presentation(discs.columns(), discs.toDense());
        }
        if (kind == 1) {
            int[][] facets = new int[1 + random.uniform(12)][];
            int[] vertices = IntStream.range(0, 7).toArray();
            for (int f = 0; f < facets.length; f++) {
                random.shuffle(vertices, vertices.length);
                facets[f] = Arrays.copyOf(vertices, 2 + random.uniform(3));
            }
            return CellComplex.ofFacets("simplices", facets);
        }
        return lattice(random, 3);
    }

    /** Half of the cells or more, in a random dimension from 1 up and in a random order. */
    public static Filtration filtration(CellComplex complex, RandomSource random) {
        int i = 1 + random.uniform(complex.dimension());
        int[] cells = IntStream.range(0, complex.cells(i)).toArray();
        random.shuffle(cells, cells.length);
        int missing = random.uniform(2) * random.uniform(cells.length / 2 + 1);
        return Filtration.of(complex, i, Arrays.copyOf(cells, cells.length - missing));
    }

    public static Subcomplex subcomplex(CellComplex complex, RandomSource random) {
        Filtration filtration = filtration(complex, random);
        return filtration.prefix(random.uniform(filtration.size() + 1));
    }
}
