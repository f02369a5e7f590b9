package org.plaquette.random;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.commons.statistics.inference.ChiSquareTest;

/** Compares independent draws with an exact law. */
public final class Frequencies {
    /** The chance that one comparison rejects a correct sampler. */
    public static final double FALSE_ALARM = 1e-6;

    private Frequencies() {}

    /** The chi-square p-value of draws from seed 1, which is 0 if an impossible outcome occurs. */
    public static <T> double pValue(Map<T, BigFraction> law, int draws, Function<RandomSource, T> experiment) {
        RandomSource random = SeededRandom.of(1);
        Map<T, Long> counts = new HashMap<>();
        for (int n = 0; n < draws; n++) {
            counts.merge(experiment.apply(random), 1L, Long::sum);
        }
        if (!law.keySet().containsAll(counts.keySet())) {
            return 0;
        }
        double[] expected =
                law.values().stream().mapToDouble(BigFraction::doubleValue).toArray();
        long[] observed = law.keySet().stream()
                .mapToLong(key -> counts.getOrDefault(key, 0L))
                .toArray();
        return ChiSquareTest.withDefaults().test(expected, observed).getPValue();
    }
}
