package org.plaquette.cli;

/** The exit codes, which scripts rely on. */
final class ExitCode {
    /** Done, or passed. */
    static final int OK = 0;

    /** A check failed. */
    static final int FAILED = 1;

    /** Bad input, or past a limit. */
    static final int BAD_INPUT = 2;

    /** Too little data to judge. */
    static final int INCONCLUSIVE = 3;

    /** Anything else: a full disk, no memory, an internal error. */
    static final int ERROR = 4;

    private ExitCode() {}
}
