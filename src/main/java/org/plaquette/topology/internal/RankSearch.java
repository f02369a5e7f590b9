package org.plaquette.topology.internal;

import java.util.NavigableMap;
import org.plaquette.algebra.SparseMatrix;
import org.plaquette.algebra.internal.Echelon;
import org.plaquette.algebra.internal.Modulus;
import org.plaquette.topology.Filtration;

/**
 * Births of giant cycles by binary search on ranks, as in the appendix of Pizzimenti, Duncan and Schweinhart.
 *
 * <p>Let the columns of B be a basis of the ambient H^i, and let d be the coboundary on (i-1)-cochains, both cut down
 * to the rows of P. The classes that stay independent on P number rank [B, d] - rank [d], and by duality that is the
 * number of giant cycles. It never falls as P grows, so each birth takes a logarithmic number of pairs of ranks.
 */
public final class RankSearch {
    private final Modulus field;
    private final int[] cells;
    private final SparseMatrix classes;
    private final SparseMatrix coboundary;

    private RankSearch(Filtration filtration, int field) {
        this.field = new Modulus(Modulus.checkField(field));
        cells = filtration.cells();
        classes = AmbientCocycles.basis(filtration.complex(), filtration.cellDimension(), field)
                .transpose();
        coboundary = filtration.complex().faces(filtration.cellDimension());
    }

    /** Returns the ascending array whose entry j is the length of the shortest prefix with j + 1 giant cycles. */
    public static int[] births(Filtration filtration, int field) {
        RankSearch search = new RankSearch(filtration, field);
        int[] births = new int[search.giants(filtration.size())];
        int tooShort = 0;
        for (int j = 0; j < births.length; j++) {
            int longEnough = filtration.size();
            while (longEnough - tooShort > 1) {
                int middle = (tooShort + longEnough) >>> 1;
                if (search.giants(middle) > j) {
                    longEnough = middle;
                } else {
                    tooShort = middle;
                }
            }
            births[j] = longEnough;
        }
        return births;
    }

    private int giants(int length) {
        Echelon plain = new Echelon(field);
        Echelon augmented = new Echelon(field);
        for (int t = 0; t < length; t++) {
            plain.add(plain.vector(coboundary, cells[t], face -> face));
            NavigableMap<Integer, Integer> row = augmented.vector(classes, cells[t], column -> column);
            row.putAll(augmented.vector(coboundary, cells[t], face -> classes.columns() + face));
            augmented.add(row);
        }
        return augmented.rank() - plain.rank();
    }
}
