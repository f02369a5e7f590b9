package org.plaquette.verify.internal.conform;

/** An adapter gave no usable reply. */
public final class Breakdown extends Exception {
    private static final long serialVersionUID = 1L;

    private final Failure.Kind kind;

    Breakdown(Failure.Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    Failure.Kind kind() {
        return kind;
    }

    String detail() {
        return String.valueOf(getMessage());
    }
}
