package org.plaquette.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import java.io.UncheckedIOException;
import java.util.List;
import org.plaquette.io.internal.Quoting;
import org.plaquette.stats.internal.Figures;

/** Writes rows of text and numbers as CSV. An undefined number is an empty field. */
final class Csv {
    /** Enough for any count or step to be exact. */
    private static final int DIGITS = 10;

    private static final CsvMapper MAPPER = new CsvMapper().enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING);

    private Csv() {}

    static String of(List<? extends List<?>> rows) {
        try {
            return MAPPER.writeValueAsString(rows.stream()
                    .map(row -> row.stream().map(Csv::field).toList())
                    .toList());
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String field(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Figures.rounded(number, DIGITS) : "";
        }
        return value instanceof Number ? value.toString() : Quoting.inert(value.toString());
    }
}
