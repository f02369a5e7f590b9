/**
 * Hypothesis tests for independent counts and for correlated series. Not API.
 *
 * <p>Each p-value is meant to be honest far into the tail: a true hypothesis gives p below alpha with probability at
 * most about alpha, down to 10^-5 or so. Three habits serve that. An estimated error is paired with Student's t, never
 * the normal law. Counts are judged by their likelihood ratio, whose tail is accurate where Pearson's is too light. And
 * of two estimates of one error, the larger is used.
 */
@NullMarked
package org.plaquette.stats.internal;

import org.jspecify.annotations.NullMarked;
