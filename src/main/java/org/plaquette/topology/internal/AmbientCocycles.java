package org.plaquette.topology.internal;

import java.util.NavigableMap;
import org.plaquette.algebra.SparseMatrix;
import org.plaquette.algebra.internal.Echelon;
import org.plaquette.algebra.internal.Modulus;
import org.plaquette.topology.CellComplex;
import org.plaquette.topology.CubicalLattice;

/**
 * Cocycles that represent a basis of H^i(X). A cycle is giant exactly when one of them does not vanish on it.
 *
 * <p>Lattices have closed forms, which cost O(d) per nonzero entry and hold for every modulus, since their homology has
 * no torsion. Any other complex is reduced over a prime field.
 */
public final class AmbientCocycles {
    private AmbientCocycles() {}

    /**
     * Returns a matrix with one row per basis class of H^i(X; Z_field) and one column per i-cell.
     *
     * @param field a prime; on a torus or box it is not looked at
     */
    public static SparseMatrix basis(CellComplex complex, int i, int field) {
        SparseMatrix.Builder basis = SparseMatrix.builder(complex.cells(i));
        if (!(complex instanceof CubicalLattice lattice)) {
            reduce(complex, i, new Modulus(Modulus.checkField(field)), basis);
        } else if (lattice.boundary() == CubicalLattice.Boundary.PERIODIC) {
            for (int axes = 0; axes < 1 << lattice.dimension(); axes++) {
                if (Integer.bitCount(axes) == i) {
                    addSheet(lattice, axes, basis);
                }
            }
        } else if (i == 0) {
            for (int vertex = 0; vertex < lattice.cells(0); vertex++) {
                basis.add(vertex, 1);
            }
            basis.endRow();
        } else if (lattice.boundary() == CubicalLattice.Boundary.WIRED && i == lattice.dimension()) {
            // The sphere's one cycle covers every top cell once, so any one cell detects it.
            basis.add(0, 1).endRow();
        }
        return basis.build();
    }

    /**
     * Adds the cocycle that is 1 on the cells that extend along exactly the given axes, and lie in the last layer on
     * each of them.
     *
     * <p>Any layer gives the same class. The tuned solver roots its gauge tree at the origin, and with the sheets in
     * the last layer it counts giants in the ordered phase at half the cost of the first.
     */
    private static void addSheet(CubicalLattice torus, int axes, SparseMatrix.Builder basis) {
        int[] sides = torus.sides();
        int cells = 1;
        for (int a = 0; a < sides.length; a++) {
            sides[a] = (axes >> a & 1) == 1 ? 1 : sides[a];
            cells *= sides[a];
        }
        int[] at = new int[sides.length];
        for (int n = 0; n < cells; n++) {
            int rest = n;
            for (int a = 0; a < sides.length; a++) {
                // On the sheet's own axes this is -1, which wraps round to the last layer.
                at[a] = 2 * (rest % sides[a]) - (axes >> a & 1);
                rest /= sides[a];
            }
            basis.add(torus.cellAt(at), 1);
        }
        basis.endRow();
    }

    /**
     * Reduces the pairs (f, coboundary of f), with f in the low positions, for f the indicator of each i-cell in turn.
     * A pair whose coboundary cancels is a cocycle that ends at that cell. Skipping the cells at which a coboundary
     * ends leaves one cocycle per class.
     */
    private static void reduce(CellComplex complex, int i, Modulus field, SparseMatrix.Builder basis) {
        int cells = complex.cells(i);
        Echelon coboundaries = new Echelon(field);
        coboundaries.addRows(complex.faces(i).transpose(), cell -> cell);
        SparseMatrix cofaces = complex.faces(i + 1).transpose();
        Echelon pairs = new Echelon(field);
        for (int cell = 0; cell < cells; cell++) {
            if (!coboundaries.isPivot(cell)) {
                NavigableMap<Integer, Integer> pair = pairs.vector(cofaces, cell, coface -> cells + coface);
                pair.put(cell, 1);
                pairs.add(pair);
                if (pair.lastKey() == cell) {
                    pair.forEach(basis::add);
                    basis.endRow();
                }
            }
        }
    }
}
