package org.plaquette.exact;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Supplier;
import org.plaquette.model.Model;

/**
 * Fourier duality: turns counts of chains by the size w of their support into a partition function and Wilson loops.
 *
 * <p>A chain contributes q^(F-U) (1 + (q-1) x)^(U-w) (1 - x)^w. The cycles add up to the reduced partition function,
 * and the chains that span a loop to the numerator of its mean. In coding theory this is MacWilliams' identity.
 *
 * @param model the model
 * @param cycles the number of i-cycles of each weight
 * @param spanning for each loop, the number of chains of each weight whose boundary it is
 */
record CycleSum(Model model, SortedMap<Integer, Long> cycles, List<SortedMap<Integer, Long>> spanning) {
    /** Prices both uses of a sum that takes {@code finding} to find and has about {@code weights} different weights. */
    static List<Plan> plans(
            Method method, Problem problem, Cost finding, double bytes, double weights, Supplier<CycleSum> sum) {
        Model model = problem.model();
        double terms = weights * (1 + problem.loops().size());
        double digits = model.cells() * StrictMath.log10(model.q());
        Cost expansion = Cost.nanoseconds(terms * model.cells() * (300 + 3 * digits));
        Cost evaluation = Cost.nanoseconds(terms * 50_000 * StrictMath.log(model.cells() + 1.0));
        return List.of(
                Plan.counting(
                        method,
                        problem,
                        finding.plus(expansion),
                        bytes,
                        () -> sum.get().counts()),
                new Plan(
                        method,
                        false,
                        finding.plus(evaluation),
                        bytes,
                        () -> sum.get().moments()));
    }

    private Answer.Counts counts() {
        return new Answer.Counts(
                expand(cycles), spanning.stream().map(this::expand).toList(), List.of());
    }

    /** The coefficients for one weight are Krawtchouk's polynomials, which obey a three-term recurrence. */
    private Polynomial expand(SortedMap<Integer, Long> enumerator) {
        int cells = model.cells();
        long q = model.q();
        BigInteger[] sum = Polynomial.zero(cells).coefficients().toArray(BigInteger[]::new);
        enumerator.forEach((weight, count) -> {
            BigInteger previous = BigInteger.ZERO;
            BigInteger term = BigInteger.valueOf(count);
            for (int u = 0; u <= cells; u++) {
                sum[u] = sum[u].add(term);
                BigInteger next = term.multiply(BigInteger.valueOf((cells - u) * (q - 1) + u - q * weight))
                        .subtract(previous.multiply(BigInteger.valueOf((q - 1) * (cells - u + 1))))
                        .divide(BigInteger.valueOf(u + 1));
                previous = term;
                term = next;
            }
        });
        int excess = model.spins() - cells;
        BigInteger factor = BigInteger.valueOf(q).pow(Math.abs(excess));
        return Polynomial.of(cells, u -> excess < 0 ? sum[u].divide(factor) : sum[u].multiply(factor));
    }

    /** Takes out the factor (1 + (q-1) x)^U, which leaves powers of a ratio between 0 and 1. */
    private Answer moments() {
        Jets jets = new Jets(model.coupling(), Jets.ALL_DIGITS);
        Jets.Jet base = jets.add(jets.of(1), jets.multiply(jets.of(model.q() - 1), jets.x()));
        Jets.Jet ratio = jets.divide(jets.subtract(jets.of(1), jets.x()), base);
        Jets.Jet whole = evaluate(cycles, ratio, jets);
        return Answer.withoutCounts(
                jets.cumulants(whole, base, model.cells())
                        .scaled((model.spins() - model.cells()) * StrictMath.log(model.q())),
                spanning.stream()
                        .map(chains -> jets.probability(evaluate(chains, ratio, jets), whole))
                        .toList());
    }

    private static Jets.Jet evaluate(SortedMap<Integer, Long> enumerator, Jets.Jet ratio, Jets jets) {
        Jets.Jet sum = jets.of(0);
        for (Map.Entry<Integer, Long> entry : enumerator.entrySet()) {
            sum = jets.add(sum, jets.multiply(jets.of(entry.getValue()), jets.pow(ratio, entry.getKey())));
        }
        return sum;
    }
}
