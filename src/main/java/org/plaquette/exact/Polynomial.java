package org.plaquette.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A polynomial in x = 1 - p with integer coefficients. In a reduced partition function, the coefficient of x^u counts
 * the cochains with u unsatisfied cells.
 *
 * @param coefficients those of x^0, ..., x^U, for U cells
 */
record Polynomial(List<BigInteger> coefficients) {
    static Polynomial of(int degree, IntFunction<BigInteger> coefficient) {
        return new Polynomial(
                IntStream.rangeClosed(0, degree).mapToObj(coefficient).toList());
    }

    static Polynomial of(long[] coefficients) {
        return new Polynomial(
                Arrays.stream(coefficients).mapToObj(BigInteger::valueOf).toList());
    }

    static Polynomial zero(int degree) {
        return of(degree, u -> BigInteger.ZERO);
    }

    int degree() {
        return coefficients.size() - 1;
    }

    BigInteger get(int power) {
        return coefficients.get(power);
    }

    Polynomial plus(Polynomial other) {
        return of(degree(), u -> get(u).add(other.get(u)));
    }

    Polynomial times(BigInteger factor) {
        return of(degree(), u -> get(u).multiply(factor));
    }

    /** Applies x d/dx. */
    Polynomial derivative() {
        return of(degree(), u -> get(u).multiply(BigInteger.valueOf(u)));
    }

    /** Evaluates the polynomial by Horner's rule. */
    Jets.Jet at(Jets jets) {
        Jets.Jet sum = jets.of(0);
        for (int u = degree(); u >= 0; u--) {
            sum = jets.add(jets.multiply(sum, jets.x()), jets.of(get(u)));
        }
        return sum;
    }

    /** Returns b^U times the value at x = a / b, which is an integer. */
    BigInteger numeratorAt(BigFraction x) {
        return numerator(
                0, degree() + 1, x.getNumerator().abs(), x.getDenominator().abs());
    }

    /** The same for a range of coefficients. Halving the range leaves few products of long numbers. */
    private BigInteger numerator(int from, int to, BigInteger a, BigInteger b) {
        if (to - from == 1) {
            return get(from);
        }
        int middle = (from + to) / 2;
        return numerator(from, middle, a, b)
                .multiply(b.pow(to - middle))
                .add(numerator(middle, to, a, b).multiply(a.pow(middle - from)));
    }
}
