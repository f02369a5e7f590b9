package org.plaquette.topology;

/** Which of two implementations does the linear algebra. They compute the same groups and sample the same laws. */
public enum Engine {
    /** Peeling, gauge fixing and sparse elimination, in time close to linear in the size of the complex. */
    TUNED,
    /** The Smith normal form and textbook persistence, for small complexes and for checking the tuned engine. */
    REFERENCE
}
