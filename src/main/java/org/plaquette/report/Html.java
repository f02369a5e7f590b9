package org.plaquette.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.plaquette.internal.Version;
import org.plaquette.io.internal.Quoting;
import org.plaquette.stats.internal.Figures;

/**
 * Writes a page as one HTML document, with its style, pictures and CSVs inside it and no script.
 *
 * <p>Markup comes only from the literals here. All other text passes through {@link #escape}.
 */
final class Html {
    /** Starts the line that lists the files beside the page. The digit is the version of that list's format. */
    static final String MANIFEST = "<meta name=\"plaquette-report-1\" content=\"";

    /** Longer lists and tables are folded, so that they do not push the figures out of reach. */
    private static final int OPEN_SENTENCES = 6;

    private static final int OPEN_ROWS = 48;

    /** Text longer than this may wrap in its cell. */
    private static final int SHORT_TEXT = 32;

    private final StringBuilder out = new StringBuilder();
    private final Map<String, byte[]> files;

    private Html(Map<String, byte[]> files) {
        this.files = files;
    }

    /**
     * Returns the document.
     *
     * @param names the name of each of the page's figures, without an extension
     * @param files the CSVs, and the PNGs if there are any, by file name
     */
    static String of(Page page, List<String> names, Map<String, byte[]> files) {
        Html html = new Html(files);
        html.head(page);
        page.lists.forEach(html::list);
        page.sheets.forEach(html::sheet);
        if (!page.figures.isEmpty()) {
            html.element("h2", "", "Figures");
        }
        page.figureNotes.forEach(note -> html.element("p", "remark", note));
        for (int k = 0; k < names.size(); k++) {
            html.figure(page.figures.get(k), k + 1, names.get(k));
        }
        html.element("footer", "", "Written by Plaquette " + Version.current() + ". Errors are one standard error.");
        return html.out.append("</main>\n</body>\n</html>\n").toString();
    }

    private static String escape(String text) {
        return Quoting.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private void element(String tag, String style, String text) {
        out.append("<" + tag + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">");
        out.append(escape(text).replace(" +- ", " ± ")).append("</" + tag + ">\n");
    }

    private void head(Page page) {
        out.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
        out.append(MANIFEST).append(String.join(" ", files.keySet())).append("\">\n");
        out.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        element("title", "", page.title);
        out.append("<style>\n").append(styleSheet()).append("</style>\n</head>\n<body>\n<main>\n");
        element("p", "kind", "Plaquette · " + page.kind);
        element("h1", "", page.title);
        out.append("<section class=\"verdict " + page.verdict.tone().style() + "\">\n");
        element("strong", "", page.verdict.text());
        element("p", "", page.reason);
        out.append("</section>\n<dl>\n");
        page.facts.forEach((name, value) -> {
            element("dt", "", name);
            element("dd", "", value);
        });
        out.append("</dl>\n");
    }

    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void fold(boolean folded, String summary, Runnable content) {
        if (folded) {
            out.append("<details>\n");
            element("summary", "", summary);
        }
        content.run();
        out.append(folded ? "</details>\n" : "");
    }

    private void list(String heading, List<String> sentences) {
        element("h2", "", heading);
        int open = Math.min(sentences.size(), OPEN_SENTENCES);
        items(sentences.subList(0, open));
        if (open < sentences.size()) {
            fold(
                    true,
                    "Show " + (sentences.size() - open) + " more",
                    () -> items(sentences.subList(open, sentences.size())));
        }
    }

    private void items(List<String> sentences) {
        out.append("<ul>\n");
        sentences.forEach(sentence -> element("li", "", sentence));
        out.append("</ul>\n");
    }

    private void sheet(Sheet sheet) {
        element("h2", "", sheet.title());
        out.append("<p class=\"note\">" + escape(sheet.note()) + download(sheet.name() + ".csv") + "</p>\n");
        int[] columns = sheet.columns();
        fold(sheet.rows().size() > OPEN_ROWS, "Show all " + sheet.rows().size() + " rows", () -> {
            out.append("<div class=\"scroll\"><table>\n<thead><tr>\n");
            for (int c : columns) {
                element(
                        "th",
                        isNumber(sheet.rows().get(0).get(c)) ? "number" : "",
                        sheet.header().get(c));
            }
            out.append("</tr></thead>\n<tbody>\n");
            for (List<Object> row : sheet.rows()) {
                out.append("<tr>\n");
                for (int c : columns) {
                    entry(row.get(c));
                }
                out.append("</tr>\n");
            }
            out.append("</tbody>\n</table></div>\n");
        });
    }

    private static boolean isNumber(Object entry) {
        return entry instanceof Number || entry instanceof Measured;
    }

    private void entry(Object entry) {
        if (entry instanceof Sheet.Badge badge) {
            out.append("<td>");
            element("span", "badge " + badge.tone().style(), badge.text());
            out.append("</td>");
        } else if (entry instanceof Double number) {
            element("td", "number", number.isNaN() ? "–" : Figures.rounded(number, 3));
        } else {
            String text = entry.toString();
            element("td", isNumber(entry) ? "number" : text.length() > SHORT_TEXT ? "prose" : "", text);
        }
    }

    private void figure(Figure figure, int number, String name) {
        out.append("<figure>\n");
        if (files.containsKey(name + ".png")) {
            out.append("<img width=\"" + Painter.WIDTH + "\" height=\"" + Painter.HEIGHT + "\" alt=\"");
            out.append(escape(figure.title()) + "\" src=\"" + address(name + ".png") + "\">\n");
        }
        out.append("<figcaption>");
        element("b", "", "Figure " + number + ". " + figure.title() + ".");
        out.append(escape(figure.caption()) + download(name + ".csv") + "</figcaption>\n</figure>\n");
    }

    private String download(String file) {
        return " <a download=\"" + file + "\" href=\"" + address(file) + "\">" + file + "</a>";
    }

    private String address(String file) {
        return "data:" + (file.endsWith(".png") ? "image/png" : "text/csv;charset=utf-8") + ";base64,"
                + Base64.getEncoder().encodeToString(Objects.requireNonNull(files.get(file)));
    }
}
