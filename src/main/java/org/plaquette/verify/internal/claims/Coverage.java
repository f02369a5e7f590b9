package org.plaquette.verify.internal.claims;

import static org.plaquette.verify.internal.claims.Refutation.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.primes.Primes;
import org.plaquette.algebra.internal.Modulus;
import org.plaquette.algebra.internal.tuned.SparseKernel;
import org.plaquette.dynamics.internal.Configuration;
import org.plaquette.model.Model;
import org.plaquette.random.SeededRandom;
import org.plaquette.topology.CellComplex;
import org.plaquette.topology.Engine;
import org.plaquette.topology.Subcomplex;
import org.plaquette.topology.internal.PercolationSolver;

/**
 * Shows which stages of the tuned solver a set of cases reaches, so that a certificate is not about peeling alone.
 *
 * <p>The samplers keep their solver to themselves. So the stages are read from a twin, which must draw the same cocycle
 * from the same chance.
 */
final class Coverage {
    private static final List<String> STAGES =
            List.of("peeling", "gauge fixing", "merging", "elimination", "the Smith remainder");

    private Coverage() {}

    /** Adds the case that these subcomplexes reach every stage. A prime q has no Smith remainder. */
    static void prove(Trial trial, Model model, List<Subcomplex> subcomplexes) {
        trial.prove("stages of the tuned solver, " + Words.space(model), () -> {
            int[] solves = count(model, subcomplexes);
            List<String> reached = new ArrayList<>();
            for (int stage = 0; stage < STAGES.size() - (Primes.isPrime(model.q()) ? 1 : 0); stage++) {
                require(solves[stage] > 0, "no case reaches {}, so that stage is not certified", STAGES.get(stage));
                reached.add(STAGES.get(stage) + " " + solves[stage]);
            }
            return Words.fill("of {} subcomplexes: {}", subcomplexes.size(), String.join(", ", reached));
        });
    }

    private static int[] count(Model model, List<Subcomplex> subcomplexes) {
        int i = model.cellDimension();
        CellComplex complex = model.complex();
        SparseKernel twin = new SparseKernel(complex.faces(i), complex.faces(i - 1), new Modulus(model.q()));
        Configuration state = new Configuration(model, Engine.TUNED, PercolationSolver.NO_FIELD);
        short[] spins = new short[model.spins()];
        int[] solves = new int[STAGES.size()];
        for (Subcomplex p : subcomplexes) {
            state.occupy(p.cells().toLongArray());
            state.drawCocycle(SeededRandom.of(p.size()));
            twin.solve(state.occupiedCells(), false);
            twin.sample(SeededRandom.of(p.size()), SparseKernel.ALL, spins);
            require(Arrays.equals(spins, state.spins()), "the samplers do not solve {} as the counted solver does", p);
            SparseKernel.Stages work = twin.stages();
            int[] done = {work.peeled(), work.gaugeFixed(), work.merged(), work.eliminated(), work.remainder() ? 1 : 0};
            Arrays.setAll(solves, stage -> solves[stage] + Integer.signum(done[stage]));
        }
        return solves;
    }
}
