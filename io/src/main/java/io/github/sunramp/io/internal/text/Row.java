package io.github.sunramp.io.internal.text;

import io.github.sunramp.series.internal.LabelText;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The trimmed cells of one record. A cell past the end is empty.
 *
 * @param elapsed in a file without dates, the row's nanoseconds since the caller's start; else null
 */
public record Row(Line line, List<String> cells, @Nullable Long elapsed) {
    /** Stamps and keys are looked for in so many columns from a side. */
    public static final int MAX_SEARCHED = 64;

    /** A row as the file has it. */
    public Row(Line line, List<String> cells) {
        this(line, cells, null);
    }

    /** Whether any cell but these holds a number. */
    public boolean hasNumberOutside(List<Integer> indices) {
        return IntStream.range(0, cells.size())
                .anyMatch(i -> !indices.contains(i) && Numeral.of(cell(i)).isNumber());
    }

    public String cell(int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** A cell's number, with either decimal mark; NaN if it holds none. */
    public double decimal(int index) {
        return Numeral.decimal(cell(index));
    }

    /** Whether each of these names is one of the first cells, whatever its letter case and punctuation. */
    public boolean hasAll(String... names) {
        return Stream.of(names).allMatch(name -> indexOf(name) >= 0);
    }

    /** The first of the first cells that holds a name, as for {@link #hasAll}; -1 if none does. */
    public int indexOf(String name) {
        for (int i = 0; i < Math.min(cells.size(), MAX_SEARCHED); i++) {
            String cell = cell(i);
            // The first letter spares the rows of data the slow comparison.
            boolean alike = cell.startsWith("#") || cell.regionMatches(true, 0, name, 0, 1);
            if (alike && LabelText.key(cell).equals(LabelText.key(name))) {
                return i;
            }
        }
        return -1;
    }

    /** The number of cells up to the last that is not empty. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public long number() {
        return line.number();
    }
}
