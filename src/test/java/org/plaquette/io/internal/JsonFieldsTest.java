package org.plaquette.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plaquette.algebra.Refusals.assertRefused;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

/** Integers as other languages print them. */
class JsonFieldsTest {
    private static BigInteger read(String text) {
        return JsonFields.parse("reply", text).bigInteger();
    }

    @Test
    void anIntegerMayHaveAPointOnlyWhileADoubleHoldsItExactly() {
        assertThat(read("4.0")).isEqualTo(4);
        assertThat(read("-9007199254740991.0")).isEqualTo(1 - (1L << 53));
        assertThat(read("9007199254740993")).isEqualTo(1 + (1L << 53));
        assertThat(read("\"9007199254740993\"")).isEqualTo(1 + (1L << 53));
        assertRefused(() -> read("9007199254740993.0"), "a string of its digits");
        assertRefused(() -> read("4.5"), "an integer");
    }
}
