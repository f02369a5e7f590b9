package org.plaquette.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plaquette.algebra.Refusals.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Decoding of files as editors on every system save them. */
class TextTest {
    private static String decode(byte[] bytes) throws IOException {
        StringWriter text = new StringWriter();
        try (Reader reader = Text.reader(new ByteArrayInputStream(bytes))) {
            reader.transferTo(text);
        }
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyUnicodeFormReadsAlikeWithOrWithoutAMark(String charset) throws IOException {
        // The lines have an odd length, so characters and line ends come to straddle the ends of buffers.
        for (String text : List.of("1", "# \u03b2 \ud835\udd4b\n1 2\n".repeat(20_000), "")) {
            for (String mark : List.of("", "\ufeff")) {
                for (String end : List.of("\n", "\r\n", "\r")) {
                    assertThat(decode((mark + text.replace("\n", end)).getBytes(charset))
                                    .equals(text))
                            .isTrue();
                }
            }
        }
        String title = "\u683c\u5b50\u30b2\u30fc\u30b8".repeat(100);
        assertThat(decode(("\ufeff" + title).getBytes(charset))).isEqualTo(title);
    }

    @Test
    void legacyBytesAndStrayMarksDoNoHarm() throws IOException {
        assertThat(decode("Poincar\u00e9 \u2013 1\r\n\r\n\u00e9\u001a".getBytes("windows-1252")))
                .isEqualTo("Poincar\u00e9 \u2013 1\n\n\u00e9");
        assertThat(decode("1\n\ufeff2".getBytes(StandardCharsets.UTF_8))).isEqualTo("1\n2");
    }

    @Property(seed = "21", tries = 300)
    void anyBytesGiveText(@ForAll byte[] bytes) throws IOException {
        assertThat(decode(bytes)).doesNotContain("\r", "\ufeff").hasSizeLessThanOrEqualTo(bytes.length);
    }

    @Test
    void aPathThatIsNotAFileIsRefused(@TempDir Path folder) {
        assertRefused(() -> Text.read(folder), "is a directory");
        assertRefused(() -> Text.read(folder.resolve("absent")), "there is no file", "absent");
    }
}
