/**
 * The command line: options in, results out, no logic. Not API.
 *
 * <p>Each command is one picocli class that returns an {@code ExitCode}. Results go to standard output, as a table or
 * with {@code --json} as one JSON object; progress and messages go to standard error.
 */
@NullMarked
package org.plaquette.cli;

import org.jspecify.annotations.NullMarked;
