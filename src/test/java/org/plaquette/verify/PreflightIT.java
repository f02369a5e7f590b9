package org.plaquette.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plaquette.Child;
import org.plaquette.cli.Cli;
import org.plaquette.cli.Main;

/** {@code sample --preflight} in a program whose sampler is really wrong. */
class PreflightIT {
    private static final Fault NEVER_REJECTS = new Fault(
            "a Metropolis step that never rejects",
            "dynamics.Metropolis",
            "return loss > 0 ? 0 : shift;",
            "return shift;",
            "metropolis",
            "stationarity fails");

    @TempDir
    private Path patched;

    @TempDir
    private Path folder;

    private Cli sample(String... options) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Child.JAVA,
                "-cp",
                patched + File.pathSeparator + System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of("sample --torus 3x3 --algorithm metropolis --steps 10 --out".split(" ")));
        command.add(folder.resolve("run").toString());
        command.addAll(List.of(options));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        int code = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Cli(code, Files.readString(out), Files.readString(err));
    }

    @Test
    void aFailedPreflightExitsOneAndStartsNothing() throws Exception {
        assertThat(NEVER_REJECTS.report(patched)).startsWith("FAIL");

        Cli table = sample("--preflight").expect(1);
        assertThat(table.err()).startsWith("preflight: fail");
        assertThat(table.out()).contains("FAIL", "stationarity fails");
        assertThat(sample("--preflight", "--json")
                        .expect(1)
                        .json()
                        .get("verdict")
                        .asText())
                .isEqualTo("fail");
        assertThat(folder.resolve("run")).doesNotExist();

        // Without the preflight, the same wrong sampler runs and prints its plausible numbers.
        sample().expect(0);
        assertThat(folder.resolve("run/trace.csv")).exists();
    }
}
