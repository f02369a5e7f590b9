package org.plaquette.run;

import java.util.Arrays;
import java.util.List;
import org.plaquette.BadInputException;

/** Named columns of measurements, filled one row at a time up to a length that is known in advance. */
final class Series {
    private final List<String> names;
    private final double[][] columns;
    private int rows;

    Series(List<String> names, int capacity) {
        this.names = List.copyOf(names);
        columns = new double[names.size()][capacity];
    }

    void add(double[] row) {
        for (int c = 0; c < columns.length; c++) {
            columns[c][rows] = row[c];
        }
        rows++;
    }

    List<String> names() {
        return names;
    }

    int rows() {
        return rows;
    }

    /** Returns a copy of a column. */
    double[] column(String name) {
        if (!names.contains(name)) {
            throw new BadInputException("the run has no column '" + name + "'; choose from " + names);
        }
        return Arrays.copyOf(columns[names.indexOf(name)], rows);
    }
}
