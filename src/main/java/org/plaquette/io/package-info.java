/**
 * Reads the files that users bring: cell complexes by {@link org.plaquette.io.ComplexFiles}, and the series that a
 * sampler recorded by {@link org.plaquette.io.Trace}.
 *
 * <p>A file reads the same whatever its encoding, line ends and separators. One whose meaning is in doubt is refused,
 * with the place and the remedy, and never guessed at.
 */
@NullMarked
package org.plaquette.io;

import org.jspecify.annotations.NullMarked;
