package org.plaquette.report;

import org.plaquette.stats.internal.Figures;

/** A value with its standard error. Either is NaN where it is undefined. */
record Measured(double value, double error) {
    static final Measured UNDEFINED = new Measured(Double.NaN, Double.NaN);

    Measured times(double factor) {
        return new Measured(value * factor, error * Math.abs(factor));
    }

    Measured minus(double constant) {
        return new Measured(value - constant, error);
    }

    /** Returns whether both are known, so that the point can be weighted. */
    boolean isKnown() {
        return Double.isFinite(value) && error > 0;
    }

    @Override
    public String toString() {
        return Double.isNaN(value) ? "–" : Figures.withError(value, error).replace("+-", "±");
    }
}
