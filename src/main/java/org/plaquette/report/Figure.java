package org.plaquette.report;

import java.util.ArrayList;
import java.util.List;
import org.plaquette.report.Points.Point;

/**
 * A figure as plain data. The picture and the CSV are both made from it, so they hold the same points.
 *
 * @param name the start of its files' names
 * @param title the line above the plot
 * @param caption what is drawn, and how to read it
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param curves what is drawn, to which {@link #add} adds
 */
record Figure(String name, String title, String caption, Axis x, Axis y, List<Curve> curves) {
    /** The colour of a curve that is no measurement. Measurements take the colours 0, 1, 2, and so on. */
    static final int BLACK = -1;

    /** The most measured curves that one figure can tell apart. */
    static final int COLOURS = 8;

    /** An axis, which is linear or logarithmic. */
    record Axis(String label, boolean logarithmic) {
        static Axis linear(String label) {
            return new Axis(label, false);
        }

        static Axis log(String label) {
            return new Axis(label, true);
        }

        boolean shows(double value) {
            return Double.isFinite(value) && (value > 0 || !logarithmic);
        }
    }

    /** How points are drawn. */
    enum Style {
        /** A thin line, for a noisy trace. */
        TRACE,
        LINE,
        /** Markers with error bars. */
        MARKS,
        /** Markers with error bars, joined by a line. */
        JOINED,
        /** Equally spaced bars, each centred on its point. */
        BARS,
        /** A dashed line, for a value from theory. */
        GUIDE,
        /** A dashed line that the legend leaves out, since it has the colour of its data. */
        FIT
    }

    /** One set of points, which is never empty. */
    record Curve(String label, Style style, int colour, List<Point> points) {}

    static Figure of(String name, String title, String caption, Axis x, Axis y) {
        return new Figure(name, title, caption, x, y, new ArrayList<>());
    }

    /** Adds the points that the axes can show, if there are any. */
    Figure add(String label, Style style, int colour, List<Point> points) {
        List<Point> shown = points.stream()
                .filter(point -> x.shows(point.x()) && y.shows(point.y()))
                .toList();
        if (!shown.isEmpty()) {
            curves.add(new Curve(label, style, colour, shown));
        }
        return this;
    }

    /** Adds a level line across all that has been added so far. */
    Figure level(String label, double value) {
        return add(label, Style.GUIDE, BLACK, Points.across(points(), at -> value));
    }

    /** Adds an upright line, if it falls within what has been added so far. */
    Figure upright(String label, double at) {
        var across = points().stream().mapToDouble(Point::x).summaryStatistics();
        var up = points().stream().mapToDouble(Point::y).summaryStatistics();
        return across.getMin() <= at && at <= across.getMax()
                ? add(label, Style.GUIDE, BLACK, List.of(new Point(at, up.getMin()), new Point(at, up.getMax())))
                : this;
    }

    List<Point> points() {
        return curves.stream().flatMap(curve -> curve.points().stream()).toList();
    }

    /** Returns a row for each point: its curve, x, y and the error of y. */
    String csv() {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of("curve", x.label(), y.label(), "error"));
        for (Curve curve : curves) {
            curve.points().forEach(point -> rows.add(List.of(curve.label(), point.x(), point.y(), point.error())));
        }
        return Csv.of(rows);
    }
}
