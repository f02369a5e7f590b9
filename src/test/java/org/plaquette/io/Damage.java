package org.plaquette.io;

import java.util.List;
import java.util.stream.IntStream;
import org.plaquette.random.RandomSource;

/** Spoils a valid file in the ways that editors, transfers and slips of the hand do. */
public final class Damage {
    private static final List<String> PIECES = List.of(
            "[",
            "]",
            "(",
            ")",
            "{",
            "}",
            ",",
            ";",
            ":",
            "\"",
            "x",
            "#",
            "-",
            ".",
            " ",
            "\n",
            "\r",
            "\0",
            "0",
            "1",
            "7",
            "null",
            "true",
            "[]",
            "{}",
            "1e99",
            "1.5",
            "-1",
            "2147483647",
            "99999999999999999999",
            "\u00e9",
            "\\ud800");

    private Damage() {}

    /** Returns the text after one to three random cuts, repeats, insertions and replacements. */
    public static String of(String original, RandomSource random) {
        StringBuilder text = new StringBuilder(original);
        for (int edits = 1 + random.uniform(3); edits > 0; edits--) {
            int from = random.uniform(text.length() + 1);
            int to = Math.min(text.length(), from + 1 + random.uniform(random.uniform(4) == 0 ? 40 : 1));
            String piece = PIECES.get(random.uniform(PIECES.size()));
            switch (random.uniform(9)) {
                case 0 -> text.setLength(from);
                case 1 -> text.delete(from, to);
                case 2 -> text.insert(from, text.substring(from, to));
                case 3 -> text.insert(from, piece);
                case 4 -> text.replace(from, to, piece);
                default -> replaceDigit(text, from, piece);
            }
        }
        return text.toString();
    }

    /** Changing a value usually leaves the syntax whole, and so reaches the later checks. */
    private static void replaceDigit(StringBuilder text, int from, String piece) {
        IntStream.range(from, text.length())
                .filter(at -> Character.isDigit(text.charAt(at)))
                .findFirst()
                .ifPresent(at -> text.replace(at, at + 1, piece));
    }
}
