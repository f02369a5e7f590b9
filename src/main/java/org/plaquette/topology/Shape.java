package org.plaquette.topology;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;

/** The two kinds of cell that an array of integers can name, with their faces, signs and order. */
enum Shape implements Comparator<int[]> {
    /** Vertices in increasing order. The face without vertex j has the sign (-1)^j. The order is lexicographic. */
    SIMPLEX("facet") {
        @Override
        int dimension(int[] cell) {
            return cell.length - 1;
        }

        @Override
        void forEachFace(int[] cell, ObjIntConsumer<int[]> action) {
            for (int j = 0; j < cell.length; j++) {
                int[] face = Arrays.copyOf(cell, cell.length - 1);
                System.arraycopy(cell, j + 1, face, j, face.length - j);
                action.accept(face, j % 2 == 0 ? 1 : -1);
            }
        }

        @Override
        String label(int[] cell) {
            return Arrays.stream(cell).mapToObj(Integer::toString).collect(Collectors.joining(" "));
        }

        @Override
        public int compare(int[] a, int[] b) {
            return Arrays.compare(a, b);
        }
    },

    /** Doubled coordinates, with the signs and the order of a {@link CubicalLattice}. */
    CUBE("cube") {
        @Override
        int dimension(int[] cell) {
            return Arrays.stream(cell).map(x -> x & 1).sum();
        }

        @Override
        void forEachFace(int[] cell, ObjIntConsumer<int[]> action) {
            int sign = 1;
            for (int a = 0; a < cell.length; a++) {
                if ((cell[a] & 1) == 1) {
                    for (int coefficient : new int[] {1, -1}) {
                        int[] face = cell.clone();
                        face[a] += coefficient * sign;
                        action.accept(face, coefficient);
                    }
                    sign = -sign;
                }
            }
        }

        @Override
        String label(int[] cell) {
            return Arrays.stream(cell)
                    .mapToObj(x -> "[" + (x >> 1) + "," + ((x + 1) >> 1) + "]")
                    .collect(Collectors.joining("x"));
        }

        @Override
        public int compare(int[] a, int[] b) {
            int axis = a.length - 1;
            while (axis > 0 && a[axis] == b[axis]) {
                axis--;
            }
            return Integer.compare(a[axis], b[axis]);
        }
    };

    /** What users call a cell that they list. */
    final String noun;

    Shape(String noun) {
        this.noun = noun;
    }

    /** The number of faces of every dimension that a k-cell has, itself included: 2^(k+1) - 1 or 3^k. */
    double closureSize(int k) {
        return this == SIMPLEX ? Math.pow(2, k + 1) - 1 : Math.pow(3, k);
    }

    /** The number of j-dimensional faces of a k-cell, for j up to k. */
    double faces(int k, int j) {
        return this == SIMPLEX
                ? BinomialCoefficientDouble.value(k + 1, j + 1)
                : Math.scalb(BinomialCoefficientDouble.value(k, j), k - j);
    }

    abstract int dimension(int[] cell);

    /** Passes each face of one dimension less to {@code action}, with its coefficient in the boundary. */
    abstract void forEachFace(int[] cell, ObjIntConsumer<int[]> action);

    abstract String label(int[] cell);
}
