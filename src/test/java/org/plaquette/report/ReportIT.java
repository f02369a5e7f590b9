package org.plaquette.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plaquette.Child;
import org.plaquette.cli.Cli;
import org.plaquette.run.Study;
import org.plaquette.run.StudyChain;

/** Writes reports with the system's fonts, and in a second JVM whose fontconfig knows of none. */
class ReportIT {
    @TempDir
    private Path folder;

    private static List<Path> pictures(Path report) throws IOException {
        try (var files = Files.list(report)) {
            return files.filter(file -> file.toString().endsWith(".png")).toList();
        }
    }

    @Test
    void chainsOfOneStepOrOneValueAndChainsWithoutSpinsAreDrawnToo() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.toml"), """
                version = 1
                cell-dim = 1
                torus = "2x2"
                steps = 30
                [[grid]]
                p = [0, 1]
                replicas = 2
                [[grid]]
                algorithm = ["bernoulli", "invasion"]
                births = true
                steps = 1
                [[grid]]
                torus = ["2x2", "3x3"]
                algorithm = "pic"
                """);
        Path study = folder.resolve("study");
        Cli.run("study", plan, "--out", study).expect(0);
        Cli.run("report", study).expect(0);
        assertThat(pictures(study.resolve("report"))).isNotEmpty();
        for (StudyChain chain : Study.open(study).chains()) {
            if (chain.replica() == 0) {
                Cli.run("report", chain.path()).expect(0);
                assertThat(chain.path().resolve("report/trace-whole.png")).isNotEmptyFile();
            }
        }
    }

    @Test
    void everyFigureIsPaintedWithFontsAndNoneWithout() throws IOException, InterruptedException {
        Path study = folder.resolve("study");
        Path report = study.resolve("report");
        Cli.run("study testdata/runs/plan.toml --out", study).expect(0);
        assertThat(Cli.run("report", study).expect(0).err()).doesNotContain("fonts");
        String page = Files.readString(report.resolve("report.html"));
        List<Path> pictures = pictures(report);
        assertThat(pictures).isNotEmpty();
        for (Path picture : pictures) {
            assertThat(ImageIO.read(picture.toFile()).getWidth()).isEqualTo(1840);
            assertThat(page.contains(Base64.getEncoder().encodeToString(Files.readAllBytes(picture))))
                    .isTrue();
        }

        List<String> command = Child.plaquette("report", study);
        command.add(1, "-Duser.home=" + folder);
        Path config = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
        assertThat(Child.start(folder, Map.of("FONTCONFIG_FILE", config.toString()), command)
                        .expect(0))
                .contains("no fonts")
                .doesNotContain("Exception");
        assertThat(pictures(report)).isEmpty();
        assertThat(report.resolve("report.html")).content().contains("no fonts", "<table>");
        pictures.forEach(picture ->
                assertThat(Path.of(picture.toString().replace(".png", ".csv"))).isNotEmptyFile());
    }
}
