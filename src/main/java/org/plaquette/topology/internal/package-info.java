/**
 * Solvers for cocycles and giant cycles that reuse their memory from step to step. Not API.
 */
@NullMarked
package org.plaquette.topology.internal;

import org.jspecify.annotations.NullMarked;
