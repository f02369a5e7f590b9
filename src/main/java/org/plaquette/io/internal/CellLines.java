package org.plaquette.io.internal;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plaquette.BadInputException;

/**
 * Parses the formats that list cells line by line: simplicial facets, CHomP cubes and plain cell numbers.
 *
 * <p>Blank lines and comments are skipped, and so are lines of words above the first cell. Any other line must be a
 * cell, since dropping one silently would change the topology.
 */
public final class CellLines {
    /** Twice this, plus two, still fits in an int. */
    private static final int MAX_COORDINATE = 1_000_000_000;

    /** Among fewer facets, a vertex may well equal their number by chance. */
    private static final int FEWEST_COUNTED = 8;

    /** Matches what a spreadsheet writes in place of a number. */
    public static final String SPREADSHEET_ERROR = "#(N/A|DIV/0!|VALUE!|REF!|NAME\\?|NUM!|NULL!)";

    private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*+m");
    private static final Pattern COMMENT = Pattern.compile("#|%|//");

    /** What spreadsheets, NumPy and R write in place of a number. Such a line is neither a comment nor a title. */
    private static final Pattern NO_VALUE = Pattern.compile("(?i)" + SPREADSHEET_ERROR
            + "|^\"?([+-]?(nan|inf|infinity)|n/?a|null|none)(?=[\\s\",;|]*+$|[\\s\",;|]++[+-]?\\d)");

