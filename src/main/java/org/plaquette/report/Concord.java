package org.plaquette.report;

import java.util.ArrayList;
import java.util.List;
import org.plaquette.report.Figure.Axis;
import org.plaquette.report.Figure.Style;
import org.plaquette.report.Points.Point;
import org.plaquette.report.Sheet.Badge;
import org.plaquette.stats.Agreement;
import org.plaquette.stats.Estimate;

/**
 * Whether chains that should have one mean do: the replicas of a setting, and its starts.
 *
 * <p>Each such set gets Welch's test. The sets share one false-alarm rate equally, so that a large study is no likelier
 * than a small one to be called wrong.
 */
final class Concord {
    static final double FALSE_ALARM_RATE = 0.001;

    /** Each holds settings that differ only in their start, with two chains or more in all. */
    private final List<List<Pool>> sets;

    Concord(List<Pool> pools) {
        List<Pool> steady = pools.stream().filter(pool -> !pool.first().ramp).toList();
        sets = Pool.groups(steady, pool -> pool.apartFrom(Facet.START)).stream()
                .filter(set -> estimates(set).size() > 1)
                .toList();
    }

    private static List<Estimate> estimates(List<Pool> set) {
        return set.stream()
                .flatMap(pool -> pool.estimates(pool.first().primary).stream())
                .toList();
    }

    int size() {
        return sets.size();
    }

    long count(Tone tone) {
        return sets.stream().filter(set -> verdict(set).tone() == tone).count();
    }

    private Badge verdict(List<Pool> set) {
        double pValue = Agreement.of(estimates(set)).pValue();
        if (Double.isNaN(pValue)) {
            return new Badge(Tone.CAUTION, "no errors");
        }
        return pValue < FALSE_ALARM_RATE / sets.size() ? new Badge(Tone.BAD, "differ") : new Badge(Tone.GOOD, "agree");
    }

    Sheet sheet() {
        List<Facet> facets = Pool.varying(sets.stream().map(set -> set.get(0)).toList()).stream()
                .filter(facet -> facet != Facet.START)
                .toList();
        List<String> headings = new ArrayList<>(List.of("set"));
        headings.addAll(Pool.headings(facets));
        Sheet sheet = Sheet.of(
                "agreement",
                "Agreement of replicas and starts",
                "Welch's test that the chains have one mean of satisfied (or of occupied, without spins). All sets"
                        + " share a false-alarm rate of " + FALSE_ALARM_RATE + ".",
                headings,
                "starts",
                "chains",
                "chi-square",
                "p-value",
                "verdict");
        for (List<Pool> set : sets) {
            Agreement agreement = Agreement.of(estimates(set));
            List<Object> leading = new ArrayList<>(List.of(sheet.rows().size() + 1));
            leading.addAll(set.get(0).values(facets));
            sheet.row(
                    leading,
                    String.join(
                            ", ",
                            set.stream().map(pool -> pool.facet(Facet.START)).toList()),
                    estimates(set).size(),
                    agreement.chiSquare(),
                    agreement.pValue(),
                    verdict(set));
        }
        return sheet;
    }

    Figure figure() {
        Figure figure = Figure.of(
                "replicas",
                "Agreement of replicas and starts",
                "How far each chain's mean lies from that of its set, in the chain's own standard errors. Sets are"
                        + " numbered as in the table. Chains that agree lie mostly within 2 of zero.",
                Axis.linear("set"),
                Axis.linear("distance in errors"));
        for (String start : List.of("hot", "cold")) {
            List<Point> points = new ArrayList<>();
            for (int k = 0; k < sets.size(); k++) {
                List<Pool> set = sets.get(k);
                double mean = Agreement.of(estimates(set)).mean();
                for (Estimate chain : estimates(set.stream()
                        .filter(pool -> pool.facet(Facet.START).equals(start))
                        .toList())) {
                    points.add(new Point(k + 1, (chain.mean() - mean) / chain.error()));
                }
            }
            figure.add(Facet.START.phrase(start), Style.MARKS, figure.curves().size(), points);
        }
        return figure.curves().isEmpty()
                ? figure
                : figure.add(
                        "zero", Style.FIT, Figure.BLACK, List.of(new Point(0.5, 0), new Point(sets.size() + 0.5, 0)));
    }
}
