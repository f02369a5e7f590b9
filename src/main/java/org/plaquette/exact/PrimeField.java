package org.plaquette.exact;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.primes.Primes;

/**
 * The integers modulo a prime just below 2^62.
 *
 * <p>An element a is stored as a 2^64 mod the prime (Montgomery's form), so that a product takes three machine
 * multiplications and no division. {@link #of} and {@link #integer} convert. The inner loops call the methods on {@code
 * long}; {@link #boxed} is the same field as a {@link Ring}.
 */
final class PrimeField {
    /** Every prime used exceeds 2 to this power. */
    static final int BITS = 61;

    private final long prime;

    /** The prime's inverse mod 2^64. */
    private final long inverse;

    /** 2^128 mod the prime. */
    private final long conversion;

    private PrimeField(long prime) {
        this.prime = prime;
        BigInteger big = BigInteger.valueOf(prime);
        inverse = big.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
        conversion = BigInteger.ONE.shiftLeft(2 * Long.SIZE).mod(big).longValue();
    }

    /** Returns the field of the largest prime below {@code limit} that has roots of unity of the given order. */
    static PrimeField below(long limit, int order) {
        long candidate = (limit - 2) / order * order + 1;
        while (!BigInteger.valueOf(candidate).isProbablePrime(100)) {
            candidate -= order;
        }
        return new PrimeField(candidate);
    }

    long prime() {
        return prime;
    }

    long of(long integer) {
        return multiply(Math.floorMod(integer, prime), conversion);
    }

    long integer(long a) {
        return multiply(a, 1);
    }

    long add(long a, long b) {
        return lift(a + b - prime);
    }

    long subtract(long a, long b) {
        return lift(a - b);
    }

    /** Subtracts the multiple of the prime that clears the product's low 64 bits, and keeps the high ones. */
    long multiply(long a, long b) {
        return lift(Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, prime));
    }

    private long lift(long a) {
        return a + (prime & (a >> 63));
    }

    long divide(long a, long b) {
        return multiply(a, pow(b, prime - 2));
    }

    long pow(long base, long exponent) {
        return boxed().pow(base, exponent);
    }

    /** Returns the value at x of the polynomial with these coefficients, the constant first. */
    long evaluate(long[] coefficients, long x) {
        long sum = 0;
        for (int power = coefficients.length - 1; power >= 0; power--) {
            sum = add(multiply(sum, x), coefficients[power]);
        }
        return sum;
    }

    /** Returns an element of exactly the given order, which is at least 2 and was given to {@link #below}. */
    long rootOfUnity(int order) {
        List<Integer> factors = Primes.primeFactors(order);
        for (long base = 2; ; base++) {
            long root = pow(of(base), (prime - 1) / order);
            if (factors.stream().allMatch(factor -> integer(pow(root, order / factor)) != 1)) {
                return root;
            }
        }
    }

    Ring<Long> boxed() {
        return new Ring<>() {
            @Override
            public Long of(long integer) {
                return PrimeField.this.of(integer);
            }

            @Override
            public Long add(Long a, Long b) {
                return PrimeField.this.add(a, b);
            }

            @Override
            public Long subtract(Long a, Long b) {
                return PrimeField.this.subtract(a, b);
            }

            @Override
            public Long multiply(Long a, Long b) {
                return PrimeField.this.multiply(a, b);
            }
        };
    }
}
