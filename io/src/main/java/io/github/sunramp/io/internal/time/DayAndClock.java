package io.github.sunramp.io.internal.time;

import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.Row;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date and a time of day in two cells, as spreadsheets and databases leave them: the date with a midnight or as a day
 * number, the time with the program's day zero or as a fraction of a day.
 */
public record DayAndClock(int day, int clock, boolean fractions) implements TimeColumns.Parser {
    private static final Pattern DAY_ZERO = Pattern.compile(
            "^(1899-12-3[01]|19[07]0-01-0[01]|(3[01][./]12|12/3[01])[./]1899|0?[01][./]0?[01][./]1900)[ T]");

    /** {@code fractions} allows numbers, which only the names of both columns can justify. */
    public static TimeColumns of(int day, int clock, boolean fractions) {
        return new TimeColumns(List.of(day, clock), new DayAndClock(day, clock, fractions));
    }

    @Override
    public @Nullable ParsedStamp parse(Row row) {
        long nanos = nanosOfDay(row.cell(clock));
        ParsedStamp date = nanos < 0 ? null : date(row.cell(day));
        return date == null || date.offset() != ParsedStamp.LOCAL || date.nanosOfDay() != 0
                ? null
                : ParsedStamp.at(date.dayFirst(), date.monthFirst(), nanos, ParsedStamp.LOCAL);
    }

    private @Nullable ParsedStamp date(String cell) {
        return cell.matches("[3-6]\\d{4}")
                ? TimeNumbers.spreadsheetDay(Numeral.decimal(cell), 0)
                : StampText.parse(cell);
    }

    /** Negative if the cell is no time of day. */
    private long nanosOfDay(String cell) {
        String text = DAY_ZERO.matcher(cell).replaceFirst("");
        if (text.indexOf(':') > 0) {
            return StampText.timeOfDay(text);
        }
        double fraction = Numeral.decimal(text);
        return fractions && fraction >= 0 && fraction <= 1
                ? TimeNumbers.nanos(fraction, TimeNumbers.decimals(text))
                : -1;
    }
}
