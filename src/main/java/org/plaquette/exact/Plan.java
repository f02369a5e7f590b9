package org.plaquette.exact;

import java.util.function.Supplier;
import org.plaquette.model.Model;

/**
 * One way to solve a problem, priced but not yet begun.
 *
 * @param method the method
 * @param counts whether it gives the density of states
 * @param cost its estimated time
 * @param bytes its estimated memory
 * @param work the computation
 */
record Plan(Method method, boolean counts, Cost cost, double bytes, Supplier<Answer> work) {
    /** Returns a plan that finds the density of states, and adds the price of handling such long numbers. */
    static Plan counting(Method method, Problem problem, Cost cost, double bytes, Supplier<Answer.Counts> work) {
        Model model = problem.model();
        int polynomials = 1 + problem.loops().size();
        return new Plan(
                method,
                true,
                cost.plus(Cost.ofCounts(model).times(polynomials)),
                bytes + Cost.bytesOfCounts(model) * polynomials,
                () -> work.get().at(model.coupling()));
    }
}
