package org.plaquette.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code plaquette homology}. */
class HomologyCommandTest {
    @Test
    void theKleinBottleAsJson() {
        JsonNode json = Cli.run("homology --complex testdata/complexes/klein.facets --q 6 --json")
                .expect(0)
                .json();
        assertThat(json.get("integral").toString().replace('"', '\''))
                .isEqualTo("[{'rank':1,'torsion':[]},{'rank':1,'torsion':['2']},{'rank':0,'torsion':[]}]");
        assertThat(json.get("cohomologyOrders")).hasToString("[\"6\",\"12\",\"2\"]");
        assertThat(json.get("cellCounts")).hasToString("[9,27,18]");
    }

    @Test
    void theTableWritesALongOrderAsAPower() {
        assertThat(Cli.run("homology --torus 2^4 --q 10000").expect(0).out())
                .containsPattern("1 +64 +Z\\^4 +10000000000000000\n")
                .containsPattern("2 +96 +Z\\^6 +10000\\^6\n");
    }

    @Test
    void badRequestsAreRefused(@TempDir Path folder) throws IOException {
        Cli.run("homology").refusedWith("exactly one lattice");
        Cli.run("homology --torus 3x3 --q 1").refusedWith("q = 1");
        Cli.run("homology --torus 3x3 --boundary wired").refusedWith("only a box");
        Cli.run("homology --box 3x3 --boundary glued").refusedWith("free or wired");
        Cli.run("homology --torus 90^4").refusedWith("heap");
        Cli.run("homology --complex absent.facets").refusedWith("there is no file absent.facets");
        String facet = IntStream.range(0, 60).mapToObj(Integer::toString).collect(Collectors.joining(" "));
        Cli.run("homology --complex", Files.writeString(folder.resolve("big.facets"), facet))
                .refusedWith("20 vertices");
    }
}
