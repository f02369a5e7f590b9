package org.plaquette.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports on what the other commands really write. */
class ReportCommandTest {
    private static final String MODEL = " --torus 3x3 --cell-dim 1";

    @TempDir
    private Path folder;

    @Test
    @Tag("slow")
    void aRunAndItsFailedCheckAreBothReportedWithCodeZero() throws IOException {
        Path run = folder.resolve("run");
        Cli.run("sample --seed 1 --steps 1000" + MODEL + " --out", run).expect(0);
        JsonNode json = Cli.run("report --json", run).expect(0).json();
        assertThat(Path.of(json.get("page").asText()))
                .isEqualTo(run.resolve("report/report.html"))
                .isNotEmptyFile();
        assertThat(json.get("files"))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(Path.of(file.asText())).isNotEmptyFile());

        String check = Cli.run("check --json --beta 0.3" + MODEL, run.resolve("trace.csv"))
                .expect(1)
                .out();
        Path saved = Files.writeString(folder.resolve("check.json"), check);
        assertThat(Cli.run("report", saved).expect(0).out()).contains("Fail");
        assertThat(folder.resolve("check.report/histogram-satisfied.csv"))
                .content()
                .contains("expected,18,");
    }

    @Test
    void otherSourcesAreRefused() throws IOException {
        Cli.run("report", folder).refusedWith("no run and no study");
        Cli.run("report", folder.resolve("none.json")).refusedWith("there is no file");
        Cli.run("report", Files.writeString(folder.resolve("trace.csv"), "step\n1\n"))
                .refusedWith("name the directory");
        Cli.run("study testdata/runs/plan.toml --dry-run --out", folder.resolve("study"))
                .expect(0);
        Cli.run("report", folder.resolve("study")).expect(2);
    }
}
