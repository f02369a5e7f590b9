package org.plaquette.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.plaquette.report.Figure.Axis;
import org.plaquette.report.Figure.Style;
import org.plaquette.report.Points.Point;

/**
 * Chooses a study's figures from the shape of its grid alone.
 *
 * <p>Each kind of figure gathers the settings that differ in certain facets only, and draws each gathering. A large
 * study has too many, so the largest lattices are drawn, and the page says how many were not.
 */
final class StudyFigures {
    private static final int MOST_OF_A_KIND = 6;

    private final Page page;
    private final List<Pool> pools;
    private final List<Facet> facets;

    StudyFigures(Page page, List<Pool> pools) {
        this.page = page;
        this.pools = pools;
        facets = Pool.varying(pools);
    }

    void draw(Scaling scaling, Concord concord) {
        for (List<List<Pool>> group : limited(scaling.byModel(), "models against side")) {
            scaling.figures(group).forEach(page::add);
        }
        List<Pool> ramps = where(pool -> pool.first().ramp);
        List<Pool> steady = where(pool -> !pool.first().ramp);
        for (List<Pool> group : gather(ramps, "sets of ramps", this::model)) {
            page.add(Plots.ramps(subject(group), group));
        }
        scans(steady);
        for (List<Pool> group : gather(where(pool -> !pool.first().births.isEmpty()), "sets of births", pool -> pool)) {
            Plots.births(subject(group), group.get(0).first()).forEach(page::add);
        }
        // Algorithms and starts are compared on one model. With only one of each, the lattices are compared instead.
        boolean rivals = facets.contains(Facet.ALGORITHM) || facets.contains(Facet.START);
        List<List<Pool>> models = gather(
                steady,
                "sets of decays and traces",
                pool -> rivals ? List.of(model(pool), pool.facet(Facet.COUPLING)) : pool.apartFrom(Facet.LATTICE));
        models.forEach(this::decay);
        page.add(concord.figure());
        models.forEach(this::traces);
    }

    private List<Pool> where(Predicate<Pool> condition) {
        return pools.stream().filter(condition).toList();
    }

    /** Settings with this key in common can share an axis of counts per cell. */
    private Object model(Pool pool) {
        return List.of(pool.apartFrom(Facet.COUPLING, Facet.ALGORITHM, Facet.START), pool.first().primary);
    }

    /** Groups settings, largest lattice first, and splits any group that has more curves than there are colours. */
    private List<List<Pool>> gather(List<Pool> some, String what, Function<Pool, ?> key) {
        List<List<Pool>> groups = new ArrayList<>();
        for (List<Pool> group : Pool.groups(some, key)) {
            for (int from = 0; from < group.size(); from += Figure.COLOURS) {
                groups.add(group.subList(from, Math.min(group.size(), from + Figure.COLOURS)));
            }
        }
        groups.sort(Comparator.comparing(group -> -group.get(0).first().cells));
        return limited(groups, what);
    }

    private <T> List<T> limited(List<T> groups, String what) {
        if (groups.size() > MOST_OF_A_KIND) {
            page.figureNotes.add("Only " + MOST_OF_A_KIND + " of the " + groups.size() + " " + what
                    + " are drawn. For any one chain, run report on its directory under chains/.");
        }
        return groups.subList(0, Math.min(MOST_OF_A_KIND, groups.size()));
    }

    /** Names a group's model, and whatever else its settings share that others in the study do not. */
    private String subject(List<Pool> group) {
        List<Facet> own = Pool.varying(group);
        List<Facet> shared = List.of(Facet.values()).stream()
                .filter(facet -> facet == Facet.LATTICE || facet == Facet.Q || facets.contains(facet))
                .filter(facet -> !own.contains(facet))
                .toList();
        return shared.isEmpty() ? "" : ": " + group.get(0).label(shared);
    }

    private void scans(List<Pool> steady) {
        List<Pool> coupled =
                steady.stream().filter(pool -> !pool.first().invades).toList();
        List<List<Pool>> groups = Pool.groups(coupled, this::model).stream()
                .filter(group -> Pool.varying(group).contains(Facet.COUPLING))
                .toList();
        for (List<Pool> group : limited(groups, "scans of the coupling")) {
            Summary first = group.get(0).first();
            Figure figure = Figure.of(
                    "scan",
                    "Mean against coupling" + subject(group),
                    "Each point is a chain at a fixed coupling, or its pooled replicas.",
                    Axis.linear("beta"),
                    Axis.linear(first.primary + " per cell"));
            List<Facet> own = Pool.varying(group).stream()
                    .filter(facet -> facet != Facet.COUPLING)
                    .toList();
            for (List<Pool> curve : Pool.groups(group, pool -> pool.values(own))) {
                List<Point> points = curve.stream()
                        .map(pool -> new Point(pool.first().beta, pool.perCell(first.primary)))
                        .sorted(Comparator.comparing(Point::x))
                        .toList();
                figure.add(
                        curve.get(0).label(own), Style.JOINED, figure.curves().size(), points);
            }
            page.add(figure.upright("self-dual point", first.selfDualBeta));
        }
    }

    private void decay(List<Pool> group) {
        List<Facet> own = Pool.varying(group);
        Map<String, List<Point>> perStep = new LinkedHashMap<>();
        Map<String, List<Point>> perSecond = new LinkedHashMap<>();
        for (Pool pool : group) {
            perStep.put(pool.label(own), pool.first().decay);
            perSecond.put(pool.label(own), Points.scaled(pool.first().decay, pool.secondsPerStep(), 1));
        }
        String subject = " of " + group.get(0).first().primary + subject(group);
        page.add(Plots.decay(subject, perStep));
        if (own.contains(Facet.ALGORITHM)) {
            Figure figure = Figure.of(
                    "decay-seconds",
                    "Decay per second" + subject,
                    "The same curves, with each lag multiplied by the processor time of a step. That includes"
                            + " measuring, and depends on the machine and its load.",
                    Axis.log("lag in seconds"),
                    Axis.linear("rho"));
            page.add(Plots.decay(figure, perSecond));
        }
    }

    private void traces(List<Pool> group) {
        Figure figure = Figure.of(
                "traces",
                "Traces" + subject(group),
                "Up to " + Summary.OPENING + " steps after the burn-in, from the first replica of each setting.",
                Axis.linear("step"),
                Axis.linear(group.get(0).first().primary + " per cell"));
        List<Facet> own = Pool.varying(group);
        group.forEach(
                pool -> figure.add(pool.label(own), Style.TRACE, figure.curves().size(), pool.first().course));
        page.add(figure);
    }
}
