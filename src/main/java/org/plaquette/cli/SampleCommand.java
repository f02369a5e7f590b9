package org.plaquette.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.plaquette.BadInputException;
import org.plaquette.dynamics.Algorithm;
import org.plaquette.dynamics.Settings;
import org.plaquette.dynamics.Start;
import org.plaquette.io.internal.Folder;
import org.plaquette.io.internal.Json;
import org.plaquette.io.internal.Notation;
import org.plaquette.model.Loop;
import org.plaquette.model.Model;
import org.plaquette.run.Run;
import org.plaquette.run.RunDirectory;
import org.plaquette.run.RunResult;
import org.plaquette.run.internal.RunSummary;
import org.plaquette.topology.Engine;
import org.plaquette.verify.Preflight;
import org.plaquette.verify.Verdict;
import org.plaquette.verify.VerificationResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code sample}. */
@Command(
        name = "sample",
        description = "Runs one Markov chain, and prints its means with errors and autocorrelation times.",
        footer = {
            "%nExample:",
            "  plaquette sample --torus 10^4 --q 3 --beta self-dual --flip",
            "  plaquette sample --torus 6^4 --algorithm pic --stop-at 3,4 --steps 10000 --out pic6"
        })
final class SampleCommand implements Callable<Integer> {
    /** The plaquettes of the 16^4 torus. */
    private static final int QUICK_FROM_ANY_START = 393_216;

    @Mixin
    private ModelOptions modelOptions = new ModelOptions();

    @Option(
            names = "--algorithm",
            paramLabel = "A",
            description = "psw (the default), glauber, metropolis, pic, loop-cluster, dual-potts, bernoulli or"
                    + " invasion.")
    private String algorithm = "psw";

    @Option(names = "--steps", paramLabel = "N", description = "Measured steps, after the burn-in. Default 2000.")
    private @Nullable Long steps;

    @Option(names = "--burn-in", paramLabel = "N", description = "Steps taken before measuring. Default 200.")
    private @Nullable Long burnIn;

    @Option(names = "--seed", paramLabel = "S", description = "By default one is drawn, or a resumed run's is used.")
    private @Nullable Long seed;

    @Option(names = "--stream", paramLabel = "K", description = "Which of the seed's separate streams. Default 0.")
    private int stream;

    @Option(names = "--start", paramLabel = "KIND", description = "hot (the default) or cold.")
    private Start start = Start.HOT;

    @Option(names = "--flip", description = "Add the duality flip to psw, so that it crosses between the phases.")
    private boolean flip;

    @Option(names = "--giants", description = "Count giant cycles, where that is optional.")
    private boolean giants;

    @Option(
            names = "--field",
            paramLabel = "P",
            description = "The prime that giant cycles are counted over. Default q.")
    private int field;

    @Option(
            names = "--stop-at",
            paramLabel = "K",
            split = ",",
            description = "Numbers of giant cycles for pic or invasion to stop at; each step draws one."
                    + " Default: 1 in cell dimension 1, and otherwise the middle of the range.")
    private List<Integer> stopAt = new ArrayList<>();

    @Option(names = "--births", description = "Record the birth of every giant cycle, for pic or invasion.")
    private boolean births;

    @Option(names = "--single-update", description = "Make a step of glauber or metropolis one update, not a sweep.")
    private boolean singleUpdate;

    @Option(names = "--wilson", paramLabel = "LOOP", split = ",", description = "Loops to measure: 1x1,2x3,polyakov.")
    private List<String> loops = new ArrayList<>();

    @Option(names = "--ramp-to", paramLabel = "B", description = "Move beta linearly to B over the measured steps.")
    private @Nullable String rampTo;

    @Option(names = "--engine", paramLabel = "KIND", description = "tuned (the default), or the slow, plain reference.")
    private Engine engine = Engine.TUNED;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Keep trace.csv and checkpoints here, or resume from here.")
    private @Nullable Path out;

