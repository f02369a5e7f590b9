package org.plaquette.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plaquette.dynamics.Algorithm;
import org.plaquette.dynamics.Start;
import org.plaquette.model.Model;
import org.plaquette.run.Run;
import org.plaquette.topology.CubicalLattice;

/** The command {@code sample}. */
class SampleCommandTest {
    @TempDir
    private Path folder;

    /** On one square, the weight of being satisfied is 1 / (1 - p) = 4 against q - 1 = 2. False alarms: 1e-4. */
    @Test
    void theJsonHasItsKeysAndTheExactAnswer() {
        JsonNode json = Cli.run("sample --box 1x1 --q 3 --p 3/4 --seed 1 --json")
                .expect(0)
                .json();
        assertThat(json.fieldNames())
                .toIterable()
                .contains("cells", "seed", "secondsPerStep", "warnings")
                .doesNotContain("giants");
        assertThat(json.get("occupied").fieldNames()).toIterable().containsExactly("mean", "error", "tau", "tauError");
        assertThat(json.at("/exact/satisfied").asDouble()).isCloseTo(2 / 3.0, within(1e-12));
        assertThat(json.at("/satisfied/mean").asDouble())
                .isCloseTo(2 / 3.0, within(4 * json.at("/satisfied/error").asDouble()));
        assertThat(Cli.run("sample --box 1x1 --q 3 --p 3/4 --seed 1").out())
                .contains("exact mean", "0.666667 (", "errors away");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --torus 2^4 --flip --start cold                         | step,satisfied,occupied,giants
            --torus 2^3 --q 4 --giants --field 2 --engine reference | step,satisfied,occupied,giants
            --torus 3^3 --algorithm glauber --wilson 1x2,polyakov   | step,satisfied,wilson_1x2,wilson_polyakov
            --torus 2^3 --algorithm glauber --single-update         | step,satisfied
            --torus 2^3 --algorithm metropolis --ramp-to 2          | step,satisfied,beta
            --torus 3x3 --algorithm pic --stop-at 1 --births | step,satisfied,occupied,giants,share,reached,birth1
            --torus 2^3 --algorithm loop-cluster --stream 3         | step,satisfied,occupied
            --box 2^3 --boundary wired --algorithm dual-potts       | step,satisfied,occupied
            --torus 2^3 --algorithm bernoulli                       | step,occupied,giants
            --torus 2^3 --algorithm invasion                        | step,occupied,giants,share,reached
            """)
    void eachAlgorithmWritesItsColumns(String options, String header) throws IOException {
        String table = Cli.run("sample --steps 10 --burn-in 1 " + options + " --out", folder)
                .expect(0)
                .out();
        List<String> lines = Files.readAllLines(folder.resolve("trace.csv"));
        assertThat(lines).hasSize(11).startsWith(header);
        assertThat(lines.get(10)).matches("10,\\d+(,.*)?");
        assertThat(table.contains("not exact")).isEqualTo(options.contains("pic"));
        assertThat(table.contains("giant cycles")).isEqualTo(header.contains("giants"));
    }

    @Test
    void whatIsUndefinedIsNull() {
        JsonNode json = Cli.run("sample --torus 2^4 --p 1 --start cold --giants --steps 30 --json")
                .expect(0)
                .json();
        assertThat(json.get("satisfied")).hasToString("{\"mean\":96.0,\"error\":null,\"tau\":null,\"tauError\":null}");
        assertThat(json.get("giants")).hasToString("[0,0,0,0,0,0,30]");
        assertThat(json.get("warnings").toString()).contains("constant").doesNotContain("stuck");
        assertThat(Cli.run("sample --torus 2x2 --algorithm glauber --steps 1 --json")
                        .json()
                        .get("occupied")
                        .isNull())
                .isTrue();
    }

    @Test
    void aSeedThatADoubleWouldRoundIsAString() {
        String words = "sample --torus 2x2 --steps 1 --json --seed ";
        assertThat(Cli.run(words + "9007199254740992").json().get("seed")).hasToString("9007199254740992");
        assertThat(Cli.run(words + "-9007199254740993").json().get("seed")).hasToString("\"-9007199254740993\"");
    }

    @Test
    void aStuckChainSaysSoInBothForms() {
        String words = "sample --torus 4^4 --q 5 --steps 30 --burn-in 10 --seed 1";
        assertThat(Cli.run(words).expect(0).out()).contains("warning: The chain is stuck", "--flip");
        assertThat(Cli.run(words + " --json").json().get("warnings").toString()).contains("stuck", "--flip");
        assertThat(Cli.run(words + " --flip").expect(0).out()).doesNotContain("stuck");
    }

    @Test
    void theSameCommandPrintsAFinishedRunAgainAndTheDrawnSeedRepeatsIt() {
        String words = "sample --torus 3x3 --cell-dim 1 --steps 50 --json";
        Cli first = Cli.run(words + " --out", folder).expect(0);
        assertThat(Cli.run(words + " --out", folder)).isEqualTo(first);
        assertThat(Cli.run(words + " --seed " + first.json().get("seed")).json().get("columns"))
                .isEqualTo(first.json().get("columns"));
        assertThat(Cli.run("analyze --json", folder).json().at("/columns/satisfied/mean"))
                .isEqualTo(first.json().at("/satisfied/mean"));
        assertThat(Cli.run("status", folder).expect(0).out()).contains("done", "50/50");
        Cli.run(words + " --q 3 --out", folder).refusedWith("q is 2 there and 3 here");
    }

    @Tag("slow")
    @Test
    void aPreflightReportsOnStandardError() {
        Cli cli = Cli.run("sample --torus 3x3 --cell-dim 1 --algorithm bernoulli --steps 5 --preflight --json")
                .expect(0);
        assertThat(cli.err()).startsWith("preflight: pass");
        assertThat(cli.json().get("cells").asInt()).isEqualTo(18);
    }

    @Test
    void anExportThatCannotBeWrittenIsRefusedBeforeTheRun() throws IOException {
        Path file = Files.writeString(folder.resolve("arrays"), "mine");
        Cli.run("sample --torus 2x2 --save-every 1 --out", folder.resolve("run"), "--npy", file)
                .refusedWith("arrays", "name a folder");
        assertThat(folder.resolve("run")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --torus 2^4 --steps 0                        | steps = 0
            --torus 2^4 --burn-in -1                     | burn-in = -1
            --torus 2^4 --algorithm wolff                | unknown algorithm
            --torus 2^4 --start warm                     | --start
            --torus 2^3 --flip                           | drop --flip
            --torus 2^4 --wilson 3x3                     | does not fit
            --torus 2^4 --ramp-to -1                     | out of range
            --torus 2^4 --npy x                          | --save-every
            --torus 2^4 --checkpoint-seconds 1           | --out
            --torus 90^4                                 | heap
            --torus 2^4 --q 4 --algorithm pic            | --field
            """)
    void badInputIsRefusedAndCreatesNothing(String options, String fragment) {
        Cli.run("sample " + options).refusedWith(fragment);
        if (!fragment.equals("--out")) {
            Cli.run("sample " + options + " --out", folder.resolve("new")).refusedWith(fragment);
            assertThat(folder).isEmptyDirectory();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "17, 3, PIC, HOT, true",
        "16, 3, PIC, HOT, false",
        "17, 2, PIC, HOT, false",
        "17, 3, PSW, HOT, false",
        "17, 3, PIC, COLD, false"
    })
    void aSlowStartIsAnnounced(int side, int q, Algorithm algorithm, Start start, boolean slow) {
        Model model = Model.selfDual(CubicalLattice.torus(side, side, side, side), 2, q);
        assertThat(SampleCommand.slowStart(Run.of(model, algorithm.settings()).withStart(start))
                        .isPresent())
                .isEqualTo(slow);
    }
}
