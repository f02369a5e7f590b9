package org.plaquette.io;

import static org.plaquette.io.TraceFields.NONE;
import static org.plaquette.io.TraceFields.SPACES;
import static org.plaquette.io.TraceFields.split;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plaquette.BadInputException;
import org.plaquette.io.Trace.Comma;
import org.plaquette.io.internal.Quoting;
import org.plaquette.io.internal.TraceNames;

/**
 * The shape of a text trace, worked out from its first lines.
 *
 * <p>The later of those lines are surely data, so they fix the separator, the width and which columns are numbers. The
 * first line of that kind starts the data. Above it, the header is the nearest line with a name for each column, even
 * in a comment, as NumPy writes it; a line that names an observable is preferred. Other lines above it are titles.
 */
final class TraceLayout {
    private static final int SAMPLE = 100;
    private static final Pattern ONE_COMMA = Pattern.compile("\\s*\"?[+-]?\\d+(,\\d+)?([eE][+-]?\\d+)?\"?\\s*");
    private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("[\\s\"'|]*+[-+\u2212]?\\.?\\d.*");

    private final String source;
    private final List<String> head;
    private final List<String> sample;
    private final char separator;
    private final List<List<String>> rows;
    private final boolean[] numeric;
    private final int firstRow;
    private final int headerLine;

