package org.plaquette.report;

import java.util.List;
import org.plaquette.io.internal.Quoting;
import org.plaquette.stats.internal.Figures;

/** Writes rows of text and numbers as CSV. An undefined number is an empty field. */
final class Csv {
    /** Enough for any count or step to be exact. */
    private static final int DIGITS = 10;

    private Csv() {}

    static String of(List<? extends List<?>> rows) {
        return org.plaquette.io.internal.Csv.of(
                rows.stream().map(row -> row.stream().map(Csv::field).toList()).toList());
    }

    private static String field(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Figures.rounded(number, DIGITS) : "";
        }
        return value instanceof Number ? value.toString() : Quoting.inert(value.toString());
    }
}
