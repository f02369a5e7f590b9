package org.plaquette.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One Markdown page of the manual. */
record Page(Path path, String text) {
    private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)]+)\\)");

    static List<Page> all() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            Stream<Path> readmes = Stream.of(".", "testdata", "verification").map(dir -> Path.of(dir, "README.md"));
            return Stream.concat(readmes, docs.sorted()).map(Page::read).toList();
        }
    }

    static Page read(Path path) {
        try {
            return new Page(path.normalize(), Files.readString(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The code blocks in a language, in order. */
    List<String> blocks(String language) {
        return FENCE.matcher(text)
                .results()
                .filter(block -> block.group(1).equals(language))
                .map(block -> block.group(2))
                .toList();
    }

    /** The targets of the links that stay within the project. */
    List<String> links() {
        return LINK.matcher(prose()).results().map(link -> link.group(1)).toList();
    }

    /** The anchors of the headings, as GitHub makes them. */
    List<String> anchors() {
        return HEADING.matcher(prose())
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    /** The source of a class {@code Examples} that imports the whole public API, and runs each Java block in turn. */
    String examples() throws IOException {
        StringBuilder source = new StringBuilder("import java.nio.file.*;\nimport java.util.*;\n");
        Pattern.compile("(?m)^ *exports ([\\w.]+);")
                .matcher(Files.readString(Path.of("src/main/java/module-info.java")))
                .results()
                .forEach(exported -> source.append("import " + exported.group(1) + ".*;\n"));
        source.append("public class Examples {\npublic static void main(String[] args) throws Exception {\n");
        blocks("java").forEach(block -> source.append("{\n" + block + "}\n"));
        return source.append("}\n}\n").toString();
    }

    private String prose() {
        return FENCE.matcher(text).replaceAll("");
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
