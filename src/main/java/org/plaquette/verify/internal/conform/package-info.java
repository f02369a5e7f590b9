/**
 * The conformance protocol: random questions, the judging of replies, and the shrinking of failures. Not API.
 *
 * <p>Orders, Smith forms and births have one right answer, and are compared exactly. A cocycle or a step has a right
 * law, which is found as exact fractions by walking every branch of the certified sampler, and the samples are tested
 * against it. The false-alarm rate of a run is divided equally among its statistical questions, and each question's
 * share equally among its tests.
 */
@NullMarked
package org.plaquette.verify.internal.conform;

import org.jspecify.annotations.NullMarked;
