package org.plaquette.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plaquette.stats.Series;

/** The command on AR(1) series with variance 1 and tau = 4.5. A bound of four errors fails once in 16000. */
class AnalyzeCommandTest {
    private static final int ROWS = 8000;

    @TempDir
    private Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path chain(int seed, double mean, int stride) throws IOException {
        double[] series = Series.ar1(ROWS, 0.8, seed);
        StringBuilder text = new StringBuilder("step,satisfied\n");
        for (int t = 0; t < ROWS; t++) {
            text.append(t * stride).append(',').append(mean + series[t]).append('\n');
        }
        return write(seed + "-" + stride + ".csv", text.toString());
    }

    private static void isNear(JsonNode node, String key, String errorKey, double expected, double largestError) {
        double error = node.get(errorKey).asDouble();
        assertThat(error).isBetween(largestError / 2, largestError);
        assertThat(node.get(key).asDouble()).isCloseTo(expected, within(4 * error));
    }

    @Test
    void estimatesEachQuantity() throws IOException {
        Path trace = chain(1, 10, 1);
        JsonNode json = Cli.run("analyze --json --autocorrelation 2 --beta 2 --cells 8", trace)
                .expect(0)
                .json();
        JsonNode column = json.at("/columns/satisfied");
        assertThat(json.get("columns")).hasSize(1);
        isNear(column, "mean", "error", 10, 0.045);
        isNear(column, "tau", "tauError", 4.5, 0.8);
        isNear(column.get("variance"), "mean", "error", 1, 0.045);
        isNear(column.get("specificHeat"), "mean", "error", 0.5, 0.023);
        assertThat(json.at("/chains/0/columns/satisfied/autocorrelation/2").asDouble())
                .isCloseTo(0.64, within(0.05));
        assertThat(json.get("warnings")).isEmpty();
        assertThat(Cli.run("analyze --autocorrelation 1 --beta 2 --cells 8", trace)
                        .out())
                .contains("8000 rows", "1.00000", "specific heat per cell, from satisfied: 0.");
    }

    @Test
    void givesTheTauOfAThinnedTraceInSteps() throws IOException {
        JsonNode json = Cli.run("analyze --json", chain(1, 10, 10)).json();
        isNear(json.at("/columns/satisfied"), "tau", "tauError", 45, 8);
        assertThat(json.get("warnings").toString()).contains("thinned");
    }

    @Test
    void poolsChainsAndSaysWhetherTheyAgree() throws IOException {
        Path first = chain(1, 10, 1);
        JsonNode same = Cli.run("analyze --json", first, chain(2, 10, 1)).json();
        isNear(same.at("/columns/satisfied"), "mean", "error", 10, 0.03);
        isNear(same.at("/columns/satisfied"), "tau", "tauError", 4.5, 0.5);
        assertThat(same.at("/columns/satisfied/agreement").asDouble()).isGreaterThan(0.001);
        assertThat(Cli.run("analyze", first, chain(3, 10.5, 1)).out()).contains("The chains disagree on satisfied");

        JsonNode twice = Cli.run("analyze --json", first, first).json();
        assertThat(twice.get("columns"))
                .isEqualTo(Cli.run("analyze --json", first).json().get("columns"));
        assertThat(twice.get("warnings").toString()).contains("counted once");
    }

    @Test
    void undefinedEstimatesAreNullAndExplained() throws IOException {
        write("trace.csv", "step,satisfied,birth1,birth2\n0,5,,\n1,5,3,\n2,5,4,\n");
        JsonNode json = Cli.run("analyze --json", folder).expect(0).json();
        assertThat(json.at("/columns/satisfied/mean").asDouble()).isEqualTo(5);
        assertThat(json.at("/columns/satisfied/tau").isNull()).isTrue();
        assertThat(json.at("/columns/birth1/mean").asDouble()).isEqualTo(3.5);
        assertThat(json.at("/columns/birth2/mean").isNull()).isTrue();
        assertThat(json.get("warnings").toString()).contains("satisfied is constant", "birth2 is undefined in 3 of 3");
    }

    @Test
    void readsStandardInputAndDropsBurnIn() {
        InputStream original = System.in;
        try {
            System.setIn(new ByteArrayInputStream("7,100\n9,2\n8,4\n".getBytes(StandardCharsets.UTF_8)));
            JsonNode json =
                    Cli.run("analyze - --json --column 2 --burn-in 1").expect(0).json();
            assertThat(json.at("/columns/column2/mean").asDouble()).isEqualTo(3);
        } finally {
            System.setIn(original);
        }
    }

    /** The exponents and errors are SciPy's, as in PowerLawTest. */
    @Test
    void fitsAPowerLawAndSaysHowItWeights() throws IOException {
        Path table = write(
                "taus.csv",
                "tau,side,tauError\n2.11,4,.02\n2.71,6,.03\n3.30,8,.05\n4.10,12,.04\n4.95,16,.09\n6.02,24,.15\n");
        assertThat(Cli.run("analyze --fit", table).expect(0).out()).contains("0.601 +- 0.011", "sigma=error)");
        assertThat(Cli.run("analyze --fit --json --weights absolute", table)
                        .json()
                        .get("exponentError")
                        .asDouble())
                .isCloseTo(0.009439774, within(1e-8));
        assertThat(Cli.run("analyze --fit --column side --column 1", table).out())
                .contains("0.574 +- 0.016");
        assertThat(Cli.run("analyze --fit", write("bare", "2 12\n4 48\n")).out())
                .containsPattern("z +2\n");
    }

    @Test
    void refusesBadRequests() throws IOException {
        Path small = write("small.csv", "a,b\n1,2\n3,4\n");
        Cli.run("analyze", folder.resolve("missing")).refusedWith("no file");
        Cli.run("analyze --column c", small).refusedWith("a, b");
        Cli.run("analyze --burn-in 2", small).refusedWith("0 to 1");
        Cli.run("analyze --burn-in some", small).refusedWith("auto");
        Cli.run("analyze --autocorrelation -1", small).refusedWith("lag");
        Cli.run("analyze --beta 1", small).refusedWith("--cells");
        Cli.run("analyze --fit", small).refusedWith("--column");
        Cli.run("analyze --fit --column a --column b --weights absolute", small).refusedWith("no errors");
        Cli.run("analyze --weights equal", small).refusedWith("--fit");
    }
}
