package org.plaquette;

/** Receives news of long work. Calls may be frequent, so an implementation should be quick. */
@FunctionalInterface
public interface Progress {
    /** Ignores all news. */
    Progress NONE = (done, total) -> {};

    /** Reports that {@code done} of {@code total} units of work are finished. */
    void update(long done, long total);
}
