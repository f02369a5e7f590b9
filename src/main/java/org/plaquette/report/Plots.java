package org.plaquette.report;

import java.util.List;
import java.util.Map;
import org.plaquette.report.Figure.Axis;
import org.plaquette.report.Figure.Style;
import org.plaquette.report.Points.Point;

/** The figures that more than one kind of page has. A {@code subject} ends a title, and may be empty. */
final class Plots {
    static final String THINNED =
            " A long series is drawn by the least and greatest value in each of " + Points.STRETCHES + " stretches.";

    /** Beyond this lag the axis is logarithmic, or fast and slow decays could not be seen together. */
    private static final int LINEAR_LAGS = 150;

    private Plots() {}

    static Figure histogram(String observable, Points.Histogram histogram, String law) {
        return Figure.of(
                        "histogram-" + observable,
                        "Distribution of " + observable,
                        "The share of steps in each bin. "
                                + (histogram.expected().isEmpty()
                                        ? "No law is at hand to set beside it."
                                        : "Dots give the " + law + " probability of each bin."),
                        Axis.linear(observable),
                        Axis.linear("probability"))
                .add("observed", Style.BARS, 0, histogram.observed())
                .add(
                        law,
                        Style.MARKS,
                        Figure.BLACK,
                        histogram.expected().stream().filter(bin -> bin.y() > 0).toList());
    }

    /** Draws autocorrelation functions, by label, against lags in steps. */
    static Figure decay(String subject, Map<String, List<Point>> curves) {
        boolean slow = curves.values().stream().flatMap(List::stream).anyMatch(point -> point.x() > LINEAR_LAGS);
        return decay(
                Figure.of(
                        "decay-steps",
                        "Decay per step" + subject,
                        "The autocorrelation rho, out to twice the window of tau, or a twentieth of a short series.",
                        new Axis("lag in steps", slow),
                        Axis.linear("rho")),
                curves);
    }

    static Figure decay(Figure figure, Map<String, List<Point>> curves) {
        Style style = figure.x().logarithmic() ? Style.LINE : Style.JOINED;
        curves.forEach(
                (label, points) -> figure.add(label, style, figure.curves().size(), points));
        return figure;
    }

    /** Returns the running means of the births and then their traces, both empty if none were recorded. */
    static List<Figure> births(String subject, Summary chain) {
        Axis x = Axis.linear("step");
        Axis y = Axis.linear("share of satisfied cells");
        String share = "The share of the satisfied cells that had been added when each giant cycle was born";
        Figure means = Figure.of(
                "births-mean",
                "Mean births of giant cycles" + subject,
                share + ", averaged over the steps so far.",
                x,
                y);
        Figure traces = Figure.of("births", "Births of giant cycles" + subject, share + "." + THINNED, x, y);
        chain.meanBirths.forEach((name, points) -> means.add(
                name.replace("birth", "birth "), Style.LINE, means.curves().size(), points));
        chain.births.forEach((name, points) -> traces.add(
                name.replace("birth", "birth "), Style.TRACE, traces.curves().size(), points));
        return List.of(means.level("self-dual p", chain.selfDualP), traces.level("self-dual p", chain.selfDualP));
    }

    /** Draws ramps on one lattice. One up and one down make a hysteresis loop. */
    static Figure ramps(String subject, List<Pool> pools) {
        Summary first = pools.get(0).first();
        Figure figure = Figure.of(
                "ramps",
                (pools.size() > 1 ? "Hysteresis" : "Ramp") + subject,
                "Means over equal stretches of each ramp. Where ramps up and down part, the chain is not in"
                        + " equilibrium, and the width of the loop depends on their speed.",
                Axis.linear("beta"),
                Axis.linear(first.primary + " per cell"));
        // A ramp's direction usually implies its start, which is then left out of the labels.
        List<Facet> varying = Pool.varying(pools);
        List<Facet> others =
                varying.stream().filter(facet -> facet != Facet.START).toList();
        long labels = pools.stream().map(pool -> pool.label(others)).distinct().count();
        List<Facet> facets = labels == pools.size() ? others : varying;
        for (Pool pool : pools) {
            figure.add(pool.label(facets), Style.LINE, figure.curves().size(), pool.first().course);
        }
        return figure.upright("self-dual point", first.selfDualBeta);
    }
}
