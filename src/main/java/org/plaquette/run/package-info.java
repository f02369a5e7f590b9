/**
 * Running chains: in memory, in a directory that survives any interruption, and by the hundred in a study.
 *
 * <p>A {@link org.plaquette.run.Run} takes B steps of burn-in and then N measured steps, numbered 1 to N. Row t of its
 * series holds the size of P_t as {@code occupied}, and as {@code satisfied} the count for the f_t drawn given P_t. The
 * series is a function of the run's parameters and seed alone. It does not depend on the machine, on the number of
 * threads, on whether the run is stored, or on how often it was interrupted.
 *
 * <p>Every long method here stops when its thread is interrupted. It saves what it can, leaves the interrupt flag set,
 * and throws a {@link java.util.concurrent.CancellationException}.
 */
@NullMarked
package org.plaquette.run;

import org.jspecify.annotations.NullMarked;
