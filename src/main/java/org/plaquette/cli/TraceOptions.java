package org.plaquette.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.plaquette.BadInputException;
import org.plaquette.io.Trace;
import picocli.CommandLine.Option;

/** The options that say how to read a trace. */
final class TraceOptions {
    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "A column to use, by name or by position from 1. May be repeated. For check, say what it"
                    + " holds if its name does not: satisfied=3, occupied=2.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--comma",
            paramLabel = "ROLE",
            description = "What a comma means where the file does not show it: separator, decimal or thousands.")
    private Trace.Comma comma = Trace.Comma.ASK;

    @Option(
            names = "--burn-in",
            paramLabel = "ROWS",
            description = "Rows to drop from the start, or auto. The default is 0 for analyze and auto for check.")
    private @Nullable String burnIn;

    List<String> columns() {
        return columns;
    }

    /** Reads a file, a run's directory, or standard input for "-". */
    Trace read(Path path) {
        // Whoever asks for a second column has said that there is one.
        boolean several = columns.stream().anyMatch(choice -> choice.matches("(.*=)?(column)?2"));
        Trace.Comma role = comma == Trace.Comma.ASK && several ? Trace.Comma.SEPARATOR : comma;
        return path.toString().equals("-") ? Trace.read(System.in, "standard input", role) : Trace.read(path, role);
    }

    /** Returns the rows to drop, which is empty if they are to be detected. */
    OptionalInt burnIn(OptionalInt otherwise) {
        if (burnIn == null) {
            return otherwise;
        } else if (!burnIn.matches("auto|\\d{1,9}")) {
            throw new BadInputException("--burn-in " + burnIn + " is not understood; give a number of rows, or auto");
        }
        return burnIn.equals("auto") ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(burnIn));
    }
}
