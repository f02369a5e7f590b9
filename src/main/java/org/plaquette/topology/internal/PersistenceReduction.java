package org.plaquette.topology.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plaquette.algebra.SparseMatrix;
import org.plaquette.algebra.internal.Echelon;
import org.plaquette.algebra.internal.Modulus;
import org.plaquette.topology.CellComplex;
import org.plaquette.topology.Filtration;

/**
 * Births of giant cycles by the textbook reduction of persistent homology.
 *
 * <p>Extend the filtration to the whole complex: after its own cells come the other i-cells, and then the (i+1)-cells.
 * An i-cell whose boundary depends on earlier boundaries gives birth to a cycle. That cycle dies if the cell is the
 * youngest of some reduced (i+1)-boundary. The giant cycles are those that never die. The cost is cubic at worst.
 */
public final class PersistenceReduction {
    private PersistenceReduction() {}

    /** Returns the ascending array whose entry j is the length of the shortest prefix with j + 1 giant cycles. */
    public static int[] births(Filtration filtration, int field) {
        Modulus modulus = new Modulus(Modulus.checkField(field));
        CellComplex complex = filtration.complex();
        int i = filtration.cellDimension();
        int[] cells = filtration.cells();
        int[] arrival = new int[complex.cells(i)];
        Arrays.setAll(arrival, cell -> cells.length + cell);
        for (int t = 0; t < cells.length; t++) {
            arrival[cells[t]] = t;
        }
        Echelon deaths = new Echelon(modulus);
        deaths.addRows(complex.faces(i + 1), cell -> arrival[cell]);

        SparseMatrix faces = complex.faces(i);
        Echelon boundaries = new Echelon(modulus);
        IntStream.Builder births = IntStream.builder();
        for (int t = 0; t < cells.length; t++) {
            // A cell whose cycle dies is known to reduce to zero, so it needs no reduction.
            if (!deaths.isPivot(t) && !boundaries.add(boundaries.vector(faces, cells[t], face -> face))) {
                births.add(t + 1);
            }
        }
        return births.build().toArray();
    }
}
