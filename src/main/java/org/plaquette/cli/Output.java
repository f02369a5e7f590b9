package org.plaquette.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.function.Supplier;
import org.plaquette.io.internal.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --json} option, and the two streams that a command writes to. */
final class Output {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--json", description = "Print one JSON object instead of a table.")
    private boolean json;

    /** Prints a command's result on standard output, in the form asked for. The text ends with a line feed. */
    void result(Supplier<? extends JsonNode> object, Supplier<String> text) {
        PrintWriter out = command.commandLine().getOut();
        out.print(json ? Json.pretty(object.get()) : text.get());
        out.flush();
    }

    /** Prints one line on standard error. */
    void message(String line) {
        PrintWriter err = command.commandLine().getErr();
        err.println(line);
        err.flush();
    }
}
