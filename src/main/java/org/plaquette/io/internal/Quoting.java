package org.plaquette.io.internal;

import java.util.regex.Pattern;

/** Keeps someone else's text from being taken for anything more, in a message, on a terminal or in a spreadsheet. */
public final class Quoting {
    private static final int EXCERPT = 60;

    /** Controls, line breaks, and the half of a surrogate pair that JSON can hold but UTF-8 cannot. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}]");

    private static final Pattern FORMULA = Pattern.compile("\\s*+[=+@-]");

    private Quoting() {}

    /** Returns text with a space in place of each character that would break a line or steer a terminal. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    /** Returns the start of a text, in quotes and on one line, for a message. */
    public static String excerpt(String text) {
        return "'" + printable(text.length() > EXCERPT ? text.substring(0, EXCERPT) + "..." : text) + "'";
    }

    /** Returns the text of a CSV field, after an apostrophe if a spreadsheet would otherwise run it as a formula. */
    public static String inert(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
