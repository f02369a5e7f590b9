/**
 * What the readers and writers share: text decoding, JSON settings and the parsing of options. Not API.
 */
@NullMarked
package org.plaquette.io.internal;

import org.jspecify.annotations.NullMarked;
