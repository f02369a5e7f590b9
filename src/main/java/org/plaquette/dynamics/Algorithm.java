package org.plaquette.dynamics;

import java.util.Arrays;
import java.util.Locale;
import org.plaquette.BadInputException;

/** The algorithms. */
public enum Algorithm {
    /** Plaquette Swendsen-Wang, the paper's Algorithm 1. */
    PSW,
    /** The heat bath at a uniformly random spin. */
    GLAUBER,
    /** The Metropolis rule at a uniformly random spin, with the new value proposed uniformly from all q. */
    METROPOLIS,
    /** Plaquette invaded-cluster, the paper's Algorithm 2. It ignores the coupling, and is not exact. */
    PIC,
    /** The Loop-Cluster algorithm, which updates the subcomplex through a uniform cycle. */
    LOOP_CLUSTER,
    /** Swendsen-Wang on the dual of a box, which for three-dimensional gauge theory is the Potts model. */
    DUAL_POTTS,
    /** Independent plaquette percolation with probability p. It has no spins. */
    BERNOULLI,
    /** Cells added in random order until enough giant cycles appear. It has no spins, and ignores the coupling. */
    INVASION;

    /** Returns the algorithm with the given {@link #id()}. */
    public static Algorithm parse(String id) {
        return Arrays.stream(values())
                .filter(algorithm -> algorithm.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("unknown algorithm '" + id + "'; choose one of "
                        + String.join(
                                ", ", Arrays.stream(values()).map(Algorithm::id).toList())));
    }

    /** Returns the name on the command line, such as {@code loop-cluster}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns this algorithm with its default settings. */
    public Settings settings() {
        return new Settings(this);
    }

    /** Returns whether the state includes a cochain, so that {@code satisfied} is defined. */
    public boolean hasCochain() {
        return this != BERNOULLI && this != INVASION;
    }

    /** Returns whether the state includes a subcomplex, so that {@code occupied} is defined. */
    public boolean hasSubcomplex() {
        return this != GLAUBER && this != METROPOLIS;
    }

    /** Returns whether the stationary law is exactly the model's: PLGT for the cochain, the PRCM for the subcomplex. */
    public boolean isExact() {
        return hasCochain() && !invades();
    }

    /** Returns whether each step adds cells until a target number of giant cycles, ignoring the coupling. */
    public boolean invades() {
        return this == PIC || this == INVASION;
    }

    @Override
    public String toString() {
        return id();
    }
}
