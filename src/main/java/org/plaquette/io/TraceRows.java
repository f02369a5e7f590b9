package org.plaquette.io;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.plaquette.BadInputException;

/** The step number and the source line of each row of a trace. It is filled while reading, and then never changes. */
final class TraceRows {
    private static final int STRIDE_SAMPLE = 10_000;

    private final String prefix;

    /** Line less row, recorded at each row where that changes. */
    private final NavigableMap<Integer, Long> offsets = new TreeMap<>(Map.of(0, 1L));

    private long offset = 1;
    private int count;
    private double @Nullable [] steps;
    private long stride = 1;

    TraceRows(String source, String unit) {
        prefix = source + ", " + unit + " ";
    }

    void add(long line) {
        if (line - count != offset) {
            offset = line - count;
            offsets.put(count, offset);
        }
        count++;
    }

    /** Sets the final number of rows. */
    void setCount(int rows) {
        count = rows;
    }

    /** Takes whole step numbers, refuses them unless they rise, and warns of thinning and of gaps. */
    void setSteps(double[] numbers, List<String> warnings) {
        steps = numbers;
        for (int row = 1; row < count; row++) {
            if (numbers[row] <= numbers[row - 1]) {
                throw new BadInputException(locate(row) + ": step " + step(row) + " follows step " + step(row - 1)
                        + "; give each chain its own file, and remove rows that a restart repeated");
            }
        }
        long[] jumps = new long[Math.min(count - 1, STRIDE_SAMPLE)];
        Arrays.setAll(jumps, row -> step(row + 1) - step(row));
        Arrays.sort(jumps);
        stride = jumps.length == 0 ? 1 : jumps[(jumps.length - 1) / 2];
        if (stride > 1) {
            warnings.add("The trace is thinned: its rows are " + stride + " steps apart. Tau is given in steps, and"
                    + " cannot be resolved below half that stride.");
        }
        int gaps = 0;
        int first = 0;
        for (int row = count - 1; row > 0; row--) {
            if (step(row) - step(row - 1) != stride) {
                gaps++;
                first = row;
            }
        }
        if (gaps > 0) {
            warnings.add(locate(first) + ": a gap, where step " + step(first) + " follows step " + step(first - 1)
                    + " and the stride is " + stride + (gaps > 1 ? ", is the first of " + gaps : "")
                    + ". Rows are treated as evenly spaced, so many gaps would make tau too small.");
        }
    }

    int count() {
        return count;
    }

    long stride() {
        return stride;
    }

    long step(int row) {
        Objects.checkIndex(row, count);
        return steps == null ? row : (long) steps[row];
    }

    String locate(int row) {
        return prefix + (row + Objects.requireNonNull(offsets.floorEntry(row)).getValue());
    }
}
