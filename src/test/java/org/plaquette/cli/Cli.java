package org.plaquette.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;
import org.plaquette.io.internal.Json;

/** One finished run of the command line, made inside the test's own JVM. */
public record Cli(int code, String out, String err) {
    /** Runs {@code words}, split at spaces, followed by the extra arguments, which are not split. */
    public static Cli run(String words, Object... extra) {
        String[] args = Stream.concat(
                        Arrays.stream(words.split(" ")).filter(word -> !word.isEmpty()),
                        Arrays.stream(extra).map(String::valueOf))
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(new PrintWriter(out), new PrintWriter(err), args);
        return new Cli(code, out.toString(), err.toString());
    }

    public Cli expect(int expected) {
        assertThat(code).as("exit code, after %s%s", out, err).isEqualTo(expected);
        return this;
    }

    /** Asserts exit code 2, nothing on standard output, and one line of error that holds every fragment. */
    public void refusedWith(String... fragments) {
        expect(2);
        assertThat(out).isEmpty();
        assertThat(err).hasLineCount(1).contains(fragments);
    }

    /** Parses standard output, which must be exactly one JSON value. */
    public JsonNode json() {
        try {
            return Json.MAPPER.readTree(out);
        } catch (JsonProcessingException e) {
            throw new AssertionError("not JSON: " + out + err, e);
        }
    }
}
