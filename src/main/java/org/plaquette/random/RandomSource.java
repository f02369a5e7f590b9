package org.plaquette.random;

/** The choices that a sampler may make. Every call is independent of all earlier ones. */
public interface RandomSource {
    /** Returns true with probability {@code p}. */
    boolean bernoulli(Probability p);

    /** Returns one of 0, ..., {@code n - 1}, each with probability {@code 1/n}; {@code n} is at least 1. */
    int uniform(int n);

    /**
     * Returns {@code k} in 0, ..., {@code n - 1} with probability proportional to {@code counts[k] * ratio^k}.
     *
     * <p>These are the Boltzmann weights of {@code counts[k]} states that lie {@code k} energy levels above the best
     * one. {@code counts[0]} must be positive, and {@code 0^0} is 1.
     */
    int weighted(int[] counts, int n, Probability ratio);

    /** Keeps each set bit of {@code bits} independently with probability {@code p}, and clears the others. */
    default long thin(long bits, Probability p) {
        long kept = 0;
        for (long rest = bits; rest != 0; rest &= rest - 1) {
            if (bernoulli(p)) {
                kept |= Long.lowestOneBit(rest);
            }
        }
        return kept;
    }

    /** Puts the first {@code n} values in a uniformly random order (Fisher and Yates). */
    default void shuffle(int[] values, int n) {
        for (int last = n - 1; last > 0; last--) {
            int chosen = uniform(last + 1);
            int value = values[chosen];
            values[chosen] = values[last];
            values[last] = value;
        }
    }
}
