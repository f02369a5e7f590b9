package org.plaquette.algebra.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.plaquette.algebra.SparseMatrix;

/**
 * A growing set of independent sparse vectors over a prime field: the standard reduction of persistent homology.
 *
 * <p>A vector is a sorted map from positions to nonzero residues, and its <i>pivot</i> is its last position. No two
 * vectors of the set share a pivot. Adding n vectors of length m takes O(n m rank) steps at worst, and usually far
 * fewer. This is the plain method, written to be read.
 */
public final class Echelon {
    private final Modulus field;
    private final Map<Integer, NavigableMap<Integer, Integer>> byPivot = new HashMap<>();

    /** Starts an empty set over a field, whose order must be prime. */
    public Echelon(Modulus field) {
        this.field = field;
    }

    /** Returns a row of a matrix as a vector, with each column moved to {@code position(column)}. */
    public NavigableMap<Integer, Integer> vector(SparseMatrix matrix, int row, IntUnaryOperator position) {
        NavigableMap<Integer, Integer> vector = new TreeMap<>();
        for (int k = 0; k < matrix.length(row); k++) {
            put(vector, position.applyAsInt(matrix.column(row, k)), matrix.value(row, k));
        }
        return vector;
    }

    private void put(Map<Integer, Integer> vector, int position, int value) {
        int residue = field.residue(value);
        if (residue == 0) {
            vector.remove(position);
        } else {
            vector.put(position, residue);
        }
    }

    /**
     * Reduces a vector in place until it is zero or has a new pivot. In the second case the set keeps it.
     *
     * @return whether the vector was independent of the earlier ones
     */
    public boolean add(NavigableMap<Integer, Integer> vector) {
        while (!vector.isEmpty()) {
            NavigableMap<Integer, Integer> earlier = byPivot.putIfAbsent(vector.lastKey(), vector);
            if (earlier == null) {
                return true;
            }
            int factor = field.residue((long) vector.lastEntry().getValue()
                    * field.inverse(earlier.lastEntry().getValue()));
            earlier.forEach((at, value) -> put(vector, at, vector.getOrDefault(at, 0) - factor * value));
        }
        return false;
    }

    /** Adds every row of a matrix, with each column moved to {@code position(column)}. */
    public void addRows(SparseMatrix matrix, IntUnaryOperator position) {
        for (int row = 0; row < matrix.rows(); row++) {
            add(vector(matrix, row, position));
        }
    }

    /** Returns whether some vector of the span ends at this position. */
    public boolean isPivot(int position) {
        return byPivot.containsKey(position);
    }

    /** Returns the dimension of the span. */
    public int rank() {
        return byPivot.size();
    }
}
