package org.plaquette.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plaquette.Child;
import org.plaquette.io.ComplexFiles;

/** The largest cells that a file may list, read in a JVM whose heap is too small, and then in the one it asks for. */
class ClosureIT {
    @TempDir
    private Path folder;

    /** Prints the number of edges in a file, or what went wrong. */
    public static void main(String[] args) {
        System.out.print(ComplexFiles.read(Path.of(args[0])).cells(1) + " edges");
    }

    private static String read(Path file, String heap) throws IOException {
        Process child = new ProcessBuilder(
                        Child.JAVA,
                        heap,
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ClosureIT.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        return new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private void assertRefusedAndThenRead(String name, String text, int edges) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        String refusal = read(file, "-Xmx16m");
        Matcher advice = Pattern.compile("-Xmx\\d+m").matcher(refusal);
        assertThat(advice.find()).as(refusal).isTrue();
        assertThat(read(file, advice.group())).endsWith(edges + " edges");
    }

    private static String facet(int first, int vertices) {
        return IntStream.range(first, first + vertices)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" ", "", "\n"));
    }

    @Test
    void aFacetOfTwentyVertices() throws IOException {
        assertRefusedAndThenRead("one.facets", facet(0, 20), 20 * 19 / 2);
    }

    @Test
    void aCubeOfDimensionTwelve() throws IOException {
        assertRefusedAndThenRead("one.cub", "[0,1]x".repeat(11) + "[0,1]", 12 << 11);
    }

    @Test
    void manyFacetsThatEachFitAlone() throws IOException {
        String text = IntStream.range(0, 2000).mapToObj(n -> facet(8 * n, 8)).collect(Collectors.joining());
        assertRefusedAndThenRead("many.facets", text, 2000 * 28);
    }
}
