package org.plaquette.exact;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.primes.Primes;
import org.plaquette.BadInputException;
import org.plaquette.model.Model;
import org.plaquette.topology.Chain;
import org.plaquette.topology.CubicalLattice;

/** What the methods share about Wilson loops. */
final class Loops {
    private Loops() {}

    /** Refuses a chain that is not made of the model's (i-1)-cells. This builds no matrix. */
    static void requireOnSpins(Model model, Chain loop) {
        int degree = model.cellDimension() - 1;
        if (!loop.complex().equals(model.complex()) || loop.degree() != degree) {
            throw new BadInputException("a Wilson loop was given as a " + loop.degree() + "-chain of " + loop.complex()
                    + "; give a " + degree + "-cycle of the model's own complex");
        }
    }

    /** Refuses a chain whose boundary is not zero mod q. */
    static void requireClosed(Model model, Chain loop) {
        Chain boundary = loop.boundary();
        for (int cell : boundary.support()) {
            if (boundary.get(cell) % model.q() != 0) {
                throw new BadInputException("a Wilson loop has a loose end at "
                        + model.complex().label(boundary.degree(), cell) + "; give a chain whose boundary is zero");
            }
        }
    }

    /**
     * Returns integers that can replace cos(2 pi v / q) in the mean over v = f(loop).
     *
     * <p>Multiplying f by a unit keeps its weight, so all v of one order d are equally likely. Their cosines add up to
     * the Moebius function of d. The table therefore holds that number at v = q / d, and 0 elsewhere.
     */
    static int[] cosines(int q) {
        int[] table = new int[q];
        table[0] = 1;
        for (int d = 2; d <= q; d++) {
            if (q % d == 0) {
                List<Integer> primes = Primes.primeFactors(d);
                boolean squareFree = primes.stream().distinct().count() == primes.size();
                table[q / d] = squareFree ? 1 - 2 * (primes.size() % 2) : 0;
            }
        }
        return table;
    }

    /**
     * Returns whether a cycle is a boundary mod q in the whole lattice. If not, its Wilson loop is 0.
     *
     * <p>A cycle of a torus bounds if, for each set of axes, it crosses the cut at coordinate 1 on those axes zero
     * times in all. In a box only 0-cycles can fail, and the empty set of axes gives their test: the total charge is
     * zero.
     */
    static boolean bounds(CubicalLattice lattice, Chain cycle, int q) {
        if (lattice.boundary() != CubicalLattice.Boundary.PERIODIC && cycle.degree() > 0) {
            return true;
        }
        Map<List<Integer>, Long> crossings = new HashMap<>();
        for (int cell : cycle.support()) {
            int[] at = lattice.coordinates(cycle.degree(), cell);
            if (Arrays.stream(at).allMatch(x -> x % 2 == 0 || x == 1)) {
                List<Integer> axes = IntStream.range(0, at.length)
                        .filter(a -> at[a] == 1)
                        .boxed()
                        .toList();
                crossings.merge(axes, (long) cycle.get(cell), Long::sum);
            }
        }
        return crossings.values().stream().allMatch(sum -> sum % q == 0);
    }
}
