package io.github.sunramp.io.internal.grid;

import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.StampRules;
import java.time.LocalDate;
import java.util.function.IntFunction;

/** Refuses stamps that lie so far from the others that they must be mistyped, before any room is taken for the gap. */
public final class StrayStamps {
    private static final long YEAR = 360 * ParsedStamp.DAY;
    private static final long MONTH = 27 * ParsedStamp.DAY;
    private static final int FEW = 3;
    private static final int MAX_LEAPS = 20;
    private static final String CORRECT =
            "correct the date if its year or month is mistyped, or split the file there; `withYear` puts the months of a typical year into one";

    /** How to say where a year of two digits stands. */
    public static final String SETTLE_YEAR =
            "if the year stands first, say so with `withYearFirst`; if it stands last, confirm the order with `withDateOrder`";

    private StrayStamps() {}

    /** Refuses a date that does not fit between the rows next to it. */
    static void refuseMisplaced(LongRuns stamps, Grid grid, IntFunction<FilePosition> places) {
        int size = stamps.size();
        long[] leaps = {0};
        stamps.forEachDifference((row, jump, count) -> leaps[0] += Math.abs(jump) >= MONTH ? count : 0);
        // In a shuffled file, leaps prove nothing.
        if (grid.step() < MONTH && leaps[0] <= Math.min(MAX_LEAPS, 1 + size / 3)) {
            // A wrong year that falls within a long record leaves no gap, but its neighbours give it away.
            stamps.forEachDifference((row, jump, count) -> {
                boolean between =
                        row + 1 < size && Math.abs(stamps.get(row + 1) - stamps.get(row - 1)) <= FEW * grid.step();
                if (between
                        && grid.step() <= ParsedStamp.HOUR
                        && Math.abs(jump + ParsedStamp.DAY - grid.step()) < grid.step() / 2) {
                    throw places.apply(row)
                            .refusal(
                                    "stamp-a-day-early",
                                    "this stamp lies a day before the rows next to it",
                                    "correct its date; if it is the midnight that ends its day, write 24:00");
                }
                if (Math.abs(jump) >= MONTH && between) {
                    throw stray(places.apply(row), stamps.get(row), jump);
                }
            });
        }
    }

    /** Refuses a date that would make a vast gap. In a log of changes, rows are sparse by nature. */
    static void refuseFarOff(
            SortedRows order, Grid grid, boolean changes, int columns, IntFunction<FilePosition> places) {
        LongRuns sorted = order.times();
        int size = sorted.size();
        long slots = grid.slot(sorted.get(size - 1)) - grid.slot(sorted.get(0)) + 1;
        boolean tooLarge = slots > TimeSeries.MAX_SIZE || !RowStore.fitsHeap((double) slots * columns * Double.BYTES);
        int after = sorted.afterLargestJump();
        long gap = sorted.largestJump();
        int stray = after < size - after ? after - 1 : after;
        boolean alone = StampRules.cutsOffStrays(gap, grid.step(), Math.min(after, size - after));
        if (alone
                || (!changes && StampRules.isVastAndEmpty(slots, size))
                || (tooLarge && gap / grid.step() > slots / 4)) {
            throw places.apply((int) order.rows().get(stray))
                    .quoting(ParsedStamp.instant(sorted.get(stray)).toString())
                    .refusal(
                            "stamp-far-off",
                            "lies {days} days from the rows next to it, which would make {samples} samples of {rows} rows",
                            CORRECT,
                            gap / ParsedStamp.DAY,
                            slots,
                            size);
        }
    }

    /** Refuses a grid of which so many columns would not fit. */
    static void refuseOversize(long slots, int columns, FilePosition source) {
        if (slots > TimeSeries.MAX_SIZE) {
            throw source.refusal(
                    "too-many-samples",
                    "{samples} samples are over the limit of {limit} a series",
                    "split the record",
                    slots,
                    TimeSeries.MAX_SIZE);
        }
        if (!RowStore.fitsHeap((double) slots * columns * Double.BYTES)) {
            throw source.heapFault();
        }
    }

    /** Refuses a clock that goes from 12 back to 1 on one day. The stamps plus the offset, in nanoseconds, are as written. */
    static void refuseTwelveHourClock(LongRuns stamps, long offset, IntFunction<FilePosition> places) {
        stamps.forEachDifference((row, jump, count) -> {
            if (jump < -10 * ParsedStamp.HOUR
                    && jump > -12 * ParsedStamp.HOUR
                    && hour(stamps.get(row - 1) + offset) == 12
                    && hour(stamps.get(row) + offset) == 1) {
                throw places.apply(row)
                        .refusal(
                                "clock-without-am-pm",
                                "the clock goes from 12 back to 1, as if AM and PM were left out",
                                "save the file again with a 24-hour clock, or sort its rows if it has one");
            }
        });
    }

    /** Refuses dates such as 24/06/13 and 24/06/14, in which the number that was taken for the year counts days. */
    static void refuseYearsForDays(LongRuns stamps, IntFunction<FilePosition> places) {
        stamps.forEachDifference((row, jump, count) -> {
            if (Math.abs(jump) > 363 * ParsedStamp.DAY && Math.abs(jump) < 368 * ParsedStamp.DAY) {
                throw places.apply(row)
                        .refusal(
                                "year-position-ambiguous",
                                "the date leaps by a year if its last two digits are the year",
                                SETTLE_YEAR);
            }
        });
    }

    /** Notes rows that go on from the end of one month to the start of the next, but in another year. */
    static void noteTypicalYear(LongRuns stamps, long offset, RepairLog repairs) {
        stamps.forEachDifference((row, jump, count) -> {
            if (count == 1 && Math.abs(jump) >= YEAR) {
                LocalDate next = LocalDate.ofEpochDay(Math.floorDiv(stamps.get(row) + offset, ParsedStamp.DAY));
                double years = Math.abs(jump) / (365.25 * ParsedStamp.DAY);
                if (next.getDayOfMonth() == 1 && Math.abs(years - Math.rint(years)) < 3 / 365.25) {
                    repairs.note(
                            "typical-year",
                            "the months come from different years, as in a typical year, and are read as written",
                            "`withYear` puts them into one year");
                }
            }
        });
    }

    private static long hour(long time) {
        return Math.floorMod(time, ParsedStamp.DAY) / ParsedStamp.HOUR;
    }

    private static FileFault stray(FilePosition place, long time, long distance) {
        return place.quoting(ParsedStamp.instant(time).toString())
                .refusal(
                        "stamp-out-of-place",
                        "lies {days} days from the rows next to it",
                        CORRECT,
                        Math.abs(distance) / ParsedStamp.DAY);
    }
}
