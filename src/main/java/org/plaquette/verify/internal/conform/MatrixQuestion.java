package org.plaquette.verify.internal.conform;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.plaquette.algebra.ModularSmithForm;
import org.plaquette.algebra.SmithNormalForm;
import org.plaquette.algebra.SparseMatrix;
import org.plaquette.algebra.internal.Modulus;
import org.plaquette.io.internal.Json;
import org.plaquette.io.internal.JsonFields;

/**
 * A request for a Smith form.
 *
 * @param matrix the matrix
 * @param q the modulus, or 0 for the integers
 */
public record MatrixQuestion(SparseMatrix matrix, int q) implements Question {
    private static final int MAX_SIDE = 50;

    static MatrixQuestion read(Operation operation, JsonFields request) {
        int columns = request.get("columns").integer(0, MAX_SIDE);
        int[][] rows = request.get("matrix").elements(request.get("rows").integer(0, MAX_SIDE)).stream()
                .map(row -> row.integers(Integer.MIN_VALUE, Integer.MAX_VALUE))
                .toArray(int[][]::new);
        int q = operation == Operation.SMITH ? 0 : request.get("q").integer(2, Modulus.MAX);
        return new MatrixQuestion(SparseMatrix.of(columns, rows), q);
    }

    @Override
    public Operation operation() {
        return q == 0 ? Operation.SMITH : Operation.SMITH_MOD;
    }

    @Override
    public ObjectNode request() {
        ObjectNode request = Json.object().put("op", operation().id());
        if (q != 0) {
            request.put("q", q);
        }
        request.put("rows", matrix.rows()).put("columns", matrix.columns());
        return request.set("matrix", Json.MAPPER.valueToTree(matrix.toDense()));
    }

    @Override
    public List<BigInteger> answer() {
        return q == 0
                ? SmithNormalForm.of(matrix).invariantFactors()
                : Arrays.stream(ModularSmithForm.of(matrix, q).invariantFactors())
                        .mapToObj(BigInteger::valueOf)
                        .toList();
    }

    @Override
    public List<Supplier<Question>> simplifications(List<Integer> moduli) {
        List<Supplier<Question>> simpler = new ArrayList<>();
        IntStream.range(0, matrix.rows()).forEach(r -> simpler.add(() -> new MatrixQuestion(withoutRow(matrix, r), q)));
        IntStream.range(0, matrix.columns())
                .forEach(c -> simpler.add(() ->
                        new MatrixQuestion(withoutRow(matrix.transpose(), c).transpose(), q)));
        moduli.stream()
                .filter(other -> other < q)
                .forEach(other -> simpler.add(() -> new MatrixQuestion(matrix, other)));
        for (int r = 0; r < matrix.rows(); r++) {
            for (int k = 0; k < matrix.length(r); k++) {
                int row = r;
                int column = matrix.column(r, k);
                int value = matrix.value(r, k);
                IntStream.of(0, value / 2, value - Integer.signum(value))
                        .distinct()
                        .forEach(smaller -> simpler.add(() -> with(row, column, smaller)));
            }
        }
        return simpler;
    }

    private static SparseMatrix withoutRow(SparseMatrix matrix, int row) {
        return matrix.selectRows(
                IntStream.range(0, matrix.rows()).filter(r -> r != row).toArray());
    }

    private Question with(int row, int column, int value) {
        int[][] dense = matrix.toDense();
        dense[row][column] = value;
        return new MatrixQuestion(SparseMatrix.of(matrix.columns(), dense), q);
    }

    @Override
    public String toString() {
        return "the matrix " + Arrays.deepToString(matrix.toDense()) + " over " + (q == 0 ? "Z" : "Z_" + q);
    }
}
