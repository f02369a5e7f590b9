package org.plaquette.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's links lead somewhere, and its Java compiles against the public API. {@link ManualIT} runs it. */
class ManualTest {
    private static final String PAGES = "org.plaquette.manual.Page#all";

    static Stream<Page> withJava() throws IOException {
        return Page.all().stream().filter(page -> !page.blocks("java").isEmpty());
    }

    @ParameterizedTest
    @MethodSource("withJava")
    void theExamplesCompile(Page page, @TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Examples.java"), page.examples());
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        String classes = System.getProperty("java.class.path");
        int code = ToolProvider.getSystemJavaCompiler()
                .run(null, messages, messages, "-proc:none", "-cp", classes, source.toString());
        assertThat(code).as(messages.toString(Charset.defaultCharset())).isZero();
    }

    @ParameterizedTest
    @MethodSource(PAGES)
    void theLinksLeadSomewhere(Page page) {
        for (String link : page.links()) {
            String[] parts = link.split("#");
            Path target = parts[0].isEmpty() ? page.path() : page.path().resolveSibling(parts[0]);
            assertThat(target).exists();
            if (parts.length > 1) {
                assertThat(Page.read(target).anchors()).as(link).contains(parts[1]);
            }
        }
    }

    @Test
    void theReadmeLeadsToEveryPage() throws IOException {
        List<Page> pages = Page.all();
        assertThat(pages.get(0).links().stream().map(link -> Path.of(link.split("#")[0])))
                .containsAll(pages.stream().skip(1).map(Page::path).toList());
    }
}
