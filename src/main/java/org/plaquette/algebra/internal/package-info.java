/**
 * Arithmetic in Z_q, bit sets and sparse elimination. Not API.
 */
@NullMarked
package org.plaquette.algebra.internal;

import org.jspecify.annotations.NullMarked;
