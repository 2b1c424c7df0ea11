package io.github.sunramp.io.internal.grid;

import io.github.sunramp.io.DateOrder;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.time.ParsedStamp;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The stamps of all rows and where they stood. While the date order is open, it keeps them under both. */
public final class Timeline {
    private static final String NAME_ORDER = "say which with `withDateOrder`";

    private LongRuns lines = new LongRuns();
    private final NavigableMap<Integer, FilePosition> filesByFirstRow = new TreeMap<>();
    private LongRuns times = new LongRuns();
    private @Nullable LongRuns monthFirst;
    private @Nullable DateOrder order;
    private String orderSource = "";
    private String doubtfulText = "";
    private int doubtfulRow;

    public void startFile(FilePosition file) {
        filesByFirstRow.put(size(), file);
    }

    public int size() {
        return lines.size();
    }

    /** A row's stamp, with the day first while the order is open. */
    public long time(int row) {
        return times.get(row);
    }

    /** Whether the stamps no longer depend on the date order. */
    public boolean isSettled() {
        return monthFirst == null;
    }

    /** Takes the date order that other rows of the file have shown. */
    public void adoptOrder(Timeline other) {
        if (order == null && other.order != null) {
            settle(other.order);
        }
    }

    /** Hands over the rows before a cut, once they are settled. The others stay, counted from 0 again. */
    Timeline splitOff(int cut) {
        Timeline head = new Timeline();
        head.times = times.slice(0, cut);
        head.lines = lines.slice(0, cut);
        head.filesByFirstRow.putAll(filesByFirstRow);
        filesByFirstRow.clear();
        head.filesByFirstRow.forEach((row, file) -> filesByFirstRow.put(Math.max(0, row - cut), file));
        times = times.slice(cut, size());
        lines = lines.slice(cut, size());
        return head;
    }

    public FilePosition place(int row) {
        return Objects.requireNonNull(filesByFirstRow.floorEntry(row))
                .getValue()
                .at(lines.get(row));
    }

    private void add(long time, long line) {
        times.add(time);
        lines.add(line);
        if (monthFirst != null) {
            monthFirst.add(time);
        }
    }

    /** Adds instants, or times of a region's clock, that stand on lines in a row. */
    public void addAll(long[] stamps, int count, long firstLine) {
        times.addAll(stamps, count);
        lines.add(firstLine, 1, count);
        if (monthFirst != null) {
            monthFirst.addAll(stamps, count);
        }
    }

    /** Adds a stamp, less an offset in nanoseconds. {@code stated} is the date order of the caller or the header. */
    public void add(ParsedStamp moment, long offset, @Nullable DateOrder stated, String text, FilePosition place) {
        boolean oneWay = moment.dayFirst() == ParsedStamp.INVALID || moment.monthFirst() == ParsedStamp.INVALID;
        if (stated == null && order == null && oneWay) {
            settle(moment.dayFirst() == ParsedStamp.INVALID ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST);
            orderSource = "line " + place.line();
        }
        DateOrder used = stated != null ? stated : order;
        long time = used == DateOrder.MONTH_FIRST ? moment.monthFirst() : moment.dayFirst();
        if (time == ParsedStamp.INVALID) {
            throw place.quoting(text)
                    .refusal(
                            "date-orders-mixed",
                            "is no date with the {part} first, as {source} has it",
                            "write all dates in one order, or correct `withDateOrder`",
                            word(used),
                            stated != null ? "the caller or the header" : orderSource);
        }
        if (used != null || moment.dayFirst() == moment.monthFirst()) {
            add(time - offset, place.line());
            return;
        }
        if (monthFirst == null) {
            monthFirst = times.slice(0, size());
            doubtfulText = text;
            doubtfulRow = size();
        }
        times.add(time - offset);
        monthFirst.add(moment.monthFirst() - offset);
        lines.add(place.line());
    }

    /** The bytes in use, with room for one copy of the stamps. */
    public long bytes() {
        return 40L * times.runs() * (monthFirst == null ? 2 : 3) + 40L * lines.runs();
    }

    /** How many rows at the end have one and the same stamp. */
    public int repeatsAtEnd() {
        int run = times.runs() - 1;
        return run >= 0 && times.delta(run) == 0 ? times.length(run) : 0;
    }

    /** The stamps. If every date exists in both orders, the order in which they follow on from each other wins. */
    public LongRuns finish(RepairLog repairs) {
        if (monthFirst != null) {
            long byDay = largestGap(times);
            long byMonth = largestGap(monthFirst);
            if (Math.min(byDay, byMonth) > 3 * ParsedStamp.DAY || Math.max(byDay, byMonth) < 20 * ParsedStamp.DAY) {
                throw place(doubtfulRow)
                        .quoting(doubtfulText)
                        .refusal(
                                "date-order-ambiguous",
                                "may have the day or the month first, and no other date tells which",
                                NAME_ORDER);
            }
            settle(byDay < byMonth ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
            repairs.note(
                    "date-order-assumed",
                    "read dates with the {part} first, which makes the days follow each other",
                    "if that is wrong, " + NAME_ORDER,
                    word(order));
        }
        return times;
    }

    /** Files named 1, 10 and 2 come in no order of time, so the stamps are sorted first. */
    private long largestGap(LongRuns stamps) {
        return SortedRows.of(stamps, this::place, new RepairLog()).times().largestJump();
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
