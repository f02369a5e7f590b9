package org.plaquette.verify.internal.conform;

import org.plaquette.io.internal.JsonFields;

/** The way to an implementation under test, in another process or in this one. It belongs to one thread. */
public interface Adapter extends AutoCloseable {
    /** Returns what the implementation declares. */
    Abilities hello() throws Breakdown;

    /** Returns the reply to a question, which may be anything at all. */
    JsonFields ask(Question question, int samples, int seed) throws Breakdown;

    @Override
    void close();
}
