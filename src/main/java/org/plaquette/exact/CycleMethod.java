package org.plaquette.exact;

import java.util.List;
import java.util.stream.IntStream;
import org.plaquette.exact.internal.CycleSpace;
import org.plaquette.model.Model;

/**
 * Enumerates the cycles, and for each Wilson loop the chains that span it, and hands the counts to {@link CycleSum}.
 */
final class CycleMethod {
    private CycleMethod() {}

    static List<Plan> plans(Problem problem, Sizes sizes) {
        Model model = problem.model();
        // A step of the walk costs the support of one generator, which is a modest share of the cells.
        Cost walks = Cost.nanoseconds(
                        (15 + 0.1 * model.cells()) * (1 + problem.loops().size()))
                .timesPower(model.q(), sizes.cycles());
        double weights = Math.min(model.cells(), StrictMath.pow(model.q(), sizes.cycles()));
        return CycleSum.plans(
                Method.CYCLES, problem, walks.plus(sizes.elimination()), sizes.bytes(), weights, () -> count(problem));
    }

    private static CycleSum count(Problem problem) {
        Model model = problem.model();
        CycleSpace space = new CycleSpace(model.complex(), model.cellDimension(), model.q());
        int walks = 1 + problem.loops().size();
        return new CycleSum(
                model,
                space.weightEnumerator(Problem.stage(problem.progress(), 0, walks)),
                IntStream.range(1, walks)
                        .mapToObj(k -> space.spanningEnumerator(
                                problem.loops().get(k - 1), Problem.stage(problem.progress(), k, walks)))
                        .toList());
    }
}
