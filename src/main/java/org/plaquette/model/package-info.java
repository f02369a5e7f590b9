/**
 * The measures: Potts lattice gauge theory, the plaquette random-cluster model and their coupling.
 */
@NullMarked
package org.plaquette.model;

import org.jspecify.annotations.NullMarked;
