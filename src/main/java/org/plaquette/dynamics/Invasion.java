package org.plaquette.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plaquette.BadInputException;
import org.plaquette.algebra.internal.Bits;
import org.plaquette.dynamics.internal.Configuration;
import org.plaquette.model.Coupling;
import org.plaquette.random.RandomSource;
import org.plaquette.topology.internal.PercolationSolver;
import org.plaquette.topology.internal.Window;

/**
 * Invasion percolation: the satisfied cells are added in a uniformly random order until P has a target number of giant
 * cycles.
 *
 * <p>Alone it runs with f = 0, so that every cell is available; it is also the first half of {@link InvadedCluster}.
 * The paper assumes that the target is reached, but the satisfied cells may hold too few giant cycles, as they do after
 * a hot start. Then all of them are taken, and the step is reported as not having reached its target.
 */
final class Invasion implements Step {
    private final Configuration state;
    private final List<Integer> targets;

    /** The number of births to record: all that there can be, or none. */
    private final int recorded;

    private final int[] order;
    private Window window = new Window(0, 0);
    private int[] births = new int[0];
    private int available;
    private int stop = PercolationSolver.NEVER;

    Invasion(Configuration state, int cells, List<Integer> targets, int recorded) {
        this.state = state;
        this.targets = targets;
        this.recorded = recorded;
        order = new int[cells];
    }

    @Override
    public void advance(Coupling coupling, RandomSource random) {
        listSatisfiedCells();
        random.shuffle(order, available);
        int target = targets.get(random.uniform(targets.size()));
        if (recorded > 0) {
            births = state.solver().births(order, available, window);
        }
        stop = state.solver().solveUntil(order, available, target, window);
        long[] occupied = state.occupiedCells();
        Arrays.fill(occupied, 0);
        for (int k = taken() - 1; k >= 0; k--) {
            Bits.set(occupied, order[k]);
        }
    }

    private void listSatisfiedCells() {
        long[] satisfied = state.satisfiedCells();
        int count = 0;
        for (int w = 0; w < satisfied.length; w++) {
            for (long word = satisfied[w]; word != 0; word &= word - 1) {
                order[count++] = Bits.lowest(w, word);
            }
        }
        available = count;
    }

    private int taken() {
        return stop == PercolationSolver.NEVER ? available : stop;
    }

    @Override
    public List<Observable> observables() {
        List<Observable> observables = new ArrayList<>();
        observables.add(new Observable("share", () -> (double) taken() / available));
        observables.add(new Observable("reached", () -> stop == PercolationSolver.NEVER ? 0 : 1));
        for (int k = 0; k < recorded; k++) {
            int index = k;
            observables.add(new Observable(
                    "birth" + (k + 1), () -> index < births.length ? (double) births[index] / available : Double.NaN));
        }
        return observables;
    }

    @Override
    public List<Integer> hints() {
        return List.of(window.centre(), window.radius());
    }

    @Override
    public void check(List<Integer> hints) {
        if (!hints.isEmpty() && (hints.size() != 2 || hints.stream().anyMatch(h -> h < 0 || h > order.length))) {
            throw new BadInputException("the hints " + hints + " are not from this chain; pass an empty list");
        }
    }

    @Override
    public void restart(List<Integer> hints) {
        window = hints.isEmpty() ? new Window(0, 0) : new Window(hints.get(0), hints.get(1));
        births = new int[0];
        available = 0;
        stop = PercolationSolver.NEVER;
    }
}
