package org.plaquette.topology.internal;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.plaquette.algebra.ModularSmithForm;
import org.plaquette.algebra.SparseMatrix;
import org.plaquette.topology.CellComplex;
import org.plaquette.topology.Subcomplex;

/**
 * G(P), the order of the image of H_i(P; Z_q) in H_i(X; Z_q), on any complex and for any q, by dense Smith forms.
 *
 * <p>For prime q it is q to the number of giant cycles. The image is the group of cycles of P divided by the boundaries
 * of X that lie in P. Those boundaries are the kernel of the map that restricts a boundary to the vacant cells.
 */
public final class GiantOrder {
    private GiantOrder() {}

    /** Returns G(P). */
    public static BigInteger of(Subcomplex p, int q) {
        CellComplex complex = p.complex();
        int i = p.cellDimension();
        SparseMatrix occupied = complex.faces(i).selectRows(p.cells().stream().toArray());
        BigInteger cycles = ModularSmithForm.of(occupied.transpose(), q).kernelOrder();
        SparseMatrix boundary = complex.faces(i + 1).transpose();
        int[] vacant = IntStream.range(0, complex.cells(i))
                .filter(cell -> !p.contains(cell))
                .toArray();
        BigInteger boundaries = ModularSmithForm.of(boundary, q).imageOrder();
        BigInteger restricted =
                ModularSmithForm.of(boundary.selectRows(vacant), q).imageOrder();
        return cycles.multiply(restricted).divide(boundaries);
    }
}
