package io.github.sunramp.io.internal.text;

import java.util.List;

/** The trimmed cells of one record. A cell past the end is empty. */
public record Row(Line line, List<String> cells) {
    public String cell(int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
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
