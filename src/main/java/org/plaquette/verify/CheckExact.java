package org.plaquette.verify;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.plaquette.exact.Exact;
import org.plaquette.exact.Moments;
import org.plaquette.exact.Solution;
import org.plaquette.model.Model;

/** The exact answer that traces are checked against, found when first needed and then kept. Safe to share. */
final class CheckExact {
    /** The longest estimated time that a check spends on the exact answer. */
    static final double SECONDS = 10;

    /** The law of occupied takes time U^2. */
    private static final int MOST_CELLS_FOR_OCCUPIED = 30_000;

    private final Model model;
    private final double seconds;
    private final Map<String, Optional<double[]>> laws = new HashMap<>();
    private Optional<Solution> solution = Optional.empty();
    private boolean tried;

    CheckExact(Model model, double seconds) {
        this.model = model;
        this.seconds = seconds;
    }

    synchronized Optional<Solution> solution() {
        if (!tried) {
            // The density of states is never printed, so only its time counts, and not its length.
            Exact request = Exact.of(model).withMaxSeconds(seconds);
            solution = request.withDensityOfStates().solveIfInReach().or(request.withMomentsOnly()::solveIfInReach);
            tried = true;
        }
        return solution;
    }

    /** Returns the probabilities of 0, ..., U, which the caller must not change. */
    synchronized Optional<double[]> law(String observable) {
        return laws.computeIfAbsent(
                observable,
                name -> name.equals(CheckColumns.SATISFIED)
                        ? solution().flatMap(Solution::satisfiedDistribution)
                        : solution()
                                .filter(found -> model.cells() <= MOST_CELLS_FOR_OCCUPIED)
                                .flatMap(Solution::occupiedDistribution));
    }

    static Moments moments(Solution solution, String observable) {
        return observable.equals(CheckColumns.SATISFIED) ? solution.satisfied() : solution.occupied();
    }
}
