package io.github.sunramp.io;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.RepairLog;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The stamps of all rows and where they stood. While the date order is open, it keeps them under both. */
final class Timeline {
    private static final String NAME_ORDER = "say which with withDateOrder (--date-order dmy or mdy)";

    private final Runs lines = new Runs();
    private final NavigableMap<Integer, FilePosition> filesByFirstRow = new TreeMap<>();
    private Runs times = new Runs();
    private @Nullable Runs monthFirst;
    private @Nullable DateOrder order;
    private String orderSource = "";
    private String doubtfulText = "";
    private int doubtfulRow;

    void startFile(FilePosition file) {
        filesByFirstRow.put(size(), file);
    }

    int size() {
        return lines.size();
    }

    FilePosition place(int row) {
        return Objects.requireNonNull(filesByFirstRow.floorEntry(row))
                .getValue()
                .at(lines.get(row));
    }

    void add(long time, long line) {
        times.add(time);
        lines.add(line);
        if (monthFirst != null) {
            monthFirst.add(time);
        }
    }

    /** Adds a stamp, less an offset in nanoseconds. {@code stated} is the date order of the caller or the header. */
    void add(Moment moment, long offset, @Nullable DateOrder stated, String text, FilePosition place) {
        boolean oneWay = moment.dayFirst() == Moment.INVALID || moment.monthFirst() == Moment.INVALID;
        if (stated == null && order == null && oneWay) {
            settle(moment.dayFirst() == Moment.INVALID ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST);
            orderSource = "line " + place.line();
        }
        DateOrder used = stated != null ? stated : order;
        long time = used == DateOrder.MONTH_FIRST ? moment.monthFirst() : moment.dayFirst();
        if (time == Moment.INVALID) {
            throw place.fault(
                    text,
                    "is no date with the " + word(used) + " first, as "
                            + (stated != null ? "the caller or the header" : orderSource) + " has it",
                    "write all dates in one order, or correct withDateOrder (--date-order)");
        }
        if (used != null || moment.dayFirst() == moment.monthFirst()) {
            add(time - offset, place.line());
            return;
        }
        if (monthFirst == null) {
            monthFirst = times.copy();
            doubtfulText = text;
            doubtfulRow = size();
        }
        times.add(time - offset);
        monthFirst.add(moment.monthFirst() - offset);
        lines.add(place.line());
    }

    /** The bytes in use, with room for one copy of the stamps. */
    long bytes() {
        return 40L * times.runs() * (monthFirst == null ? 2 : 3) + 40L * lines.runs();
    }

    /** How many rows at the end have one and the same stamp. */
    int repeatsAtEnd() {
        int run = times.runs() - 1;
        return run >= 0 && times.delta(run) == 0 ? times.length(run) : 0;
    }

    /** The stamps. If every date exists in both orders, the order in which they follow on from each other wins. */
    Runs finish(RepairLog repairs) {
        if (monthFirst != null) {
            long byDay = largestGap(times);
            long byMonth = largestGap(monthFirst);
            if (Math.min(byDay, byMonth) > 3 * Moment.DAY || Math.max(byDay, byMonth) < 20 * Moment.DAY) {
                throw place(doubtfulRow)
                        .fault(
                                doubtfulText,
                                "may have the day or the month first, and no other date tells which",
                                NAME_ORDER);
            }
            settle(byDay < byMonth ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
            repairs.note("read dates with the " + word(order)
                    + " first, which makes the days follow each other; if that is wrong, " + NAME_ORDER);
        }
        return times;
    }

    /** Files named 1, 10 and 2 come in no order of time, so the stamps are sorted first. */
    private long largestGap(Runs stamps) {
        return Order.of(stamps, this::place, new RepairLog()).times().largestJump();
    }

    private void settle(DateOrder settled) {
        order = settled;
        times = settled == DateOrder.MONTH_FIRST && monthFirst != null ? monthFirst : times;
        monthFirst = null;
    }

    private static String word(@Nullable DateOrder order) {
        return order == DateOrder.MONTH_FIRST ? "month" : "day";
    }
}
