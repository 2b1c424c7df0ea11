package io.github.sunramp.study.internal.storage;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;

/** The calendar days, weeks or months that are judged apart. */
public record Periods(ChronoUnit unit, DayOfWeek weekStart) {
    /** The first day of the period that holds a day. */
    LocalDate firstDay(LocalDate day) {
        return switch (unit) {
            case WEEKS -> day.with(TemporalAdjusters.previousOrSame(weekStart));
            case MONTHS -> day.withDayOfMonth(1);
            default -> day;
        };
    }

    /** The first day of the period after the one that begins on a day. */
    LocalDate after(LocalDate firstDay) {
        return firstDay.plus(1, unit);
    }

    /** A period in a word. */
    String noun() {
        return switch (unit) {
            case WEEKS -> "week";
            case MONTHS -> "month";
            default -> "day";
        };
    }
}
