package org.plaquette.dynamics;

import java.util.function.DoubleSupplier;

/** A column of the trace: its name, and how to read its present value. */
record Observable(String name, DoubleSupplier value) {}
