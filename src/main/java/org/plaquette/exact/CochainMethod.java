package org.plaquette.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.plaquette.algebra.SparseMatrix;
import org.plaquette.exact.internal.HowellForm;
import org.plaquette.exact.internal.Words;
import org.plaquette.model.Model;
import org.plaquette.topology.Chain;

/**
 * Enumerates cochains up to gauge.
 *
 * <p>The weight of f depends on its coboundary alone, and every coboundary comes from equally many cochains. So it is
 * enough to walk through the coboundaries, counting their nonzero entries. Each carries one more entry per Wilson loop,
 * f(loop). That is well defined if every cocycle vanishes on the loop; if not, the loop averages to 0.
 */
final class CochainMethod {
    private CochainMethod() {}

    static List<Plan> plans(Problem problem, Sizes sizes) {
        Cost walk = Cost.nanoseconds(15 + 3 * problem.loops().size())
                .timesPower(problem.model().q(), sizes.coboundaries());
        return List.of(Plan.counting(
                Method.COCHAINS, problem, walk.plus(sizes.elimination()), sizes.bytes(), () -> count(problem)));
    }

    private static Answer.Counts count(Problem problem) {
        Model model = problem.model();
        int cells = model.cells();
        int loops = problem.loops().size();
        HowellForm span = coboundaries(model, problem.loops());
        long[] density = new long[cells + 1];
        long[][] wilson = new long[loops][cells + 1];
        int[] cosines = Loops.cosines(model.q());
        Words words = new Words(span.rows(0, cells), model.q(), cells);
        words.walk(new int[cells + loops], problem.progress(), (word, unsatisfied) -> {
            density[unsatisfied]++;
            for (int k = 0; k < loops; k++) {
                wilson[k][unsatisfied] += cosines[word[cells + k]];
            }
        });
        BigInteger cocycles = BigInteger.valueOf(model.q()).pow(model.spins()).divide(span.order(0, cells));
        List<int[]> cocycleValues = span.rows(cells, cells + loops);
        List<Polynomial> numerators = new ArrayList<>();
        IntStream.range(0, loops).forEach(k -> {
            boolean bounds = cocycleValues.stream().allMatch(values -> values[k] == 0);
            numerators.add(bounds ? Polynomial.of(wilson[k]).times(cocycles) : Polynomial.zero(cells));
        });
        return new Answer.Counts(Polynomial.of(density).times(cocycles), numerators, List.of());
    }

    /** The group of all (coboundary of f, f(first loop), f(second loop), ...). */
    private static HowellForm coboundaries(Model model, List<Chain> loops) {
        SparseMatrix cofaces = model.complex().faces(model.cellDimension()).transpose();
        HowellForm span = HowellForm.zero(model.q(), model.cells() + loops.size());
        for (int spin = 0; spin < model.spins(); spin++) {
            int[] row = HowellForm.dense(cofaces, spin, model.q(), span.columns());
            for (int k = 0; k < loops.size(); k++) {
                row[model.cells() + k] = Math.floorMod(loops.get(k).get(spin), model.q());
            }
            span = span.with(row);
        }
        return span;
    }
}
