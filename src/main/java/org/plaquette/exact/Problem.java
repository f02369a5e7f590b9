package org.plaquette.exact;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.plaquette.Progress;
import org.plaquette.model.Model;
import org.plaquette.topology.Chain;
import org.plaquette.topology.CubicalLattice;

/**
 * What a method is asked to find.
 *
 * @param model the model
 * @param loops the Wilson loops
 * @param field the prime field over which to count giant cycles, if they are wanted
 * @param progress where to report long work
 */
record Problem(Model model, List<Chain> loops, OptionalInt field, Progress progress) {
    /** The complex, if it is a torus or a box. */
    Optional<CubicalLattice> lattice() {
        return model.complex() instanceof CubicalLattice lattice ? Optional.of(lattice) : Optional.empty();
    }

    /** Reports one of several equal stages of the work as its share of the whole. */
    static Progress stage(Progress progress, int stage, int stages) {
        return (done, total) -> progress.update(stage * total + done, stages * total);
    }
}
