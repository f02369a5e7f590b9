/**
 * File formats.
 */
@NullMarked
package org.plaquette.io;

import org.jspecify.annotations.NullMarked;
