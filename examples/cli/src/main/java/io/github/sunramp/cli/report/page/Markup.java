package io.github.sunramp.cli.report.page;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The only ways by which text enters the page, so that a name stays text whatever it contains. */
public final class Markup {
    private Markup() {}

    /** Text as HTML. */
    public static String text(String text) {
        StringBuilder html = new StringBuilder();
        text.codePoints().forEach(c -> {
            if ("&<>\"'".indexOf(c) >= 0) {
                html.append("&#").append(c).append(';');
            } else {
                // Half a surrogate pair cannot be written as UTF-8.
                boolean unprintable = Character.getType(c) == Character.SURROGATE
                        || (Character.isISOControl(c) && !Character.isWhitespace(c));
                html.appendCodePoint(unprintable ? 0xFFFD : c);
            }
        });
        return html.toString();
    }

    /** An element that holds text. */
    public static String element(String tag, String text) {
        return "<" + tag + ">" + text(text) + "</" + tag + ">";
    }

    /** An element of a style sheet's class that holds text. */
    public static String element(String tag, String style, String text) {
        return "<" + tag + " class=\"" + style + "\">" + text(text) + "</" + tag + ">\n";
    }

    /** A list of texts, each once; nothing if there is none. */
    public static String list(String style, Collection<String> items) {
        return items.isEmpty()
                ? ""
                : items.stream()
                        .distinct()
                        .map(item -> element("li", item))
                        .collect(Collectors.joining("\n", "<ul class=\"" + style + "\">\n", "\n</ul>\n"));
    }

    static String table(String style, List<String> header, List<List<String>> rows) {
        return "<div class=\"" + style + "\"><table>\n" + row("th", header)
                + rows.stream().map(cells -> row("td", cells)).collect(Collectors.joining()) + "</table></div>\n";
    }

    private static String row(String tag, List<String> cells) {
        return cells.stream().map(cell -> element(tag, cell)).collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    /** JSON that is safe inside a script element, of maps, lists, arrays of doubles, numbers, booleans and strings. */
    static String json(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> json(entry.getKey()) + ":" + json(entry.getValue()))
                    .sorted()
                    .collect(Collectors.joining(",", "{", "}"));
        } else if (value instanceof List<?> list) {
            return list.stream().map(Markup::json).collect(Collectors.joining(",", "[", "]"));
        } else if (value instanceof double[] numbers) {
            return json(Arrays.stream(numbers).boxed().toList());
        } else if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number.toString() : "null";
        }
        return value instanceof Boolean ? value.toString() : quoted((String) value);
    }

    private static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || "\"\\<>&".indexOf(c) >= 0) {
                json.append(Words.format("\\u%04x", (int) c));
            } else {
                json.append(c);
            }
        }
        return json.append('"').toString();
    }
}
