package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.Line;
import io.github.sunramp.io.internal.text.Row;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The first few hundred rows of a file that hold anything, cut at one separator; a space stands for any run of blanks. */
public record FileStart(List<Row> rows, char separator, FilePosition place) {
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
}
