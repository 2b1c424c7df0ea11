package io.github.sunramp.io;

import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.series.TimeSeries;
import java.util.function.IntFunction;

/** Refuses stamps that lie so far from the others that they must be mistyped, before any room is taken for the gap. */
final class Strays {
    private static final long YEAR = 360 * Moment.DAY;
    private static final long MONTH = 27 * Moment.DAY;
    private static final int FEW = 3;
    private static final int MAX_LEAPS = 20;
    private static final String CORRECT = "correct the date if its year or month is mistyped, or split the file there";

    private Strays() {}

    static void refuse(Runs stamps, Order order, Grid grid, int columns, IntFunction<FilePosition> places) {
        Runs sorted = order.times();
        int size = sorted.size();
        long[] leaps = {0};
        stamps.forEachDifference((row, jump, count) -> leaps[0] += Math.abs(jump) >= MONTH ? count : 0);
        // In a shuffled file, leaps prove nothing.
        if (grid.step() < MONTH && leaps[0] <= Math.min(MAX_LEAPS, 1 + size / 3)) {
            // A wrong year that falls within a long record leaves no gap, but its neighbours give it away.
            stamps.forEachDifference((row, jump, count) -> {
                boolean between =
                        row + 1 < size && Math.abs(stamps.get(row + 1) - stamps.get(row - 1)) <= FEW * grid.step();
                if (between
                        && grid.step() <= Moment.HOUR
                        && Math.abs(jump + Moment.DAY - grid.step()) < grid.step() / 2) {
                    throw places.apply(row)
                            .fault(
                                    "this stamp lies a day before the rows next to it",
                                    "correct its date; if it is the midnight that ends its day, write 24:00");
                }
                if (Math.abs(jump) >= MONTH && between) {
                    throw stray(places.apply(row), stamps.get(row), jump, "");
                }
            });
        }
        long slots = grid.slot(sorted.get(size - 1)) - grid.slot(sorted.get(0)) + 1;
        boolean tooLarge =
                slots > TimeSeries.MAX_SIZE || (double) slots * columns * Double.BYTES > Collector.heapBudget();
        int after = sorted.afterLargestJump();
        long gap = sorted.largestJump();
        int stray = after < size - after ? after - 1 : after;
        boolean alone = Math.min(after, size - after) <= FEW && gap / grid.step() > 20 && gap >= YEAR;
        if (alone || (slots > 1_000_000 && slots / size > 10_000) || (tooLarge && gap / grid.step() > slots / 4)) {
            String cost = ", which would make " + slots + " samples of " + size + " rows"
                    + (tooLarge ? ", over the limit of the heap or of a series" : "");
            throw stray(places.apply((int) order.rows().get(stray)), sorted.get(stray), gap, cost);
        }
        if (slots > TimeSeries.MAX_SIZE) {
            throw places.apply(0)
                    .at(0)
                    .fault(
                            slots + " samples are over the limit of " + TimeSeries.MAX_SIZE + " a series",
                            "split the record");
        }
        if (tooLarge) {
            throw places.apply(0).at(0).heapFault();
        }
    }

    /** Refuses a clock that goes from 12 back to 1 on one day. The stamps plus the offset, in nanoseconds, are as written. */
    static void refuseTwelveHourClock(Runs stamps, long offset, IntFunction<FilePosition> places) {
        stamps.forEachDifference((row, jump, count) -> {
            if (jump < -10 * Moment.HOUR
                    && jump > -12 * Moment.HOUR
                    && hour(stamps.get(row - 1) + offset) == 12
                    && hour(stamps.get(row) + offset) == 1) {
                throw places.apply(row)
                        .fault(
                                "the clock goes from 12 back to 1, as if AM and PM were left out",
                                "save the file again with a 24-hour clock, or sort its rows if it has one");
            }
        });
    }

    /** Refuses dates such as 24/06/13 and 24/06/14, in which the number that was taken for the year counts days. */
    static void refuseYearsForDays(Runs stamps, IntFunction<FilePosition> places) {
        stamps.forEachDifference((row, jump, count) -> {
            if (Math.abs(jump) > 363 * Moment.DAY && Math.abs(jump) < 368 * Moment.DAY) {
                throw places.apply(row)
                        .fault(
                                "the date leaps by a year if its last two digits are the year",
                                "if the year stands first, say so with withTimeFormat (--time-format \"yy/MM/dd HH:mm\"); if it stands last, confirm it with withDateOrder (--date-order)");
            }
        });
    }

    private static long hour(long time) {
        return Math.floorMod(time, Moment.DAY) / Moment.HOUR;
    }

    private static FileFault stray(FilePosition place, long time, long distance, String cost) {
        return place.fault(
                Moment.instant(time).toString(),
                "lies " + Math.abs(distance) / Moment.DAY + " days from the rows next to it" + cost,
                CORRECT);
    }
}
