package org.plaquette.verify;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.plaquette.dynamics.Algorithm;
import org.plaquette.io.Trace;
import org.plaquette.model.Model;
import org.plaquette.random.Probability;
import org.plaquette.random.SeededRandom;
import org.plaquette.topology.CubicalLattice;
import org.plaquette.topology.Filtration;
import org.plaquette.topology.GiantCycles;

/**
 * Somebody else's sampler, for a prime q: dense Gaussian elimination that shares nothing with the library's dynamics,
 * with at most one fault planted in it.
 */
enum TraceFault {
    /** Correct PSW. */
    NONE,
    /** Correct PSW with the duality flip, on the square torus. */
    NONE_WITH_FLIP,
    /** Correct PIC that stops at one giant cycle or two. */
    NONE_IN_PIC,
    /** One face of every cell has the wrong sign. */
    FLIPPED_SIGN,
    /** Coefficients are drawn from 0, ..., q inclusive, as in ATEAMS++. */
    INCLUSIVE_COEFFICIENT,
    /** The first k cells are left out, not the k frustrated ones, as in ATEAMS++. */
    FIRST_CELLS_LEFT_OUT,
    /** Both faults of ATEAMS++. */
    BOTH_OF_ATEAMS,
    /** Frustrated cells may be occupied. */
    FRUSTRATED_KEPT,
    /** Free columns stay at zero. */
    FREE_COLUMNS_ZERO,
    /** p = 1 - exp(-2 beta). */
    DOUBLED_BETA,
    /** Beta is 5% too large. */
    BETA_FIVE_PERCENT_HIGH,
    /** Metropolis accepts every proposal. */
    NEVER_REJECTS,
    /** PIC leaves out the cell that completes the giant cycle. */
    PIC_STOPS_EARLY,
    /** The flip is accepted without its factor for giant cycles. */
    FLIP_WITHOUT_GIANTS;

    boolean isFault() {
        return !name().startsWith("NONE");
    }

    boolean flips() {
        return this == NONE_WITH_FLIP || this == FLIP_WITHOUT_GIANTS;
    }

    boolean invades() {
        return this == NONE_IN_PIC || this == PIC_STOPS_EARLY;
    }

    /** Only PIC is named, so every other fault must show without the help of an algorithm's own identities. */
    TraceCheck check(TraceCheck plain) {
        return invades()
                ? plain.withSettings(Algorithm.PIC.settings().withStopAt(List.of(1, 2)))
                        .withReferenceSteps(10_000)
                : plain;
    }

    /** Runs from a hot start. A flip needs the self-dual point of a two-dimensional torus. */
    Trace trace(Model model, int steps, SeededRandom random) {
        int q = model.q();
        int[][] faces = model.complex().faces(model.cellDimension()).toDense();
        if (this == FLIPPED_SIGN) {
            for (int[] row : faces) {
                row[
                        IntStream.range(0, row.length)
                                .filter(c -> row[c] != 0)
                                .findFirst()
                                .orElseThrow()] *= -1;
            }
        }
        double factor = this == DOUBLED_BETA ? 2 : this == BETA_FIVE_PERCENT_HIGH ? 1.05 : 1;
        Probability p = Probability.of(
                Math.round(-1e9 * Math.expm1(-factor * model.coupling().beta())), 1_000_000_000);
        int[] spins =
                IntStream.range(0, model.spins()).map(c -> random.uniform(q)).toArray();
        double[] satisfied = new double[steps];
        double[] occupied = new double[steps];
        int[] open = satisfied(faces, spins, q);
        for (int t = 0; t < steps; t++) {
            if (this == NEVER_REJECTS) {
                for (int k = 0; k < spins.length; k++) {
                    spins[random.uniform(spins.length)] = random.uniform(q);
                }
            } else {
                int[] cells = invades() ? invade(model, open, random) : percolate(model, open, p, random);
                occupied[t] = cells.length;
                spins = cocycle(faces, cells, q, random);
            }
            open = satisfied(faces, spins, q);
            satisfied[t] = open.length;
        }
        return Trace.of(
                this == NEVER_REJECTS
                        ? Map.of("satisfied", satisfied)
                        : Map.of("satisfied", satisfied, "occupied", occupied));
    }

    private static int[] satisfied(int[][] faces, int[] spins, int q) {
        return IntStream.range(0, faces.length)
                .filter(x -> dot(faces[x], spins) % q == 0)
                .toArray();
    }

    private static int dot(int[] row, int[] spins) {
        int sum = 0;
        for (int c = 0; c < row.length; c++) {
            sum += row[c] * spins[c];
        }
        return sum;
    }

    private int[] percolate(Model model, int[] open, Probability p, SeededRandom random) {
        int all = model.cells();
        IntStream eligible = switch (this) {
            case FRUSTRATED_KEPT -> IntStream.range(0, all);
            case FIRST_CELLS_LEFT_OUT, BOTH_OF_ATEAMS -> IntStream.range(all - open.length, all);
            default -> Arrays.stream(open);
        };
        int[] cells = eligible.filter(x -> random.bernoulli(p)).toArray();
        // On the square torus the flip's ratio is q^(1 - giants), which is below 1 only for two giants.
        if (!flips()
                || random.uniform(2) == 0
                || (this == NONE_WITH_FLIP && births(model, cells).length == 2 && random.uniform(model.q()) != 0)) {
            return cells;
        }
        int[] partners = ((CubicalLattice) model.complex()).dualCells(1);
        return IntStream.range(0, all)
                .filter(x -> Arrays.binarySearch(cells, partners[x]) < 0)
                .toArray();
    }

    private int[] invade(Model model, int[] open, SeededRandom random) {
        random.shuffle(open, open.length);
        int[] births = births(model, open);
        int target = random.uniform(2);
        return target < births.length ? Arrays.copyOf(open, births[target] - (this == PIC_STOPS_EARLY ? 1 : 0)) : open;
    }

    private static int[] births(Model model, int[] cells) {
        return GiantCycles.births(Filtration.of(model.complex(), model.cellDimension(), cells), model.q());
    }

    private int[] cocycle(int[][] faces, int[] cells, int q, SeededRandom random) {
        int[][] pivots = new int[faces[0].length][];
        for (int cell : cells) {
            int[] row = faces[cell].clone();
            for (int c = 0; c < row.length; c++) {
                int entry = Math.floorMod(row[c], q);
                if (entry != 0 && pivots[c] == null) {
                    pivots[c] = row;
                    break;
                }
                for (int k = row.length - 1; entry != 0 && k >= c; k--) {
                    row[k] = (row[k] * pivots[c][c] - entry * pivots[c][k]) % q;
                }
            }
        }
        int choices =
                this == FREE_COLUMNS_ZERO ? 1 : this == INCLUSIVE_COEFFICIENT || this == BOTH_OF_ATEAMS ? q + 1 : q;
        int[] spins = new int[pivots.length];
        for (int c = spins.length - 1; c >= 0; c--) {
            spins[c] = pivots[c] == null ? random.uniform(choices) % q : 0;
            while (pivots[c] != null && dot(pivots[c], spins) % q != 0) {
                spins[c]++;
            }
        }
        return spins;
    }
}
