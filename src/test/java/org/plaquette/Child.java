package org.plaquette;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Another process, with its two streams in one file. Closing it kills it. */
public record Child(Process process, Path log) implements AutoCloseable {
    /** The program that runs these tests. */
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final int PATIENCE_SECONDS = 300;

    /** The words that start the command line in a new JVM, then {@code words} split at spaces, then the extras. */
    public static List<String> plaquette(String words, Object... extra) {
        List<String> command = new ArrayList<>(List.of(
                JAVA,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                "org.plaquette.cli.Main"));
        command.addAll(List.of(words.split(" ")));
        Arrays.stream(extra).map(String::valueOf).forEach(command::add);
        return command;
    }

    /** Starts a command in a folder, which also gets its log. */
    public static Child start(Path folder, Map<String, String> environment, List<String> command) throws IOException {
        Path log = Files.createTempFile(folder, "child", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        return new Child(builder.start(), log);
    }

    /** Waits until a condition holds. The limit only keeps a broken test from hanging. */
    public static void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.call()) {
            assertThat(System.nanoTime() - deadline).as("waiting for " + what).isNegative();
            Thread.sleep(20);
        }
    }

    /** Waits for the end, checks the exit code, and returns what was printed. */
    public String expect(int code) throws IOException, InterruptedException {
        try (Child self = this) {
            assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                    .as("ended")
                    .isTrue();
            String printed = Files.readString(self.log);
            assertThat(process.exitValue()).as(printed).isEqualTo(code);
            return printed;
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
