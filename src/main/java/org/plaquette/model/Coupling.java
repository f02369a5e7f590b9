package org.plaquette.model;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.plaquette.BadInputException;
import org.plaquette.algebra.internal.Modulus;
import org.plaquette.random.Probability;

/**
 * The strength of the interaction, as an inverse temperature beta or as a probability p = 1 - exp(-beta).
 *
 * <p>p is always held as a fraction. If the coupling {@linkplain #isRational() is rational} that fraction is the value
 * that was asked for. Otherwise it is within double rounding of it, in relative terms for both p and 1 - p up to beta
 * = 700; past 745, p is 1. Conversions use {@link StrictMath}, so they give the same bits on every machine. Instances
 * are immutable.
 */
public final class Coupling {
    private static final double LOG_2 = StrictMath.log(2);

    private final double beta;
    private final Probability p;
    private final boolean rational;

    private Coupling(double beta, BigFraction p, boolean rational) {
        this.beta = beta;
        this.p = Probability.of(p);
        this.rational = rational;
    }

    /** Returns the coupling with inverse temperature beta, from 0 to infinity inclusive. */
    public static Coupling ofBeta(double beta) {
        if (!(beta >= 0)) {
            throw new BadInputException("beta = " + beta + " is out of range; choose a beta of 0 or more");
        }
        BigFraction p = beta < 1
                ? BigFraction.from(-StrictMath.expm1(-beta))
                : BigFraction.ONE.subtract(BigFraction.from(StrictMath.exp(-beta)));
        return new Coupling(Math.abs(beta), p, beta == 0 || Double.isInfinite(beta));
    }

    /** Returns the rational coupling with the given p, from 0 to 1 inclusive. */
    public static Coupling ofP(BigFraction p) {
        if (p.signum() < 0 || BigFraction.ONE.subtract(p).signum() < 0) {
            throw outOfRange(p.doubleValue());
        }
        return new Coupling(betaOf(p), p, true);
    }

    /** Returns the rational coupling with p = {@code numerator / denominator}. */
    public static Coupling ofP(long numerator, long denominator) {
        if (denominator == 0) {
            throw outOfRange((double) numerator / denominator);
        }
        return ofP(BigFraction.of(numerator, denominator));
    }

    /** Returns the rational coupling whose p is the decimal that prints as {@code p}: 0.1 means exactly 1/10. */
    public static Coupling ofP(double p) {
        if (!(p >= 0 && p <= 1)) {
            throw outOfRange(p);
        }
        // BigDecimal.valueOf would not do, since the digits of Double.toString changed in Java 19.
        BigDecimal decimal = new BigDecimal(NumberOutput.toString(p, true));
        return ofP(BigFraction.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale())));
    }

    private static BadInputException outOfRange(double p) {
        return new BadInputException("p = " + p + " is out of range; choose a p from 0 to 1");
    }

    /** Returns the coupling that is its own dual: p = sqrt(q) / (1 + sqrt(q)). It is rational if q is a square. */
    public static Coupling selfDual(int q) {
        double root = StrictMath.sqrt(Modulus.check(q));
        return root == Math.rint(root) ? ofP((long) root, (long) root + 1) : ofBeta(StrictMath.log1p(root));
    }

    private static double betaOf(BigFraction p) {
        if (p.doubleValue() < 0.5) {
            return Math.abs(StrictMath.log1p(-p.doubleValue()));
        }
        BigFraction rest = BigFraction.ONE.subtract(p);
        // Scaling by a power of two first keeps 1 - p from underflowing.
        int shift = rest.getDenominator().abs().bitLength()
                - rest.getNumerator().abs().bitLength();
        return shift * LOG_2
                - StrictMath.log(rest.multiply(BigInteger.ONE.shiftLeft(shift)).doubleValue());
    }

    /** Returns the dual coupling, p* = q (1 - p) / (p + q (1 - p)). Taking the dual twice gives p again. */
    public Coupling dual(int q) {
        BigFraction vacant = BigFraction.ONE.subtract(p.exact()).multiply(Modulus.check(q));
        BigFraction dual = vacant.divide(vacant.add(p.exact()));
        return new Coupling(betaOf(dual), dual, rational);
    }

    /** Returns beta, which is infinite at p = 1. */
    public double beta() {
        return beta;
    }

    /** Returns p, rounded to a double. */
    public double p() {
        return p.value();
    }

    /** Returns p as the fraction that the samplers use. */
    public Probability probability() {
        return p;
    }

    /** Returns whether p was given as an exact rational number, so that exact answers are fractions too. */
    public boolean isRational() {
        return rational;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Coupling that
                && Double.compare(beta, that.beta) == 0
                && rational == that.rational
                && p.exact().equals(that.p.exact());
    }

    @Override
    public int hashCode() {
        return Double.hashCode(beta);
    }

    @Override
    public String toString() {
        return "beta = " + beta + ", p = " + p;
    }
}
