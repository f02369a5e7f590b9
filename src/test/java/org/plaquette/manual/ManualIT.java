package org.plaquette.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plaquette.Child;

/**
 * Follows the manual as a reader would: through the launcher, in a folder with a space in its name, under a German
 * locale. Blocks marked {@code sh} and {@code java} are run. Slow commands are in {@code console} blocks, and are not.
 */
class ManualIT {
    private static final String GERMAN = "-Duser.language=de -Duser.country=DE";

    /** A comment after a statement is what it prints. */
    private static final Pattern PRINTED = Pattern.compile("(?m)^(?:System.out.println|}\\)).*; +// (.*)$");

    private static final List<String> LINKED = List.of("plaquette", "testdata", "verification");

    private Path folder;

    @BeforeEach
    void linkTheProject(@TempDir Path parent) throws IOException {
        folder = Files.createDirectory(parent.resolve("my work"));
        for (String name : LINKED) {
            Files.createSymbolicLink(folder.resolve(name), Path.of(name).toAbsolutePath());
        }
    }

    @AfterEach
    void unlinkTheProject() throws IOException {
        for (String name : LINKED) {
            Files.delete(folder.resolve(name));
        }
    }

    static Stream<Page> withCode() throws IOException {
        return Page.all().stream()
                .filter(page ->
                        !page.blocks("sh").isEmpty() || !page.blocks("java").isEmpty());
    }

    @ParameterizedTest
    @MethodSource("withCode")
    void theCommandsAndThenTheExamplesRun(Page page) throws Exception {
        for (String block : page.blocks("sh")) {
            shell(block);
        }
        if (!page.blocks("java").isEmpty()) {
            Files.writeString(folder.resolve("Examples.java"), page.examples());
            String jar = Path.of("target/plaquette.jar").toAbsolutePath().toString();
            String printed = Child.start(folder, Map.of(), List.of(Child.JAVA, "-cp", jar, "Examples.java"))
                    .expect(0);
            PRINTED.matcher(page.examples())
                    .results()
                    .forEach(line -> assertThat(printed.lines()).contains(line.group(1)));
        }
    }

    @Test
    void theFirstCommandOfTheReadmePrintsWhatIsShown() throws Exception {
        String[] shown =
                Page.read(Path.of("README.md")).blocks("console").get(0).split("\n", 2);
        assertThat(withoutTimes(shell(shown[0].substring("$ ".length())))).isEqualTo(withoutTimes(shown[1]));
    }

    private static List<String> withoutTimes(String output) {
        return output.lines().filter(line -> !line.startsWith("time ")).toList();
    }

    private String shell(String script) throws Exception {
        return Child.start(folder, Map.of("JAVA_OPTS", GERMAN), List.of("sh", "-ec", script))
                .expect(0);
    }
}
