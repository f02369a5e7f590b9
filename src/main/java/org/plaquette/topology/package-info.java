/**
 * Cell complexes, cochains, (co)homology, duals and giant cycles.
 */
@NullMarked
package org.plaquette.topology;

import org.jspecify.annotations.NullMarked;
