/**
 * Plaquette: Potts lattice gauge theory and the plaquette random-cluster model.
 *
 * <p>The library follows Pizzimenti, Duncan and Schweinhart, <i>Generalized cluster algorithms for Potts lattice gauge
 * theory</i> (arXiv 2507.13503), called "the paper" throughout. Build a complex with {@code topology}, put a
 * {@code model} on it, then solve it with {@code exact} or sample it with {@code dynamics} and {@code run}.
 *
 * <p>This package holds the two types that every other one shares. Packages named {@code internal} are not API.
 */
@NullMarked
package org.plaquette;

import org.jspecify.annotations.NullMarked;
