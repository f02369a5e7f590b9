/**
 * Integer matrices and their linear algebra over Z and Z_q.
 */
@NullMarked
package org.plaquette.algebra;

import org.jspecify.annotations.NullMarked;
