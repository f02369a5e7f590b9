package org.plaquette.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.plaquette.io.internal.JsonFields;

/**
 * One chain of a {@link Study}. It is an ordinary stored run, in a directory of its own.
 *
 * <p>An instance holds only the chain's description. Methods that report progress or results read the disk each time.
 */
public final class StudyChain {
    private final Path study;
    private final String id;
    private final String grid;
    private final int replica;
    private final long steps;
    private final JsonFields parameters;

    StudyChain(Path study, JsonFields json) {
        this.study = study;
        id = json.get("id").text();
        if (!id.matches("[a-z0-9][a-z0-9-]*")) {
            throw json.get("id").mustBe("small letters, digits and hyphens");
        }
        grid = json.get("grid").text();
        replica = json.get("replica").integer(0, Integer.MAX_VALUE);
        steps = json.get("steps").integer(1, Integer.MAX_VALUE);
        parameters = json.get("parameters");
    }

    /** Returns the chain's name, which is also its directory's, and which no addition to the plan changes. */
    public String id() {
        return id;
    }

    /** Returns the name of the plan's grid that the chain comes from, which may be empty. */
    public String grid() {
        return grid;
    }

    /** Returns the chain's number, from 0, among those of its grid that differ only in their seeds. */
    public int replica() {
        return replica;
    }

    /** Returns the number of measured steps that the plan asks for. */
    public long steps() {
        return steps;
    }

    /** Returns the run, with its own seed. Each call builds the complex anew, so that a study keeps none in memory. */
    public Run run() {
        return Parameters.read(parameters, digest -> Study.complexFile(study, digest))
                .withSteps(steps);
    }

    /** Returns the chain's {@linkplain RunDirectory directory}, which exists once the chain has started. */
    public Path path() {
        return study.resolve(Study.CHAINS).resolve(id);
    }

    /** Returns the number of measured steps that are safely stored, or refuses a damaged or foreign checkpoint. */
    public long completedSteps() {
        if (!RunDirectory.isRun(path())) {
            return 0;
        }
        RunRecord record = RunRecord.read(path());
        if (!record.parameters().node().toString().equals(parameters.node().toString())) {
            throw Disk.damaged(path(), "it holds another run than the study's");
        }
        try {
            Checkpoint checkpoint = RunDirectory.checkpoint(path(), record);
            int burnIn = parameters.get("burnIn").integer(0, Integer.MAX_VALUE);
            return checkpoint == null ? 0 : Math.max(0, checkpoint.taken() - burnIn);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns whether all the steps that the plan asks for are stored. */
    public boolean isFinished() {
        return completedSteps() >= steps;
    }

    /** Returns whether some process is working on the chain now. */
    public boolean isRunning() {
        return DirectoryLock.isHeld(path());
    }

    /** Reads the series of the completed steps, of which there must be at least one. */
    public RunResult result() {
        return RunDirectory.open(path()).result(run());
    }

    @Override
    public String toString() {
        return id;
    }
}
