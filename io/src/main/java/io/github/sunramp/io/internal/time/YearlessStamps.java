package io.github.sunramp.io.internal.time;

import io.github.sunramp.io.internal.text.Row;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Stamps with a day and a month but no year, such as {@code 06-13 12:00} or {@code Jun 13, 12:00 pm}. */
record YearlessStamps(TimeColumns cells, int year) implements TimeColumns.Parser {
    private static final Pattern STAMP = Pattern.compile(
            "(\\d\\d?[-/.]\\d\\d?|\\d\\d?[-. ]{1,2}\\p{L}{3,9}|\\p{L}{3,9}[- ]\\d\\d?)[.,]? ++(\\d\\d?:\\d.*)");

    static TimeColumns of(List<Integer> indices, int year) {
        return new TimeColumns(indices, new YearlessStamps(TimeColumns.ofText(indices), year));
    }

    @Override
    public @Nullable ParsedStamp parse(Row row) {
        Matcher parts = STAMP.matcher(cells.text(row));
        return parts.matches() ? StampText.parse(parts.group(1) + "/" + year + " " + parts.group(2)) : null;
    }

    @Override
    public boolean lacksYear() {
        return true;
    }
}
