package io.github.sunramp.io;

import java.util.List;

/** The trimmed cells of one record. A cell past the end is empty. */
record Row(Line line, List<String> cells) {
    String cell(int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** The number of cells up to the last that is not empty. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    long number() {
        return line.number();
    }
}
