package org.plaquette.io.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import java.io.UncheckedIOException;
import java.util.List;

/** The one way of writing CSV that may hold a user's text. */
public final class Csv {
    private static final CsvMapper MAPPER = new CsvMapper().enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING);

    private Csv() {}

    /** Returns one line for each row, with quotes only where they are needed. */
    public static String of(List<List<String>> rows) {
        try {
            return MAPPER.writeValueAsString(rows);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the field for some text, with an apostrophe in front if a spreadsheet would take it for a formula. */
    public static String text(String text) {
        return text.matches("(?s)\\s*[=+\\-@].*") ? "'" + text : text;
    }
}
