package org.plaquette.topology;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plaquette.BadInputException;
import org.plaquette.algebra.SparseMatrix;
import org.plaquette.internal.Heap;

/**
 * A cubical torus or box of any dimension and shape.
 *
 * <p><b>Coordinates.</b> A cell is named by its doubled coordinates, which are twice its centre: (2, 1) is the edge
 * from (1, 0) to (1, 1). Its dimension is the number of odd coordinates. Cells of one dimension are numbered in
 * lexicographic order of these coordinates, the last axis being the most significant.
 *
 * <p><b>Signs.</b> Let a cell extend along the axes a_0 &lt; a_1 &lt; ... Its boundary is the sum over j of (-1)^j
 * times (its upper face on axis a_j minus its lower face). So an edge's boundary is its head minus its tail, and a
 * square's runs anticlockwise.
 *
 * <p><b>Wired boxes.</b> The wired box is the free one with its whole surface collapsed to a single vertex, which makes
 * it a sphere. That vertex has the last number, and its coordinates are all 0. In the Potts model the surface therefore
 * shares one spin, and in gauge theory its edges are frozen at 0.
 *
 * <p>Creating a lattice costs O(d^2), whatever its size. A lattice may have up to {@value #MAX_CELLS} cells in each
 * dimension, which keeps every cell number and its small multiples within an int.
 */
public final class CubicalLattice extends CellComplex {
    private static final int MAX_CELLS = 500_000_000;

    /** Even the smallest lattice of this many axes, one cube, has 3^20 cells. */
    private static final int MAX_AXES = 20;

    /** What happens at the sides of a lattice. */
    public enum Boundary {
        /** Opposite sides are glued, making a torus. */
        PERIODIC,
        /** The sides belong to the box like any other cells. */
        FREE,
        /** The sides are collapsed to one vertex. */
        WIRED
    }

    private final Boundary boundary;
    private final int[] sides;
    private final CellNumbering numbering;

    private CubicalLattice(Boundary boundary, int[] sides, int shortest) {
        this.boundary = boundary;
        this.sides = sides.clone();
        if (sides.length < 1 || sides.length > MAX_AXES) {
            throw new BadInputException("a lattice has 1 to " + MAX_AXES + " axes, not " + sides.length);
        }
        for (int side : sides) {
            if (side < shortest || side > MAX_CELLS) {
                throw new BadInputException(
                        name() + " has a side of " + side + "; make every side " + shortest + " to " + MAX_CELLS);
            }
        }
        int top = boundary == Boundary.FREE ? 0 : -1;
        numbering = new CellNumbering(
                boundary == Boundary.WIRED ? 1 : 0,
                Arrays.stream(sides).map(side -> 2 * side + top).toArray());
        for (int k = 0; k <= sides.length; k++) {
            if (numbering.count(k) > MAX_CELLS) {
                throw new BadInputException(String.format(
                        Locale.ROOT,
                        "%s has %.3g cells of dimension %d, past the limit of %d; choose a smaller lattice",
                        name(),
                        numbering.count(k),
                        k,
                        MAX_CELLS));
            }
        }
    }

    /** Returns the torus with the given sides, each at least 2. */
    public static CubicalLattice torus(int... sides) {
        return new CubicalLattice(Boundary.PERIODIC, sides, 2);
    }

    /** Returns the box with free boundary whose sides, each at least 1, count unit cells. */
    public static CubicalLattice freeBox(int... sides) {
        return new CubicalLattice(Boundary.FREE, sides, 1);
    }

    /** Returns the box with wired boundary whose sides, each at least 1, count unit cells. */
    public static CubicalLattice wiredBox(int... sides) {
        return new CubicalLattice(Boundary.WIRED, sides, 1);
    }

    /** Returns the boundary condition. */
    public Boundary boundary() {
        return boundary;
    }

    /** Returns the side on each axis. Their number d is the dimension of the space that the lattice lies in. */
    public int[] sides() {
        return sides.clone();
    }

    @Override
    public String name() {
        boolean cubic = sides.length > 2 && Arrays.stream(sides).allMatch(side -> side == sides[0]);
        String shape = cubic
                ? sides[0] + "^" + sides.length
                : Arrays.stream(sides).mapToObj(Integer::toString).collect(Collectors.joining("x"));
        return switch (boundary) {
            case PERIODIC -> "torus " + shape;
            case FREE -> "free box " + shape;
            case WIRED -> "wired box " + shape;
        };
    }

    @Override
    public int dimension() {
        return (int) Arrays.stream(sides).filter(side -> side > 0).count();
    }

    @Override
    public int cells(int k) {
        if (k < 0 || k > sides.length) {
            return 0;
        }
        return (int) numbering.count(k) + (k == 0 && boundary == Boundary.WIRED ? 1 : 0);
    }

    private boolean isSurface(int k, int cell) {
        return cell == (int) numbering.count(k);
    }

