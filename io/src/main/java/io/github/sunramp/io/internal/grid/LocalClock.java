package io.github.sunramp.io.internal.grid;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.RepairLog.Repair;
import io.github.sunramp.io.internal.time.ParsedStamp;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Turns the times of a clock that changes for summer into instants. Row order tells the two autumn hours apart. */
final class LocalClock {
    private static final Set<Integer> CHANGE_MONTHS = Set.of(3, 4, 9, 10, 11);

    private final LongRuns local;
    private final ZoneId zone;
    private final ZoneRules rules;
    private final IntFunction<FilePosition> places;
    private final RepairLog repairs;
    private final IntPredicate blank;
    private final LongRuns instants = new LongRuns();
    private final int direction;

    private LocalClock(
            LongRuns local, ZoneId zone, IntPredicate blank, IntFunction<FilePosition> places, RepairLog repairs) {
        this.local = local;
        this.zone = zone;
        this.blank = blank;
        this.rules = zone.getRules();
        this.places = places;
        this.repairs = repairs;
        long[] balance = {0};
        local.forEachDifference((index, difference, count) -> balance[0] += (long) Long.signum(difference) * count);
        this.direction = balance[0] < 0 ? -1 : 1;
    }

    /** A blank row in the hour that the clocks skip gets the instant of the row before it, and so adds no sample. */
    static LongRuns toInstants(
            LongRuns local, ZoneId zone, IntPredicate blank, IntFunction<FilePosition> places, RepairLog repairs) {
        LocalClock clock = new LocalClock(local, zone, blank, places, repairs);
        for (int row = 0; row < local.size(); row = clock.instants.size()) {
            ZoneOffsetTransition change = clock.rules.getTransition(dateTime(local.get(row)));
            if (change == null) {
                clock.addSteady(row);
            } else if (clock.closesWinter(row, change)) {
                clock.instants.add(local.get(row) - nanos(change.getOffsetBefore()));
            } else if (change.isGap()) {
                clock.addPadding(row, change);
            } else {
                clock.addRepeatedHour(row, change);
            }
        }
        return clock.instants;
    }

    /** Whether a local time is one that the zone's clocks skip or repeat. */
    static boolean isInChange(long local, ZoneId zone) {
        return zone.getRules().getTransition(dateTime(local)) != null;
    }

    static boolean isSkipped(long local, ZoneId zone) {
        return zone.getRules().getValidOffsets(dateTime(local)).isEmpty();
    }

    /** Reports stamps, read at a fixed offset, that skip or repeat an hour on a Sunday night in spring or autumn. */
    static void reportChanges(
            LongRuns instants, long offset, long step, IntFunction<FilePosition> places, RepairLog repairs) {
        instants.forEachDifference((row, difference, count) -> {
            if (step <= ParsedStamp.HOUR
                    && count == 1
                    && Math.abs(Math.abs(difference - step) - ParsedStamp.HOUR) < step / 2) {
                LocalDateTime before = dateTime(instants.get(row - 1) + offset);
                if (before.getDayOfWeek() == DayOfWeek.SUNDAY
                        && before.getHour() < 4
                        && CHANGE_MONTHS.contains(before.getMonthValue())) {
                    repairs.count(
                            Repair.of(
                                    "summer-time-suspected",
                                    "hours skipped or repeated as if the clock follows summer time",
                                    "if so, give `withStampZone` a region, not a fixed offset"),
                            places.apply(row));
                }
            }
        });
    }

    /** Adds the rows of a run that lie well before the next change of the clock, or else one row. */
    private void addSteady(int row) {
        int run = local.runOf(row);
        long time = local.get(row);
        long delta = local.delta(run);
        long utc = time - nanos(rules.getOffset(dateTime(time)));
        Instant instant = ParsedStamp.instant(utc);
        ZoneOffsetTransition next =
                delta < 0 ? rules.previousTransition(instant.plusNanos(1)) : rules.nextTransition(instant);
        long count = (long) local.start(run) + local.length(run) - row;
        if (next != null && delta != 0) {
            double room = Math.abs(next.toEpochSecond() - utc / 1e9)
                    - next.getDuration().abs().toSeconds()
                    - 1;
            count = Math.min(count, Math.max(1, (long) (room * 1e9 / Math.abs(delta))));
        }
        instants.add(utc, delta, (int) count);
    }

