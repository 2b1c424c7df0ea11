package io.github.sunramp.study.internal.storage;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** Follows a record through its calendar days, as {@link TimeSeries#byDay} cuts them, however long it is. */
final class CalendarCursor {
    private final TimeSeries origin;
    private final @Nullable ZoneId zone;
    private LocalDate day = LocalDate.MIN;
    private long start;
    private long end;

    /** For a record that begins as the origin does. Without a zone, all of it is one day. */
    CalendarCursor(TimeSeries origin, @Nullable ZoneId zone) {
        this.origin = origin;
        this.zone = zone;
        this.end = zone == null ? Long.MAX_VALUE : 0;
    }

    /** Moves to the day of a block's sample, and returns where that day or the block ends. */
    int endOfPart(PowerBlocks block, int from) {
        long index = block.first() + from;
        if (index == end && zone != null) {
            LocalDate seen = LocalDate.ofInstant(
                    Grids.centre(origin, 0).plus(origin.step().multipliedBy(index)), zone);
            // Where clocks go back across midnight, a sample can carry the date before.
            day = seen.isAfter(day) ? seen : day.plusDays(1);
            start = index;
            end = Grids.firstCentredFrom(
                    origin, day.plusDays(1).atStartOfDay(zone).toInstant());
        }
        return (int) Math.min(block.length, end - block.first());
    }

    boolean isFirstOfDay(long index) {
        return index == start;
    }

    LocalDate day() {
        return day;
    }

    /** The first day of the present day, week or month; one and the same date if nothing is judged apart. */
    LocalDate period(@Nullable ChronoUnit unit) {
        if (unit == null) {
            return LocalDate.MIN;
        }
        return switch (unit) {
            case WEEKS -> day.with(DayOfWeek.MONDAY);
            case MONTHS -> day.withDayOfMonth(1);
            default -> day;
        };
    }
}
