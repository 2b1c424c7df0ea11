package io.github.sunramp.io;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * A stamp as written: nanoseconds since 1970 on its own clock under each date order, and its offset in seconds.
 *
 * @param dayFirst {@link #INVALID} if the date does not exist in that order; likewise {@code monthFirst}
 * @param offset {@link #LOCAL} if the stamp names no zone
 */
record Moment(long dayFirst, long monthFirst, int offset) {
    static final long INVALID = Long.MIN_VALUE;
    static final int LOCAL = Integer.MIN_VALUE;
    static final long MILLI = 1_000_000;
    static final long SECOND = 1000 * MILLI;
    static final long MINUTE = 60 * SECOND;
    static final long HOUR = 60 * MINUTE;
    static final long DAY = 24 * HOUR;

    /** Any two times of these years differ by less than a long holds. */
    static final int FIRST_YEAR = 1900;

    static final int LAST_YEAR = 2150;

    static @Nullable Moment of(long time, int offset) {
        return time == INVALID ? null : new Moment(time, time, offset);
    }

    /** The start of a day; {@link #INVALID} if there is none such. */
    static long day(int year, int month, int day) {
        boolean valid = year >= FIRST_YEAR
                && year <= LAST_YEAR
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return valid ? LocalDate.of(year, month, day).toEpochDay() * DAY : INVALID;
    }

    /** The time under a date order in which it exists. */
    long either() {
        return Math.max(dayFirst, monthFirst);
    }

    long nanosOfDay() {
        return Math.floorMod(either(), DAY);
    }

    static long plus(long day, long nanos) {
        return day == INVALID ? INVALID : day + nanos;
    }

    static Instant instant(long nanos) {
        return Instant.EPOCH.plusNanos(nanos);
    }
}
