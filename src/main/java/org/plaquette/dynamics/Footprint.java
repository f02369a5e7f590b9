package org.plaquette.dynamics;

import org.plaquette.model.Model;
import org.plaquette.topology.CubicalLattice;

/**
 * An estimate of the heap that a chain needs, made from the counts of cells alone.
 *
 * <p>The tables and the arrays with one entry per cell are counted exactly. The elimination's share depends on the
 * state, and is given per i-cell as measured at the self-dual point of the 4-torus, in the dearer phase.
 */
record Footprint(Model model) {
    /** The merger's pending rows and the core of a plain solve, and the flip's table of partners. */
    private static final int PLAIN_SOLVE = 22;

    /** The much larger core of a solve at the percolation threshold. */
    private static final int HARD_SOLVE = 140;

    /** An invasion's peak: a window that fills in until it is given up, and the copies made while its arrays grow. */
    private static final int INVASION = 290;

    /** The peak of a solve for cycles, which has no merging to shrink it. */
    private static final int CYCLES = 360;

    /** A second field means a second solver, for the giant cycles. */
    double bytes(Algorithm algorithm, boolean secondField) {
        int i = model.cellDimension();
        double common = table(i) + 2.0 * model.spins();
        if (!algorithm.hasSubcomplex()) {
            // The transposed table has a column and a value for each entry, and each cell has its flux.
            return common + (16.0 * i + 2) * model.cells() + 4.0 * model.spins();
        }
        double own = switch (algorithm) {
            case PSW -> solver(PLAIN_SOLVE);
            case LOOP_CLUSTER -> solver(PLAIN_SOLVE) + solver(CYCLES);
            case DUAL_POTTS -> solver(PLAIN_SOLVE) + dual();
            default -> solver(algorithm.invades() ? INVASION : HARD_SOLVE);
        };
        return common + table(i - 1) + own + (secondField ? solver(PLAIN_SOLVE) : 0);
    }

    /** The faces of the k-cells: 2k each, as bare columns in a regular table and with values and starts otherwise. */
    private double table(int k) {
        boolean regular =
                model.complex() instanceof CubicalLattice box && box.boundary() != CubicalLattice.Boundary.WIRED;
        return (double) model.complex().cells(k) * (regular ? 8 * k : 16 * k + 4);
    }

    private double solver(int bytesPerCell) {
        double vertices = model.complex().cells(model.cellDimension() - 2);
        return 28.0 * model.spins() + 10 * vertices + (double) bytesPerCell * model.cells();
    }

    private double dual() {
        if (!(model.complex() instanceof CubicalLattice box) || model.cellDimension() >= box.sides().length) {
            return 0;
        }
        Model dual = new Model(box.dual(), box.sides().length - model.cellDimension(), model.q(), model.coupling());
        return new Footprint(dual).bytes(Algorithm.PSW, false);
    }
}
