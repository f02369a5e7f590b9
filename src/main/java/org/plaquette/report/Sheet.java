package org.plaquette.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A table of a page, which is also written as a CSV.
 *
 * <p>An entry is text, a number, a {@link Measured} value or a {@link Badge}. In the CSV a column of measured values
 * becomes two, the second for the errors. A column in which no row has anything to say is left out of both.
 *
 * @param name the CSV's name, without its extension
 * @param title the heading
 * @param note how to read the table
 * @param header the names of the columns
 * @param rows the entries, to which {@link #row} adds
 */
record Sheet(String name, String title, String note, List<String> header, List<List<Object>> rows) {
    /** A verdict in a table. */
    record Badge(Tone tone, String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    /** Returns an empty table, whose columns are the {@code leading} ones and then the others. */
    static Sheet of(String name, String title, String note, List<String> leading, String... others) {
        List<String> header = new ArrayList<>(leading);
        header.addAll(List.of(others));
        return new Sheet(name, title, note, header, new ArrayList<>());
    }

    void row(List<?> leading, Object... others) {
        List<Object> row = new ArrayList<>(leading);
        row.addAll(List.of(others));
        if (row.size() != header.size()) {
            throw new IllegalArgumentException(row + " does not fit " + header);
        }
        rows.add(row);
    }

    /** Returns the indices of the columns that are shown. */
    int[] columns() {
        return IntStream.range(0, header.size())
                .filter(c -> !rows.stream().allMatch(row -> isBlank(row.get(c))))
                .toArray();
    }

    private static boolean isBlank(Object entry) {
        return entry.equals("")
                || (entry instanceof Double number && number.isNaN())
                || (entry instanceof Measured measured && Double.isNaN(measured.value()));
    }

    String csv() {
        List<List<Object>> lines = new ArrayList<>();
        IntStream.rangeClosed(0, rows.size()).forEach(r -> lines.add(new ArrayList<>()));
        for (int c : columns()) {
            boolean errors = rows.stream().anyMatch(row -> row.get(c) instanceof Measured);
            lines.get(0).addAll(errors ? List.of(header.get(c), header.get(c) + " error") : List.of(header.get(c)));
            for (int r = 0; r < rows.size(); r++) {
                Object entry = rows.get(r).get(c);
                lines.get(r + 1)
                        .addAll(
                                entry instanceof Measured measured
                                        ? List.of(measured.value(), measured.error())
                                        : errors ? List.of(entry, "") : List.of(entry));
            }
        }
        return Csv.of(lines);
    }
}
