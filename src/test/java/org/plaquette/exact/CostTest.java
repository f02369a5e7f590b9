package org.plaquette.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plaquette.Progress;
import org.plaquette.model.Coupling;
import org.plaquette.model.Model;
import org.plaquette.topology.Chain;
import org.plaquette.topology.CubicalLattice;

/** The estimates against operations that are counted, and against the scaling laws of the algorithms. */
class CostTest {
    private static Model potts(int q, int... sides) {
        return Model.selfDual(CubicalLattice.torus(sides), 1, q);
    }

    /** The first plan of its kind. For the transfer method, that is along the first axis. */
    private static Plan plan(Model model, Method method, boolean counts, int loops) {
        Chain[] chains = new Chain[loops];
        for (int k = 0; k < loops; k++) {
            chains[k] = Samples.around(model.complex(), model.cellDimension(), 0);
        }
        return Agreement.plans(Agreement.problem(model, chains), method).stream()
                .filter(plan -> plan.counts() == counts)
                .findFirst()
                .orElseThrow();
    }

    private static double nanoseconds(Model model, Method method, boolean counts, int loops) {
        return 1e9 * plan(model, method, counts, loops).cost().seconds();
    }

    /** The z in cost = A n^z, between n and 2n. */
    private static double exponent(IntToDoubleFunction cost, int n) {
        return Math.log(cost.applyAsDouble(2 * n) / cost.applyAsDouble(n)) / Math.log(2);
    }

    @ParameterizedTest
    @CsvSource({"10, 1, 60", "10, 2, 61", "31, 1, 200"})
    void interpolationPaysForEachEvaluationThatItMakes(int degree, int stride, int bits) {
        Interpolation interpolation = new Interpolation(degree, stride, bits);
        List<Long> points = new ArrayList<>();
        interpolation.recover(
                2,
                field -> x -> {
                    points.add(x);
                    return List.of(0L);
                },
                Progress.NONE);
        assertThat(interpolation.cost(Cost.nanoseconds(1e9), 1).seconds())
                .isCloseTo(points.size(), withinPercentage(0.01));
    }

    /** Newton's fit is quadratic in the points, and Chinese remaindering in the primes. */
    @Test
    void fittingIsQuadratic() {
        Cost free = Cost.nanoseconds(1e-3);
        assertThat(exponent(n -> new Interpolation(n, 1, 10).cost(free, 1).seconds(), 100_000))
                .isBetween(1.98, 2.0);
        assertThat(exponent(n -> new Interpolation(1, 1, n).cost(free, 1).seconds(), 6_100_000))
                .isBetween(1.98, 2.0);
        assertThat(exponent(n -> new Interpolation(9, 1, 10).cost(free, n).seconds(), 3))
                .isBetween(0.999, 1.001);
    }

    /** A circle of n edges has q^(n-1) coboundaries and 2^n subcomplexes. Each loop adds the same work to a term. */
    @ParameterizedTest
    @CsvSource({"cochains, 3, 39, 5, 50", "subcomplexes, 2, 40, 200, 800"})
    void anEnumerationPaysForEachTerm(String name, int base, int power, double least, double most) {
        Method method = Method.parse(name);
        IntToDoubleFunction perTerm = loops -> nanoseconds(potts(3, 40), method, true, loops) / Math.pow(base, power);
        assertThat(perTerm.applyAsDouble(0)).isBetween(least, most);
        double oneLoop = perTerm.applyAsDouble(1) - perTerm.applyAsDouble(0);
        assertThat(oneLoop / perTerm.applyAsDouble(0)).isBetween(0.1, 1.0);
        assertThat(perTerm.applyAsDouble(4)).isCloseTo(perTerm.applyAsDouble(0) + 4 * oneLoop, withinPercentage(0.01));
    }

    /** An L x L torus has q^(L^2 + 1) cycles. A step adds a row that lengthens with the lattice. */
    @Test
    void theCyclesAreWalkedOnceMoreForEachLoop() {
        IntToDoubleFunction perTerm =
                side -> nanoseconds(potts(2, side, side), Method.CYCLES, false, 0) / Math.pow(2, side * side + 1);
        assertThat(perTerm.applyAsDouble(6)).isBetween(10.0, 50.0);
        assertThat(exponent(perTerm, 10)).isBetween(1.0, 2.0);
        assertThat(nanoseconds(potts(2, 6, 6), Method.CYCLES, false, 3))
                .isCloseTo(4 * nanoseconds(potts(2, 6, 6), Method.CYCLES, false, 0), withinPercentage(0.01));
    }

