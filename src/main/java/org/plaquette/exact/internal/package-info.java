/**
 * The enumerations behind the exact methods, for the claims that compare them term by term. Not API.
 *
 * <p>Coboundaries and cycles are subgroups of Z_q^U: linear codes, each the annihilator of the other. A {@link
 * org.plaquette.exact.internal.HowellForm} holds such a subgroup for any q, and {@link
 * org.plaquette.exact.internal.Words} visits its elements.
 */
@NullMarked
package org.plaquette.exact.internal;

import org.jspecify.annotations.NullMarked;
