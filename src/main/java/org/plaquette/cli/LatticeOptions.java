package org.plaquette.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.plaquette.io.internal.ComplexSpec;
import org.plaquette.topology.CellComplex;
import picocli.CommandLine.Option;

/** The options that name a complex. */
final class LatticeOptions {
    @Option(names = "--torus", paramLabel = "SIDES", description = "Periodic cubical lattice: 4x4x4x6 or 10^4.")
    private @Nullable String torus;

    @Option(names = "--box", paramLabel = "SIDES", description = "Cubical box; sides count cells, so 1x1x1 is a cube.")
    private @Nullable String box;

    @Option(names = "--boundary", paramLabel = "KIND", description = "Of a box: free (the default) or wired.")
    private @Nullable String boundary;

    @Option(names = "--complex", paramLabel = "FILE", description = "A complex from a .facets, .cub or .json file.")
    private @Nullable Path file;

    CellComplex complex() {
        return new ComplexSpec(torus, box, boundary, file).build();
    }
}
