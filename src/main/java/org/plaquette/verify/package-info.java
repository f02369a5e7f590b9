/**
 * Checks that could have failed: of this library, and of other programs.
 *
 * <p>A wrong sampler still prints plausible numbers, so two kinds of evidence are used.
 *
 * <ul>
 *   <li><b>Exact.</b> A sampler takes all its chance from a {@link org.plaquette.random.RandomSource}. Running its
 *       production step once for every sequence of choices gives the transition matrix T that the code really has, in
 *       fractions. With w the weights of the target law, stationarity is the equality w T = w, and detailed balance is
 *       w(x) T(x, y) = w(y) T(y, x). An irreducible T has only one stationary law. No tolerance enters.
 *   <li><b>Statistical.</b> Where the choices are too many, a run is compared with an exact answer, or with an
 *       identity that holds at any size. A stated false-alarm rate is shared out among the comparisons.
 * </ul>
 *
 * <p>Every check ends in a {@link org.plaquette.verify.Verdict}.
 */
@NullMarked
package org.plaquette.verify;

import org.jspecify.annotations.NullMarked;
