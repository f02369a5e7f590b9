package org.plaquette.model;

import org.apache.commons.numbers.fraction.BigFraction;
import org.plaquette.topology.Cochain;
import org.plaquette.topology.Subcomplex;
import org.plaquette.topology.internal.SmithCocycleSolver;

/**
 * The exact, unnormalised weights of the three measures, straight from their definitions.
 *
 * <p>They are scaled so that all three have the same total, exp(-beta U) times the partition function of PLGT. This
 * keeps them finite at p = 1, and makes the first two the marginals of the third with no further factor. They are meant
 * for small complexes: the random-cluster weight takes a Smith normal form.
 */
public final class Measures {
    private Measures() {}

    /** Returns the weight of a cochain in PLGT: (1-p) to the power of the number of frustrated cells. */
    public static BigFraction gaugeTheory(Model model, Cochain cochain) {
        model.check(cochain);
        return vacancy(model).pow(model.cells() - cochain.satisfied().size());
    }

    /** Returns the weight of a subcomplex in the PRCM: p^|P| (1-p)^(U-|P|) times its number of cocycles. */
    public static BigFraction randomCluster(Model model, Subcomplex subcomplex) {
        model.check(subcomplex);
        SmithCocycleSolver cocycles = new SmithCocycleSolver(model.complex(), model.cellDimension(), model.q());
        cocycles.solve(subcomplex.cells().toLongArray());
        return bernoulli(model, subcomplex).multiply(cocycles.order());
    }

    /** Returns the weight of a pair in the Edwards-Sokal coupling: p^|P| (1-p)^(U-|P|) if f satisfies P, else 0. */
    public static BigFraction edwardsSokal(Model model, Cochain cochain, Subcomplex subcomplex) {
        model.check(cochain);
        model.check(subcomplex);
        boolean compatible = subcomplex.cells().stream().allMatch(cochain.satisfied()::contains);
        return compatible ? bernoulli(model, subcomplex) : BigFraction.ZERO;
    }

    private static BigFraction bernoulli(Model model, Subcomplex subcomplex) {
        BigFraction p = model.coupling().probability().exact();
        return p.pow(subcomplex.size()).multiply(vacancy(model).pow(model.cells() - subcomplex.size()));
    }

    private static BigFraction vacancy(Model model) {
        return BigFraction.ONE.subtract(model.coupling().probability().exact());
    }
}
