package org.plaquette.io;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.plaquette.BadInputException;
import org.plaquette.io.internal.Text;
import org.plaquette.io.internal.TraceNames;

/**
 * The measurements of one Markov chain: named columns of numbers, with a row for each recorded step.
 *
 * <pre>{@code
 * Trace trace = Trace.read(Path.of("trace.csv"));
 * Estimate energy = Estimate.of(trace.values("satisfied"));
 * }</pre>
 *
 * <p>A file may be text, separated by commas, semicolons, tabs, bars or spaces, or a NumPy {@code .npy} array, and may
 * be gzipped. Its content decides, never its name. Columns without a header are called {@code column1}, {@code column2}
 * and so on. A column of step numbers is kept apart from the others; steps must rise, and may skip.
 *
 * <p>Every value is finite, with one exception. Beside a column of satisfied, energy or occupied, a further column may
 * be undefined at some steps, which is held as NaN. What the reader had to assume or leave out is in {@link
 * #warnings()}. Reading takes linear time and eight bytes a value, up to twice that at its peak. Instances are
 * immutable.
 */
public final class Trace {
    private static final int BUFFER = 1 << 16;

    /** What a comma means where the file itself does not show it, as in {@code 7,14} or {@code 5,122}. */
    public enum Comma {
        /** Refuse such a file, naming the choices. */
        ASK,
        /** It is a decimal comma. */
        DECIMAL,
        /** It separates columns. */
        SEPARATOR,
        /** It groups thousands. */
        THOUSANDS
    }

    private final String name;
    private final List<String> fileOrder;
    private final Map<String, double[]> columns;
    private final TraceRows rows;
    private final List<String> warnings;

    Trace(String name, List<String> fileOrder, Map<String, double[]> columns, TraceRows rows, List<String> warnings) {
        this.name = name;
        this.fileOrder = List.copyOf(fileOrder);
        this.columns = new LinkedHashMap<>(columns);
        this.rows = rows;
        this.warnings = List.copyOf(warnings);
    }

    /** Reads a file, or the {@code trace.csv} of a run's directory. */
    public static Trace read(Path path) {
        return read(path, Comma.ASK);
    }

    /** Reads a file or run directory, with ambiguous commas settled. */
    public static Trace read(Path path, Comma comma) {
        Path file = Files.isDirectory(path) ? path.resolve("trace.csv") : path;
        try (InputStream in = Text.open(file)) {
            return read(in, file.toString(), comma);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a stream to its end and leaves it open. Messages call it {@code name}. */
    public static Trace read(InputStream stream, String name, Comma comma) {
        try {
            BufferedInputStream in = new BufferedInputStream(stream, BUFFER);
            if (startsWith(in, 0x1f, 0x8b)) {
                in = new BufferedInputStream(gunzip(in), BUFFER);
            }
            if (startsWith(in, 'P', 'K', 3, 4)) {
                throw new BadInputException(name + " is a zip archive, such as .npz or .xlsx; save the trace as CSV or"
                        + " with numpy.save");
            }
            return startsWith(in, 0x93, 'N', 'U', 'M', 'P', 'Y')
                    ? TraceArray.read(in, name)
                    : TraceText.read(Text.reader(in), name, comma);
        } catch (IOException e) {
            throw failure(name, e);
        } catch (UncheckedIOException e) {
            throw e.getCause() == null ? e : failure(name, e.getCause());
        }
    }

    private static InputStream gunzip(InputStream in) throws IOException {
        // Java looks for a further gzip member only if bytes are available, which a pipe may deny for a moment.
        return new GZIPInputStream(new BufferedInputStream(in, BUFFER) {
            @Override
            public synchronized int available() {
                return 1;
            }
        });
    }

    private static RuntimeException failure(String name, IOException e) {
        return e instanceof ZipException || e instanceof EOFException
                ? new BadInputException(name + " is a damaged or unfinished gzip file; write or copy it again", e)
                : new UncheckedIOException(e);
    }

    private static boolean startsWith(BufferedInputStream in, int... magic) throws IOException {
        in.mark(magic.length);
        boolean matches = true;
        for (int expected : magic) {
            matches = matches && in.read() == expected;
        }
        in.reset();
        return matches;
    }

    /** Returns the trace with the given columns of equal length, in the order of their names. The arrays are copied. */
    public static Trace of(Map<String, double[]> columns) {
        Map<String, double[]> sorted = new TreeMap<>(columns);
        if (sorted.values().stream().mapToInt(c -> c.length).distinct().count() != 1) {
            throw new BadInputException("a trace needs one column or more, all of the same length");
        }
        List<double[]> copies = sorted.values().stream().map(double[]::clone).toList();
        return new TraceBuilder("the trace", "row", new ArrayList<>(sorted.keySet())).build(copies);
    }

    /** Returns where the trace came from. */
    public String name() {
        return name;
    }

    /** Returns the number of rows, which is at least 1. */
    public int rows() {
        return rows.count();
    }

    /** Returns the names of the measured columns, in order. The step number is not one of them. */
    public List<String> columns() {
        return List.copyOf(columns.keySet());
    }

    /**
     * Returns the name of the column that a person means, or refuses with a list of those there are.
     *
     * @param choice a name in any case, a synonym such as "occupied" for "occupancy", or a position counted from 1
     */
    public String find(String choice) {
        if (columns.containsKey(choice)) {
            return choice;
        }
        TraceNames meaning = TraceNames.of(choice);
        List<String> matches = columns.keySet().stream()
                .filter(column -> column.equalsIgnoreCase(choice)
                        || choice.equals(String.valueOf(fileOrder.indexOf(column) + 1))
                        || (meaning.isObservable() && TraceNames.of(column) == meaning))
                .toList();
        if (matches.size() != 1) {
            throw new BadInputException(name + " has no single measured column '" + choice + "'; choose among "
                    + String.join(", ", columns.keySet()) + ", by name or by position from 1");
        }
        return matches.get(0);
    }

    /** Returns a copy of a {@linkplain #find chosen} column, with one entry for each row and NaN where undefined. */
    public double[] column(String choice) {
        return columns.getOrDefault(find(choice), new double[0]).clone();
    }

    /** Returns the defined values of a {@linkplain #find chosen} column, in order. */
    public double[] values(String choice) {
        double[] values = column(choice);
        int kept = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                values[kept++] = value;
            }
        }
        return kept == values.length ? values : Arrays.copyOf(values, kept);
    }

    /** Returns the step number of a row. Without a step column it is the row's own number, from 0. */
    public long step(int row) {
        return rows.step(row);
    }

    /** Returns the usual number of steps from one row to the next, which is above 1 in a thinned trace. */
    public long stride() {
        return rows.stride();
    }

    /** Returns where a row stands in its source, for messages: "trace.csv, line 12". */
    public String locate(int row) {
        return rows.locate(row);
    }

    /** Returns a sentence for each thing that the reader assumed, left out or found missing. */
    public List<String> warnings() {
        return warnings;
    }
}
