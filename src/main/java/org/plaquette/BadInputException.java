package org.plaquette;

/**
 * A request that is malformed or past a stated limit.
 *
 * <p>The message is one line that names the cause and the remedy. The command line prints it and exits with code 2.
 */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates a refusal with the given one-line message. */
    public BadInputException(String message) {
        super(message);
    }

    /** Creates a refusal with the given one-line message, keeping the failure that led to it. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
