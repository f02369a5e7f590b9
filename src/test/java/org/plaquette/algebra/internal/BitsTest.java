package org.plaquette.algebra.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plaquette.random.RandomSource;
import org.plaquette.random.SeededRandom;

/** Bare words, against {@link BitSet}. */
class BitsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 63, 64, 65, 128, 300})
    void behavesLikeABitSet(int size) {
        RandomSource random = SeededRandom.of(size);
        long[] words = Bits.empty(size);
        assertThat(words).hasSize((size + 63) / 64);
        BitSet expected = new BitSet();
        for (int change = 0; change < 200; change++) {
            int n = random.uniform(size);
            expected.set(n, random.uniform(3) == 0);
            if (expected.get(n)) {
                Bits.set(words, n);
            } else {
                Bits.clear(words, n);
            }
            int from = random.uniform(size + 1);
            assertThat(BitSet.valueOf(words)).isEqualTo(expected);
            assertThat(Bits.get(words, n)).isEqualTo(expected.get(n));
            assertThat(Bits.count(words)).isEqualTo(expected.cardinality());
            assertThat(Bits.next(words, from)).isEqualTo(expected.nextSetBit(from));
        }
        Bits.fill(words, size);
        expected.set(0, size);
        assertThat(BitSet.valueOf(words)).isEqualTo(expected);
    }
}
