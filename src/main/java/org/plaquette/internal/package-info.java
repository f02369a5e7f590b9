/**
 * Facts about the running program: its version and its heap. Not API.
 */
@NullMarked
package org.plaquette.internal;

import org.jspecify.annotations.NullMarked;
