package org.plaquette.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plaquette.algebra.Refusals.assertRefused;
import static org.plaquette.run.Runs.POTTS;
import static org.plaquette.run.Runs.PSW;
import static org.plaquette.run.Runs.small;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plaquette.dynamics.Algorithm;
import org.plaquette.dynamics.Snapshot;
import org.plaquette.internal.Version;
import org.plaquette.io.ComplexFiles;
import org.plaquette.model.Coupling;
import org.plaquette.model.Loop;
import org.plaquette.model.Model;
import org.plaquette.topology.Cochain;
import org.plaquette.topology.CubicalLattice;
import org.plaquette.topology.Engine;

/** A stored run, however it is broken up, equals an unbroken one. No test here depends on what is sampled. */
class ResumeTest {
    @TempDir
    private Path folder;

    static Stream<Run> runs() {
        Model gauge = Model.selfDual(CubicalLattice.torus(3, 3, 3, 3), 2, 3);
        Model box = Model.selfDual(CubicalLattice.wiredBox(2, 2, 3), 2, 4);
        Model klein = Model.selfDual(ComplexFiles.read(Path.of("testdata/complexes/klein.facets")), 1, 6);
        return Stream.of(
                        small(PSW.withEngine(Engine.REFERENCE).withLoops(List.of(Loop.rectangle(1)))),
                        small(PSW).withRampTo(Coupling.ofBeta(2)),
                        small(Algorithm.GLAUBER.settings()).withStart(Cochain.of(POTTS.complex(), 0, 3, k -> k % 3)),
                        small(Algorithm.METROPOLIS.settings().withSingleUpdate(true)),
                        small(Algorithm.BERNOULLI.settings()),
                        Run.of(gauge, PSW.withFlip(true)),
                        Run.of(gauge, Algorithm.PIC.settings().withBirths(true)),
                        Run.of(gauge, Algorithm.INVASION.settings()),
                        Run.of(box, Algorithm.DUAL_POTTS.settings()),
                        Run.of(Model.selfDual(CubicalLattice.wiredBox(1, 3, 3).dual(), 1, 2)),
                        Run.of(klein, Algorithm.LOOP_CLUSTER.settings()))
                .map(run -> run.withSteps(12).withBurnIn(3).withSeed(7));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void aRunThatIsStoppedAndTornEndsAsAnUnbrokenOne(Run plain) throws IOException {
        Run run = plain.withSaveEvery(2);
        Path whole = folder.resolve("whole");
        Path broken = folder.resolve("broken");
        Runs.assertSameSeries(run.sample(whole), plain.sample());
        for (long stop : new long[] {2, 3, 8, 14}) {
            // After the first stop, the directory alone has to say what the run is.
            Runs.stopAfter(stop, stop == 2 ? run : RunDirectory.open(broken).run(), broken);
            assertThat(RunDirectory.open(broken).completedSteps()).isEqualTo(Math.max(0, stop - 3));
            assertThat(RunDirectory.open(broken).isFinished()).isFalse();
            Files.writeString(broken.resolve("trace.csv"), "99,1,2\n100,", StandardOpenOption.APPEND);
            Files.writeString(broken.resolve("states.bin"), "torn", StandardOpenOption.APPEND);
            Files.writeString(broken.resolve("checkpoint.bin.tmp"), "torn");
        }
        assertThat(RunDirectory.open(broken).result().warnings())
                .first()
                .asString()
                .contains("11 of its 12");
        run.sample(broken);
        Runs.assertSameFiles(broken, whole);
    }

    @Test
    void aCrashLosesOnlyTheStepsSinceTheLastCheckpoint() throws IOException {
        Run crashing = small(PSW).withProgress((done, total) -> assertThat(done).isLessThan(9));
        Path rare = folder.resolve("rare");
        Path often = folder.resolve("often");
        assertThatThrownBy(() -> crashing.withCheckpointSeconds(1e6).sample(rare))
                .isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> crashing.withCheckpointSeconds(0).sample(often))
                .isInstanceOf(AssertionError.class);
        assertThat(RunDirectory.open(often).completedSteps()).isEqualTo(8 - 3);
        assertRefused(() -> RunDirectory.open(rare).result(), "no measured step");
        Runs.assertSameSeries(small(PSW).sample(rare), small(PSW).sample());
        small(PSW).sample(often);
        Runs.assertSameFiles(often, rare);
    }

