package org.plaquette.cli;

import org.plaquette.verify.Verdict;

/** How a verdict reaches the shell. */
final class Verdicts {
    private Verdicts() {}

    static int exitCode(Verdict verdict) {
        return switch (verdict) {
            case PASS -> ExitCode.OK;
            case FAIL -> ExitCode.FAILED;
            case INCONCLUSIVE -> ExitCode.INCONCLUSIVE;
        };
    }
}
