package org.plaquette.dynamics;

import org.plaquette.dynamics.internal.Configuration;
import org.plaquette.model.Coupling;
import org.plaquette.random.RandomSource;

/** Independent plaquette percolation, the PRCM at q = 1: every step occupies each cell afresh with probability p. */
record BernoulliPercolation(Configuration state) implements Step {
    @Override
    public void advance(Coupling coupling, RandomSource random) {
        state.occupyAll(false);
        state.percolateVacantCells(coupling.probability(), random);
    }
}
