package org.plaquette.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.plaquette.algebra.Refusals;
import org.plaquette.dynamics.Algorithm;
import org.plaquette.dynamics.Settings;
import org.plaquette.model.Model;
import org.plaquette.topology.CubicalLattice;

/** Small runs, and ways to break and compare them. */
public final class Runs {
    static final Settings PSW = Algorithm.PSW.settings();
    static final Model POTTS = Model.selfDual(CubicalLattice.torus(3, 4), 1, 3);

    private Runs() {}

    static Run small(Settings settings) {
        return Run.of(POTTS, settings).withSteps(12).withBurnIn(3).withSeed(7);
    }

    /** Interrupts a stored run once it has taken some steps, as SIGTERM does. */
    static void stopAfter(long steps, Run run, Path directory) {
        Run stopping = run.withProgress((done, total) -> {
            if (done == steps) {
                Thread.currentThread().interrupt();
            }
        });
        try {
            assertThatThrownBy(() -> stopping.sample(directory)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    /** Returns the bytes of every file under a directory, by relative path. */
    public static Map<String, String> contents(Path directory) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(directory)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(
                        directory.relativize(file).toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    /** Asserts that two runs or studies hold the same files, but for those with timings in them. */
    public static void assertSameFiles(Path actual, Path expected) throws IOException {
        assertThat(untimed(actual)).isNotEmpty().isEqualTo(untimed(expected));
    }

    private static Map<String, String> untimed(Path directory) throws IOException {
        Map<String, String> contents = contents(directory);
        contents.keySet().removeIf(name -> name.matches(".*(checkpoint\\.bin|timings\\.csv|\\.lock)|slurm.*"));
        return contents;
    }

    static void assertSameSeries(RunResult actual, RunResult expected) {
        assertThat(actual.columns()).isEqualTo(expected.columns());
        expected.columns()
                .forEach(column -> assertThat(actual.series(column)).as(column).isEqualTo(expected.series(column)));
    }

    static void assertRefusedUntouched(Path directory, ThrowingCallable call, String... fragments) throws IOException {
        Map<String, String> before = contents(directory);
        Refusals.assertRefused(call, fragments);
        assertThat(contents(directory)).isEqualTo(before);
    }

    static Path copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
        return to;
    }

    static void edit(Path file, String old, String replacement) throws IOException {
        String text = Files.readString(file);
        assertThat(text).contains(old);
        Files.writeString(file, text.replace(old, replacement));
    }
}
