package org.plaquette.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What all the commands share: help, the naming of a model, and refusals. */
class MainTest {
    static Set<String> commands() {
        return Main.commandLine().getSubcommands().keySet();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyHelpHasAnExampleThatParses(String command) {
        List<String> examples = Cli.run(command + " --help")
                .expect(0)
                .out()
                .lines()
                .flatMap(line -> Arrays.stream(line.split("&&")))
                .filter(line -> line.strip().startsWith("plaquette " + command + " "))
                .toList();
        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            String[] words = example.strip()
                    .substring("plaquette ".length())
                    .split(" >|  ", 2)[0]
                    .split(" ");
            assertThat(Main.commandLine()
                            .parseArgs(words)
                            .subcommand()
                            .commandSpec()
                            .name())
                    .isEqualTo(command);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--torus 3x3 --q 1 | from 2 to 32767",
                "--torus 3x3 --q 32768 | from 2 to 32767",
                "--torus 3x3 --q two | --q",
                "--torus 3x3 --beta -1 | beta of 0 or more",
                "--torus 3x3 --beta NaN | cannot read beta",
                "--torus 3x3 --p 1.01 | p from 0 to 1",
                "--torus 3x3 --p 0,5 | with a point",
                "--torus 3x3 --p 1/0 | divides by zero",
                "--torus 3x3 --p 1e-99999999 | cannot read p",
                "--torus 3x3 --p 0.5 --beta 1 | only one",
                "--torus 3x1 | side of 1",
                "--torus 3x | 4x4x4x6",
                "--torus 2^21 | 1 to 20 axes",
                "--torus 1000^4 | past the limit",
                "--torus 3x3 --cell-dim 3 | --cell-dim from 1 to 2",
                "--torus 3x3 --box 3x3 | exactly one lattice",
                "--q 2 | exactly one lattice",
                "--torus 3x3 --boundary wired | only a box",
                "--box 3x3 --boundary open | free or wired",
                "--complex missing.facets | missing.facets",
                "--torus 3x3 --colour red | --colour"
            })
    void aBadModelIsRefusedInOneLine(String model, String remedy) {
        Cli.run("sample " + model).refusedWith(remedy);
        Cli.run("exact " + model).refusedWith(remedy);
    }

    @Test
    void theSpellingsOfAModelAgree() {
        String expected = Cli.run("exact --json --torus 2x2x3 --cell-dim 3 --p 3/4")
                .expect(0)
                .out();
        for (String model : List.of("2^2x3 --p 0.75", "2X2*3 --p 75e-2", "2x2x3 --p 1.5/2")) {
            assertThat(Cli.run("exact --json --cell-dim 3 --torus " + model).out())
                    .isEqualTo(expected);
        }
        assertThat(Cli.run("exact --json --box 1x1 --beta inf")
                        .json()
                        .at("/satisfied/mean")
                        .asDouble())
                .isEqualTo(1);
    }

    @Test
    void noCommandIsRefusedAndTheVersionIsKnown() {
        Cli.run("").refusedWith("--help");
        assertThat(Cli.run("--version").expect(0).out()).matches("plaquette \\d+\\.\\d+\\.\\d+\\R");
    }

    @Test
    void lostOutputIsAnError() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        StringWriter err = new StringWriter();
        assertThat(Main.run(new PrintWriter(closed), new PrintWriter(err), "homology", "--torus", "2x2"))
                .isEqualTo(4);
        assertThat(err.toString()).hasLineCount(1).contains("standard output");
    }
}
