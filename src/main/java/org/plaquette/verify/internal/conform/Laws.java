package org.plaquette.verify.internal.conform;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.plaquette.dynamics.Dynamics;
import org.plaquette.random.Branching;
import org.plaquette.topology.Cochain;

/** Exact laws of the next cochain, found by running the production code down every branch. */
final class Laws {
    private Laws() {}

    /** Returns the probability of each cochain that one step can lead to. */
    static Map<List<Integer>, BigFraction> ofStep(ComplexQuestion question) {
        Dynamics chain = Dynamics.create(question.model(), question.settings());
        Cochain start = question.scene().start();
        Map<List<Integer>, BigFraction> law = Branching.law(random -> {
            chain.start(start);
            chain.step(random);
            return list(chain.cochain().toArray());
        });
        if (question.operation() == Operation.METROPOLIS_OTHER) {
            // Plaquette proposes the old value once in q times. Conditioning on any other proposal removes that mass.
            int q = start.q();
            law.merge(list(start.toArray()), BigFraction.of(-1, q), BigFraction::add);
            law.values().removeIf(probability -> probability.signum() == 0);
            law.replaceAll((cochain, probability) -> probability.multiply(BigFraction.of(q, q - 1)));
        }
        return law;
    }

    static List<Integer> list(int[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
