package org.plaquette.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plaquette.Progress;
import org.plaquette.model.Model;
import org.plaquette.topology.Chain;
import org.plaquette.topology.CubicalLattice.Boundary;

/**
 * Solves a torus or box by a transfer matrix along one axis: prices the {@link TransferSum}, and reads its results.
 *
 * <p>One sum in doubles gives the moments. One in a prime field for each point of an {@link Interpolation} gives the
 * density of states. A Wilson loop that lies in a slice is a function of that slice's state, so its mean is a signed
 * sum of the probabilities of a few events; see {@link Loops#cosines}. In doubles its error is therefore absolute, near
 * 10^-14, rather than relative.
 */
final class TransferMethod {
    /** Three doubles per state must fit in one array. */
    private static final double MAX_STATES = Integer.MAX_VALUE / 4.0;

    /**
     * One probability in a loop's mean: that f(loop) has a given value.
     *
     * @param loop the loop's index
     * @param value the value
     * @param sign its coefficient, 1 or -1
     */
    private record Term(int loop, int value, int sign) {}

    private final Problem problem;
    private final Model model;
    private final SliceShape shape;

    /** Term k belongs to event k + 1, since event 0 is the unrestricted sum. */
    private final List<Term> terms;

    private TransferMethod(Problem problem, SliceShape shape, List<Term> terms) {
        this.problem = problem;
        this.model = problem.model();
        this.shape = shape;
        this.terms = terms;
    }

    /** Prices the transfer along each axis that no loop extends along. A loop that does not bound is 0 anyway. */
    static List<Plan> plans(Problem problem) {
        List<Plan> plans = new ArrayList<>();
        problem.lattice().ifPresent(lattice -> {
            int q = problem.model().q();
            int[] cosines = Loops.cosines(q);
            List<Term> terms = IntStream.range(0, problem.loops().size())
                    .filter(k -> Loops.bounds(lattice, problem.loops().get(k), q))
                    .boxed()
                    .flatMap(k -> IntStream.range(0, q)
                            .filter(value -> cosines[value] != 0)
                            .mapToObj(value -> new Term(k, value, cosines[value])))
                    .toList();
            for (int axis = 0; axis < lattice.sides().length; axis++) {
                SliceShape shape = SliceShape.of(problem.model(), lattice, axis);
                if (terms.stream()
                        .map(term -> shape.times(problem.loops().get(term.loop)))
                        .allMatch(times -> times.length == 0 || (times.length == 1 && times[0] % 2 == 0))) {
                    plans.addAll(new TransferMethod(problem, shape, terms).plans());
                }
            }
        });
        return plans;
    }

    private List<Plan> plans() {
        double spins = shape.spins();
        double states = StrictMath.pow(model.q(), shape.digits());
        double gauge = spins * shape.slice().cells(shape.degree() - 1);
        Cost setup = Cost.nanoseconds(100 + 30 * spins)
                .timesPower(model.q(), shape.digits())
                .plus(Cost.nanoseconds(1 + gauge * spins));
        double bytes = states > MAX_STATES
                ? Double.POSITIVE_INFINITY
                : states * (150 + 4 * spins + 4 * terms.size()) + 4 * gauge;
        // At q = 2, all cells together form a cycle unless the boundary is free, so an even number are unsatisfied.
        int stride = model.q() == 2 && shape.lattice().boundary() != Boundary.FREE ? 2 : 1;
        double bits = shape.terms() * StrictMath.log(model.q()) / StrictMath.log(2);
        Interpolation interpolation = new Interpolation(model.cells(), stride, bits);
        Cost counting = isTwoSlices()
                ? setup.plus(sumCost(3, 0)).plus(interpolation.cost(perState(10 + 3 * spins), 1))
                : setup.plus(interpolation.cost(sumCost(4, 2.5), 1 + terms.size()));
        return List.of(
                Plan.counting(Method.TRANSFER, problem, counting, bytes, () -> counts(interpolation)),
                new Plan(Method.TRANSFER, false, setup.plus(sumCost(10, 5)), bytes, this::moments));
    }

