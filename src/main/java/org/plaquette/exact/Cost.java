package org.plaquette.exact;

import java.util.Locale;
import org.plaquette.model.Model;

/**
 * An estimated running time on one core of a current machine.
 *
 * <p>Estimates come from operation counts and fixed rates, never from a clock, so the same request is always answered
 * in the same way. They are held as logarithms, because an enumeration of a large lattice overflows a double.
 *
 * @param log10 the logarithm of the time in seconds
 */
record Cost(double log10) {
    private static final double YEAR = 365.25 * 86_400;

    static Cost nanoseconds(double nanoseconds) {
        return new Cost(StrictMath.log10(nanoseconds) - 9);
    }

    /** The time to form, evaluate and print one polynomial of counts, whose U + 1 coefficients have up to F digits. */
    static Cost ofCounts(Model model) {
        double digits = model.spins() * StrictMath.log10(model.q());
        return nanoseconds(model.cells() * (30_000 + 0.5 * StrictMath.pow(digits, 1.6)));
    }

    /** A bound on the decimal digits of all those coefficients together. */
    static double digitsOfCounts(Model model) {
        return (double) model.cells() * model.spins() * StrictMath.log10(model.q());
    }

    /** The memory for them, in binary and as text. */
    static double bytesOfCounts(Model model) {
        return 6 * digitsOfCounts(model);
    }

    Cost times(double factor) {
        return timesPower(factor, 1);
    }

    Cost timesPower(double base, double exponent) {
        return new Cost(log10 + exponent * StrictMath.log10(base));
    }

    Cost plus(Cost other) {
        double top = Math.max(log10, other.log10);
        return new Cost(top + StrictMath.log10(1 + StrictMath.pow(10, Math.min(log10, other.log10) - top)));
    }

    double seconds() {
        return StrictMath.pow(10, log10);
    }

    /** Returns the time in a unit that people can picture. */
    @Override
    public String toString() {
        double seconds = seconds();
        if (seconds < 2) {
            return String.format(Locale.ROOT, "%.2g seconds", seconds);
        } else if (seconds < 7_200) {
            return Math.round(seconds) + " seconds";
        } else if (seconds < 2 * 86_400) {
            return Math.round(seconds / 3_600) + " hours";
        } else if (seconds < 2 * YEAR) {
            return Math.round(seconds / 86_400) + " days";
        } else if (seconds < 10_000 * YEAR) {
            return Math.round(seconds / YEAR) + " years";
        }
        return "10^" + Math.round(log10 - StrictMath.log10(YEAR)) + " years";
    }
}
