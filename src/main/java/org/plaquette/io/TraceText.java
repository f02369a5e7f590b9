package org.plaquette.io;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.plaquette.BadInputException;
import org.plaquette.io.Trace.Comma;
import org.plaquette.io.internal.Quoting;
import org.plaquette.io.internal.TraceNames;

/**
 * Reads the rows of a text trace in one pass, once {@link TraceLayout} has found its shape.
 *
 * <p>A program that is still running, or was killed, leaves a cut last line. That line is left out with a warning if it
 * lacks a field or stops inside one. If it merely has no line end, it is left out only when its last number has lost
 * digits by the look of it: shorter than the one above, and a value that the column never had.
 */
final class TraceText {
    private static final int HEAD = 1000;
    private static final int LONGEST_LINE = 1 << 20;
    private static final int FEWEST_TO_JUDGE_A_CUT = 10;

    private final String source;
    private final TraceLayout layout;
    private final List<String> header;
    private final TraceBuilder builder;
    private final TraceNumbers numbers;
    private final DoubleStream.Builder[] columns;
    private final boolean[] read;
    private final boolean[] further;
    private final boolean[] warned;
    private final double[] row;
    private String lastField = "";
    private String fieldAbove = "";

    private TraceText(String source, List<String> head, Comma comma) {
        this.source = source;
        layout = new TraceLayout(source, head, comma);
        header = layout.header();
        builder = new TraceBuilder(source, "line", header);
        numbers = TraceNumbers.of(comma, layout.sampleFields());
        layout.sampleFields().stream()
                .filter(field -> comma != Comma.DECIMAL && numbers.dropsPoint(field))
                .findFirst()
                .ifPresent(field -> builder.warn("The file has decimal commas, so " + field + " is read as "
                        + field.replace(".", "") + ". If its points are decimal, give --comma thousands."));
        int width = header.size();
        columns = new DoubleStream.Builder[width];
        Arrays.setAll(columns, c -> DoubleStream.builder());
        read = new boolean[width];
        further = new boolean[width];
        warned = new boolean[width];
        row = new double[width];
        for (int c = 0; c < width; c++) {
            further[c] = builder.isFurther(c);
            boolean unused = !further[c] && TraceNames.of(header.get(c)) == TraceNames.OTHER;
            boolean filler = (header.get(c).isEmpty() || unused) && layout.isEmptyColumn(c);
            read[c] = !filler
                    && (layout.isNumeric(c) || TraceNames.of(header.get(c)).isObservable());
            if (!read[c] && !filler) {
                builder.warn("Column " + builder.name(c) + " holds text, so it is left out.");
            }
        }
    }

    static Trace read(Reader text, String source, Comma comma) throws IOException {
        Watched watched = new Watched(text, source);
        BufferedReader lines = new BufferedReader(watched);
        List<String> head = new ArrayList<>();
        int content = 0;
        String line = lines.readLine();
        for (; line != null && content < HEAD; line = lines.readLine()) {
            head.add(line);
            content += TraceFields.isComment(line) || TraceFields.isBlank(line) ? 0 : 1;
        }
        TraceText reader = new TraceText(source, head, comma);
        for (int at = 0; at < head.size(); at++) {
            if (reader.layout.isData(at)) {
                reader.take(head.get(at), at + 1, line == null && at == head.size() - 1, watched);
            }
        }
        for (long number = head.size() + 1L; line != null; number++) {
            String next = lines.readLine();
            reader.take(line, number, next == null, watched);
            line = next;
        }
        return reader.finish(watched.last != '\n');
    }

    private void take(String line, long number, boolean last, Watched input) {
        // This is how pandas writes a missing value in a file of one column.
        boolean missing = row.length == 1 && line.equals("\"\"");
        if (!missing && (TraceFields.isBlank(line) || TraceFields.isComment(line))) {
            fieldAbove = "";
            return;
        }
        List<String> fields = TraceFields.split(TraceFields.withoutComment(line), layout.separator());
        if (fields.equals(header)) {
            builder.warn(at(number) + "the header is repeated. The rows after it are taken to continue the chain.");
            fieldAbove = "";
            return;
        }
        String fault = parse(fields, number);
        if (last && builder.rows().count() > 0 && isCut(fields, !fault.isEmpty(), input.last != '\n')) {
            builder.warn(at(number) + "the last line is cut short, so it is left out.");
            fieldAbove = "";
            return;
        } else if (!fault.isEmpty()) {
            throw new BadInputException(at(number) + fault);
        }
        for (int c = 0; c < row.length; c++) {
            if (read[c]) {
                columns[c].accept(row[c]);
            }
        }
        builder.rows().add(number);
        fieldAbove = lastField;
        lastField = fields.get(fields.size() - 1);
    }

