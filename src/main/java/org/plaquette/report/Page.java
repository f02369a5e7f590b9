package org.plaquette.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a report says, in the order in which it says it. Every string in it is plain text, and never markup. */
final class Page {
    final String kind;
    final String title;
    final Sheet.Badge verdict;
    final String reason;

    /** What was run, by name. */
    final Map<String, String> facts = new LinkedHashMap<>();

    /** Sentences under their headings, such as warnings. */
    final Map<String, List<String>> lists = new LinkedHashMap<>();

    final List<Sheet> sheets = new ArrayList<>();
    final List<Figure> figures = new ArrayList<>();

    /** Remarks on the figures as a whole, such as which were left out. */
    final List<String> figureNotes = new ArrayList<>();

    Page(String kind, String title, Sheet.Badge verdict, String reason) {
        this.kind = kind;
        this.title = title;
        this.verdict = verdict;
        this.reason = reason;
    }

    void list(String heading, List<String> sentences) {
        if (!sentences.isEmpty()) {
            lists.put(heading, sentences);
        }
    }

    /** Adds a table, unless it is empty. */
    void add(Sheet sheet) {
        if (!sheet.rows().isEmpty()) {
            sheets.add(sheet);
        }
    }

    /** Adds a figure, unless it is empty. */
    void add(Figure figure) {
        if (!figure.curves().isEmpty()) {
            figures.add(figure);
        }
    }

    /** Returns "1 chain" or "2 chains". */
    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
