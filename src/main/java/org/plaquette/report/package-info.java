/**
 * Turns a run, a study, or the saved JSON of a check or a verification into one HTML page, with each figure also as a
 * PNG and a CSV. The package serves the command line, and is not part of the library's API.
 *
 * <p>There are three stages. A source is read into a {@code Page} of plain data: a verdict, tables and figures. The
 * figures are then painted, which is the only step that needs fonts. Last, the page and its files are written.
 *
 * <p>A chain of n steps is reduced at once to a summary whose size does not depend on n. Replicas are pooled with
 * weights n_j / n, where n is the sum of their lengths n_j; the error of a pooled value x is then the root of the sum
 * of (n_j error_j / n)^2. One independent sample costs 2 tau steps, so algorithms are compared by 2 tau times the
 * seconds per step, and by rho against the lag in seconds.
 */
@NullMarked
package org.plaquette.report;

import org.jspecify.annotations.NullMarked;
