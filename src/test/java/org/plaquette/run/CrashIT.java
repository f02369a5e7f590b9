package org.plaquette.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plaquette.Child;
import org.plaquette.cli.Cli;

/** Real processes, real signals and writes that really fail. */
class CrashIT {
    private static final String SAMPLE =
            "sample --torus 6x6 --cell-dim 1 --q 3 --algorithm pic --births --seed 5 --burn-in 10 --save-every 3";

    /** More steps than any child lives to take. */
    private static final String ENDLESS = SAMPLE + " --steps 2000000";

    @TempDir
    private Path folder;

    private Path broken() {
        return folder.resolve("broken");
    }

    private Child start(String words) throws IOException {
        return Child.start(folder, Map.of(), Child.plaquette(words, "--out", broken()));
    }

    private long traceLength() {
        return broken().resolve("trace.csv").toFile().length();
    }

    private void assertResumesAsIfUnbroken() throws IOException {
        String words = SAMPLE + " --steps " + (RunDirectory.open(broken()).completedSteps() + 50) + " --out";
        Cli.run(words, broken()).expect(0);
        Cli.run(words, folder.resolve("whole")).expect(0);
        Runs.assertSameFiles(broken(), folder.resolve("whole"));
    }

    /**
     * The first kills come as each file appears. With a checkpoint after every step, most later ones land within a
     * write; with rare checkpoints they leave a torn tail on the trace.
     */
    @Test
    void killNineAtManyMoments() throws Exception {
        List<String> firsts = List.of(".plaquette.lock", "run.json", "checkpoint.bin", "trace.csv");
        for (int round = 0; round < 16; round++) {
            long before = traceLength();
            Path awaited = broken().resolve(firsts.get(Math.min(round, 3)));
            boolean early = round < firsts.size();
            try (Child child = start(ENDLESS + " --checkpoint-seconds " + (round % 6 == 5 ? 1000 : 0))) {
                Child.await(
                        "progress",
                        () -> !child.process().isAlive() || (early ? Files.exists(awaited) : traceLength() != before));
                Thread.sleep(early ? 0 : 7 * round);
                child.process().destroyForcibly();
                child.expect(128 + 9);
            }
        }
        assertThat(RunDirectory.open(broken()).completedSteps()).isPositive();
        assertResumesAsIfUnbroken();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 15})
    void aSignalSavesEveryStepAndASecondProcessIsRefused(int signal) throws Exception {
        // A shell's background jobs inherit an ignored SIGINT, which a terminal's foreground job does not have.
        List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT"));
        command.addAll(Child.plaquette(ENDLESS + " --checkpoint-seconds 1000 --out", broken()));
        try (Child child = Child.start(folder, Map.of(), command)) {
            Child.await("rows", () -> !child.process().isAlive() || traceLength() > 1000);
            Cli.run(ENDLESS + " --out", broken()).refusedWith("in use by another process");
            assertThat(Cli.run("status --json", broken()).json().get("state").asText())
                    .isEqualTo("running");
            Child.start(
                            folder,
                            Map.of(),
                            List.of(
                                    "bash",
                                    "-c",
                                    "kill -" + signal + " " + child.process().pid()))
                    .expect(0);
            assertThat(child.expect(128 + signal)).hasLineCount(1).contains("the same command resumes");
        }
        assertThat(Files.readAllLines(broken().resolve("trace.csv")))
                .hasSizeGreaterThan(100)
                .hasSize((int) RunDirectory.open(broken()).completedSteps() + 1);
        assertResumesAsIfUnbroken();
    }

    /** The limit on a file's size makes a write stop in the middle of a row, as a full disk does. */
    @Test
    void aTraceThatCannotGrowEndsTheRunAndLosesNothing() throws Exception {
        List<String> command = new ArrayList<>(List.of("bash", "-c", "ulimit -f 20 && exec \"$@\"", "-"));
        command.addAll(Child.plaquette(ENDLESS + " --checkpoint-seconds 0 --out", broken()));
        assertThat(Child.start(folder, Map.of(), command).expect(4))
                .hasLineCount(1)
                .contains("cannot write", "trace.csv");
        assertThat(traceLength()).isEqualTo(20 * 1024);
        assertThat(RunDirectory.open(broken()).completedSteps()).isGreaterThan(100);
        assertResumesAsIfUnbroken();
    }

    @ParameterizedTest
    @ValueSource(strings = {"checkpoint.bin", "run.json"})
    void aFullDeviceLeavesTheOldFileInPlace(String name) throws IOException {
        Cli.run(SAMPLE + " --steps 20 --out", broken()).expect(0);
        byte[] before = Files.readAllBytes(broken().resolve(name));
        Files.createSymbolicLink(broken().resolve(name + ".tmp"), Path.of("/dev/full"));
        assertThat(Cli.run(SAMPLE + " --steps 40 --out", broken()).expect(4).err())
                .hasLineCount(1)
                .contains("cannot write", name);
        assertThat(broken().resolve(name)).hasBinaryContent(before);
        assertResumesAsIfUnbroken();
    }

    /** The saved states come to 60 MB, and so does their export. */
    @Test
    void memoryDoesNotGrowWithTheSavedStates() throws Exception {
        List<String> command = Child.plaquette(
                "sample --torus 100x100 --cell-dim 1 --q 256 --algorithm metropolis --single-update --steps 6000"
                        + " --save-every 1 --out",
                broken(),
                "--npy",
                broken());
        command.add(1, "-Xmx24m");
        Child.start(folder, Map.of(), command).expect(0);
        assertThat(broken().resolve("cochains.npy")).hasSize(128 + 6000 * 10_000);
    }
}
