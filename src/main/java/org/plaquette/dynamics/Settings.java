package org.plaquette.dynamics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plaquette.model.Loop;
import org.plaquette.topology.Engine;

/**
 * An algorithm with its options. Start from {@link Algorithm#settings()}.
 *
 * <p>Instances are immutable: each {@code with} method returns a changed copy. Whether the options suit one another and
 * the model is decided by {@link Dynamics#check}.
 */
public final class Settings {
    private final Algorithm algorithm;
    private final Engine engine;
    private final boolean flip;
    private final boolean giants;
    private final int field;
    private final List<Integer> stopAt;
    private final boolean births;
    private final boolean singleUpdate;
    private final List<Loop> loops;

    Settings(Algorithm algorithm) {
        this(algorithm, Engine.TUNED, false, false, 0, List.of(), false, false, List.of());
    }

    private Settings(
            Algorithm algorithm,
            Engine engine,
            boolean flip,
            boolean giants,
            int field,
            List<Integer> stopAt,
            boolean births,
            boolean singleUpdate,
            List<Loop> loops) {
        this.algorithm = algorithm;
        this.engine = engine;
        this.flip = flip;
        this.giants = giants;
        this.field = field;
        this.stopAt = List.copyOf(stopAt);
        this.births = births;
        this.singleUpdate = singleUpdate;
        this.loops = loops.stream().distinct().toList();
    }

    /** Returns these settings with another engine. The default is the tuned one. */
    public Settings withEngine(Engine value) {
        return new Settings(algorithm, value, flip, giants, field, stopAt, births, singleUpdate, loops);
    }

    /**
     * Returns these settings with the duality flip on or off. It needs PSW on a torus of dimension 2i, and brings the
     * count of giant cycles with it when q is prime.
     */
    public Settings withFlip(boolean value) {
        return new Settings(algorithm, engine, value, giants, field, stopAt, births, singleUpdate, loops);
    }

    /**
     * Returns these settings with the count of giant cycles on or off, where it is optional. PIC and the two
     * percolations always count them.
     */
    public Settings withGiants(boolean value) {
        return new Settings(algorithm, engine, flip, value, field, stopAt, births, singleUpdate, loops);
    }

    /**
     * Returns these settings with giant cycles counted over the field of the given prime order. The default, 0, means
     * Z_q, and is refused if q is composite.
     */
    public Settings withField(int value) {
        return new Settings(algorithm, engine, flip, giants, value, stopAt, births, singleUpdate, loops);
    }

    /**
     * Returns these settings with the numbers of giant cycles at which PIC or invasion may stop; each step draws one
     * uniformly. The default, an empty list, means 1 in cell dimension 1, and otherwise the middle of the range: 3 and
     * 4 for plaquettes on the 4-torus.
     */
    public Settings withStopAt(List<Integer> value) {
        return new Settings(algorithm, engine, flip, giants, field, value, births, singleUpdate, loops);
    }

    /** Returns these settings with PIC or invasion recording, or not, the birth of every giant cycle. */
    public Settings withBirths(boolean value) {
        return new Settings(algorithm, engine, flip, giants, field, stopAt, value, singleUpdate, loops);
    }

    /**
     * Returns these settings with a step of Glauber or Metropolis dynamics being one update, as in the paper, or by
     * default a sweep: as many updates as there are spins.
     */
    public Settings withSingleUpdate(boolean value) {
        return new Settings(algorithm, engine, flip, giants, field, stopAt, births, value, loops);
    }

    /** Returns these settings with the given loops measured after every step. */
    public Settings withLoops(List<Loop> value) {
        return new Settings(algorithm, engine, flip, giants, field, stopAt, births, singleUpdate, value);
    }

    /** Returns the algorithm. */
    public Algorithm algorithm() {
        return algorithm;
    }

    /** Returns the engine that does the linear algebra. */
    public Engine engine() {
        return engine;
    }

    /** Returns whether the duality flip is on. */
    public boolean flip() {
        return flip;
    }

    /** Returns whether giant cycles were asked for. */
    public boolean giants() {
        return giants;
    }

    /** Returns the order of the field for giant cycles, or 0 for the default. */
    public int field() {
        return field;
    }

    /** Returns the order of the field for giant cycles in a model with the given q. */
    public int fieldFor(int q) {
        return field == 0 ? q : field;
    }

    /** Returns the numbers of giant cycles to stop at, or an empty list for the default. */
    public List<Integer> stopAt() {
        return stopAt;
    }

    /** Returns whether every birth is recorded. */
    public boolean births() {
        return births;
    }

    /** Returns whether a step of a local algorithm is one update. */
    public boolean singleUpdate() {
        return singleUpdate;
    }

    /** Returns the loops that are measured. */
    public List<Loop> loops() {
        return loops;
    }

    private List<Object> parts() {
        return List.of(algorithm, engine, flip, giants, field, stopAt, births, singleUpdate, loops);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return algorithm.id() + (flip ? " with the duality flip" : "");
    }
}
