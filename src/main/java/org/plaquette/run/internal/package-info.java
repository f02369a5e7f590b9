/** What the command line needs from runs and studies, and library users do not. This package is not API. */
@NullMarked
package org.plaquette.run.internal;

import org.jspecify.annotations.NullMarked;
