/**
 * The tuned engine's view of a complex: cocycles, cycles and giant cycles as sparse systems. Not API.
 *
 * <p>The cocycles of P are the solutions of the rows of the coboundary matrix that belong to P, and its cycles are the
 * linear relations among those rows. A cycle is giant if some cocycle of the whole complex does not vanish on it. So
 * each row is tagged with its values on a basis of the ambient cohomology, and the number of giant cycles is the rank
 * of the tags on the relations.
 */
@NullMarked
package org.plaquette.topology.internal.tuned;

import org.jspecify.annotations.NullMarked;