    @Test
    void eliminationIsCubicInTimeAndQuadraticInMemory() {
        assertThat(exponent(n -> Sizes.of(potts(2, n), 1).elimination().seconds(), 100_000))
                .isBetween(2.98, 3.0);
        assertThat(exponent(n -> Sizes.of(potts(2, n), 1).elimination().seconds(), 4))
                .isBetween(2.0, 2.02);
        // Each of the n rows holds its boundary and its recipe.
        assertThat(Sizes.of(potts(2, 100), 1).bytes()).isEqualTo(100 * 200 * Integer.BYTES);
    }

    @Test
    void theBoundOnTheDigitsOfTheCountsIsNearlyMet() {
        Model model = potts(3, 60);
        int digits = Exact.solve(model).densityOfStates().orElseThrow().stream()
                .mapToInt(count -> count.toString().length())
                .sum();
        assertThat(digits / Cost.digitsOfCounts(model)).isBetween(0.6, 1.0);
    }

    /** Java prints an integer in a time between the first and second powers of its length. */
    @Test
    void longCountsCostMoreThanTheirLength() {
        assertThat(exponent(n -> Cost.ofCounts(potts(2, n)).seconds(), 8)).isBetween(1.0, 1.01);
        assertThat(exponent(n -> Cost.ofCounts(potts(2, n)).seconds(), 100_000)).isBetween(2.4, 2.7);
    }

    /** The recurrence makes U + 1 coefficients for each weight, each of up to U log q digits. */
    @Test
    void aSumOverCyclesPaysForEachWeightAndLoop() {
        assertThat(exponent(n -> cycleSum(potts(3, 20), 1e6 * n, 0, true), 1)).isBetween(0.999, 1.0);
        assertThat(exponent(n -> cycleSum(potts(3, 20), 1e6, n - 1, true), 2)).isBetween(0.999, 1.001);
        assertThat(exponent(n -> cycleSum(potts(3, n), 1e6, 0, true), 50_000)).isBetween(1.98, 2.01);
        assertThat(exponent(n -> cycleSum(potts(3, n), 1e6, 0, true), 4)).isBetween(1.0, 1.05);
        assertThat(cycleSum(potts(9, 50_000), 1e6, 0, true))
                .isCloseTo(2 * cycleSum(potts(3, 50_000), 1e6, 0, true), withinPercentage(1));
        // The moments take a power of a jet for each weight, by repeated squaring.
        assertThat(exponent(n -> cycleSum(potts(3, 20), n, 0, false), 5)).isBetween(0.999, 1.001);
        assertThat(cycleSum(potts(3, 255), 1, 0, false))
                .isCloseTo(2 * cycleSum(potts(3, 15), 1, 0, false), withinPercentage(0.1));
        assertThat(cycleSum(potts(3, 255), 1, 0, false)).isBetween(1e-4, 1e-3);
    }

    private static double cycleSum(Model model, double weights, int loops, boolean counts) {
        List<Chain> chains = Collections.nCopies(loops, Samples.around(model.complex(), 1, 0));
        Problem problem = new Problem(model, chains, OptionalInt.empty(), Progress.NONE);
        return CycleSum.plans(Method.CYCLES, problem, Cost.nanoseconds(1), 0, weights, () -> null)
                .get(counts ? 0 : 1)
                .cost()
                .seconds();
    }

    @Test
    void aClosedFormVisitsTheCellsOnlyForLoops() {
        assertThat(exponent(n -> nanoseconds(potts(3, n), Method.CLOSED_FORM, false, 0), 1_000_000))
                .isBetween(0.0, 0.1);
        assertThat(exponent(n -> nanoseconds(potts(3, n), Method.CLOSED_FORM, false, 1), 1_000_000))
                .isBetween(0.95, 1.0);
        assertThat(exponent(n -> nanoseconds(potts(3, 1_000_000), Method.CLOSED_FORM, false, n), 2))
                .isBetween(0.95, 1.0);
    }

