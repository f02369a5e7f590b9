package org.plaquette.verify;

import static org.plaquette.verify.CheckColumns.OCCUPIED;
import static org.plaquette.verify.CheckColumns.SATISFIED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficient;
import org.apache.commons.numbers.primes.Primes;
import org.plaquette.dynamics.Algorithm;
import org.plaquette.dynamics.Dynamics;
import org.plaquette.io.Trace;
import org.plaquette.model.Coupling;
import org.plaquette.model.Model;
import org.plaquette.stats.internal.Deviation;
import org.plaquette.stats.internal.Precision;

/**
 * The identities that hold on a lattice of any size. They need no reference, and none of them is enough for a pass.
 *
 * <p>For any exact sampler, the mean of occupied is p times that of satisfied; a Wilson loop's mean is the probability
 * that it bounds; and at the self-dual point of a torus of dimension 2i, Pr[k giants] = q^(k - C/2) Pr[C - k giants].
 *
 * <p>An algorithm that draws one of f and P from the other leaves in each row a sample of the Edwards-Sokal coupling,
 * in which occupied is Binomial(satisfied, p). That holds whether a row pairs P with the cochain before it or after it.
 * Under plain PSW the same holds with the cochain on P's other side, which is in the row above or the row below.
 */
final class CheckIdentities {
    /** An indicator must change this often before its mean is nearly normal. */
    private static final int FEWEST_CHANGES = 60;

    private final CheckRequest request;
    private final Trace trace;
    private final int burnIn;
    private final List<String> warnings;
    private final List<CheckFinding> findings = new ArrayList<>();
    private final double p;

    private CheckIdentities(CheckRequest request, Trace trace, int burnIn, List<String> warnings) {
        this.request = request;
        this.trace = trace;
        this.burnIn = burnIn;
        this.warnings = warnings;
        p = request.model.coupling().p();
    }

    static List<CheckFinding> of(
            CheckRequest request, Trace trace, CheckColumns columns, int burnIn, List<String> warnings) {
        CheckIdentities identities = new CheckIdentities(request, trace, burnIn, warnings);
        if (request.followsModel()) {
            if (columns.has(SATISFIED) && columns.has(OCCUPIED)) {
                identities.pairs(
                        Objects.requireNonNull(columns.counts().get(SATISFIED)),
                        Objects.requireNonNull(columns.counts().get(OCCUPIED)),
                        columns.isRounded(SATISFIED) || columns.isRounded(OCCUPIED));
            }
            identities.giants();
            identities.loops();
        }
        return identities.findings;
    }

    private void pairs(double[] satisfied, double[] occupied, boolean rounded) {
        double mean = Arrays.stream(satisfied, burnIn, trace.rows()).average().orElseThrow();
        double[] excess = rows(row -> true)
                .mapToDouble(row -> occupied[row] - p * satisfied[row])
                .toArray();
        findings.add(finding("ratio", "The mean of occupied - p satisfied", excess, 0, mean * p * (1 - p)));
        if (rounded || request.settings == null || !request.settings.algorithm().hasSubcomplex()) {
            return;
        }
        findings.add(binomial("binomial within a row", satisfied, occupied, 0));
        if (!request.names(Algorithm.PSW) || request.settings.flip()) {
            return;
        } else if (trace.stride() > 1) {
            warnings.add("The trace is thinned, so the law of PSW's single step is not tested.");
            return;
        }
        // Programs differ in which row holds the other cochain, so the better fit counts. That can only raise p.
        findings.add(Stream.of(-1, 1)
                .map(shift -> binomial("binomial across a step", satisfied, occupied, shift))
                .max(Comparator.comparingDouble(CheckFinding::pValue))
                .orElseThrow());
    }

