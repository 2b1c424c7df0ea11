package io.github.sunramp.io.internal.export;

import io.github.sunramp.io.internal.text.HeaderWords;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps a name from a file from becoming a formula, a command or a path. */
public final class SafeNames {
    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_-]");

    /** Two of these, a suffix and an extension fit in a file's name. */
    private static final int LONGEST = 120;

    private SafeNames() {}

    /** A name that a spreadsheet keeps as text, even if it drops the blanks in front. */
    static String text(String name) {
        String bare = name.trim();
        String guarded = HeaderWords.guarded(bare);
        return guarded.equals(bare) ? name : guarded;
    }

    /** Outside text as one cell of CSV that stays text. */
    public static String textCell(String name) {
        return cell(text(name), ',');
    }

    /** A cell of CSV, in quotes if it needs them. */
    static String cell(String text, char separator) {
        boolean plain = text.chars().noneMatch(c -> c == separator || c == '"' || c == '\n' || c == '\r');
        return plain ? text : quoted(text);
    }

    static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    /** Cells that continue a line of CSV, and its end. */
    static String restOfLine(List<String> texts, char separator) {
        return texts.stream().map(text -> separator + cell(text, separator)).collect(Collectors.joining("", "", "\n"));
    }

    /** Names for files and for objects of a script, which differ in more than letter case. */
    static List<String> identifiers(List<String> names) {
        return HeaderWords.distinct(names.stream()
                .map(name -> identifier(name).toLowerCase(Locale.ROOT))
                .toList());
    }

    /** The start of the names of the files that go beside one. */
    static String stem(String fileName) {
        return identifier(fileName.replaceFirst("\\.[^.]*$", ""));
    }

    private static String identifier(String name) {
        String start = name.substring(0, Math.min(LONGEST, name.length()));
        return name.isEmpty() ? "shape" : UNSAFE.matcher(start).replaceAll("_");
    }
}
