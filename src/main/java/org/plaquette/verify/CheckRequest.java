package org.plaquette.verify;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.plaquette.Progress;
import org.plaquette.dynamics.Algorithm;
import org.plaquette.dynamics.Settings;
import org.plaquette.model.Model;

/** The options of a {@link TraceCheck}. They are set on a fresh copy, and never changed once that is shared. */
final class CheckRequest {
    final Model model;
    CheckExact exact;

    @Nullable
    Settings settings;

    double falseAlarmRate = 0.001;
    OptionalInt burnIn = OptionalInt.empty();
    List<String> columns = List.of();
    TraceCheck.Units units = TraceCheck.Units.AUTO;
    TraceCheck.Energy energy = TraceCheck.Energy.AUTO;

    /** Not a seed that anyone would give to the run under test, which could then be compared with itself. */
    long seed = 0x436865636b526566L;

    /** 0 leaves the length to {@link CheckReference}. */
    int referenceSteps;

    /** Whether a failure is followed by the search for its cause. */
    boolean diagnose = true;

    Progress progress = Progress.NONE;

    CheckRequest(Model model) {
        this.model = model;
        exact = new CheckExact(model, CheckExact.SECONDS);
    }

    CheckRequest copy() {
        CheckRequest copy = new CheckRequest(model);
        copy.exact = exact;
        copy.settings = settings;
        copy.falseAlarmRate = falseAlarmRate;
        copy.burnIn = burnIn;
        copy.columns = columns;
        copy.units = units;
        copy.energy = energy;
        copy.seed = seed;
        copy.referenceSteps = referenceSteps;
        copy.diagnose = diagnose;
        copy.progress = progress;
        return copy;
    }

    boolean names(Algorithm algorithm) {
        return settings != null && settings.algorithm() == algorithm;
    }

    /** Whether the trace should follow the model's own law, as it should unless the named algorithm is not exact. */
    boolean followsModel() {
        return settings == null || settings.algorithm().isExact();
    }
}