    private boolean isTwoSlices() {
        return shape.lattice().boundary() == Boundary.PERIODIC && shape.steps() == 2 && terms.isEmpty();
    }

    /**
     * The time for one sum, given the nanoseconds per state to pair two vectors and to apply one spin's factor of K.
     */
    private Cost sumCost(double pairing, double mixing) {
        double advance = pairing + mixing * shape.spins();
        if (shape.lattice().boundary() != Boundary.PERIODIC) {
            return perState((pairing + advance * shape.steps()) * (1 + terms.size()));
        }
        int advances = (shape.steps() - 1) / 2;
        Cost column = perState(pairing + advance * advances);
        // Most orbits are as large as the group. The states that some symmetry fixes make up the rest, measured at 2 to
        // 4 times in all.
        double orbits = shape.digits() * StrictMath.log10(model.q()) - Orbits.log10Symmetries(shape);
        return perState(advance).plus(column).plus(column.times(3).timesPower(10, orbits));
    }

    private Cost perState(double nanoseconds) {
        return Cost.nanoseconds(nanoseconds).timesPower(model.q(), shape.digits());
    }

    private TransferSum sum(GaugeClasses classes) {
        List<TransferSum.Event> events = new ArrayList<>();
        events.add(new TransferSum.Event(0, state -> true));
        for (Term term : terms) {
            Chain loop = problem.loops().get(term.loop);
            int[] values = classes.values(shape.project(loop));
            int time = Arrays.stream(shape.times(loop)).findFirst().orElse(0) / 2;
            events.add(new TransferSum.Event(time, state -> values[state] == term.value));
        }
        return new TransferSum(shape, classes, events);
    }

    /** Each term of the sum stands for q to this power of cochains. */
    private int multiplicity() {
        return (int) (model.spins() - shape.terms());
    }

    private Answer.Counts counts(Interpolation interpolation) {
        GaugeClasses classes = new GaugeClasses(shape);
        List<Polynomial> sums;
        if (isTwoSlices()) {
            TwoSlices torus = new TwoSlices(shape, classes);
            sums = interpolation.recover(2, field -> x -> List.of(torus.trace(field, x)), problem.progress());
        } else {
            TransferSum sum = sum(classes);
            sums = interpolation.recover(
                    2,
                    field -> x -> sum.evaluate(new ResidueVectors(classes, field, x), Progress.NONE),
                    problem.progress());
        }
        BigInteger cochains = BigInteger.valueOf(model.q()).pow(multiplicity());
        Polynomial[] wilson = new Polynomial[problem.loops().size()];
        Arrays.fill(wilson, Polynomial.zero(model.cells()));
        for (int k = 0; k < terms.size(); k++) {
            Term term = terms.get(k);
            BigInteger factor = cochains.multiply(BigInteger.valueOf(term.sign));
            wilson[term.loop] = wilson[term.loop].plus(sums.get(k + 1).times(factor));
        }
        return new Answer.Counts(sums.get(0).times(cochains), List.of(wilson), List.of());
    }

    private Answer moments() {
        GaugeClasses classes = new GaugeClasses(shape);
        double x = Jets.vacancy(model.coupling()).doubleValue();
        List<Cumulants> sums = sum(classes).evaluate(new MomentVectors(classes, x), problem.progress());
        Cumulants whole = sums.get(0);
        double[] wilson = new double[problem.loops().size()];
        for (int k = 0; k < terms.size(); k++) {
            Term term = terms.get(k);
            wilson[term.loop] += term.sign * StrictMath.exp(sums.get(k + 1).log() - whole.log());
        }
        return Answer.withoutCounts(
                whole.scaled(multiplicity() * StrictMath.log(model.q())),
                Arrays.stream(wilson)
                        .mapToObj(mean -> Math.min(1, Math.max(0, mean)))
                        .toList());
    }
}
