package org.plaquette.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.plaquette.model.Coupling;

/**
 * A {@link Solution}'s probabilities and moments as fractions in lowest terms, for a rational p.
 *
 * <p>Instances are immutable. Each value is computed when asked for, and reducing a fraction takes time quadratic in
 * its length.
 */
public final class Fractions {
    /** A variance is twice this long, and reducing it takes about a second. */
    private static final long MAX_BITS = 50_000;

    private final Answer.Counts counts;
    private final int cells;
    private final BigFraction x;

    /** p and x = 1 - p are these two over their sum. */
    private final BigInteger open;

    private final BigInteger shut;

    /** Every weight is an integer once multiplied by the U-th power of p's denominator. This is their sum. */
    private final BigInteger total;

    private Fractions(BigFraction p, Answer.Counts counts) {
        this.counts = counts;
        cells = counts.density().degree();
        x = BigFraction.ONE.subtract(p);
        open = p.getNumerator().abs();
        shut = x.getNumerator().abs();
        total = counts.density().numeratorAt(x);
    }

    static Optional<Fractions> of(Coupling coupling, Answer.Counts counts) {
        BigFraction p = coupling.probability().exact();
        long bits = (long) counts.density().degree() * p.getDenominator().abs().bitLength()
                + counts.density().coefficients().stream()
                        .mapToInt(BigInteger::bitLength)
                        .max()
                        .orElseThrow();
        return coupling.isRational() && bits <= MAX_BITS ? Optional.of(new Fractions(p, counts)) : Optional.empty();
    }

    /** Returns (1 - p)^U Z: the sum over P of p^|P| (1 - p)^(U - |P|) times the number of cocycles of P. */
    public BigFraction reducedZ() {
        return BigFraction.of(total, open.add(shut).pow(cells));
    }

    private BigFraction share(Polynomial part) {
        return BigFraction.of(part.numeratorAt(x), total);
    }

    /** The mean of satisfied, times the total. */
    private BigInteger meanNumerator() {
        return total.multiply(BigInteger.valueOf(cells))
                .subtract(counts.density().derivative().numeratorAt(x));
    }

    /** The variance of satisfied, times the square of the total. */
    private BigInteger varianceNumerator() {
        Polynomial first = counts.density().derivative();
        return first.derivative()
                .numeratorAt(x)
                .multiply(total)
                .subtract(first.numeratorAt(x).pow(2));
    }

    /** Returns the mean number of satisfied cells. */
    public BigFraction satisfiedMean() {
        return BigFraction.of(meanNumerator(), total);
    }

    /** Returns the variance of the number of satisfied cells. */
    public BigFraction satisfiedVariance() {
        return BigFraction.of(varianceNumerator(), total.pow(2));
    }

    /** Returns the mean number of occupied cells: p times that of satisfied. */
    public BigFraction occupiedMean() {
        return BigFraction.of(meanNumerator().multiply(open), total.multiply(open.add(shut)));
    }

    /** Returns the variance of the number of occupied cells: p (1 - p) E[satisfied] + p^2 Var[satisfied]. */
    public BigFraction occupiedVariance() {
        BigInteger sum = meanNumerator()
                .multiply(total)
                .multiply(shut)
                .add(varianceNumerator().multiply(open));
        return BigFraction.of(sum.multiply(open), total.multiply(open.add(shut)).pow(2));
    }

    /** Returns the probabilities of 0, ..., U satisfied cells. */
    public List<BigFraction> satisfiedDistribution() {
        return IntStream.rangeClosed(0, cells)
                .mapToObj(m -> probability(counts.density().get(cells - m), open.add(shut), m))
                .toList();
    }

    /** Returns the probabilities of 0, ..., U occupied cells. */
    public List<BigFraction> occupiedDistribution() {
        // The sets of size k have the sum of g(m) C(m, k) cocycles between them. Pascal's rule builds these sums.
        List<BigInteger> cocycles = new ArrayList<>(Polynomial.zero(cells).coefficients());
        for (int u = 0; u <= cells; u++) {
            for (int k = u; k > 0; k--) {
                cocycles.set(k, cocycles.get(k).add(cocycles.get(k - 1)));
            }
            cocycles.set(0, cocycles.get(0).add(counts.density().get(u)));
        }
        return IntStream.rangeClosed(0, cells)
                .mapToObj(k -> probability(cocycles.get(k), open, k))
                .toList();
    }

    /** The share of {@code count * base^k * shut^(U - k)} in the total. */
    private BigFraction probability(BigInteger count, BigInteger base, int k) {
        BigInteger weight = base.pow(k).multiply(shut.pow(cells - k));
        return BigFraction.of(count.multiply(weight), total);
    }

    /** Returns the probabilities of 0, 1, ... giant cycles, if they were asked for. */
    public Optional<List<BigFraction>> giantsDistribution() {
        return Optional.of(counts.giants().stream().map(this::share).toList()).filter(law -> !law.isEmpty());
    }

    /** Returns the value of each Wilson loop that was asked for. */
    public List<BigFraction> wilsonLoops() {
        return counts.wilson().stream().map(this::share).toList();
    }
}
