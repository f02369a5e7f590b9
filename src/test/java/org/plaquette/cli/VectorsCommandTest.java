package org.plaquette.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the committed vectors equal to what the code computes. {@link VectorsIT} checks them without Java. */
class VectorsCommandTest {
    @Test
    @Tag("slow")
    void theCommittedVectorsAreWhatTheCommandWrites(@TempDir Path folder) {
        JsonNode files =
                Cli.run("vectors --json --out", folder).expect(0).json().get("files");
        Path committed = Path.of("testdata", "vectors");
        assertThat(committed.toFile().list()).hasSize(files.size());
        for (JsonNode name : files) {
            Path file = Path.of(name.asText());
            assertThat(committed.resolve(file.getFileName()))
                    .as("regenerate with ./plaquette vectors --out testdata/vectors, and read the difference")
                    .hasSameBinaryContentAs(file);
        }
    }
}