    /** Returns the doubled coordinates of a k-cell. */
    public int[] coordinates(int k, int cell) {
        int[] at = new int[sides.length];
        if (!isSurface(k, Objects.checkIndex(cell, cells(k)))) {
            numbering.locate(k, cell, at);
        }
        return at;
    }

    /**
     * Returns the number of the cell at the given doubled coordinates, among the cells of its dimension.
     *
     * <p>On a torus the coordinates wrap around. The result is -1 outside a box, and on the surface of a wired box,
     * except that every vertex there is the one surface vertex.
     */
    public int cellAt(int... coordinates) {
        if (coordinates.length != sides.length) {
            throw new BadInputException("a cell of " + name() + " has " + sides.length + " coordinates");
        }
        int[] at = coordinates.clone();
        int k = 0;
        for (int a = 0; a < at.length; a++) {
            if (boundary == Boundary.PERIODIC) {
                at[a] = Math.floorMod(at[a], 2 * sides[a]);
            } else if (at[a] < 0 || at[a] > 2 * sides[a]) {
                return -1;
            }
            k += at[a] & 1;
        }
        return number(k, at);
    }

    private int number(int k, int[] at) {
        if (boundary == Boundary.WIRED) {
            for (int a = 0; a < at.length; a++) {
                if (at[a] == 0 || at[a] == 2 * sides[a]) {
                    return k == 0 ? cells(0) - 1 : -1;
                }
            }
        }
        return numbering.number(k, at);
    }

    @Override
    public String label(int k, int cell) {
        int[] at = coordinates(k, cell);
        return isSurface(k, cell) ? "surface" : Shape.CUBE.label(at);
    }

    @Override
    SparseMatrix buildFaces(int k) {
        long entries = 2L * k * cells(k);
        Heap.require((double) entries * Integer.BYTES * (boundary == Boundary.WIRED ? 2.5 : 1), name());
        SparseMatrix.Builder builder = SparseMatrix.builder(cells(k - 1)).reserve(entries);
        int[] at = new int[sides.length];
        FaceConsumer add = builder::add;
        for (int cell = 0, cells = cells(k); cell < cells; cell++) {
            numbering.locate(k, cell, at);
            forEachFace(k, at, add);
            builder.endRow();
        }
        return builder.build();
    }

    /** Works from coordinates, so that a small loop on a huge lattice builds no table. */
    @Override
    void forEachFace(int k, int cell, FaceConsumer face) {
        forEachFace(k, coordinates(k, cell), face);
    }

    private void forEachFace(int k, int[] at, FaceConsumer face) {
        int sign = 1;
        for (int a = 0; a < at.length; a++) {
            if ((at[a] & 1) == 1) {
                // The positive face comes first, which makes the matrix regular.
                passFace(face, k, at, a, sign, 1);
                passFace(face, k, at, a, -sign, -1);
                sign = -sign;
            }
        }
    }

    private void passFace(FaceConsumer consumer, int k, int[] at, int axis, int direction, int coefficient) {
        int x = at[axis];
        at[axis] = boundary == Boundary.PERIODIC && x + direction == 2 * sides[axis] ? 0 : x + direction;
        int face = number(k - 1, at);
        at[axis] = x;
        if (face >= 0) {
            consumer.accept(face, coefficient);
        }
    }

    /**
     * Returns the dual lattice, which has one (d-k)-cell through each k-cell of this one, for d axes.
     *
     * <p>A torus is its own dual. A free box is dual to the wired box whose sides are longer by 1, and the other way
     * round; the dual of a wired side of 1 is a free side of 0, a flat box.
     */
    public CubicalLattice dual() {
        return switch (boundary) {
            case PERIODIC -> this;
            case FREE -> wiredBox(Arrays.stream(sides).map(side -> side + 1).toArray());
            case WIRED ->
                new CubicalLattice(
                        Boundary.FREE,
                        Arrays.stream(sides).map(side -> side - 1).toArray(),
                        0);
        };
    }

    /**
     * Returns, for each k-cell, the number of the (d-k)-cell of the {@linkplain #dual() dual} that crosses it.
     *
     * <p>On a torus the partner of the cell at c is at (1, ..., 1) - c, so the pairing is its own inverse. In a box the
     * partner has the same centre, and since partners come in the same order, the same number. The surface vertex of a
     * wired box has no partner and gets -1.
     */
    public int[] dualCells(int k) {
        int[] partners = new int[cells(k)];
        int[] at = new int[sides.length];
        for (int cell = 0; cell < partners.length; cell++) {
            if (boundary == Boundary.PERIODIC) {
                numbering.locate(k, cell, at);
                for (int a = 0; a < at.length; a++) {
                    at[a] = at[a] <= 1 ? 1 - at[a] : 2 * sides[a] + 1 - at[a];
                }
                partners[cell] = numbering.number(at.length - k, at);
            } else {
                partners[cell] = isSurface(k, cell) ? -1 : cell;
            }
        }
        return partners;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CubicalLattice that && boundary == that.boundary && Arrays.equals(sides, that.sides);
    }

    @Override
    public int hashCode() {
        return name().hashCode();
    }
}