    @Test
    void aRunThatDiedJustAfterWritingItsRecordStartsAgain() throws IOException {
        Run run = runs().reduce((first, last) -> last).orElseThrow();
        run.sample(folder.resolve("whole"));
        Path early = Files.createDirectory(folder.resolve("early"));
        Files.copy(folder.resolve("whole/run.json"), early.resolve("run.json"));
        run.sample(early);
        Runs.assertSameFiles(early, folder.resolve("whole"));
    }

    @Test
    void moreStepsExtendARunWithItsStoredSeed() throws IOException {
        Run unseeded = Run.of(POTTS).withBurnIn(2).withSaveEvery(3);
        Path grown = folder.resolve("grown");
        long seed = unseeded.withSteps(5).sample(grown).run().seed().orElseThrow();
        assertThat(unseeded.withSteps(20).sample(grown).run().seed()).hasValue(seed);
        unseeded.withSteps(20).withSeed(seed).sample(folder.resolve("whole"));
        Runs.assertSameFiles(grown, folder.resolve("whole"));
        assertThat(Files.readAllLines(grown.resolve("trace.csv"))).hasSize(21).startsWith("step,satisfied,occupied");
        assertThat(RunDirectory.open(grown).releases()).containsExactly(Version.current());
    }

    @Test
    void anExtensionCanBeCalledOff() throws IOException {
        Runs.stopAfter(15, small(PSW).withSteps(1000), folder.resolve("cut"));
        Files.writeString(folder.resolve("cut/trace.csv"), "13,", StandardOpenOption.APPEND);
        small(PSW).sample(folder.resolve("cut"));
        small(PSW).sample(folder.resolve("whole"));
        Runs.assertSameFiles(folder.resolve("cut"), folder.resolve("whole"));
    }

    @Test
    void aFinishedRunIsOnlyRead() throws IOException {
        RunResult first = small(PSW).sample(folder);
        Map<String, String> before = Runs.contents(folder);
        RunResult again = small(PSW)
                .withProgress((done, total) -> assertThat(done).isNegative())
                .sample(folder);
        Runs.assertSameSeries(again, first);
        assertThat(again.secondsPerStep()).isPositive().isEqualTo(first.secondsPerStep());
        assertThat(Runs.contents(folder)).isEqualTo(before);
    }

    @Test
    void savedStatesAreThoseOfTheTrace() {
        RunResult result = small(PSW).withSaveEvery(5).sample(folder);
        RunDirectory stored = RunDirectory.open(folder);
        assertThat(stored.savedSteps()).containsExactly(5L, 10L);
        for (int step : new int[] {10, 5}) {
            Snapshot state = stored.state(step);
            assertThat(result.series("occupied")[step - 1])
                    .isEqualTo(state.subcomplex().size());
            assertThat(result.series("satisfied")[step - 1])
                    .isEqualTo(state.cochain().satisfied().size());
            assertThat(state.subcomplex().cells().stream())
                    .allMatch(state.cochain().satisfied()::contains);
        }
        for (int step : new int[] {0, 6, 15}) {
            assertRefused(() -> stored.state(step), "multiple of 5 up to 12");
        }
    }

    @Test
    void exportedArraysHoldTheSavedStates() throws IOException {
        Run.of(Model.selfDual(POTTS.complex(), 1, 257))
                .withSteps(4)
                .withSaveEvery(2)
                .withSeed(1)
                .sample(folder);
        RunDirectory stored = RunDirectory.open(folder);
        stored.exportNpy(folder.resolve("npy"));
        Snapshot last = stored.state(4);
        ByteBuffer spins = array("cochains", "'<u2', 'fortran_order': False, 'shape': (2, 12)", 2 * 12 * 2);
        ByteBuffer cells = array("subcomplexes", "'|b1', 'fortran_order': False, 'shape': (2, 24)", 2 * 24);
        for (int k = 0; k < 24; k++) {
            assertThat((int) spins.getShort(24 + 2 * (k % 12)))
                    .isEqualTo(last.cochain().get(k % 12));
            assertThat(cells.get(24 + k) == 1).isEqualTo(last.subcomplex().contains(k));
        }
        assertThat(array("steps", "'<i8', 'fortran_order': False, 'shape': (2,)", 16)
                        .getLong(8))
                .isEqualTo(4);
    }

    private ByteBuffer array(String name, String description, int bytes) throws IOException {
        byte[] file = Files.readAllBytes(folder.resolve("npy/" + name + ".npy"));
        assertThat(file).hasSize(128 + bytes);
        assertThat(new String(file, 0, 128, StandardCharsets.ISO_8859_1))
                .startsWith("\u0093NUMPY")
                .contains(description);
        return ByteBuffer.wrap(file, 128, bytes).slice().order(ByteOrder.LITTLE_ENDIAN);
    }
}
