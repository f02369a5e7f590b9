package org.plaquette.verify.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.plaquette.dynamics.Algorithm;
import org.plaquette.dynamics.Dynamics;
import org.plaquette.dynamics.Settings;
import org.plaquette.dynamics.Snapshot;
import org.plaquette.model.Model;
import org.plaquette.random.Branching;
import org.plaquette.topology.Cochain;
import org.plaquette.topology.Subcomplex;

/**
 * The transition probabilities of a Markov chain on a few states, as exact fractions.
 *
 * <p>The factories run the production {@link Dynamics#step} under {@link Branching}, so the matrix is the one that the
 * code has, not the one that it should have. A row costs one step for each sequence of choices: for PSW, up to 2^U
 * times q^F of them. Only nonzero entries are stored. Instances are immutable.
 *
 * @param <S> the type of a state
 */
public final class TransitionMatrix<S> {
    private final Map<S, Map<S, BigFraction>> rows = new LinkedHashMap<>();

    private TransitionMatrix(List<S> states, Function<S, Map<S, BigFraction>> row) {
        states.forEach(state -> rows.put(state, Collections.unmodifiableMap(row.apply(state))));
    }

    /** Returns the matrix with the given law of the next state for each state. */
    public static <S> TransitionMatrix<S> of(List<S> states, Function<S, Map<S, BigFraction>> row) {
        return new TransitionMatrix<>(states, row);
    }

    /** Returns whether an algorithm's next step depends on the cochain, and not on the subcomplex. */
    public static boolean movesCochains(Algorithm algorithm) {
        return algorithm.hasCochain() && algorithm != Algorithm.LOOP_CLUSTER && algorithm != Algorithm.DUAL_POTTS;
    }

    /** Returns the matrix of a step on cochains, for an algorithm that {@linkplain #movesCochains moves them}. */
    public static TransitionMatrix<Cochain> onCochains(Model model, Settings settings) {
        if (!movesCochains(settings.algorithm())) {
            throw new IllegalArgumentException(settings + " is not a Markov chain on cochains");
        }
        Dynamics chain = Dynamics.create(model, settings);
        return of(States.cochains(model), f -> next(chain, new Snapshot(f, null, List.of()), Dynamics::cochain));
    }

    /** Returns the matrix of a step on subcomplexes, for an algorithm that does not move cochains. */
    public static TransitionMatrix<Subcomplex> onSubcomplexes(Model model, Settings settings) {
        if (movesCochains(settings.algorithm())) {
            throw new IllegalArgumentException(settings + " is not a Markov chain on subcomplexes");
        }
        Dynamics chain = Dynamics.create(model, settings);
        return of(States.subcomplexes(model), p -> next(chain, new Snapshot(null, p, List.of()), Dynamics::subcomplex));
    }

    /** Returns the law of whatever is read from a chain one step after {@code from}. The chain's state is lost. */
    public static <T> Map<T, BigFraction> next(Dynamics chain, Snapshot from, Function<Dynamics, T> read) {
        return Branching.law(random -> {
            chain.restore(from);
            chain.step(random);
            return read.apply(chain);
        });
    }

    /** Returns the states, in the order given; for a model, that of {@link States}. */
    public List<S> states() {
        return List.copyOf(rows.keySet());
    }

    /** Returns the nonzero probabilities of the state after {@code from}. */
    public Map<S, BigFraction> row(S from) {
        return Objects.requireNonNull(rows.get(from), () -> "not a state: " + from);
    }

    /** Returns the probability of moving from one state to another. */
    public BigFraction get(S from, S to) {
        return row(from).getOrDefault(to, BigFraction.ZERO);
    }

    /** Returns the weights after one step: the row vector {@code weights} times this matrix. */
    public Map<S, BigFraction> after(Map<S, BigFraction> weights) {
        Map<S, BigFraction> result = new LinkedHashMap<>();
        weights.forEach(
                (from, weight) -> row(from).forEach((to, p) -> result.merge(to, weight.multiply(p), BigFraction::add)));
        return result;
    }

    /**
     * Returns the stationary law, in cubic time. Every state must be able to reach the first, which makes it unique.
     *
     * <p>This is Grassmann, Taksar and Heyman's state reduction. The last state is taken out, with each path through it
     * made a direct move, until one state is left; then they are put back in turn, each with the flow that enters it.
     */
    public Map<S, BigFraction> stationaryLaw() {
        List<S> states = states();
        BigFraction[][] moves = states.stream()
                .map(from -> states.stream().map(to -> get(from, to)).toArray(BigFraction[]::new))
                .toArray(BigFraction[][]::new);
        for (int last = states.size() - 1; last > 0; last--) {
            BigFraction leaves = Arrays.stream(moves[last], 0, last).reduce(BigFraction.ZERO, BigFraction::add);
            if (leaves.signum() == 0) {
                throw new IllegalStateException(states.get(last) + " cannot reach " + states.get(0));
            }
            for (int from = 0; from < last; from++) {
                moves[from][last] = moves[from][last].divide(leaves);
                for (int to = 0; to < last; to++) {
                    moves[from][to] = moves[from][to].add(moves[from][last].multiply(moves[last][to]));
                }
            }
        }
        BigFraction[] weights = new BigFraction[states.size()];
        for (int to = 0; to < weights.length; to++) {
            weights[to] = to == 0 ? BigFraction.ONE : BigFraction.ZERO;
            for (int from = 0; from < to; from++) {
                weights[to] = weights[to].add(weights[from].multiply(moves[from][to]));
            }
        }
        BigFraction total = Arrays.stream(weights).reduce(BigFraction.ZERO, BigFraction::add);
        Map<S, BigFraction> law = new LinkedHashMap<>();
        for (int k = 0; k < weights.length; k++) {
            law.put(states.get(k), weights[k].divide(total));
        }
        return law;
    }

    /** Returns a state that the first state cannot reach, or that cannot reach it; none if the chain is irreducible. */
    public Optional<S> isolatedState() {
        Map<S, Set<S>> sources = new HashMap<>();
        rows.forEach((from, row) -> row.keySet()
                .forEach(to ->
                        sources.computeIfAbsent(to, key -> new HashSet<>()).add(from)));
        Set<S> reached = search(state -> row(state).keySet());
        reached.retainAll(search(state -> sources.getOrDefault(state, Set.of())));
        return rows.keySet().stream().filter(state -> !reached.contains(state)).findFirst();
    }

    private Set<S> search(Function<S, Set<S>> neighbours) {
        Deque<S> open = new ArrayDeque<>(states().subList(0, 1));
        Set<S> seen = new HashSet<>(open);
        while (!open.isEmpty()) {
            for (S next : neighbours.apply(open.pop())) {
                if (seen.add(next)) {
                    open.add(next);
                }
            }
        }
        return seen;
    }
}
