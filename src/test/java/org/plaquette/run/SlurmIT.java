package org.plaquette.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plaquette.Child;
import org.plaquette.cli.Cli;
import org.plaquette.io.internal.Json;

/** Studies on a real Slurm, which {@code .ci/slurm} starts for this class alone. */
class SlurmIT {
    private static final String SCRIPT = Path.of(".ci/slurm").toAbsolutePath().toString();

    /** The first chain takes seconds, which leaves time to signal it. */
    private static final String PLAN = """
            version = 1
            [[grid]]
            torus = "6^4"
            algorithm = "glauber"
            steps = 10000
            [[grid]]
            torus = "2^4"
            algorithm = ["psw", "pic"]
            steps = 100
            """;

    @TempDir
    private static Path cluster;

    @TempDir
    private Path folder;

    private static String run(int code, List<String> command) throws Exception {
        return Child.start(
                        cluster,
                        Map.of("SLURM_CONF", cluster.resolve("slurm.conf").toString()),
                        command)
                .expect(code);
    }

    @BeforeAll
    static void start() throws Exception {
        run(0, List.of("bash", SCRIPT, "start", cluster.toString()));
    }

    @AfterAll
    static void stop() throws Exception {
        run(0, List.of("bash", SCRIPT, "stop", cluster.toString()));
    }

    private static void awaitEmptyQueue() throws Exception {
        Child.await("the queue to empty", () -> {
            Thread.sleep(500);
            return run(0, List.of("squeue", "--noheader")).isBlank();
        });
    }

    @Test
    void aTaskRequeuedInMidChainGivesTheLocalResults() throws Exception {
        Path plan = Files.writeString(folder.resolve("plan.toml"), PLAN);
        Path remote = folder.resolve("it's $5%j; \"far\"");
        JsonNode jobs = Json.MAPPER.readTree(run(
                0, Child.plaquette("study --slurm --max-tasks 2 --sbatch=--time=30 --json", plan, "--out", remote)));
        assertThat(jobs.get("tasks").asInt()).isEqualTo(2);
        StudyChain slow = Study.open(remote).chains().get(0);
        String task = jobs.get("arrayJob").asText() + "_0";
        Child.await("the chain to start", () -> Files.exists(slow.path().resolve("trace.csv")));

        // This is the signal that Slurm sends before the time limit, the least of which is a minute.
        run(0, List.of("scancel", "--batch", "--signal=USR1", task));
        Child.await("the chain to stop", () -> !slow.isRunning());
        assertThat(slow.isFinished()).isFalse();
        assertThat(remote.resolve("results.csv")).doesNotExist();

        Cli.run("study --threads 1", plan, "--out", folder.resolve("local")).expect(0);
        awaitEmptyQueue();
        assertThat(remote.resolve("slurm/" + task + ".log"))
                .content()
                .containsSubsequence("stopped, with the chains saved", "requeueing", "finished " + slow.id());
        assertThat(run(0, List.of("scontrol", "show", "job", task))).contains("Restarts=1", "JobState=COMPLETED");
        assertThat(remote.resolve("results.csv")).content().hasLineCount(4);
        Runs.assertSameFiles(remote, folder.resolve("local"));
    }

    @Test
    void aFailedTaskCancelsTheMerge() throws Exception {
        Path plan = Files.writeString(folder.resolve("plan.toml"), "version = 1\ntorus = '2x2'\n");
        Study study = Study.create(plan, folder.resolve("study"));
        Files.writeString(Files.createDirectories(study.chains().get(0).path()).resolve("trace.csv"), "mine");
        assertThat(run(2, Child.plaquette("study --slurm --sbatch=--partition=none", study.path())))
                .hasLineCount(1)
                .contains("Slurm did not take the jobs", "partition");
        JsonNode jobs = Json.MAPPER.readTree(run(0, Child.plaquette("study --slurm --json", study.path())));
        awaitEmptyQueue();
        assertThat(run(
                        0,
                        List.of("scontrol", "show", "job", jobs.get("mergeJob").asText())))
                .contains("JobState=CANCELLED");
        assertThat(study.path().resolve("slurm/" + jobs.get("arrayJob").asText() + "_0.log"))
                .content()
                .contains("trace.csv");
        assertThat(study.path().resolve("results.csv")).doesNotExist();
    }
}
