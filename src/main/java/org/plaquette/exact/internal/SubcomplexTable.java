package org.plaquette.exact.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plaquette.Progress;
import org.plaquette.algebra.SparseMatrix;
import org.plaquette.topology.CellComplex;
import org.plaquette.topology.Chain;

/**
 * All 2^U sets P of i-cells, tabulated by size, cohomology, giant cycles and the loops that bound in them.
 *
 * <p>Each cell is a row: its boundary, followed by its values under cocycles that generate H^i(X). The span of the rows
 * of P tells everything. Its part on the boundary columns is the group of boundaries of P, whose annihilator is the
 * cocycles. Its elements that vanish there are the cycles of P as the ambient cocycles see them: the giant cycles.
 *
 * <p>A depth-first search reaches each P from a set with one cell less, so each costs one row reduction. There is no
 * guard on the time, which is about a third of a microsecond per set.
 */
public final class SubcomplexTable {
    private static final long REPORT_EVERY = 1 << 16;

    /**
     * The sets P that have these invariants in common.
     *
     * @param size the number of cells in P
     * @param cocycles the order of Z^(i-1)(P; Z_q)
     * @param cohomologyOrder the order of H^(i-1)(P; Z_q)
     * @param giantOrder the order of the image of H_i(P) in H_i(X), which over a field is a power of the field's order
     * @param bounding bit k is set if loop k bounds in P
     * @param count the number of such sets
     */
    public record Row(
            int size,
            BigInteger cocycles,
            BigInteger cohomologyOrder,
            BigInteger giantOrder,
            BigInteger bounding,
            long count) {}

    private record Kind(BigInteger boundaries, BigInteger giantOrder, BigInteger bounding) {}

    private final int spins;
    private final int[][] rows;
    private final int[][] giantRows;
    private final int[][] loops;
    private final Progress progress;
    private final Map<Kind, long[]> countsBySize = new HashMap<>();
    private long done;

    private SubcomplexTable(int spins, int[][] rows, int[][] giantRows, int[][] loops, Progress progress) {
        this.spins = spins;
        this.rows = rows;
        this.giantRows = giantRows;
        this.loops = loops;
        this.progress = progress;
    }

    /** Returns the table with every order taken over Z_q, sorted by size. */
    public static List<Row> of(CellComplex complex, int cellDimension, int q) {
        return of(complex, cellDimension, q, q, List.of(), Progress.NONE);
    }

    /** Returns the table with giant cycles over Z_{@code giantModulus}, and with the given (i-1)-cycles as loops. */
    public static List<Row> of(
            CellComplex complex, int cellDimension, int q, int giantModulus, List<Chain> loops, Progress progress) {
        int spins = complex.cells(cellDimension - 1);
        int[][] rows = rows(complex, cellDimension, q);
        int[][] giantRows = rows(complex, cellDimension, giantModulus);
        int width = rows[0].length;
        int[][] targets =
                loops.stream().map(loop -> HowellForm.dense(loop, q, width)).toArray(int[][]::new);
        SubcomplexTable table = new SubcomplexTable(spins, rows, giantRows, targets, progress);
        HowellForm span = HowellForm.zero(q, width);
        HowellForm giantSpan = giantModulus == q ? span : HowellForm.zero(giantModulus, giantRows[0].length);
        table.classify(0, 0, span, giantSpan, BigInteger.ZERO);
        progress.update(table.done, table.done);
        HowellForm gauge = HowellForm.ofRows(complex.faces(cellDimension - 1), q);
        return table.sorted(BigInteger.valueOf(q).pow(spins), gauge.order(0, gauge.columns()));
    }

    private static int[][] rows(CellComplex complex, int i, int q) {
        SparseMatrix faces = complex.faces(i);
        List<int[]> ambient = ambientCocycles(complex, i, q);
        int[][] rows = new int[faces.rows()][];
        for (int cell = 0; cell < rows.length; cell++) {
            rows[cell] = HowellForm.dense(faces, cell, q, faces.columns() + ambient.size());
            for (int k = 0; k < ambient.size(); k++) {
                rows[cell][faces.columns() + k] = ambient.get(k)[cell];
            }
        }
        return rows;
    }

    /** Cocycles that generate H^i(X; Z_q). For any q, a cycle on which they all vanish is a boundary. */
    private static List<int[]> ambientCocycles(CellComplex complex, int i, int q) {
        HowellForm pairs = HowellForm.ofRowsWithRecipes(complex.faces(i + 1).transpose(), q);
        HowellForm known = HowellForm.ofRows(complex.faces(i).transpose(), q);
        List<int[]> generators = new ArrayList<>();
        for (int[] cocycle : pairs.rows(complex.cells(i + 1), pairs.columns())) {
            if (!known.reaches(cocycle, cocycle.length)) {
                generators.add(cocycle);
                known = known.with(cocycle);
            }
        }
        return generators;
    }

    /** Finds the kind of a set whose span is new. A loop that bounded in a subset still does. */
    private void classify(int next, int size, HowellForm span, HowellForm giantSpan, BigInteger bounded) {
        BigInteger bounding = bounded;
        for (int k = 0; k < loops.length; k++) {
            if (!bounding.testBit(k) && span.reaches(loops[k], spins)) {
                bounding = bounding.setBit(k);
            }
        }
        Kind kind = new Kind(span.order(0, spins), giantSpan.order(spins, giantSpan.columns()), bounding);
        long[] counts = countsBySize.computeIfAbsent(kind, unused -> new long[rows.length + 1]);
        visit(next, size, span, giantSpan, bounding, counts);
    }

    /** Counts one set, then all that add cells from {@code next} on to it. */
    @SuppressWarnings("ReferenceEquality") // A span that has not grown is the same object.
    private void visit(int next, int size, HowellForm span, HowellForm giantSpan, BigInteger bounding, long[] counts) {
        counts[size]++;
        if (++done % REPORT_EVERY == 0) {
            progress.update(done, 1L << rows.length);
        }
        for (int cell = next; cell < rows.length; cell++) {
            HowellForm grown = span.with(rows[cell]);
            HowellForm giantGrown = giantSpan == span ? grown : giantSpan.with(giantRows[cell]);
            if (grown == span && giantGrown == giantSpan) {
                visit(cell + 1, size + 1, span, giantSpan, bounding, counts);
            } else {
                classify(cell + 1, size + 1, grown, giantGrown, bounding);
            }
        }
    }

    private List<Row> sorted(BigInteger cochains, BigInteger coboundaries) {
        List<Row> table = new ArrayList<>();
        countsBySize.forEach((kind, counts) -> {
            BigInteger cocycles = cochains.divide(kind.boundaries);
            BigInteger cohomology = cocycles.divide(coboundaries);
            for (int size = 0; size < counts.length; size++) {
                if (counts[size] != 0) {
                    table.add(new Row(size, cocycles, cohomology, kind.giantOrder, kind.bounding, counts[size]));
                }
            }
        });
        return table.stream()
                .sorted(Comparator.comparingInt(Row::size)
                        .thenComparing(Row::cocycles)
                        .thenComparing(Row::giantOrder)
                        .thenComparing(Row::bounding))
                .toList();
    }
}
