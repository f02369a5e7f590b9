package org.plaquette.model;

import org.plaquette.BadInputException;
import org.plaquette.algebra.internal.Modulus;
import org.plaquette.topology.CellComplex;
import org.plaquette.topology.Cochain;
import org.plaquette.topology.Subcomplex;

/**
 * Everything that fixes the probability measures: a complex, a cell dimension, a spin group and a coupling.
 *
 * @param complex the complex X
 * @param cellDimension i, the dimension of the cells that percolate; spins sit on the (i-1)-cells, so 2 gives gauge
 *     theory and 1 the Potts model
 * @param q the number of spin values, from 2 to 32767, prime or not
 * @param coupling beta or p
 */
public record Model(CellComplex complex, int cellDimension, int q, Coupling coupling) {
    /** Refuses a q out of range, or a cell dimension that the complex lacks. */
    public Model {
        Modulus.check(q);
        if (cellDimension < 1 || complex.cells(cellDimension) == 0) {
            throw new BadInputException(complex + " has no cells of dimension " + cellDimension + " to percolate; "
                    + (complex.dimension() < 1
                            ? "choose a complex with at least one edge"
                            : "choose a --cell-dim from 1 to " + complex.dimension() + " in which it has cells"));
        }
    }

    /** Returns the model at its {@linkplain Coupling#selfDual self-dual} coupling. */
    public static Model selfDual(CellComplex complex, int cellDimension, int q) {
        return new Model(complex, cellDimension, q, Coupling.selfDual(q));
    }

    /** Returns the same model at another coupling. */
    public Model withCoupling(Coupling other) {
        return new Model(complex, cellDimension, q, other);
    }

    /** Returns U, the number of i-cells. Both observables, satisfied and occupied, lie between 0 and U. */
    public int cells() {
        return complex.cells(cellDimension);
    }

    /** Returns F, the number of (i-1)-cells, each of which carries a spin. */
    public int spins() {
        return complex.cells(cellDimension - 1);
    }

    /** Refuses a cochain that is not a spin assignment of this model. */
    public void check(Cochain cochain) {
        if (!cochain.complex().equals(complex) || cochain.degree() != cellDimension - 1 || cochain.q() != q) {
            throw new BadInputException("the cochain does not fit the model; give one of degree " + (cellDimension - 1)
                    + " with q = " + q + " on the model's own complex, " + complex);
        }
    }

    /** Refuses a subcomplex that is not made of this model's cells. */
    public void check(Subcomplex subcomplex) {
        if (!subcomplex.complex().equals(complex) || subcomplex.cellDimension() != cellDimension) {
            throw new BadInputException("the subcomplex does not fit the model; give one of " + cellDimension
                    + "-cells on the model's own complex, " + complex);
        }
    }

    @Override
    public String toString() {
        return complex + ", cell dimension " + cellDimension + ", q = " + q + ", " + coupling;
    }
}
