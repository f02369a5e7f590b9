package org.plaquette.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.plaquette.exact.internal.SubcomplexTable;
import org.plaquette.exact.internal.SubcomplexTable.Row;
import org.plaquette.model.Model;

/**
 * Sums the random-cluster weights p^|P| x^(U - |P|) |Z^(i-1)(P)| over the {@link SubcomplexTable}.
 *
 * <p>Restricting the sum to the sets with k giant cycles, or to those in which a loop bounds, gives the numerator of
 * that event's probability.
 */
final class SubcomplexMethod {
    private SubcomplexMethod() {}

    static List<Plan> plans(Problem problem, Sizes sizes) {
        Model model = problem.model();
        double spans = problem.field().orElse(model.q()) == model.q() ? 1 : 2;
        Cost search = Cost.nanoseconds((60 + 8.0 * model.spins())
                        * (spans + 0.5 * problem.loops().size()))
                .timesPower(2, model.cells());
        return List.of(Plan.counting(
                Method.SUBCOMPLEXES, problem, search.plus(sizes.elimination()), sizes.bytes(), () -> count(problem)));
    }

    private static Answer.Counts count(Problem problem) {
        Model model = problem.model();
        int field = problem.field().orElse(model.q());
        List<Row> table = SubcomplexTable.of(
                model.complex(), model.cellDimension(), model.q(), field, problem.loops(), problem.progress());
        List<Polynomial> wilson = IntStream.range(0, problem.loops().size())
                .mapToObj(k -> weight(table, row -> row.bounding().testBit(k)))
                .toList();
        List<Polynomial> giants = new ArrayList<>();
        if (problem.field().isPresent()) {
            BigInteger all = table.get(table.size() - 1).giantOrder();
            for (int rank = 0; BigInteger.valueOf(field).pow(rank).compareTo(all) <= 0; rank++) {
                BigInteger order = BigInteger.valueOf(field).pow(rank);
                giants.add(weight(table, row -> row.giantOrder().equals(order)));
            }
        }
        return new Answer.Counts(weight(table, row -> true), wilson, giants);
    }

    /** Expands the weight of an event in powers of x, by the binomial theorem for p^|P| = (1 - x)^|P|. */
    private static Polynomial weight(List<Row> table, Predicate<Row> event) {
        int cells = table.get(table.size() - 1).size();
        List<BigInteger> sum = new ArrayList<>(Polynomial.zero(cells).coefficients());
        table.stream().filter(event).forEach(row -> {
            BigInteger term = row.cocycles().multiply(BigInteger.valueOf(row.count()));
            for (int j = 0; j <= row.size(); j++) {
                int power = cells - row.size() + j;
                sum.set(power, sum.get(power).add(term));
                term = term.multiply(BigInteger.valueOf(j - row.size())).divide(BigInteger.valueOf(j + 1));
            }
        });
        return new Polynomial(List.copyOf(sum));
    }
}
