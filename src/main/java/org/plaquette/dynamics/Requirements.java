package org.plaquette.dynamics;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.primes.Primes;
import org.plaquette.BadInputException;
import org.plaquette.algebra.internal.Modulus;
import org.plaquette.dynamics.internal.DualityFlip;
import org.plaquette.internal.Heap;
import org.plaquette.model.Model;
import org.plaquette.topology.CubicalLattice;
import org.plaquette.topology.Engine;
import org.plaquette.topology.GiantCycles;
import org.plaquette.topology.internal.PercolationSolver;
import org.plaquette.topology.internal.SmithCocycleSolver;

/** What a choice of settings needs of a model and of the machine, and the defaults that follow from the model. */
record Requirements(Model model, Settings settings) {
    /** Refuses settings that contradict one another, do not suit the model, or would not fit in the heap. */
    void check() {
        Algorithm algorithm = settings.algorithm();
        allow(settings.flip(), algorithm == Algorithm.PSW, "--flip", "psw");
        allow(settings.singleUpdate(), !algorithm.hasSubcomplex(), "--single-update", "glauber or metropolis");
        allow(settings.giants(), algorithm.hasSubcomplex(), "--giants", "an algorithm with a subcomplex, such as psw");
        allow(!settings.stopAt().isEmpty(), algorithm.invades(), "--stop-at", "pic or invasion");
        allow(settings.births(), algorithm.invades(), "--births", "pic or invasion");
        if (settings.field() != 0 && !countsGiants()) {
            throw new BadInputException("--field only says how giant cycles are counted; add --giants or drop it");
        }
        if (settings.flip() && !DualityFlip.appliesTo(model)) {
            throw new BadInputException("the duality flip swaps i-cells with their duals, which are i-cells again only"
                    + " on a torus of dimension 2i, and " + model.complex() + " with cell dimension "
                    + model.cellDimension() + " is not one; drop --flip");
        }
        if (algorithm == Algorithm.DUAL_POTTS) {
            checkDual();
        }
        if (algorithm.hasSubcomplex() && settings.engine() == Engine.REFERENCE) {
            SmithCocycleSolver.checkSize(model.complex(), model.cellDimension());
        }
        Heap.require(heapBytes(), model.complex() + " with " + algorithm.id());
        if (countsGiants()) {
            Modulus.checkField(field());
        }
        if (algorithm.invades()) {
            targets();
        }
        settings.loops().forEach(loop -> loop.chain(model));
    }

    private void allow(boolean asked, boolean allowed, String option, String owner) {
        if (asked && !allowed) {
            throw new BadInputException(
                    option + " does not apply to " + settings.algorithm().id() + "; drop it, or use " + owner);
        }
    }

    private void checkDual() {
        if (!(model.complex() instanceof CubicalLattice lattice)
                || lattice.boundary() == CubicalLattice.Boundary.PERIODIC) {
            throw new BadInputException("dual-potts is exact only on a box, since elsewhere the dual model would miss"
                    + " the giant cycles; use --algorithm loop-cluster, which is exact on " + model.complex());
        }
        if (model.cellDimension() == lattice.sides().length) {
            throw new BadInputException("the top cells of a box are dual to vertices, which carry no model; use"
                    + " --algorithm loop-cluster or a lower --cell-dim");
        }
        if (settings.engine() == Engine.REFERENCE) {
            SmithCocycleSolver.checkSize(lattice.dual(), lattice.sides().length - model.cellDimension());
        }
    }

    boolean countsGiants() {
        return settings.giants()
                || settings.algorithm().invades()
                || settings.algorithm() == Algorithm.BERNOULLI
                || (settings.flip() && (settings.field() != 0 || Primes.isPrime(model.q())));
    }

    int field() {
        if (!countsGiants()) {
            return PercolationSolver.NO_FIELD;
        }
        return settings.fieldFor(model.q());
    }

    int maximumGiants() {
        return GiantCycles.maximum(model.complex(), model.cellDimension(), field());
    }

    /** The numbers of giant cycles that a step may stop at. */
    List<Integer> targets() {
        int most = maximumGiants();
        if (most == 0) {
            throw new BadInputException(settings.algorithm().id() + " stops at giant cycles, and " + model.complex()
                    + " has none: its homology in degree " + model.cellDimension() + " over Z_" + field()
                    + " is zero; use a torus or another algorithm");
        }
        for (int target : settings.stopAt()) {
            if (target < 1 || target > most) {
                throw new BadInputException(
                        "cannot stop at " + target + " giant cycles; on " + model.complex() + " choose 1 to " + most);
            }
        }
        if (!settings.stopAt().isEmpty()) {
            return settings.stopAt();
        }
        // In the Potts model a striped cochain has no second giant cycle. Stripes keep a fixed probability at any size,
        // so asking for one would bias the share even in the limit.
        return model.cellDimension() == 1
                ? List.of(1)
                : Stream.of((most + 1) / 2, most / 2 + 1).distinct().toList();
    }

    double heapBytes() {
        return new Footprint(model).bytes(settings.algorithm(), countsGiants() && field() != model.q());
    }
}
