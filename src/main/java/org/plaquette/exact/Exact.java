package org.plaquette.exact;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.plaquette.BadInputException;
import org.plaquette.Progress;
import org.plaquette.algebra.internal.Modulus;
import org.plaquette.model.Model;
import org.plaquette.topology.Chain;

/**
 * Solves a model exactly, by the cheapest {@link Method} that gives what was asked for.
 *
 * <pre>{@code
 * Model model = Model.selfDual(CubicalLattice.torus(2, 2, 2), 2, 3);
 * double energy = Exact.solve(model).satisfied().mean();
 * Solution withExtras = Exact.of(model).withGiants().solve();
 * }</pre>
 *
 * <p>An instance is an immutable request; each {@code with} method returns a changed copy. Every method is priced
 * before any is begun, by counting operations and never by a clock. Pricing a torus or box builds no matrix and takes
 * the same short time at any size. Work estimated at more than ten minutes, or too large for the heap, is refused at
 * once.
 *
 * <p>The density of states has up to U F log10(q) digits, for U cells and F spins. It is found unasked if that is at
 * most four million, and if it takes under a minute or at most twice as long as the moments alone.
 */
public final class Exact {
    /** The default for {@link #withMaxSeconds}. */
    private static final double MAX_SECONDS = 600;

    private final Problem problem;
    private final @Nullable Method method;
    private final Planner.Density density;
    private final double maxSeconds;

    private Exact(Problem problem, @Nullable Method method, Planner.Density density, double maxSeconds) {
        this.problem = problem;
        this.method = method;
        this.density = density;
        this.maxSeconds = maxSeconds;
    }

    /** Solves a model with no extras, or throws a {@link BadInputException} that gives the estimated cost. */
    public static Solution solve(Model model) {
        return of(model).solve();
    }

    /** Returns the default request for a model. */
    public static Exact of(Model model) {
        Problem problem = new Problem(model, List.of(), OptionalInt.empty(), Progress.NONE);
        return new Exact(problem, null, Planner.Density.IF_CHEAP, MAX_SECONDS);
    }

    /** Forces one method. */
    public Exact withMethod(Method forced) {
        return new Exact(problem, forced, density, maxSeconds);
    }

    /** Reports long work to {@code progress}. */
    public Exact withProgress(Progress progress) {
        return with(new Problem(problem.model(), problem.loops(), problem.field(), progress));
    }

    /**
     * Asks for these Wilson loops, each an (i-1)-cycle mod q of the model's complex.
     *
     * <p>The value of a loop is the mean of cos(2 pi f(loop) / q), which is the probability that it bounds in P.
     */
    public Exact withWilsonLoops(List<Chain> loops) {
        loops.forEach(loop -> Loops.requireOnSpins(problem.model(), loop));
        return with(new Problem(problem.model(), List.copyOf(loops), problem.field(), problem.progress()));
    }

    /** Asks for the distribution of the number of giant cycles over Z_q, for a prime q. */
    public Exact withGiants() {
        return withGiants(problem.model().q());
    }

    /**
     * Asks for the distribution of the rank of the image of H_i(P) in H_i(X), over a prime field. q may be anything.
     */
    public Exact withGiants(int field) {
        OptionalInt checked = OptionalInt.of(Modulus.checkField(field));
        return with(new Problem(problem.model(), problem.loops(), checked, problem.progress()));
    }

    private Exact with(Problem changed) {
        return new Exact(changed, method, density, maxSeconds);
    }

    /** Insists on the density of states, and so on the distributions, at any length that the limits allow. */
    public Exact withDensityOfStates() {
        return new Exact(problem, method, Planner.Density.REQUIRED, maxSeconds);
    }

    /** Takes the quickest route to the moments, whether or not it gives the density of states. */
    public Exact withMomentsOnly() {
        return new Exact(problem, method, Planner.Density.NOT_NEEDED, maxSeconds);
    }

    /** Sets the longest estimated time that is still attempted. Work that has begun is never cut short. */
    public Exact withMaxSeconds(double seconds) {
        if (!(seconds >= 0)) {
            throw new BadInputException("a time limit of " + seconds + " seconds is out of range; choose 0 or more");
        }
        return new Exact(problem, method, density, seconds);
    }

    /** Solves the request, or throws a {@link BadInputException} that says why it cannot be met. */
    public Solution solve() {
        Planner planner = new Planner(problem, method, density, maxSeconds);
        return run(planner.choice().orElseThrow(planner::refusal));
    }

    /** Solves the request, unless no method meets it within the time limit and the heap. */
    public Optional<Solution> solveIfInReach() {
        return new Planner(problem, method, density, maxSeconds).choice().map(this::run);
    }

    private Solution run(Plan plan) {
        problem.loops().forEach(loop -> Loops.requireClosed(problem.model(), loop));
        return new Solution(problem.model(), plan.method(), plan.work().get());
    }
}
