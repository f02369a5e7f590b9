package org.plaquette.report;

import java.util.Locale;

/** The colour of a verdict. The words always say the same, so nothing rests on colour alone. */
enum Tone {
    GOOD,
    CAUTION,
    BAD;

    /** Returns the name of the style sheet's class. */
    String style() {
        return name().toLowerCase(Locale.ROOT);
    }
}