    private boolean isCut(List<String> fields, boolean faulty, boolean open) {
        String end = fields.get(fields.size() - 1);
        if (fields.size() < row.length) {
            return faulty;
        }
        // The start of a number is a sign, or digits that stop at an exponent.
        return open && (end.isEmpty() ? faulty || !lastField.isEmpty() : end.matches("[-+]|.*\\d[eE][-+]?"));
    }

    /** Fills {@link #row} and returns nothing, or returns what is wrong. */
    private String parse(List<String> fields, long number) {
        for (int c = Math.min(fields.size(), row.length); c < Math.max(fields.size(), row.length); c++) {
            if (c < row.length ? read[c] : !fields.get(c).isEmpty()) {
                return "expected " + row.length + " fields but found " + fields.size() + "; complete that line, or"
                        + " start it with # if it is a remark";
            }
        }
        for (int c = 0; c < row.length; c++) {
            if (!read[c]) {
                continue;
            }
            String field = fields.get(c);
            row[c] = numbers.parse(field);
            if (Double.isFinite(row[c]) || (further[c] && field.isEmpty())) {
                continue;
            }
            String found = builder.name(c) + " is " + (field.isEmpty() ? "empty" : Quoting.excerpt(field));
            if (numbers.isAmbiguous(field)) {
                return found + ", which could be read two ways; give --comma decimal or --comma thousands";
            } else if (!further[c] || !TraceNumbers.isUndefined(field)) {
                return found + ", not a finite number; correct or remove that line";
            } else if (!warned[c]) {
                warned[c] = true;
                builder.warn(at(number) + found + ". Each such value counts as undefined.");
            }
        }
        return "";
    }

    private String at(long line) {
        return source + ", line " + line + ": ";
    }

    private Trace finish(boolean open) {
        List<double[]> raw = new ArrayList<>();
        for (int c = 0; c < columns.length; c++) {
            raw.add(columns[c].build().toArray());
            columns[c] = DoubleStream.builder();
        }
        double[] end = raw.get(raw.size() - 1);
        int n = end.length - 1;
        if (open && n >= FEWEST_TO_JUDGE_A_CUT && lastField.length() < fieldAbove.length() && isNew(end, n)) {
            builder.warn(builder.rows().locate(n) + ": the last line has no line end and looks cut short, so it is"
                    + " left out.");
            raw.replaceAll(column -> Arrays.copyOf(column, Math.min(column.length, n)));
        }
        return builder.build(raw);
    }

    /** Whether value n is unlike those before it: outside their range or, among whole numbers, not one of them. */
    private static boolean isNew(double[] column, int n) {
        double value = column[n];
        boolean whole = Arrays.stream(column).allMatch(x -> x == Math.rint(x));
        return whole
                ? Arrays.stream(column, 0, n).noneMatch(x -> x == value)
                : Arrays.stream(column, 0, n).allMatch(x -> x > value);
    }

    /** Remembers the last character, and refuses binary data and endless lines before they fill the memory. */
    private static final class Watched extends FilterReader {
        private final String source;
        private long line = 1;
        private int length;
        private char last = '\n';

        Watched(Reader in, String source) {
            super(in);
            this.source = source;
        }

        @Override
        public int read(char[] target, int offset, int room) throws IOException {
            int n = in.read(target, offset, room);
            for (int at = offset; at < offset + n; at++) {
                last = target[at];
                if (last == '\n') {
                    line++;
                    length = 0;
                } else if (last == 0 || ++length > LONGEST_LINE) {
                    throw new BadInputException(source + ", line " + line + ": "
                            + (last == 0 ? "binary data" : "a line of over a million characters")
                            + "; a trace is text with one row for each step, or .npy, and may be gzipped");
                }
            }
            return n;
        }
    }
}
