package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.Line;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.Row;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The first few hundred rows of a file that hold anything, cut at one separator; a space stands for any run of blanks. */
public record FileStart(List<Row> rows, char separator, FilePosition place) {
    /** A format's first line is looked for among so many rows, since people put titles above it. */
    static final int TOP = 12;

    /** No format's header is longer. */
    static final int HEAD = 150;

    private static final int LONGEST_ENTRY = 300;
    private static final Row NONE = new Row(new Line(0, "", true), List.of());

    /** A row, counted from 0; one with no cells past the end. */
    public Row row(int index) {
        return index >= 0 && index < rows.size() ? rows.get(index) : NONE;
    }

    /** The index of the first row that passes, among so many from the top; -1 if none does. */
    public int indexOf(int within, Predicate<Row> test) {
        return IntStream.range(0, Math.min(within, rows.size()))
                .filter(i -> test.test(rows.get(i)))
                .findFirst()
                .orElse(-1);
    }

    /** Whether one of the first lines holds a mark. Every file is asked, so this comes before any pattern. */
    boolean says(String mark) {
        return indexOf(TOP, row -> row.line().text().contains(mark)) >= 0;
    }

    /** The first group of a pattern, in any letter case, in the first line of the header that holds it; else empty. */
    String text(String pattern) {
        Matcher found = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher("");
        for (Row row : rows.subList(0, Math.min(HEAD, rows.size()))) {
            String line = row.line().text();
            if (found.reset(line)
                    .region(0, Math.min(line.length(), LONGEST_ENTRY))
                    .find()) {
                return found.group(1);
            }
        }
        return "";
    }

    /** The number after a label, which is a pattern without groups; NaN if there is none. */
    double number(String label) {
        return Numeral.decimal(text(label + "[\\s\",;]*+([-+\u2212]?\\d++(?:[.,]\\d++)?)"));
    }
}
