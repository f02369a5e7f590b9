package org.plaquette.verify.internal.claims;

import java.util.function.Consumer;
import org.plaquette.verify.Evidence;

/**
 * A claim and the means to try it.
 *
 * @param name what selects it on the command line
 * @param evidence whether its cases are equalities or hypothesis tests
 * @param statement what it says, in a sentence or two
 * @param cases puts its cases to a trial
 */
public record Definition(String name, Evidence evidence, String statement, Consumer<Trial> cases) {}
