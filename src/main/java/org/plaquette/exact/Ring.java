package org.plaquette.exact;

/**
 * The arithmetic that a closed form needs, so that one formula serves both for moments and for exact counts.
 *
 * @param <T> the elements, which are immutable
 */
interface Ring<T> {
    T of(long integer);

    T add(T a, T b);

    T subtract(T a, T b);

    T multiply(T a, T b);

    /** Raises to a power of 0 or more, by repeated squaring. */
    default T pow(T base, long exponent) {
        T result = of(1);
        for (long bit = Long.highestOneBit(exponent); bit != 0; bit >>>= 1) {
            result = multiply(result, result);
            if ((exponent & bit) != 0) {
                result = multiply(result, base);
            }
        }
        return result;
    }
}
