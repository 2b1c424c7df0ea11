package io.github.sunramp.io.internal.time;

import io.github.sunramp.Notice;
import io.github.sunramp.io.internal.text.Row;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which cells of a row make its stamp, and how.
 *
 * @param assumption what was assumed in choosing them, if anything
 */
public record TimeColumns(
        List<Integer> indices, Parser parser, @Nullable Notice assumption) {
    /** Cells and their parser, with nothing assumed. */
    public TimeColumns(List<Integer> indices, Parser parser) {
        this(indices, parser, null);
    }

    /** Gives null for a row without a valid stamp. */
    public interface Parser {
        @Nullable
        ParsedStamp parse(Row row);

        /** Whether the cells hold no year, so that the parser supplies one. */
        default boolean lacksYear() {
            return false;
        }
    }

    /** Cells that make a stamp when joined by spaces. */
    public static TimeColumns ofText(List<Integer> indices) {
        return new TimeColumns(indices, new Text(indices));
    }

    /** Cells that make a stamp in the given year when joined by spaces. */
    static TimeColumns ofYearless(List<Integer> indices, int year) {
        return new TimeColumns(indices, new YearlessStamps(indices, year));
    }

    public static TimeColumns ofPattern(List<Integer> indices, DateTimeFormatter format) {
        return new TimeColumns(indices, row -> byPattern(joined(row, indices), format));
    }

    @Nullable
    public ParsedStamp parse(Row row) {
        return parser.parse(row);
    }

    public String text(Row row) {
        return joined(row, indices);
    }

    /** Whether the stamps are taken for the day numbers of a spreadsheet or of MATLAB. */
    public boolean isDayNumber() {
        return parser instanceof TimeNumbers.DayNumbers;
    }

    public boolean isRange() {
        return parser instanceof TimeRanges;
    }

    /** These cells, for dates such as 24/06/13 that start with a year of this century. */
    public TimeColumns withShortYearFirst() {
        return new TimeColumns(indices, new YearFirst(indices));
    }

    /** Whether the stamp is the text of the first cell alone. */
    public boolean isFirstCell() {
        return parser instanceof Text && indices.equals(List.of(0));
    }

    /** Whether a year of two digits is read as standing first. */
    public boolean hasYearFirst() {
        return parser instanceof YearFirst;
    }

    private record YearFirst(List<Integer> indices) implements Parser {
        @Override
        public @Nullable ParsedStamp parse(Row row) {
            return StampText.parse("20" + joined(row, indices));
        }
    }

    private record Text(List<Integer> indices) implements Parser {
        @Override
        public @Nullable ParsedStamp parse(Row row) {
            // A date whose time of day is absent is not midnight.
            return indices.size() > 1 && row.cell(indices.get(1)).isEmpty()
                    ? null
                    : StampText.parse(joined(row, indices));
        }
    }

    private static String joined(Row row, List<Integer> indices) {
        return indices.size() == 1
                ? row.cell(indices.get(0))
                : indices.stream().map(row::cell).collect(Collectors.joining(" "));
    }

    private static @Nullable ParsedStamp byPattern(String text, DateTimeFormatter format) {
        try {
            TemporalAccessor fields = format.parse(text);
            LocalDate date = LocalDate.from(fields);
            LocalTime clock = fields.query(TemporalQueries.localTime());
            if (clock == null && fields.isSupported(ChronoField.HOUR_OF_AMPM)) {
                return null;
            }
            boolean zoned = fields.query(TemporalQueries.zone()) != null;
            long day = ParsedStamp.day(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
            return ParsedStamp.of(
                    ParsedStamp.plus(day, clock == null ? 0 : clock.toNanoOfDay()),
                    zoned ? ZonedDateTime.from(fields).getOffset().getTotalSeconds() : ParsedStamp.LOCAL);
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** Stamps with a day and a month but no year, such as {@code 06-13 12:00} or {@code Jun 13, 12:00 pm}. */
    private record YearlessStamps(List<Integer> indices, int year) implements Parser {
        private static final Pattern STAMP = Pattern.compile(
                "(\\d\\d?[-/.]\\d\\d?|\\d\\d?[-. ]{1,2}\\p{L}{3,9}|\\p{L}{3,9}[- ]\\d\\d?)[.,]? ++(\\d\\d?:\\d.*)");

        @Override
        public @Nullable ParsedStamp parse(Row row) {
            Matcher parts = STAMP.matcher(joined(row, indices));
            return parts.matches() ? StampText.parse(parts.group(1) + "/" + year + " " + parts.group(2)) : null;
        }

        @Override
        public boolean lacksYear() {
            return true;
        }
    }
}
