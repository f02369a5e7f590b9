package org.plaquette.topology;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.plaquette.BadInputException;
import org.plaquette.algebra.SparseMatrix;

/**
 * A percolation subcomplex P: some of a complex's i-cells, called <i>occupied</i>, with every cell of lower dimension.
 *
 * <p>Instances are immutable and take one bit per i-cell.
 */
public final class Subcomplex {
    private final CellComplex complex;
    private final int cellDimension;
    private final BitSet occupied;

    private Subcomplex(CellComplex complex, int cellDimension, BitSet occupied) {
        if (occupied.length() > complex.cells(cellDimension)) {
            throw complex.noSuchCell(cellDimension, occupied.length() - 1);
        }
        this.complex = complex;
        this.cellDimension = cellDimension;
        this.occupied = occupied;
    }

    /** Returns the subcomplex that holds the cells in the given set. */
    public static Subcomplex of(CellComplex complex, int cellDimension, BitSet occupied) {
        return new Subcomplex(complex, cellDimension, (BitSet) occupied.clone());
    }

    /** Returns the subcomplex that holds the cells that pass a test. Cells are tested in order. */
    public static Subcomplex of(CellComplex complex, int cellDimension, IntPredicate isOccupied) {
        BitSet occupied = new BitSet();
        for (int cell = 0, cells = complex.cells(cellDimension); cell < cells; cell++) {
            occupied.set(cell, isOccupied.test(cell));
        }
        return new Subcomplex(complex, cellDimension, occupied);
    }

    /** Returns the ambient complex. */
    public CellComplex complex() {
        return complex;
    }

    /** Returns i, the dimension of the cells that may be occupied. */
    public int cellDimension() {
        return cellDimension;
    }

    /** Returns the number of occupied cells. */
    public int size() {
        return occupied.cardinality();
    }

    /** Returns whether a cell is occupied. */
    public boolean contains(int cell) {
        return occupied.get(cell);
    }

    /** Returns a copy of the set of occupied cells. */
    public BitSet cells() {
        return (BitSet) occupied.clone();
    }

    /** Returns P as a complex in its own right. Its i-cells are the occupied ones, renumbered in order. */
    public CellComplex toComplex() {
        if (cellDimension < 1) {
            return CellComplex.of("subcomplex of " + complex, size(), List.of());
        }
        List<SparseMatrix> matrices = new ArrayList<>();
        for (int k = 1; k < cellDimension; k++) {
            matrices.add(complex.faces(k));
        }
        matrices.add(complex.faces(cellDimension).selectRows(occupied.stream().toArray()));
        return CellComplex.of("subcomplex of " + complex, complex.cells(0), matrices);
    }

    /**
     * Returns the dual subcomplex P*, which holds the {@linkplain CubicalLattice#dualCells partners} of the cells that
     * are missing from P. It is defined on cubical lattices with more than i axes, for i from 1 up.
     */
    public Subcomplex dual() {
        if (!(complex instanceof CubicalLattice lattice)
                || cellDimension < 1
                || cellDimension >= lattice.sides().length) {
            throw new BadInputException("the " + cellDimension + "-cells of " + complex + " have no dual subcomplex;"
                    + " use cells of dimension 1 or more in a torus or box of higher dimension");
        }
        int[] partners = lattice.dualCells(cellDimension);
        BitSet dual = new BitSet();
        for (int cell = 0; cell < partners.length; cell++) {
            dual.set(partners[cell], !occupied.get(cell));
        }
        return new Subcomplex(lattice.dual(), lattice.sides().length - cellDimension, dual);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Subcomplex that
                && complex.equals(that.complex)
                && cellDimension == that.cellDimension
                && occupied.equals(that.occupied);
    }

    @Override
    public int hashCode() {
        return occupied.hashCode();
    }

    @Override
    public String toString() {
        return occupied.toString();
    }
}
