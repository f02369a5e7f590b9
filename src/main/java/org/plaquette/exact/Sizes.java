package org.plaquette.exact;

import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficient;
import org.plaquette.algebra.SparseMatrix;
import org.plaquette.algebra.internal.Modulus;
import org.plaquette.exact.internal.HowellForm;
import org.plaquette.internal.Heap;
import org.plaquette.model.Model;
import org.plaquette.topology.CellComplex;
import org.plaquette.topology.CubicalLattice;

/**
 * How many terms the enumerations have, found without starting them.
 *
 * <p>On a lattice the numbers follow from its Betti numbers, and no matrix is built. Any other complex is eliminated,
 * unless bounds found in linear time already put both enumerations out of reach; then these are lower bounds.
 *
 * @param coboundaries the logarithm to base q of the number of coboundaries on the i-cells
 * @param cycles the same for the i-cycles; the two add up to U
 * @param elimination the time to find a basis of either
 * @param bytes the memory for that
 */
record Sizes(double coboundaries, double cycles, Cost elimination, double bytes) {
    /** An elimination this quick is always made, since it gives a sharper estimate than the bounds. */
    private static final double INSTANT_SECONDS = 0.1;

    /** Measures a model, given that nothing which takes more than {@code seconds} will be run. */
    static Sizes of(Model model, double seconds) {
        CellComplex complex = model.complex();
        int i = model.cellDimension();
        double cells = model.cells();
        double entries = (cells + model.spins()) * Math.max(cells, model.spins());
        // Boundary matrices are sparse and stay so: a new row meets only a small share of the earlier ones.
        Cost elimination = Cost.nanoseconds(entries * (10 + 0.02 * Math.min(cells, model.spins())));
        double bytes = Integer.BYTES * entries;
        if (complex instanceof CubicalLattice lattice) {
            long rank = rank(lattice, i);
            return new Sizes(rank, cells - rank, elimination, bytes);
        }
        int q = model.q();
        int rank = leastRank(complex.faces(i), q);
        int cycles = Math.max(
                leastRank(complex.faces(i + 1), q), model.cells() - model.spins() + leastRank(complex.faces(i - 1), q));
        Cost least = Cost.nanoseconds(1).timesPower(q, Math.min(rank, cycles)).plus(elimination);
        if (bytes > Heap.capacity() || (least.seconds() > seconds && elimination.seconds() > INSTANT_SECONDS)) {
            return new Sizes(rank, cycles, elimination, bytes);
        }
        HowellForm span = HowellForm.ofRows(complex.faces(i), q);
        double exact = IntStream.range(0, span.columns())
                        .mapToDouble(c -> StrictMath.log(span.radix(c)))
                        .sum()
                / StrictMath.log(q);
        return new Sizes(exact, cells - exact, elimination, bytes);
    }

    /** The rank of the boundary of the k-cells. Lattices have no torsion, so it is the same for every q. */
    static long rank(CubicalLattice lattice, int k) {
        long rank = 0;
        for (int degree = 0; degree < k; degree++) {
            rank = lattice.cells(degree) - betti(lattice, degree) - rank;
        }
        return rank;
    }

    /** The k-th Betti number of a torus, a ball or a sphere. */
    static long betti(CubicalLattice lattice, int k) {
        int d = lattice.dimension();
        return switch (lattice.boundary()) {
            case PERIODIC -> k > d ? 0 : BinomialCoefficient.value(d, k);
            case FREE -> k == 0 ? 1 : 0;
            case WIRED -> k == 0 || k == d ? 1 : 0;
        };
    }

    /** Counts the rows with a unit in a column that no counted row touches. They form a triangular submatrix. */
    private static int leastRank(SparseMatrix matrix, int q) {
        Modulus ring = new Modulus(q);
        boolean[] touched = new boolean[matrix.columns()];
        int rank = 0;
        for (int r = 0; r < matrix.rows(); r++) {
            int row = r;
            if (IntStream.range(0, matrix.length(row))
                    .anyMatch(k ->
                            !touched[matrix.column(row, k)] && ring.inverse(ring.residue(matrix.value(row, k))) != 0)) {
                rank++;
                IntStream.range(0, matrix.length(row)).forEach(k -> touched[matrix.column(row, k)] = true);
            }
        }
        return rank;
    }
}
