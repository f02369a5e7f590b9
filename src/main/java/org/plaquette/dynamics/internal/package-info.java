/**
 * The moves from which the algorithms are built, each of which can be certified alone. Not API.
 */
@NullMarked
package org.plaquette.dynamics.internal;

import org.jspecify.annotations.NullMarked;
