package org.plaquette.exact;

/**
 * The first two moments of an observable, as counts of cells.
 *
 * @param mean the expected value
 * @param variance the expected squared distance from the mean
 */
public record Moments(double mean, double variance) {}
