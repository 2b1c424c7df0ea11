package io.github.sunramp.study.internal.storage;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a record into stretches at its midnights, as {@link TimeSeries#byDay} does, however long it is. It can follow the
 * days of several zones at once, for a record whose nights are not known yet.
 */
final class Calendar {
    private final TimeSeries origin;
    private final @Nullable Periods periods;
    private final Queue<Day> byEnd = new PriorityQueue<>(Comparator.comparingLong(Day::end));
    private final List<ZoneId> zones;
    private int periodZone;
    private LocalDate today = LocalDate.MIN;

    /** A zone's present day, with the index of the sample after its last. */
    private record Day(int zone, LocalDate date, long end) {}

    /**
     * For a record that begins as the origin does.
     *
     * @param zones the first one's days make the periods, until another is chosen; with none, the record is not cut
     * @param periods null if none is judged apart
     */
    Calendar(TimeSeries origin, List<ZoneId> zones, @Nullable Periods periods) {
        this.origin = origin;
        this.zones = zones;
        this.periods = periods;
        for (int zone = 0; zone < zones.size(); zone++) {
            byEnd.add(new Day(zone, LocalDate.MIN, 0));
        }
    }

    /** The next stretch, which begins at this sample of the block and ends with the block or at a midnight. */
    Stretch next(PowerBlocks block, int from) {
        List<Stretch.NewDay> newDays = new ArrayList<>();
        while (nextMidnight() == block.first() + from) {
            Day day = after(byEnd.remove());
            byEnd.add(day);
            newDays.add(new Stretch.NewDay(day.zone, day.date));
            if (day.zone == periodZone) {
                today = day.date;
            }
        }
        int to = (int) Math.min(block.length, nextMidnight() - block.first());
        LocalDate period = periods == null ? LocalDate.MIN : periods.firstDay(today);
        return new Stretch(block, from, to, period, newDays);
    }

    /** From here on, the days of this one of the zones make the periods. */
    void cutPeriodsIn(ZoneId zone) {
        periodZone = zones.indexOf(zone);
        for (Day day : byEnd) {
            if (day.zone == periodZone && day.end > 0) {
                today = day.date;
            }
        }
    }

    private long nextMidnight() {
        return byEnd.isEmpty() ? Long.MAX_VALUE : byEnd.element().end;
    }

    private Day after(Day last) {
        ZoneId zone = zones.get(last.zone);
        LocalDate seen =
                LocalDate.ofInstant(Grids.centre(origin, 0).plus(origin.step().multipliedBy(last.end)), zone);
        // Where clocks go back across midnight, a sample can carry the date before.
        LocalDate date = seen.isAfter(last.date) ? seen : last.date.plusDays(1);
        return new Day(
                last.zone,
                date,
                Grids.firstCentredFrom(
                        origin, date.plusDays(1).atStartOfDay(zone).toInstant()));
    }
}
