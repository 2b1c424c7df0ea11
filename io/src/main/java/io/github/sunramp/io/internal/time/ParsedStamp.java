package io.github.sunramp.io.internal.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * A stamp as written: nanoseconds since 1970 on its own clock under each date order, and its offset in seconds.
 *
 * @param dayFirst {@link #INVALID} if the date does not exist in that order; likewise {@code monthFirst}
 * @param offset {@link #LOCAL} if the stamp names no zone
 * @param dayEnd whether it was written as 24:00, and so belongs to the day before
 */
public record ParsedStamp(long dayFirst, long monthFirst, int offset, boolean dayEnd) {
    public static final long INVALID = Long.MIN_VALUE;
    public static final int LOCAL = Integer.MIN_VALUE;
    public static final long MILLI = 1_000_000;
    public static final long SECOND = 1000 * MILLI;
    public static final long MINUTE = 60 * SECOND;
    public static final long HOUR = 60 * MINUTE;
    public static final long DAY = 24 * HOUR;

    /** Any two times of these years differ by less than a long holds. */
    public static final int FIRST_YEAR = 1900;

    public static final int LAST_YEAR = 2150;

    public static @Nullable ParsedStamp of(long time, int offset) {
        return time == INVALID ? null : new ParsedStamp(time, time, offset, false);
    }

    /** A time of day, up to 24:00, after the start of a day under each date order. */
    public static ParsedStamp at(long dayFirst, long monthFirst, long nanosOfDay, int offset) {
        return new ParsedStamp(plus(dayFirst, nanosOfDay), plus(monthFirst, nanosOfDay), offset, nanosOfDay == DAY);
    }

    /**
     * This date and time in another year; null if that has no such day.
     *
     * @param closing whether a midnight ends the day before, however it was written
     */
    public @Nullable ParsedStamp inYear(int year, boolean closing) {
        boolean ends = dayEnd || (closing && nanosOfDay() == 0);
        ParsedStamp moved = new ParsedStamp(inYear(dayFirst, year, ends), inYear(monthFirst, year, ends), offset, ends);
        return moved.either() == INVALID ? null : moved;
    }

    private static long inYear(long time, int year, boolean ends) {
        if (time == INVALID) {
            return INVALID;
        }
        long day = Math.floorDiv(ends ? time - 1 : time, DAY);
        LocalDate date = LocalDate.ofEpochDay(day);
        return plus(day(year, date.getMonthValue(), date.getDayOfMonth()), time - day * DAY);
    }

    /** The start of a day; {@link #INVALID} if there is none such. */
    public static long day(int year, int month, int day) {
        boolean valid = year >= FIRST_YEAR
                && year <= LAST_YEAR
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return valid ? LocalDate.of(year, month, day).toEpochDay() * DAY : INVALID;
    }

    /** The time under a date order in which it exists. */
    public long either() {
        return Math.max(dayFirst, monthFirst);
    }

    public long nanosOfDay() {
        return Math.floorMod(either(), DAY);
    }

    public static long plus(long day, long nanos) {
        return day == INVALID ? INVALID : day + nanos;
    }

    public static Instant instant(long nanos) {
        return Instant.EPOCH.plusNanos(nanos);
    }
}
