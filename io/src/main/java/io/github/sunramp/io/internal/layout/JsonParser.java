package io.github.sunramp.io.internal.layout;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.LineReader;
import io.github.sunramp.plant.PlantLayout;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A JSON parser with limits on depth and size. It gives maps, lists, strings, doubles and {@link Literal}s; a list of
 * numbers alone is a {@code double[]}, to keep a million corners small.
 */
final class JsonParser {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_VALUES = 20 * PlantLayout.MAX_POINTS;
    private static final String LESS = "export only the plant's outline as GeoJSON";
    private static final Pattern NUMBER = Pattern.compile("-?\\d++(\\.\\d++)?([eE][-+]?\\d{1,3})?");

    enum Literal {
        TRUE,
        FALSE,
        NULL
    }

    private final InputStream in;
    private final FilePosition place;
    private int next;
    private long line = 1;
    private int values;

    JsonParser(InputStream in, FilePosition place) {
        this.in = in;
        this.place = place;
    }

    Object parse() throws IOException {
        advance();
        Object value = value(1);
        if (peek() >= 0) {
            throw unexpected("the end of the file");
        }
        return value;
    }

    private Object value(int depth) throws IOException {
        Interrupts.check();
        if (depth > MAX_DEPTH) {
            throw place.at(line)
                    .refusal("json-too-deep", "the JSON is nested deeper than the limit of {limit}", LESS, MAX_DEPTH);
        }
        if (++values > MAX_VALUES) {
            throw place.at(line)
                    .refusal("json-too-large", "the JSON has more than the limit of {limit} values", LESS, MAX_VALUES);
        }
        return take('{') ? object(depth) : take('[') ? array(depth) : peek() == '"' ? string() : word();
    }

    private Map<String, Object> object(int depth) throws IOException {
        Map<String, Object> members = new HashMap<>();
        while (!take('}')) {
            if (peek() != '"') {
                throw unexpected("a name in quotes");
            }
            String name = string();
            if (!take(':')) {
                throw unexpected("a colon");
            }
            if (members.put(name, value(depth + 1)) != null) {
                throw place.at(line)
                        .quoting(name)
                        .refusal("json-name-repeated", "stands twice in one object", "remove one");
            }
            requireCommaOr('}');
        }
        return members;
    }

    private Object array(int depth) throws IOException {
        List<Object> items = new ArrayList<>();
        boolean numbers = true;
        while (!take(']')) {
            Object item = value(depth + 1);
            numbers &= item instanceof Double;
            items.add(item);
            requireCommaOr(']');
        }
        return numbers && !items.isEmpty()
                ? items.stream().mapToDouble(Double.class::cast).toArray()
                : items;
    }

    private void requireCommaOr(char close) throws IOException {
        if (!take(',') && peek() != close) {
            throw unexpected("a comma or " + close);
        }
    }

    private String string() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        boolean escaped = false;
        for (advance(); next != '"' || escaped; advance()) {
            if (next < 0 || bytes.size() > LineReader.MAX_LINE) {
                throw unexpected("a closing quote within the limit of 1 MiB");
            }
            escaped = !escaped && next == '\\';
            bytes.write(next);
        }
        advance();
        String text = bytes.toString(StandardCharsets.UTF_8);
        return unescaped(text.indexOf('\ufffd') < 0 ? text : bytes.toString(Charset.forName("windows-1252")));
    }

    private static String unescaped(String text) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) != '\\') {
                plain.append(text.charAt(i));
            } else if (text.substring(++i, Math.min(i + 5, text.length())).matches("u\\p{XDigit}{4}")) {
                plain.append((char) Integer.parseInt(text, i + 1, i + 5, 16));
                i += 4;
            } else {
                int known = "bfnrt".indexOf(text.charAt(i));
                plain.append(known < 0 ? text.charAt(i) : "\b\f\n\r\t".charAt(known));
            }
        }
        return plain.toString();
    }

    private Object word() throws IOException {
        StringBuilder word = new StringBuilder();
        for (; next > ' ' && ",:[]{}\"".indexOf(next) < 0 && word.length() < 400; advance()) {
            word.append((char) next);
        }
        String text = word.toString();
        if (NUMBER.matcher(text).matches()) {
            return JavaDoubleParser.parseDouble(text);
        }
        if (text.matches("true|false|null")) {
            return Literal.valueOf(text.toUpperCase(Locale.ROOT));
        }
        throw text.isEmpty()
                ? unexpected("a value")
                : place.at(line)
                        .quoting(text)
                        .refusal(
                                "json-value-invalid",
                                "is not a JSON value",
                                "give a finite number, or put text in quotes");
    }

    private boolean take(char wanted) throws IOException {
        boolean found = peek() == wanted;
        if (found) {
            advance();
        }
        return found;
    }

    /** The next byte that is neither space nor part of a // comment. */
    private int peek() throws IOException {
        boolean comment = false;
        for (int skipped = 0; next >= 0 && (next <= ' ' || next == '/' || comment); advance()) {
            comment = next == '/' || (comment && next != '\n');
            if (++skipped > LineReader.MAX_LINE) {
                throw place.at(line)
                        .refusal(
                                "json-too-blank",
                                "the limit of 1 MiB of blank space is passed",
                                "check that this is the right file");
            }
        }
        return next;
    }

    private void advance() throws IOException {
        line += next == '\n' ? 1 : 0;
        next = in.read();
    }

    private FileFault unexpected(String wanted) {
        return next < 0
                ? place.at(line)
                        .refusal(
                                "json-cut-off",
                                "the JSON ends where it needs {wanted}",
                                "export or download the file again",
                                wanted)
                : place.at(line)
                        .quoting(String.valueOf((char) next))
                        .refusal(
                                "json-malformed",
                                "stands where the JSON needs {wanted}",
                                "correct it, or export the file again",
                                wanted);
    }
}