    TraceLayout(String source, List<String> head, Comma comma) {
        this.source = source;
        this.head = head;
        sample = sample(head);
        separator = separator(comma);
        List<List<String>> all =
                sample.stream().map(line -> split(line, separator)).toList();
        int width = all.stream()
                .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.counting()))
                .descendingMap()
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
        TraceBuilder.requireWidth(source, width);
        rows = all.stream().filter(fields -> fields.size() == width).toList();
        numeric = new boolean[width];
        int key = -1;
        for (int c = width - 1; c >= 0; c--) {
            int column = c;
            long numbers = count(rows, row -> isValue(row.get(column)));
            numeric[c] = numbers + count(rows, row -> row.get(column).isEmpty()) > rows.size() / 2 || numbers > 1;
            key = numeric[c] && numbers > 0 ? c : key;
        }
        if (key < 0) {
            throw new BadInputException(source + " has no rows of numbers near its start; check that it is a trace");
        }
        firstRow = firstRow(key);
        headerLine = headerLine();
    }

    /** Returns the last lines that start with a number or, if none does, that hold a digit. */
    private static List<String> sample(List<String> head) {
        List<String> lines = head.stream()
                .filter(line -> !TraceFields.isComment(line) && line.chars().anyMatch(Character::isDigit))
                .map(TraceFields::withoutComment)
                .toList();
        List<String> likely =
                lines.stream().filter(STARTS_WITH_NUMBER.asMatchPredicate()).toList();
        List<String> chosen = 4 * likely.size() > lines.size() ? likely : lines;
        return chosen.subList(Math.max(0, chosen.size() - SAMPLE), chosen.size());
    }

    private static <T> long count(List<T> items, Predicate<T> test) {
        return items.stream().filter(test).count();
    }

    private boolean mostly(Predicate<String> test) {
        return 2 * count(sample, test) > sample.size();
    }

    private static boolean isValue(String field) {
        return TraceNumbers.isNumber(field) || TraceNumbers.isUndefined(field);
    }

    private char separator(Comma comma) {
        for (char candidate : new char[] {';', '|'}) {
            if (mostly(line -> split(line, candidate).size() > 1)) {
                return candidate;
            }
        }
        if (mostly(line -> line.contains("\t") && !line.contains(",\t") && !line.contains("\t,"))) {
            boolean aligned = mostly(line -> line.startsWith("\t")
                    || (line.contains("\t\t") && head.stream().noneMatch(other -> namesEveryTab(other, line)))
                    || split(line, '\t').stream().anyMatch(field -> !isValue(field) && isSpacedNumbers(field)));
            return aligned ? SPACES : '\t';
        } else if (mostly(TraceLayout::isSpacedNumbers)
                || count(sample, line -> split(line, ',').size() > 1) == 0) {
            return SPACES;
        } else if (4 * count(sample, ONE_COMMA.asMatchPredicate()) > 3L * sample.size()) {
            return commasSeparate(comma) ? ',' : NONE;
        }
        return mostly(line -> line.contains(",")) ? ',' : SPACES;
    }

    private static boolean namesEveryTab(String header, String row) {
        List<String> names = split(header, '\t');
        return names.size() == split(row, '\t').size() && !names.contains("") && isNames(names);
    }

    private static boolean isSpacedNumbers(String line) {
        List<String> fields = split(line, SPACES);
        return fields.size() > 1 && fields.stream().allMatch(TraceNumbers::isNumber);
    }

    /** Settles rows like "7,14", which are either two whole numbers or one with a decimal comma. */
    private boolean commasSeparate(Comma comma) {
        List<String> above = head.stream()
                .takeWhile(ONE_COMMA.asMatchPredicate().negate())
                .filter(line -> !TraceFields.isBlank(line))
                .toList();
        List<String> names = above.isEmpty() ? List.of() : names(above.get(above.size() - 1), ',');
        boolean oneName = names.size() == 1 && TraceNames.of(names.get(0)).isObservable();
        if (comma != Comma.ASK) {
            return comma == Comma.SEPARATOR;
        } else if (oneName || mostly(line -> line.strip().matches("-?0,.*"))) {
            return names.size() >= 2 && names.stream().anyMatch(name -> TraceNames.of(name) != TraceNames.OTHER);
        } else if (names.size() >= 2
                || TraceBuilder.isCounter(sample.stream()
                        .filter(ONE_COMMA.asMatchPredicate())
                        .mapToDouble(line -> TraceNumbers.of(comma, List.of())
                                .parse(split(line, ',').get(0)))
                        .toArray())) {
            return true;
        }
        throw new BadInputException(source + ": " + Quoting.excerpt(sample.get(0)) + " could be two columns or one"
                + " number; add a header, or give --comma separator or --comma decimal");
    }

    private int firstRow(int key) {
        for (int at = 0; at < head.size(); at++) {
            List<String> fields = split(TraceFields.withoutComment(head.get(at)), separator);
            if (!TraceFields.isComment(head.get(at))
                    && fields.size() > key
                    && isValue(fields.get(key))
                    && 2 * count(fields, field -> field.isEmpty() || isValue(field))
                            >= IntStream.range(0, numeric.length)
                                    .filter(c -> numeric[c] && c < fields.size())
                                    .count()) {
                return at;
            }
        }
        throw new BadInputException(source + " has no rows of numbers near its start; check that it is a trace");
    }

    private static List<String> names(String line, char separator) {
        String text = TraceFields.isComment(line) ? line.replaceFirst("^\\s*[#%!/]+ *", "") : line;
        return split(TraceFields.withoutComment(text), separator);
    }

    /** Returns the names on a line, split like the data if that fits, and otherwise at commas or spaces. */
    private List<String> names(int at) {
        for (char candidate : new char[] {separator, ',', SPACES, '\t'}) {
            List<String> names = new ArrayList<>(names(head.get(at), candidate));
            if (names.size() == numeric.length - 1 && isEmptyColumn(numeric.length - 1)) {
                names.add("");
            } else if (names.size() == numeric.length - 1 && isNumbered(at)) {
                names.add(0, "");
            } else if (names.size() == numeric.length + 1
                    && names.get(numeric.length).isEmpty()) {
                names.remove(numeric.length);
            }
            if (names.size() == numeric.length && isNames(names)) {
                return names;
            }
        }
        return List.of();
    }

    /** R's write.table quotes a row's number before its values, and gives that column no name. */
    private boolean isNumbered(int headerAt) {
        return head.get(headerAt).startsWith("\"") && head.get(firstRow).startsWith("\"1\"");
    }

    private static boolean isNames(List<String> fields) {
        return fields.stream().noneMatch(TraceNumbers::isNumber)
                && fields.stream().anyMatch(field -> field.chars().anyMatch(Character::isLetter));
    }

    private static boolean namesObservable(List<String> names) {
        return names.stream().anyMatch(name -> TraceNames.of(name).isObservable());
    }

    private int headerLine() {
        int best = -1;
        int bestRank = 0;
        for (int at = 0; at < firstRow; at++) {
            List<String> names = names(at);
            boolean comment = TraceFields.isComment(head.get(at));
            int rank = names.isEmpty() ? 0 : namesObservable(names) ? 3 : comment ? 1 : 2;
            if (rank > 0 && rank >= bestRank) {
                best = at;
                bestRank = rank;
            }
        }
        List<String> last = firstRow == 0 ? List.of() : split(head.get(firstRow - 1), separator);
        if (best < 0 && separator != SPACES && last.size() > 1 && namesObservable(last)) {
            throw new BadInputException(source + ", line " + firstRow + ": the header has " + last.size()
                    + " names but the rows have " + numeric.length + " fields; make them match");
        }
        return best;
    }

    char separator() {
        return separator;
    }

    /** Returns one name for each column, empty where there is none. */
    List<String> header() {
        return headerLine < 0 ? Collections.nCopies(numeric.length, "") : names(headerLine);
    }

    /** Whether a line of the head belongs to the data. Under the header, only a row of units or a rule does not. */
    boolean isData(int at) {
        return at >= firstRow
                || (headerLine >= 0
                        && at > headerLine
                        && !TraceFields.isComment(head.get(headerLine))
                        && split(head.get(at), separator).stream().anyMatch(TraceNumbers::isNumber));
    }

    boolean isNumeric(int column) {
        return numeric[column];
    }

    /** Whether a column is empty in the whole sample, as after a separator that ends each line. */
    boolean isEmptyColumn(int column) {
        return rows.stream().allMatch(row -> row.get(column).isEmpty());
    }

    List<String> sampleFields() {
        return rows.stream().flatMap(List::stream).toList();
    }
}
