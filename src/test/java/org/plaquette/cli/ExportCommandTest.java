package org.plaquette.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code plaquette export}, against files worked out from the definitions of the formats. */
class ExportCommandTest {
    @TempDir
    private Path folder;

    private Path file(String name) {
        return folder.resolve(name);
    }

    @Test
    void aCircleInEveryFormat() throws IOException {
        Path order = Files.writeString(file("order.txt"), "arrivals\n[2, 0]\n");
        JsonNode json = Cli.run("export --torus 3 --json --out", folder, "--order", order)
                .expect(0)
                .json();
        assertThat(json.get("files")).hasSize(5);
        assertThat(json.get("births")).isEmpty();
        String entries = "1 1 -1\n1 3 1\n2 1 1\n2 2 -1\n3 2 1\n3 3 -1\n";
        assertThat(file("boundary1.sms")).hasContent("3 3 M\n" + entries + "0 0 0\n");
        assertThat(file("boundary1.mtx"))
                .content()
                .startsWith("%%MatrixMarket matrix coordinate integer general\n")
                .endsWith("\n3 3 6\n" + entries);
        assertThat(file("filtration.phat")).hasContent("0\n0\n0\n1 0 2\n1 0 1\n1 1 2\n");
        assertThat(file("cells.csv"))
                .content()
                .startsWith("dimension,cell,label,phat,x0\n0,0,\"[0,0]\",0,0\n")
                .endsWith("1,1,\"[1,2]\",5,1.5\n1,2,\"[2,3]\",3,2.5\n");
        assertThat(Cli.run("homology --complex", file("complex.json")).out())
                .isEqualTo(Cli.run("homology --torus 3").out());
    }

    @Test
    void evenCoefficientsVanishForPhat() {
        JsonNode json = Cli.run("export --complex testdata/complexes/lens4.json --format PHAT --json --out", folder)
                .expect(0)
                .json();
        assertThat(file("filtration.phat")).hasContent("0\n1\n2\n3\n");
        assertThat(json.get("births")).hasToString("[1]");
        assertThat(json.get("essentialColumns")).hasToString("[2]");
    }

    @Test
    void labelsStayTextInASpreadsheet() throws IOException {
        Path source = Files.writeString(file("in.json"), """
                {"format": "plaquette-complex", "version": 1, "vertices": 3, "boundaries": [],
                 "labels": [["=1+1", "a\\"b,\\nc", "-1 5"]]}""");
        Cli.run("export --format json --complex", source, "--out", folder).expect(0);
        assertThat(file("cells.csv"))
                .hasContent("dimension,cell,label\n0,0,\"'=1+1\"\n0,1,\"a\"\"b, c\"\n0,2,\"-1 5\"\n");
    }

    @Test
    void otherFilesAreReplacedOnlyByForce() throws IOException {
        Cli.run("export --torus 3x3 --seed 1 --out", folder).expect(0);
        Cli.run("export --torus 3x3 --seed 1 --out", folder).expect(0);
        String before = Files.readString(file("filtration.phat"));
        Cli.run("export --torus 3x3 --seed 2 --out", folder).refusedWith("already holds", "--force");
        assertThat(file("filtration.phat")).hasContent(before);
        assertThat(folder).isDirectoryNotContaining("glob:**.part");
        Cli.run("export --torus 3x3 --seed 2 --force --out", folder).expect(0);
        assertThat(file("filtration.phat")).content().isNotEqualTo(before);
    }

    @Test
    void badRequestsAreRefusedBeforeAnythingIsWritten() throws IOException {
        Path out = file("out");
        Path order = Files.writeString(file("order.txt"), "0 1 9");
        Cli.run("export --torus 3x3").refusedWith("--out");
        Cli.run("export --torus 3x3 --format xml --out", out).refusedWith("xml");
        Cli.run("export --torus 3x3 --cell-dim 3 --out", out).refusedWith("dimension 3");
        Cli.run("export --torus 3x3 --format sms --seed 1 --out", out).refusedWith("add phat");
        Cli.run("export --torus 3x3 --seed 1 --out", out, "--order", order).refusedWith("only one");
        Cli.run("export --torus 3x3 --out", out, "--order", order).refusedWith("no cell 9");
        Cli.run("export --torus 3x3 --out", out, "--order", Files.writeString(order, ""))
                .refusedWith("no cell numbers");
        Cli.run("export --torus 3x3 --out", order.resolve("below")).refusedWith("not a directory");
        Cli.run("export --torus 90^4 --out", out).refusedWith("heap");
        assertThat(out).doesNotExist();
    }

    @Test
    void halfASurrogatePairInALabelDoesNotStopTheExport() throws IOException {
        Path source = Files.writeString(file("in.json"), """
                {"format": "plaquette-complex", "version": 1, "vertices": 2, "boundaries": [],
                 "labels": [["a\\ud83d", "\\ud83d\\ude00"]]}""");
        Cli.run("export --format json --complex", source, "--out", folder).expect(0);
        assertThat(Files.readString(file("cells.csv")))
                .endsWith("\"a \"\n0,1,\"" + Character.toString(0x1f600) + "\"\n");
    }

    @Test
    void aLinkServesAsTheFolderOnlyIfItLeadsToOne() throws IOException {
        Path link = Files.createSymbolicLink(file("link"), file("real"));
        Cli.run("export --torus 3 --out", link).refusedWith("not a directory");
        Files.createDirectory(file("real"));
        Cli.run("export --torus 3 --out", link).expect(0);
        assertThat(file("real").resolve("cells.csv")).exists();
    }
}
