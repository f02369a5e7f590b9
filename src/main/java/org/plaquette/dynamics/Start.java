package org.plaquette.dynamics;

/** The two standard starting states. A chain has reached equilibrium only if both lead to the same estimates. */
public enum Start {
    /** A sample at beta = 0: independent uniform spins, and no cell occupied. */
    HOT,
    /** A ground state: every spin 0, and every cell occupied. */
    COLD
}
