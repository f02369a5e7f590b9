package org.plaquette.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The tables that have a row for each setting. Each leads with the facets in which the settings differ. */
final class Tables {
    static final String TAU = "tau = 1/2 + the sum of rho(t) over t ≥ 1, in steps, so independent samples have 1/2.";

    private final List<Pool> pools;
    private final List<Facet> facets;
    private final List<String> headings;

    Tables(List<Pool> pools) {
        this.pools = pools;
        facets = Pool.varying(pools);
        headings = Pool.headings(facets);
    }

    Sheet estimates() {
        Sheet sheet = Sheet.of(
                "estimates",
                "Estimates",
                "Means are shares of all cells. Replicas are pooled, and their steps added. " + TAU
                        + " A ramp has no equilibrium estimates.",
                headings,
                "steps",
                "satisfied",
                "occupied",
                "tau of satisfied",
                "tau of occupied",
                "warnings");
        for (Pool pool : pools) {
            sheet.row(
                    pool.values(facets),
                    pool.steps(),
                    pool.perCell("satisfied"),
                    pool.perCell("occupied"),
                    pool.tau("satisfied"),
                    pool.tau("occupied"),
                    pool.chains().stream()
                            .mapToInt(chain -> chain.warnings.size())
                            .sum());
        }
        return sheet;
    }

    /** Has each Wilson loop, measured on the spins and as the event that it bounds. */
    Sheet loops() {
        Sheet sheet = Sheet.of("loops", "Loops", TAU, headings, "observable", "mean", "tau");
        for (Pool pool : pools) {
            pool.chains().stream()
                    .flatMap(chain -> chain.estimates.keySet().stream())
                    .filter(name -> name.startsWith("wilson_") || name.startsWith("bounds_"))
                    .distinct()
                    .forEach(name -> sheet.row(pool.values(facets), name, pool.mean(name), pool.tau(name)));
        }
        return sheet;
    }

    Sheet cost() {
        Sheet sheet = Sheet.of(
                "cost",
                "Cost",
                "Processor time of one thread, measuring included. An independent sample takes 2 tau steps. For a chain"
                        + " that is stuck in one phase, that is a sample of that phase only.",
                headings,
                "ms per step",
                "ns per cell and step",
                "ms per independent sample");
        for (Pool pool : pools) {
            double seconds = pool.secondsPerStep();
            sheet.row(
                    pool.values(facets),
                    1e3 * seconds,
                    1e9 * seconds / pool.first().cells,
                    pool.tau(pool.first().primary).times(2e3 * seconds));
        }
        return sheet;
    }

    Sheet giants() {
        int most = mostGiants();
        List<String> names =
                IntStream.rangeClosed(0, most).mapToObj(Summary::giants).toList();
        Sheet sheet = Sheet.of(
                "giant-counts",
                "Giant cycles",
                "Pr[k] is the share of steps whose subcomplex had k independent giant cycles.",
                headings,
                names.toArray(String[]::new));
        for (Pool pool : pools) {
            if (!pool.estimates(Summary.giants(0)).isEmpty() && !pool.first().invades) {
                sheet.row(pool.values(facets), names.stream().map(pool::mean).toArray());
            }
        }
        return sheet;
    }

    private int mostGiants() {
        return pools.stream()
                .flatMap(pool -> pool.chains().stream())
                .mapToInt(chain -> chain.mostGiants)
                .max()
                .orElse(-1);
    }

    Sheet duality() {
        Sheet sheet = Sheet.of(
                "duality",
                "Duality of the giant counts",
                "At the self-dual point Pr[k] = q^(k - C/2) Pr[C - k] exactly, where C is the most giant cycles that"
                        + " there can be. The error of the difference allows for the correlation of its two sides."
                        + " It means little for a count that was seen only a few times.",
                headings,
                "k",
                "Pr[k]",
                "q^(k - C/2) Pr[C - k]",
                "difference");
        int most = mostGiants();
        for (Pool pool : pools) {
            for (int k = most; k > 0; k--) {
                Measured gap = pool.mean(Summary.dualityGap(k));
                Measured left = pool.mean(Summary.giants(k));
                double right = left.value() - gap.value();
                if (!Double.isNaN(right) && (left.value() > 0 || right > 0)) {
                    sheet.row(pool.values(facets), k, left, right, gap);
                }
            }
        }
        return sheet;
    }

    Sheet stops() {
        Sheet sheet = Sheet.of(
                "stops",
                "Where the invasion stops",
                "Each share is of the cells that were satisfied before the step. A birth's mean is over the steps in"
                        + " which it happened.",
                headings,
                "event",
                "share",
                "share - self-dual p",
                "steps");
        for (Pool pool : pools) {
            List<String> events = new ArrayList<>(pool.first().invades ? List.of("share") : List.of());
            pool.chains().stream()
                    .flatMap(chain -> chain.births.keySet().stream())
                    .distinct()
                    .forEach(events::add);
            for (String event : events) {
                Measured share = pool.mean(event);
                sheet.row(
                        pool.values(facets),
                        event.equals("share") ? "stop" : event.replace("birth", "birth "),
                        share,
                        share.minus(pool.first().selfDualP),
                        pool.estimates(event).stream()
                                .mapToLong(estimate -> estimate.count())
                                .sum());
            }
        }
        return sheet;
    }
}