    /** The product has a factor for each mode of the shorter side, raised to the longer by repeated squaring. */
    @Test
    void kaufmansProductIsLinearInOneSideAndLogarithmicInTheOther() {
        assertThat(exponent(n -> kaufman(0.5, n, 30_000), 2000)).isBetween(0.98, 1.0);
        assertThat(kaufman(0.5, 8, 1 << 24) / kaufman(0.5, 8, 1 << 12)).isBetween(1.7, 2.0);
        // A larger beta cancels more digits, until all that a double can need are carried.
        assertThat(kaufman(100, 8, 8) / kaufman(0, 8, 8)).isBetween(3.0, 6.0);
        assertThat(kaufman(500, 8, 8)).isEqualTo(kaufman(200, 8, 8));
    }

    private static double kaufman(double beta, int width, int length) {
        return nanoseconds(potts(2, width, length).withCoupling(Coupling.ofBeta(beta)), Method.CLOSED_FORM, false, 0);
    }

    /** The estimate allows 5 ns for each visit to a state, and guesses the number of orbits. */
    @ParameterizedTest
    @CsvSource({
        "true, 40, 10, 2, 1.5, 3.5",
        "true, 4, 10, 2, 1.5, 3.5",
        "true, 41, 6, 3, 1, 3",
        "false, 60, 9, 2, 1, 1.3"
    })
    void aTransferPaysForEachVisitToAState(boolean torus, int length, int width, int q, double least, double most) {
        CubicalLattice lattice = torus ? CubicalLattice.torus(length, width) : CubicalLattice.freeBox(length, width);
        Model model = Model.selfDual(lattice, 1, q);
        SliceShape shape = SliceShape.of(model, lattice, 0);
        GaugeClasses classes = new GaugeClasses(shape);
        Counter counter = new Counter(shape.spins());
        new TransferSum(shape, classes, List.of(new TransferSum.Event(0, state -> true)))
                .evaluate(counter, Progress.NONE);
        assertThat(nanoseconds(model, Method.TRANSFER, false, 0) / (5.0 * counter.passes * classes.count()))
                .isBetween(least, most);
    }

    @Test
    void aTransferHoldsItsTablesAndOneMoreForEachEvent() {
        Model box = Model.selfDual(CubicalLattice.freeBox(30, 15), 1, 2);
        assertThat(plan(box, Method.TRANSFER, false, 0).bytes()).isGreaterThan((1 << 16) * (16 * 4 + 4 * 3 * 8));
        // At q = 2 a loop is two events.
        Model strip = Model.selfDual(CubicalLattice.freeBox(15, 15), 1, 2);
        assertThat(plan(strip, Method.TRANSFER, false, 1).bytes()
                        - plan(strip, Method.TRANSFER, false, 0).bytes())
                .isEqualTo(2 * Integer.BYTES * (1 << 16));
    }

    /** A circle of n edges has only q gauge classes, so the work is the dense elimination that fixes its gauge. */
    @Test
    void aWideSliceWithFewStatesPaysForItsGauge() {
        IntFunction<Plan> across =
                n -> plan(Model.selfDual(CubicalLattice.torus(3, n), 2, 2), Method.TRANSFER, false, 0);
        assertThat(exponent(n -> across.apply(n).cost().seconds(), 2000)).isBetween(2.98, 3.0);
        assertThat(across.apply(2000).bytes()).isCloseTo(2000 * 2000 * Integer.BYTES, withinPercentage(1));
    }

    /** Counts the passes over the states that a sum makes. */
    private static final class Counter implements StateVectors<String, String> {
        private final int spins;
        private long passes;

        Counter(int spins) {
            this.spins = spins;
        }

        @Override
        public String indicator(IntPredicate states) {
            return "";
        }

        @Override
        public void permute(String v, int[] target, String moved) {
            passes++;
        }

        @Override
        public void restrict(String v, IntPredicate states) {
            passes++;
        }

        @Override
        public void advance(String v) {
            passes += 2 + spins;
        }

        @Override
        public String sandwich(String a, String b) {
            passes += 2;
            return "";
        }

        @Override
        public String scaled(String value, long count, int power) {
            return value;
        }

        @Override
        public String sum(List<String> values) {
            return "";
        }
    }
}