    private static final Pattern SEPARATOR = Pattern.compile("[\\s,;|\"']+");
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,20}(\\.\\d{0,30})?([eE][+-]?\\d{1,2})?");
    private static final Pattern BRACKETED_NUMBER = Pattern.compile("[\\[({]\\s*+[+-]?\\d");
    private static final Pattern DIGITS_ALONE = Pattern.compile("\\b\\d++\\b");
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");
    private static final Pattern ASSIGNMENT = Pattern.compile("^\\s*+\\p{L}[\\w.]*+\\s*+:?=\\s*+(?=[\\[({])");
    private static final Pattern INTERVAL = Pattern.compile("\\G\\[([^\\[\\]()]*+)](?:\\s*+[xX*\u00d7]\\s*+(?=\\[)|$)");
    private static final Pattern CORNER = Pattern.compile("\\(([^()]*+)\\)");
    private static final Pattern CORNERS = Pattern.compile("\\[\\s*+" + CORNER + "[\\s,]*+" + CORNER + "\\s*+]");

    private CellLines() {}

    /** Returns each facet's vertices. */
    public static int[][] facets(String name, String text) {
        int[][] facets = read(name, text, false, CellLines::addFacets);
        if (facets.length > FEWEST_COUNTED && startsWithCount(facets)) {
            throw new BadInputException(name + " starts with " + Arrays.toString(facets[0]) + ", which looks like the"
                    + " count of the facets below it; delete that line, or move it to the end if it is a facet");
        }
        return facets;
    }

    /** Some programs write the number of facets first. Read as a facet, it would add a vertex that is not there. */
    private static boolean startsWithCount(int[][] facets) {
        int count = facets.length - 1;
        return Arrays.stream(facets[0]).anyMatch(number -> number == count)
                && Arrays.stream(facets)
                        .skip(1)
                        .allMatch(facet -> facet.length > facets[0].length
                                && Arrays.stream(facet).noneMatch(vertex -> vertex == count));
    }

    /** Returns each cube's doubled coordinates. */
    public static int[][] cubes(String name, String text) {
        return read(name, text, false, CellLines::addCube);
    }

    /** Returns a list of one or more integers, any number to a line, with or without square brackets. */
    public static int[] numbers(String name, String text) {
        int[][] lines = read(name, text, true, (line, found) -> {
            int[] numbers = integers(line.replaceAll("[\\[\\]]", " "));
            if (numbers.length > 0) {
                found.add(numbers);
            }
        });
        if (lines.length == 0) {
            throw new BadInputException(name + " has no cell numbers; list at least one");
        }
        return Arrays.stream(lines).flatMapToInt(Arrays::stream).toArray();
    }

    /**
     * Hands each line to a parser, apart from comments and titles.
     *
     * @param oneTitle whether a line of words with a number in it is a title only at the very top. Where a cell is one
     *     number, "about 7" under a header is a damaged cell.
     */
    private static int[][] read(String name, String text, boolean oneTitle, BiConsumer<String, List<int[]>> parser) {
        List<int[]> cells = new ArrayList<>();
        String[] lines = text.split("\n", -1);
        boolean titled = false;
        for (int n = 0; n < lines.length; n++) {
            try {
                String line = withoutComment(plain(lines[n]).strip());
                if (!(cells.isEmpty() && isTitle(line))
                        || (titled && oneTitle && DIGITS_ALONE.matcher(line).find())) {
                    parser.accept(line, cells);
                } else {
                    titled = true;
                }
            } catch (BadInputException e) {
                throw new BadInputException(name + ", line " + (n + 1) + ": " + e.getMessage(), e);
            }
        }
        return cells.toArray(int[][]::new);
    }

    private static String withoutComment(String line) {
        Matcher comment = COMMENT.matcher(line);
        int end = comment.find() ? comment.start() : line.length();
        Matcher missing = NO_VALUE.matcher(line);
        if (missing.find() && missing.start() <= end) {
            throw new BadInputException(
                    Quoting.excerpt(line) + " has a missing value; put the number in its place, or delete the line");
        }
        return line.substring(0, end).strip();
    }

    /** Undoes what word processors do to spaces, digits and minus signs, and drops a terminal's colours. */
    private static String plain(String line) {
        return Normalizer.normalize(COLOUR.matcher(line).replaceAll(""), Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace("\u200b", "");
    }

    /** A title or header has letters, and is not a cell with a slip in it such as {@code l 2 3} or {@code 1 2 x}. */
    private static boolean isTitle(String line) {
        List<Boolean> numeric = SEPARATOR
                .splitAsStream(line)
                .filter(token -> !token.isEmpty())
                .map(token -> NUMBER.matcher(token).matches())
                .toList();
        boolean hasWord = WORD.matcher(line).find();
        if (line.chars().noneMatch(Character::isLetter) || numeric.get(0)) {
            return false;
        }
        if (BRACKETED_NUMBER.matcher(line).find()) {
            // "Lens space L(3,1)" is a title, and "facets = [[1,2,3]," is not.
            return hasWord
                    && Character.isLetter(line.charAt(0))
                    && line.indexOf('[') < 0
                    && line.indexOf('{') < 0
                    && !ASSIGNMENT.matcher(line).find();
        }
        return hasWord || !numeric.contains(true);
    }

    /** A line is one facet, or holds any number of them in brackets, as GAP, Sage and Python print them. */
    private static void addFacets(String line, List<int[]> facets) {
        String[] groups = ASSIGNMENT.matcher(line).replaceFirst("").split("[\\])}]", -1);
        for (int g = 0; g < groups.length; g++) {
            String[] parts = groups[g].split("[\\[({]", -1);
            for (int p = 0; p < parts.length; p++) {
                int[] vertices = integers(parts[p]);
                if (vertices.length == 0) {
                    continue;
                }
                if (p < parts.length - 1 || (p > 0) != (g < groups.length - 1) || (g > 0 && p == 0)) {
                    throw new BadInputException("the brackets do not enclose a whole facet; keep each on one line");
                }
                if (Arrays.stream(vertices).distinct().count() < vertices.length) {
                    throw new BadInputException("a vertex is repeated; write one facet per line, each vertex once");
                }
                facets.add(vertices);
            }
        }
    }

    private static void addCube(String text, List<int[]> cubes) {
        // CHomP starts a comment with a semicolon. Spreadsheets add quotes.
        String line = text.replaceFirst("(^|(?<=[\\])\"]))\\s*+;.*", "")
                .replace("\"", "")
                .strip();
        if (line.isEmpty()) {
            return;
        }
        Matcher corner = CORNER.matcher(line);
        Matcher corners = CORNERS.matcher(line);
        int[] cube;
        if (corner.matches()) {
            cube = Arrays.stream(integers(corner.group(1)))
                    .map(x -> doubled(x, x + 1))
                    .toArray();
        } else if (corners.matches()) {
            cube = between(integers(corners.group(1)), integers(corners.group(2)));
        } else {
            cube = product(line);
        }
        if (!cubes.isEmpty() && cube.length != cubes.get(0).length) {
            throw new BadInputException("this cube has " + cube.length + " coordinates and the first has "
                    + cubes.get(0).length + "; give every cube the same number");
        }
        cubes.add(cube);
    }

    private static int[] between(int[] low, int[] high) {
        if (low.length != high.length) {
            throw new BadInputException("the two corners differ in length; give them the same number of coordinates");
        }
        return IntStream.range(0, low.length).map(a -> doubled(low[a], high[a])).toArray();
    }

    private static int[] product(String line) {
        IntStream.Builder cube = IntStream.builder();
        Matcher interval = INTERVAL.matcher(line);
        for (int end = 0; end < line.length(); end = interval.end()) {
            int[] ends = interval.find() ? integers(interval.group(1)) : new int[0];
            if (ends.length < 1 || ends.length > 2) {
                throw new BadInputException("cannot read " + Quoting.excerpt(line)
                        + " as a cube; write intervals as in [0,1]x[2,2], or a full cube's lowest corner as in (0,2)");
            }
            cube.add(doubled(ends[0], ends[ends.length - 1]));
        }
        return cube.build().toArray();
    }

    private static int doubled(int low, int high) {
        if (high != low && high != low + 1) {
            throw new BadInputException(
                    "[" + low + "," + high + "] is not an elementary interval; write [n,n] or [n,n+1]");
        }
        return low + high;
    }

    private static int[] integers(String text) {
        return SEPARATOR
                .splitAsStream(text)
                .filter(token -> !token.isEmpty())
                .mapToInt(CellLines::integer)
                .toArray();
    }

    /** NumPy and spreadsheets save 3 as 3.0 or 3.000e+00. */
    private static int integer(String token) {
        if (NUMBER.matcher(token).matches()) {
            BigDecimal value = new BigDecimal(token).stripTrailingZeros();
            if (value.scale() <= 0 && Math.abs(value.doubleValue()) <= MAX_COORDINATE) {
                return value.intValueExact();
            }
        }
        throw new BadInputException("cannot read " + Quoting.excerpt(token) + " as a whole number of size at most "
                + MAX_COORDINATE + "; correct it, or start a comment with #");
    }
}
