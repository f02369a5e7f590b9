/**
 * Estimates from Markov chains, with error bars that allow for autocorrelation.
 *
 * <p>A stationary series of n values has autocovariance C(t) and autocorrelation rho(t) = C(t) / C(0). Its mean has
 * variance 2 tau C(0) / n, where tau = 1/2 + rho(1) + rho(2) + ... is the integrated autocorrelation time. So
 * independent values have tau = 1/2, and n correlated values are worth n / (2 tau) independent ones.
 *
 * <p>Far terms of that sum add noise and no signal, so {@link org.plaquette.stats.Estimate} cuts it off at a window M
 * of a few tau. The method is that of Madras and Sokal, J. Stat. Phys. 50 (1988), appendix C, which the paper follows.
 * {@link org.plaquette.stats.Diagnostics} says when a series does not deserve its error bar.
 */
@NullMarked
package org.plaquette.stats;

import org.jspecify.annotations.NullMarked;
