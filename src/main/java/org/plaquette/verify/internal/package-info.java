/** Tools that the checks share. Not part of the public interface. */
@NullMarked
package org.plaquette.verify.internal;

import org.jspecify.annotations.NullMarked;
