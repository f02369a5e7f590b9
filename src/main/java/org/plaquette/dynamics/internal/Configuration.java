package org.plaquette.dynamics.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.plaquette.algebra.internal.Bits;
import org.plaquette.algebra.internal.Modulus;
import org.plaquette.algebra.internal.RowSums;
import org.plaquette.model.Model;
import org.plaquette.random.Probability;
import org.plaquette.random.RandomSource;
import org.plaquette.topology.Cochain;
import org.plaquette.topology.Engine;
import org.plaquette.topology.Subcomplex;
import org.plaquette.topology.internal.PercolationSolver;

/**
 * A cochain f and a subcomplex P that change in place, with the moves that the cluster algorithms are made of.
 *
 * <p>P and the set of satisfied cells are bit sets, so percolation handles 64 cells at a time. The solver always holds
 * the present P, and the satisfied cells always belong to the present f.
 */
public final class Configuration {
    private final Model model;
    private final PercolationSolver solver;
    private final boolean countsGiants;
    private final RowSums coboundary;
    private final short[] spins;
    private final long[] satisfied;
    private final long[] occupied;

    /** Creates the state f = 0 with P empty. {@code field} is for counting giant cycles, if that will be asked. */
    public Configuration(Model model, Engine engine, int field) {
        this.model = model;
        solver = PercolationSolver.create(engine, model.complex(), model.cellDimension(), model.q(), field);
        countsGiants = field != PercolationSolver.NO_FIELD;
        coboundary = new RowSums(model.complex().faces(model.cellDimension()), new Modulus(model.q()));
        spins = new short[model.spins()];
        satisfied = Bits.empty(model.cells());
        occupied = Bits.empty(model.cells());
        Bits.fill(satisfied, model.cells());
    }

    /** Draws P given f: each satisfied cell is occupied with probability p, and no frustrated one is. */
    public void percolateSatisfiedCells(Probability p, RandomSource random) {
        for (int w = 0; w < occupied.length; w++) {
            occupied[w] = random.thin(satisfied[w], p);
        }
        solver.solve(occupied);
    }

    /** Draws f given P: a uniform cocycle. */
    public void drawCocycle(RandomSource random) {
        if (countsGiants) {
            // The solve that counts them also serves the draw. In the other order it would take two.
            solver.giants();
        }
        solver.sample(random, spins);
        coboundary.findZeros(spins, satisfied);
    }

    /** Shrinks P to the support of one of its cycles, drawn uniformly. */
    public void keepUniformCycle(RandomSource random) {
        solver.keepCycle(occupied, random);
        solver.solve(occupied);
    }

    /** Occupies each vacant cell with probability p. */
    public void percolateVacantCells(Probability p, RandomSource random) {
        complement(occupied, occupied);
        for (int w = 0; w < occupied.length; w++) {
            occupied[w] ^= random.thin(occupied[w], p);
        }
        occupyComplementOf(this);
    }

    /** Makes P the set of cell numbers that are vacant in another configuration with as many cells, or in this one. */
    public void occupyComplementOf(Configuration other) {
        complement(other.occupied, occupied);
        solver.solve(occupied);
    }

    private void complement(long[] from, long[] to) {
        for (int w = 0; w < to.length; w++) {
            to[w] = ~from[w];
        }
        to[to.length - 1] &= -1L >>> -model.cells();
    }

    /** Makes P empty or full. */
    public void occupyAll(boolean full) {
        Arrays.fill(occupied, 0);
        if (full) {
            Bits.fill(occupied, model.cells());
        }
        solver.solve(occupied);
    }

    /** Sets P from the words of a bit set. Missing words count as empty. */
    public void occupy(long[] cells) {
        Arrays.fill(occupied, 0);
        System.arraycopy(cells, 0, occupied, 0, cells.length);
        solver.solve(occupied);
    }

    /** Sets f. */
    public void assign(Cochain cochain) {
        for (int cell = 0; cell < spins.length; cell++) {
            spins[cell] = (short) cochain.get(cell);
        }
        coboundary.findZeros(spins, satisfied);
    }

    /** Returns f. */
    public Cochain cochain() {
        return Cochain.of(model.complex(), model.cellDimension() - 1, model.q(), cell -> spins[cell]);
    }

    /** Returns P. */
    public Subcomplex subcomplex() {
        return Subcomplex.of(model.complex(), model.cellDimension(), BitSet.valueOf(occupied));
    }

    /** Returns the solver, which holds P. */
    public PercolationSolver solver() {
        return solver;
    }

    /** Returns the spins themselves. Only a local algorithm may change them, and it then keeps the next set right. */
    public short[] spins() {
        return spins;
    }

    /** Returns the set of satisfied cells itself. */
    public long[] satisfiedCells() {
        return satisfied;
    }

    /** Returns the set of occupied cells itself. Whoever changes it must give the solver the same P. */
    public long[] occupiedCells() {
        return occupied;
    }
}
