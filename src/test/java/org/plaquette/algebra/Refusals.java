package org.plaquette.algebra;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.plaquette.BadInputException;

/** The assertion that a call is refused as bad input. */
public final class Refusals {
    private Refusals() {}

    /** Asserts a {@link BadInputException} whose message is one line that holds every fragment. */
    public static void assertRefused(ThrowingCallable call, String... fragments) {
        assertThatThrownBy(call)
                .isInstanceOf(BadInputException.class)
                .message()
                .hasLineCount(1)
                .contains(fragments);
    }
}
