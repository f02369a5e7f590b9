package org.plaquette.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.plaquette.BadInputException;
import org.plaquette.report.Figure.Axis;
import org.plaquette.report.Figure.Style;
import org.plaquette.report.Points.Point;
import org.plaquette.stats.PowerLaw;

/** What changes with the side of the lattice: tau with its power-law fit, and the share at which an invasion stops. */
final class Scaling {
    private static final List<String> OBSERVABLES = List.of("satisfied", "occupied");

    /** A law of two parameters passes through any two points, so it takes three to test one. */
    private static final int FEWEST_SIDES = 3;

    /** A fit is called poor if the p-value of its chi-square is below this. */
    private static final double POOR_FIT = 0.01;

    /** Each holds settings that differ only in side, smallest first. */
    private final List<List<Pool>> ladders;

    private final List<Facet> facets;

    Scaling(List<Pool> pools) {
        List<Pool> cubic = pools.stream()
                .filter(pool -> pool.first().side > 0 && !pool.first().ramp)
                .toList();
        ladders = Pool.groups(cubic, pool -> List.of(pool.first().family, pool.apartFrom(Facet.LATTICE))).stream()
                .filter(ladder -> ladder.size() > 1)
                .map(ladder -> ladder.stream()
                        .sorted(Comparator.comparing(pool -> pool.first().side))
                        .toList())
                .toList();
        facets = apartFromSide(ladders);
    }

    private static List<Facet> apartFromSide(List<List<Pool>> ladders) {
        return Pool.varying(ladders.stream().map(ladder -> ladder.get(0)).toList()).stream()
                .filter(facet -> facet != Facet.LATTICE)
                .toList();
    }

    private static List<Point> points(List<Pool> ladder, Function<Pool, Measured> value) {
        return ladder.stream()
                .filter(pool -> value.apply(pool).isKnown())
                .map(pool -> new Point(pool.first().side, value.apply(pool)))
                .toList();
    }

    private static Optional<PowerLaw> fit(List<Point> points) {
        try {
            return points.size() < FEWEST_SIDES
                    ? Optional.empty()
                    : Optional.of(PowerLaw.fit(
                            points.stream().mapToDouble(Point::x).toArray(),
                            points.stream().mapToDouble(Point::y).toArray(),
                            points.stream().mapToDouble(Point::error).toArray(),
                            PowerLaw.Weighting.ABSOLUTE));
        } catch (BadInputException noLawFits) {
            return Optional.empty();
        }
    }

    private static Measured exponent(PowerLaw law) {
        return new Measured(law.exponent(), law.exponentError());
    }

    private static String legend(PowerLaw law) {
        boolean poor =
                ChiSquaredDistribution.of(law.degreesOfFreedom()).survivalProbability(law.chiSquare()) < POOR_FIT;
        return ": z = " + exponent(law) + (poor ? ", poor fit" : "");
    }

    Sheet fits() {
        Sheet sheet = Sheet.of(
                "fits",
                "Power-law fits",
                "tau = A N^z over the sides N at which tau is defined, with "
                        + PowerLaw.Weighting.ABSOLUTE.description()
                        + ". A chi-square far above its degrees of freedom means that no power law fits.",
                Pool.headings(facets),
                "sides",
                "tau of",
                "A",
                "z",
                "chi-square",
                "degrees of freedom",
                "z of tau - 1/2");
        for (List<Pool> ladder : ladders) {
            for (String observable : OBSERVABLES) {
                List<Point> taus = points(ladder, pool -> pool.tau(observable));
                fit(taus)
                        .ifPresent(law -> sheet.row(
                                ladder.get(0).values(facets),
                                ladder.get(0).first().family + ", "
                                        + (int) taus.get(0).x() + " to "
                                        + (int) taus.get(taus.size() - 1).x(),
                                observable,
                                new Measured(law.amplitude(), law.amplitudeError()),
                                exponent(law),
                                law.chiSquare(),
                                law.degreesOfFreedom(),
                                fit(points(ladder, pool -> pool.tau(observable).minus(0.5)))
                                        .map(Scaling::exponent)
                                        .orElse(Measured.UNDEFINED)));
            }
        }
        return sheet;
    }

    /** Returns the ladders of each model, which differ in algorithm or start and so belong in one figure. */
    List<List<List<Pool>>> byModel() {
        return Pool.groups(
                ladders,
                ladder -> List.of(
                        ladder.get(0).first().family,
                        ladder.get(0).apartFrom(Facet.LATTICE, Facet.ALGORITHM, Facet.START)));
    }

    private String subject(List<List<Pool>> group) {
        Pool pool = group.get(0).get(0);
        List<Facet> own = apartFromSide(group);
        List<Facet> shared =
                facets.stream().filter(facet -> !own.contains(facet)).toList();
        return ": " + pool.first().family + (shared.isEmpty() ? "" : ", " + pool.label(shared));
    }

    /** Returns the figures for one of the groups {@link #byModel}. Some may be empty. */
    List<Figure> figures(List<List<Pool>> group) {
        return List.of(tau(group, "satisfied"), tau(group, "occupied"), stop(group));
    }

    private Figure tau(List<List<Pool>> group, String observable) {
        Figure figure = Figure.of(
                "tau-" + observable,
                "Tau of " + observable + " against side" + subject(group),
                "Dashed lines are the fits of tau = A N^z. " + Tables.TAU,
                Axis.log("side"),
                Axis.log("tau in steps"));
        for (List<Pool> ladder : group) {
            List<Point> taus = points(ladder, pool -> pool.tau(observable));
            String label = ladder.get(0).label(apartFromSide(group));
            int colour = group.indexOf(ladder);
            Optional<PowerLaw> law = fit(taus);
            figure.add(label + law.map(Scaling::legend).orElse(""), Style.MARKS, colour, taus);
            law.ifPresent(known -> figure.add(label + ": fit", Style.FIT, colour, Points.across(taus, known::at)));
        }
        return figure;
    }

    private Figure stop(List<List<Pool>> group) {
        Figure figure = Figure.of(
                "stop-share",
                "Where the invasion stops" + subject(group),
                "The mean share of the satisfied cells that were occupied.",
                Axis.log("side"),
                Axis.linear("share of satisfied cells"));
        for (List<Pool> ladder : group) {
            String label = ladder.get(0).label(apartFromSide(group));
            figure.add(label, Style.JOINED, group.indexOf(ladder), points(ladder, pool -> pool.mean("share")));
        }
        return figure.level("self-dual p", group.get(0).get(0).first().selfDualP);
    }
}