    /** Meters that stamp an interval's end write the moment of the change on the old clock: 01:45, 02:00, 03:15. */
    private boolean closesWinter(int row, ZoneOffsetTransition change) {
        return change.isGap()
                && row > 0
                && row + 1 < local.size()
                && dateTime(local.get(row)).equals(change.getDateTimeBefore())
                && local.get(row + direction)
                                - local.get(row)
                                - change.getDuration().toNanos()
                        == local.get(row) - local.get(row - direction)
                && local.get(row) > local.get(row - direction);
    }

    /** Those meters end the first autumn hour likewise: 02:45, 03:00, 02:15. */
    private boolean closesSummer(int row, ZoneOffsetTransition change) {
        return direction > 0
                && row + 1 < local.size()
                && dateTime(local.get(row)).equals(change.getDateTimeBefore())
                && local.get(row + 1) - local.get(row) - change.getDuration().toNanos()
                        == local.get(row) - local.get(row - 1);
    }

    /** Exports that give every day 24 hours pad the skipped one with rows that hold no value. */
    private void addPadding(int row, ZoneOffsetTransition change) {
        long changeTime = change.toEpochSecond() * ParsedStamp.SECOND;
        if (blank.test(row)) {
            instants.add(row > 0 ? instants.get(row - 1) : changeTime);
            repairs.count(
                    Repair.of(
                            "skipped-hour-padded",
                            "empty rows dropped from the hour that the clocks of {zone} skip",
                            "if the logger keeps standard time all year, give its fixed offset with `withStampZone`",
                            zone),
                    places.apply(row));
        } else if (endsBeforePadding(row, change)) {
            instants.add(changeTime);
        } else {
            throw places.apply(row)
                    .quoting(dateTime(local.get(row)).toString())
                    .refusal(
                            "time-skipped-by-clock",
                            "does not exist in {zone}, whose clocks skip it",
                            "if the export only pads that hour, empty or delete its rows; only if the logger keeps standard time all year, give its fixed offset {offset} with `withStampZone`",
                            zone,
                            change.getOffsetBefore());
        }
    }

    /** Where stamps end their intervals, the row of 02:00 holds a value, and the padding runs to 03:00. */
    private boolean endsBeforePadding(int row, ZoneOffsetTransition change) {
        int next = row + direction;
        return dateTime(local.get(row)).equals(change.getDateTimeBefore())
                && next >= 0
                && next < local.size()
                && blank.test(next)
                && !dateTime(local.get(next)).isAfter(change.getDateTimeAfter());
    }

    private void addRepeatedHour(int from, ZoneOffsetTransition change) {
        int to = from + 1;
        int fold = -1;
        boolean doubled = false;
        for (; to < local.size(); to++) {
            if (fold < 0 && closesSummer(to, change)) {
                fold = to + 1;
            } else if (!change.equals(rules.getTransition(dateTime(local.get(to))))) {
                break;
            }
            long onward = (local.get(to) - local.get(to - 1)) * direction;
            fold = fold < 0 && onward < 0 ? to : fold;
            doubled |= onward == 0;
        }
        // An hourly logger writes the hour twice, give or take its jitter.
        if (fold < 0
                && to - from == 2
                && from > 0
                && Math.abs(local.get(from + 1) - local.get(from)) < 5 * ParsedStamp.MINUTE
                && Math.abs(Math.abs(local.get(from) - local.get(from - 1)) - ParsedStamp.HOUR)
                        < 5 * ParsedStamp.MINUTE) {
            fold = from + 1;
        }
        boolean once = fold < 0 && !doubled;
        if (once) {
            // A file that starts in the repeated hour and leaves it must have started in its second pass.
            fold = from == 0 && to < local.size() ? from : to;
            repairs.count(
                    Repair.of(
                            "autumn-hour-once",
                            "rows in an autumn hour that the file holds once and {zone} twice, placed in the {pass}",
                            "",
                            zone,
                            (fold == from) == (direction > 0) ? "second" : "first"),
                    to - from,
                    places.apply(from));
        }
        for (int row = from; row < to; row++) {
            boolean secondPass = fold >= 0 ? row >= fold : row > from && local.get(row) == local.get(row - 1);
            instants.add(local.get(row)
                    - nanos(secondPass == (direction > 0) ? change.getOffsetAfter() : change.getOffsetBefore()));
        }
    }

    private static long nanos(ZoneOffset offset) {
        return offset.getTotalSeconds() * ParsedStamp.SECOND;
    }

    private static LocalDateTime dateTime(long local) {
        return LocalDateTime.ofInstant(ParsedStamp.instant(local), ZoneOffset.UTC);
    }
}
