package org.plaquette.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.plaquette.Progress;
import org.plaquette.model.Model;
import org.plaquette.topology.CubicalLattice;

/**
 * Kaufman's closed form for the Ising model on an L x M torus (Phys. Rev. 76, 1232), with L the shorter side.
 *
 * <p>Her partition function is half the sum of four products, over the odd or the even k below 2L, of 2 cosh or 2 sinh
 * of M gamma_k / 2. The modes k and 2L - k have the same gamma, and pairing them removes every square root. With h = x
 * (1 - x^2), the factors of the reduced partition function become
 *
 * <pre>
 * k = 0:      (1 - x)^M  +-  (x (1 + x))^M
 * k = L:      (1 + x)^M  +-  (x (1 - x))^M
 * 0 &lt; k &lt; L:  r^M + s^M  +-  2 h^M,     where r s = h^2 and r + s = (1 + x^2)^2 - 2 h cos(pi k / L).
 * </pre>
 *
 * <p>r^M + s^M is a Lucas sequence, a polynomial in r + s and r s. So the formula holds in any ring that has the
 * cosines. In {@link Jets} it gives the moments, in time L log M. In prime fields it gives the density of states, as
 * Beale did with long floating-point numbers (Phys. Rev. Lett. 76, 78).
 */
final class Kaufman {
    /** Newton's method starts with at least 7 good digits and doubles them, so this passes 400. */
    private static final int NEWTON_STEPS = 7;

    private final Problem problem;
    private final int width;
    private final int length;

    private Kaufman(Problem problem, int[] sides) {
        this.problem = problem;
        width = Math.min(sides[0], sides[1]);
        length = Math.max(sides[0], sides[1]);
    }

    static List<Plan> plans(Problem problem) {
        Model model = problem.model();
        return problem.lattice()
                .filter(lattice -> lattice.boundary() == CubicalLattice.Boundary.PERIODIC && lattice.dimension() == 2)
                .filter(lattice -> model.cellDimension() == 1
                        && model.q() == 2
                        && problem.loops().isEmpty())
                .map(lattice -> new Kaufman(problem, lattice.sides()).plans())
                .orElse(List.of());
    }

    private List<Plan> plans() {
        Model model = problem.model();
        double doublings = (width + 10) * (1 + StrictMath.log(length));
        Interpolation interpolation = new Interpolation(model.cells(), 2, model.spins() + 1);
        Cost counting = interpolation.cost(Cost.nanoseconds(60 * doublings), 1);
        // The variance is of order x^4 = 10^(-1.74 beta), so that many digits cancel.
        int digits = (int) Math.min(Jets.ALL_DIGITS, 60 + 2 * model.coupling().beta());
        Cost evaluation = Cost.nanoseconds(400.0 * digits * doublings);
        return List.of(
                Plan.counting(Method.CLOSED_FORM, problem, counting, 0, () -> counts(interpolation)),
                new Plan(Method.CLOSED_FORM, false, evaluation, 0, () -> moments(digits)));
    }

    private Answer.Counts counts(Interpolation interpolation) {
        Polynomial twice = interpolation
                .recover(
                        2 * width,
                        field -> {
                            long root = field.rootOfUnity(2 * width);
                            long twoCosine = field.add(root, field.divide(field.of(1), root));
                            return x -> List.of(fourProducts(field.boxed(), x, twoCosine, Progress.NONE));
                        },
                        problem.progress())
                .get(0);
        Polynomial density = Polynomial.of(twice.degree(), u -> twice.get(u).divide(BigInteger.TWO));
        return new Answer.Counts(density, List.of(), List.of());
    }

    private Answer moments(int digits) {
        Jets jets = new Jets(problem.model().coupling(), digits);
        Jets.Jet twice = fourProducts(jets, jets.x(), twoCosine(jets), problem.progress());
        return Answer.withoutCounts(jets.cumulants(jets.divide(twice, jets.of(2))), List.of());
    }

    /** 2 cos(pi / L) is c^2 - 2, where c = 2 cos(pi / 2L) is a simple root of the L-th Lucas polynomial. */
    private Jets.Jet twoCosine(Jets jets) {
        BigDecimal c = BigDecimal.valueOf(2 * StrictMath.cos(Math.PI / (2 * width)));
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Jets.Jet f = lucas(jets, new Jets.Jet(c, BigDecimal.ONE, BigDecimal.ZERO), jets.of(1), width);
            c = c.subtract(f.value().divide(f.first(), jets.digits()), jets.digits());
        }
        return jets.subtract(jets.pow(jets.of(c), 2), jets.of(2));
    }

    /** Returns twice the reduced partition function, given 2 cos(pi / L). */
    private <T> T fourProducts(Ring<T> ring, T x, T twoCosine, Progress progress) {
        T one = ring.of(1);
        T less = ring.subtract(one, x);
        T more = ring.add(one, x);
        T h = ring.multiply(x, ring.multiply(less, more));
        T centre = ring.pow(ring.add(one, ring.multiply(x, x)), 2);
        T cross = ring.multiply(ring.of(2), ring.pow(h, length));
        List<Products<T>> byParity = List.of(new Products<>(ring), new Products<>(ring));
        byParity.get(0).include(ring.pow(less, length), ring.pow(ring.multiply(x, more), length));
        byParity.get(width % 2).include(ring.pow(more, length), ring.pow(ring.multiply(x, less), length));
        T previous = ring.of(2);
        T current = twoCosine;
        for (int k = 1; k < width; k++) {
            T sum = ring.subtract(centre, ring.multiply(h, current));
            byParity.get(k % 2).include(lucas(ring, sum, ring.multiply(h, h), length), cross);
            T next = ring.subtract(ring.multiply(twoCosine, current), previous);
            previous = current;
            current = next;
            progress.update(k + 1, width);
        }
        return ring.add(byParity.get(0).total(), byParity.get(1).total());
    }

    /** Returns r^n + s^n from r + s and r s, by doubling n. */
    private static <T> T lucas(Ring<T> ring, T sum, T product, int n) {
        // These are r^m + s^m, the same for m + 1, and (r s)^m, where m is the leading bits of n.
        T low = ring.of(2);
        T high = sum;
        T power = ring.of(1);
        for (int bit = Integer.highestOneBit(n); bit != 0; bit >>>= 1) {
            T middle = ring.subtract(ring.multiply(low, high), ring.multiply(sum, power));
            boolean odd = (n & bit) != 0;
            T factor = odd ? ring.multiply(power, product) : power;
            T root = odd ? high : low;
            T doubled = ring.subtract(ring.multiply(root, root), ring.add(factor, factor));
            low = odd ? middle : doubled;
            high = odd ? doubled : middle;
            power = ring.multiply(power, factor);
        }
        return low;
    }

    /** The product of the cosh factors and the product of the sinh factors, for one parity of k. */
    private static final class Products<T> {
        private final Ring<T> ring;
        private T cosh;
        private T sinh;

        Products(Ring<T> ring) {
            this.ring = ring;
            cosh = ring.of(1);
            sinh = ring.of(1);
        }

        void include(T a, T b) {
            cosh = ring.multiply(cosh, ring.add(a, b));
            sinh = ring.multiply(sinh, ring.subtract(a, b));
        }

        T total() {
            return ring.add(cosh, sinh);
        }
    }
}