    /** Tests the mean square of the standardised residual of occupied, given satisfied {@code shift} rows later. */
    private CheckFinding binomial(String name, double[] satisfied, double[] occupied, int shift) {
        String where = shift == 0 ? "in the same row" : shift < 0 ? "in the row above" : "in the row below";
        IntPredicate paired = row -> row + shift >= burnIn
                && row + shift < trace.rows()
                && trace.step(row + shift) == trace.step(row) + shift;
        IntPredicate certain = row -> satisfied[row + shift] * p * (1 - p) == 0;
        IntPredicate impossible = row -> occupied[row] > satisfied[row + shift]
                || (certain.test(row) && occupied[row] != p * satisfied[row + shift]);
        long pairs = rows(paired).count();
        long broken = rows(paired.and(impossible)).count();
        if (broken > 0 || rows(paired).allMatch(certain)) {
            String subject = "The number of rows whose occupied is impossible, given satisfied " + where + ",";
            return CheckFinding.of(
                    name, subject, new Deviation(broken, 0, 0, 1), broken > 0 ? Double.POSITIVE_INFINITY : pairs);
        }
        double[] squares = rows(paired.and(certain.negate()))
                .mapToDouble(row -> Math.pow(occupied[row] - p * satisfied[row + shift], 2)
                        / (satisfied[row + shift] * p * (1 - p)))
                .toArray();
        double kurtosis = rows(paired.and(certain.negate()))
                .mapToDouble(row -> (1 - 6 * p * (1 - p)) / (satisfied[row + shift] * p * (1 - p)))
                .average()
                .orElseThrow();
        String subject = "The variance of occupied given satisfied " + where + ", in units of the binomial's,";
        return finding(name, subject, squares, 1, 2 + kurtosis);
    }

    private void giants() {
        Model model = request.model;
        if (!trace.columns().contains("giants")
                || !Dynamics.canFlip(model)
                || !Primes.isPrime(model.q())
                || (request.settings != null && request.settings.fieldFor(model.q()) != model.q())
                || Math.abs(p - Coupling.selfDual(model.q()).p()) > 1e-12) {
            return;
        }
        double middle = BinomialCoefficient.value(2 * model.cellDimension(), model.cellDimension()) / 2.0;
        double[] giants = defined(trace.column("giants"));
        double[] sides = Arrays.stream(giants)
                .map(k -> Math.signum(k - middle))
                .filter(side -> side != 0)
                .toArray();
        if (changes(sides) >= FEWEST_CHANGES) {
            double[] balance = Arrays.stream(giants)
                    .map(k -> k == middle ? 0 : k < middle ? 1 : -Math.pow(model.q(), middle - k))
                    .toArray();
            double low = Arrays.stream(giants)
                    .map(k -> k > middle ? Math.pow(model.q(), middle - k) : 0)
                    .average()
                    .orElseThrow();
            findings.add(finding(
                    "giant-cycle duality",
                    "The share of rows with few giants, less that of their duals,",
                    balance,
                    0,
                    low));
        }
    }

    private void loops() {
        for (String name : trace.columns()) {
            String partner = name.replaceFirst("^bounds_", "wilson_");
            if (!partner.equals(name) && trace.columns().contains(partner)) {
                double[] bounds = trace.column(name);
                double[] wilson = trace.column(partner);
                if (changes(defined(bounds)) >= FEWEST_CHANGES) {
                    Arrays.setAll(wilson, row -> wilson[row] - bounds[row]);
                    findings.add(finding(partner, "The mean of " + partner + " - " + name, defined(wilson), 0, 0));
                } else {
                    warnings.add(name + " changes fewer than " + FEWEST_CHANGES + " times, so " + partner
                            + " is not tested against it.");
                }
            }
        }
    }

    private IntStream rows(IntPredicate filter) {
        return IntStream.range(burnIn, trace.rows()).filter(filter);
    }

    private double[] defined(double[] column) {
        return Arrays.stream(column, burnIn, column.length)
                .filter(x -> Math.abs(x) < 1e9)
                .toArray();
    }

    private static long changes(double[] series) {
        return IntStream.range(1, series.length)
                .filter(t -> series[t] != series[t - 1])
                .count();
    }

    private static CheckFinding finding(String name, String subject, double[] series, double mean, double variance) {
        Precision precision = Precision.of(series);
        boolean certain = variance == 0 && precision.estimate().variance() == 0;
        return certain
                ? CheckFinding.of(name, subject, new Deviation(precision.mean(), mean, 0, 1), series.length)
                : CheckFinding.of(name, subject, precision.against(mean, variance), precision.effectiveCount());
    }
}
