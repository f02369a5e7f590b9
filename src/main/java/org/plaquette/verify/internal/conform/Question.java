package org.plaquette.verify.internal.conform;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.plaquette.io.internal.JsonFields;

/**
 * One case to put to an implementation. A question is immutable, and cannot be made unless it is small enough to judge.
 */
public sealed interface Question permits MatrixQuestion, ComplexQuestion {
    /** Returns what is asked. */
    Operation operation();

    /** Returns the request, without the keys that vary from one asking to the next: id, samples and seed. */
    ObjectNode request();

    /** Returns the one right answer, for an operation that is not sampled. */
    List<BigInteger> answer();

    /**
     * Returns ways to make this question a little simpler, the boldest first. One that gives no valid question throws a
     * {@code BadInputException}.
     *
     * @param moduli the values of q that may replace this one's
     */
    List<Supplier<Question>> simplifications(List<Integer> moduli);

    /** Returns the question in a request. */
    static Question read(JsonFields request) {
        Operation operation = Operation.parse(request.get("op").text());
        return operation.takesMatrix()
                ? MatrixQuestion.read(operation, request)
                : ComplexQuestion.read(operation, request);
    }
}
