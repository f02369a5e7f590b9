package org.plaquette.io.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.UncheckedIOException;
import java.util.StringJoiner;

/**
 * Lays out JSON that is mostly matrices, in ASCII.
 *
 * <p>A value that is short stays on one line, and a longer one gets a line per member or row. Long lists of scalars are
 * filled like a paragraph. A change to one row is thus a change to one line.
 */
public final class JsonLayout {
    private static final int WIDTH = 100;

    private JsonLayout() {}

    /** Returns the text of a file, which ends with a line feed. */
    public static String of(JsonNode node) {
        return layout(node, "") + "\n";
    }

    /** Returns a value on one line, without spaces. */
    public static String compact(JsonNode node) {
        try {
            return Json.MAPPER.writeValueAsString(node);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String layout(JsonNode node, String indent) {
        if (node.size() <= WIDTH) {
            String flat = compact(node);
            if (flat.length() <= WIDTH || node.isValueNode()) {
                return flat;
            }
        }
        String inner = indent + "  ";
        StringJoiner lines = new StringJoiner(",\n" + inner, "\n" + inner, "\n" + indent);
        if (node.isObject()) {
            node.properties()
                    .forEach(member -> lines.add(
                            compact(TextNode.valueOf(member.getKey())) + ": " + layout(member.getValue(), inner)));
            return "{" + lines + "}";
        }
        StringJoiner line = new StringJoiner(",");
        for (JsonNode element : node) {
            String text = layout(element, inner);
            if (line.length() > 0 && (element.isContainerNode() || line.length() + text.length() > WIDTH)) {
                lines.add(line.toString());
                line = new StringJoiner(",");
            }
            line.add(text);
        }
        return "[" + lines.add(line.toString()) + "]";
    }
}
