package org.plaquette.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plaquette.BadInputException;
import org.plaquette.internal.Heap;

/** Prices every way of meeting a request, and chooses one or explains why there is none. */
final class Planner {
    /** How long the density of states may take when nobody insisted on it. */
    private static final double DENSITY_SECONDS = 60;

    /** How long it may be, in decimal digits. This admits the 50x50 torus at q = 2, as gauge theory or Ising model. */
    private static final double DENSITY_DIGITS = 4e6;

    /** No limit goes past three years, which keeps every count of terms within a long. */
    private static final double LONGEST_SECONDS = 1e8;

    /** How much the density of states is wanted. */
    enum Density {
        REQUIRED,
        IF_CHEAP,
        NOT_NEEDED
    }

    private final Problem problem;
    private final @Nullable Method forced;
    private final Density density;
    private final double maxSeconds;

    /** The plans that give what was asked for, cheapest first. */
    private final List<Plan> plans;

    Planner(Problem problem, @Nullable Method forced, Density density, double maxSeconds) {
        this.problem = problem;
        this.forced = forced;
        this.density = density;
        this.maxSeconds = Math.min(maxSeconds, LONGEST_SECONDS);
        Sizes sizes = Sizes.of(problem.model(), this.maxSeconds);
        plans = Arrays.stream(Method.values())
                .filter(method -> forced == null || method == forced)
                .filter(method -> problem.field().isEmpty() || method == Method.SUBCOMPLEXES)
                .flatMap(method -> plans(problem, method, sizes).stream())
                .filter(plan -> plan.counts() || density != Density.REQUIRED)
                .sorted(Comparator.comparingDouble(plan -> plan.cost().log10()))
                .toList();
    }

    /** Prices the ways in which one method solves a problem. There are none if it does not apply. */
    static List<Plan> plans(Problem problem, Method method, Sizes sizes) {
        return switch (method) {
            case COCHAINS -> CochainMethod.plans(problem, sizes);
            case SUBCOMPLEXES -> SubcomplexMethod.plans(problem, sizes);
            case CYCLES -> CycleMethod.plans(problem, sizes);
            case TRANSFER -> TransferMethod.plans(problem);
            case CLOSED_FORM ->
                Stream.concat(TopCells.plans(problem).stream(), Kaufman.plans(problem).stream())
                        .toList();
        };
    }

    Optional<Plan> choice() {
        List<Plan> feasible = plans.stream()
                .filter(plan -> plan.cost().seconds() <= maxSeconds && plan.bytes() <= Heap.capacity())
                .toList();
        boolean welcome = density == Density.IF_CHEAP && Cost.digitsOfCounts(problem.model()) <= DENSITY_DIGITS;
        return feasible.stream()
                .filter(plan -> welcome
                        && plan.counts()
                        && plan.cost().seconds()
                                <= Math.max(
                                        DENSITY_SECONDS,
                                        2 * feasible.get(0).cost().seconds()))
                .findFirst()
                .or(() -> feasible.stream().findFirst());
    }

    /** Says why there is no {@link #choice}. */
    BadInputException refusal() {
        if (plans.isEmpty()) {
            return new BadInputException("the " + forced + " method " + scope() + "; choose another --method, or none");
        }
        Plan best = plans.get(0);
        String subject = wanted() + problem.model().complex() + " at q = "
                + problem.model().q();
        if (Double.isInfinite(best.bytes()) && best.cost().seconds() <= maxSeconds) {
            return new BadInputException(subject + " needs longer arrays than Java has; choose a thinner lattice");
        } else if (best.cost().seconds() <= maxSeconds) {
            Heap.require(best.bytes(), subject);
        }
        String remedy = best.cost().seconds() <= LONGEST_SECONDS ? "raise --max-seconds, " : "";
        return new BadInputException(subject + " is out of reach: the " + best.method() + " method"
                + (forced == null ? ", the cheapest that applies," : "") + " would take about " + best.cost()
                + "; " + remedy + "choose a smaller lattice, or estimate it with sample");
    }

    /** Names the extra that most limits the choice of method, since dropping it may bring the rest within reach. */
    private String wanted() {
        if (problem.field().isPresent()) {
            return "the distribution of giant cycles on ";
        } else if (density == Density.REQUIRED) {
            return "the density of states of ";
        }
        return problem.loops().isEmpty() ? "the exact answer for " : "the exact answer with Wilson loops for ";
    }

    private String scope() {
        if (problem.field().isPresent()) {
            return "does not count giant cycles, which only subcomplexes does";
        }
        return forced == Method.TRANSFER
                ? "needs a torus or box, with an axis that every Wilson loop is perpendicular to"
                : "covers tori and boxes whose dimension is the cell dimension, and the 2D torus at --cell-dim 1 --q 2"
                        + " without Wilson loops";
    }
}