    @Option(names = "--checkpoint-seconds", paramLabel = "T", description = "Time between checkpoints. Default 5.")
    private @Nullable Double checkpointSeconds;

    @Option(
            names = "--save-every",
            paramLabel = "K",
            description = "Keep the cochain and subcomplex of every Kth step.")
    private int saveEvery;

    @Option(names = "--npy", paramLabel = "DIR", description = "At the end, export the saved states as NumPy arrays.")
    private @Nullable Path npy;

    @Option(names = "--preflight", description = "First verify this algorithm, q and cell dimension on small cases.")
    private boolean preflight;

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() {
        if (npy != null && (saveEvery == 0 || out == null)) {
            throw new BadInputException("--npy exports saved states; add --out DIR and --save-every K");
        } else if (checkpointSeconds != null && out == null) {
            throw new BadInputException("checkpoints are kept in a run's directory; add --out DIR");
        }
        Run run = run();
        run.check();
        if (npy != null) {
            Folder.check(npy);
        }
        if (preflight) {
            VerificationResult findings = preflight(run);
            if (findings.verdict() != Verdict.PASS) {
                output.result(
                        () -> Json.object()
                                .put("verdict", findings.verdict().id())
                                .put("preflight", findings.summary()),
                        findings::toString);
                return Verdicts.exitCode(findings.verdict());
            }
        }
        slowStart(run).ifPresent(output::message);
        return out == null ? sample(run) : GracefulStop.around(output, () -> sample(run));
    }

    /** Advice for a run whose first steps would look like a hang. The reason is in docs/performance.md. */
    static Optional<String> slowStart(Run run) {
        Model model = run.model();
        boolean slow = run.settings().algorithm() == Algorithm.PIC
                && run.start() == Start.HOT
                && model.q() > 2
                && model.cellDimension() > 1
                && model.complex().dimension() > 3
                && model.cells() > QUICK_FROM_ANY_START;
        return slow
                ? Optional.of("note: on a lattice this large with q > 2, PIC's first steps from a hot start can take"
                        + " many minutes and gigabytes; --start cold avoids that")
                : Optional.empty();
    }

    private Run run() {
        Model model = modelOptions.model();
        Settings settings = Algorithm.parse(algorithm)
                .settings()
                .withEngine(engine)
                .withFlip(flip)
                .withGiants(giants)
                .withField(field)
                .withStopAt(stopAt)
                .withBirths(births)
                .withSingleUpdate(singleUpdate)
                .withLoops(loops.stream().map(Loop::parse).toList());
        Run run = Run.of(model, settings).withStart(start).withStream(stream).withSaveEvery(saveEvery);
        run = steps == null ? run : run.withSteps(steps);
        run = burnIn == null ? run : run.withBurnIn(burnIn);
        run = seed == null ? run : run.withSeed(seed);
        run = checkpointSeconds == null ? run : run.withCheckpointSeconds(checkpointSeconds);
        return rampTo == null ? run : run.withRampTo(Notation.beta(rampTo, model.q()));
    }

    private VerificationResult preflight(Run run) {
        VerificationResult findings;
        try (TerminalProgress progress = new TerminalProgress("preflight")) {
            findings = Preflight.of(run.settings(), run.model().q(), run.model().cellDimension())
                    .withProgress(progress)
                    .run();
        }
        output.message("preflight: " + findings.summary());
        return findings;
    }

    private int sample(Run run) {
        RunResult result;
        try (TerminalProgress progress = new TerminalProgress("sampling")) {
            result = out == null
                    ? run.withProgress(progress).sample()
                    : run.withProgress(progress).sample(out);
        }
        if (out != null && npy != null) {
            RunDirectory.open(out).exportNpy(npy);
        }
        output.result(() -> RunSummary.jsonWithExtras(result), () -> SampleText.of(result));
        return ExitCode.OK;
    }
}
