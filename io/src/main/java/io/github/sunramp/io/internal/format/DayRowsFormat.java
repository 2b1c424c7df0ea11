package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.Line;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.text.RowSource;
import io.github.sunramp.io.internal.time.DayAndClock;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.io.internal.time.StampText;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.internal.LabelText;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table with a row for each day and a column for each time of day, as meter operators export it. */
final class DayRowsFormat {
    private static final int FEWEST_TIMES = 8;
    private static final int DAY = 86_400;
    private static final String CLOCK = "(\\d\\d?)[:.](\\d\\d)(?::(\\d\\d))?(?: ?([ap])m)?";
    private static final Pattern LABEL = Pattern.compile("(?:\\p{L}{1,12}[ _]?)?" + CLOCK
            + "((?: ?(?:[-\u2013]|to) ?| )" + CLOCK + ")?(?: ?(?:h|uhr))?(?: ?[\\[(].*)?");
    private static final Pattern HOUR = Pattern.compile("(?:h|he|hr|hour|ora|hora|stunde)?[ _]?(\\d\\d?)h?");

    private static final Pattern EXTRA_HOUR = Pattern.compile("\\p{L}*[ _]?(25h?|25[:.]00|24[:.](15|30))");

    /** The cell of each second of the day, and the other cells. */
    private record Times(
            Row header,
            NavigableMap<Integer, Integer> cells,
            List<Integer> others,
            @Nullable Stamp stamp) {}

    private DayRowsFormat() {}

    static @Nullable FormatFacts recognise(FileStart start) {
        for (int r = 0; r < Math.min(40, start.rows().size() - 1); r++) {
            Times times = times(start.row(r));
            int date = times == null ? -1 : dateCell(start, r, times);
            if (times != null && date >= 0) {
                FormatFacts facts = new FormatFacts("a row for each day")
                        .time(DayAndClock.of(0, 1, false))
                        .records(rows -> new Unfolded(rows, times, date, start.place()));
                return times.stamp() == null ? facts : facts.stamp(times.stamp());
            }
        }
        return null;
    }

    /** The column of dates without a time of day; -1 if there is none. */
    private static int dateCell(FileStart start, int header, Times times) {
        if (times.others().stream()
                .anyMatch(cell -> StampText.isClock(start.row(header + 2).cell(cell)))) {
            return -1;
        }
        for (int cell : times.others()) {
            List<ParsedStamp> days = IntStream.rangeClosed(header + 1, header + 5)
                    .mapToObj(r -> StampText.parse(start.row(r).cell(cell)))
                    .filter(Objects::nonNull)
                    .toList();
            if (!days.isEmpty() && days.stream().allMatch(day -> day.nanosOfDay() == 0)) {
                return cell;
            }
        }
        return -1;
    }

    /** Null unless the row names evenly spaced times of one day. Bare numbers must be all its hours. */
    private static @Nullable Times times(Row row) {
        if (row.width() <= FEWEST_TIMES || second(row.cell(row.width() / 2)) < 0) {
            return null;
        }
        NavigableMap<Integer, Integer> cells = new TreeMap<>();
        List<Integer> others = new ArrayList<>();
        for (int cell = 0; cell < row.width(); cell++) {
            int second = second(row.cell(cell));
            // A midnight after the evening ends the day.
            second = second == 0 && cells.size() > 1 && cells.lastEntry().getValue() == cell - 1 ? DAY : second;
            if (second < 0) {
                others.add(cell);
            } else if (cells.put(second, cell) != null) {
                return null;
            }
        }
        if (cells.size() < FEWEST_TIMES || others.size() > Row.MAX_SEARCHED) {
            return null;
        }
        List<Integer> seconds = List.copyOf(cells.keySet());
        Matcher label =
                LABEL.matcher(LabelText.folded(row.cell(cells.firstEntry().getValue())));
        boolean clocks = label.matches();
        boolean even = IntStream.range(1, seconds.size())
                        .map(i -> seconds.get(i) - seconds.get(i - 1))
                        .distinct()
                        .count()
                == 1;
        if (!even || !(clocks || cells.size() == 24)) {
            return null;
        }
        boolean ends = cells.lastKey() == DAY && cells.firstKey() > 0;
        return new Times(
                row,
                cells,
                others,
                clocks && label.group(5) != null ? Stamp.INTERVAL_START : ends ? Stamp.INTERVAL_END : null);
    }

    /** Negative if the label is no time of day. */
    private static int second(String label) {
        Matcher parts = HOUR.matcher(LabelText.folded(label));
        int second = -1;
        if (parts.matches()) {
            second = 3600 * Integer.parseInt(parts.group(1));
        } else if (parts.usePattern(LABEL).matches()) {
            int hour = Integer.parseInt(parts.group(1));
            hour = parts.group(4) == null ? hour : hour % 12 + (parts.group(4).equals("p") ? 12 : 0);
            second = 3600 * hour
                    + 60 * Integer.parseInt(parts.group(2))
                    + (parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)));
        }
        return second > DAY ? -1 : second;
    }

    /** Rows of a date, a time of day, a value, and the day's cells that stand before its values and may be a key. */
    private static final class Unfolded implements RowSource {
        private final RowSource days;
        private final Times times;
        private final int date;
        private final FilePosition place;

        /** The cells that stand before the values and may be a key. */
        private final List<Integer> labels;

        private final Deque<Row> ready = new ArrayDeque<>();

        Unfolded(RowSource days, Times times, int date, FilePosition place) {
            this.place = place;
            this.days = days;
            this.times = times;
            this.date = date;
            int first = Collections.min(times.cells().values());
            this.labels = times.others().stream()
                    .filter(cell -> cell != date
                            && cell < first
                            && !LabelText.key(times.header().cell(cell)).matches("(tot|sum).*"))
                    .toList();
        }

        @Override
        public @Nullable Row next() throws IOException {
            Row day = ready.isEmpty() ? days.next() : null;
            if (day == null) {
                return ready.poll();
            }
            if (day.cells().equals(times.header().cells())) {
                return row(day, day.line(), "time", "value");
            }
            if (day.number() < times.header().number() || StampText.parse(day.cell(date)) == null) {
                return day;
            }
            int beyond = Collections.max(times.cells().values()) + 1;
            if (EXTRA_HOUR
                            .matcher(LabelText.folded(times.header().cell(beyond)))
                            .matches()
                    && Math.abs(day.decimal(beyond)) > 0) {
                throw place.at(day.number())
                        .in(times.header().cell(beyond))
                        .quoting(day.cell(beyond))
                        .refusal(
                                "day-of-25-hours",
                                "is a 25th hour, so that the columns of this day are not the hours of the clock",
                                "export the record with a stamp for each value, or delete this day");
            }
            times.cells().forEach((second, cell) -> {
                boolean last = second.equals(times.cells().lastKey());
                // An empty cell is a gap either way, and its time may be one that the clocks skip.
                if (!day.cell(cell).isEmpty()
                        || last
                        || second.equals(times.cells().firstKey())) {
                    Line line =
                            new Line(day.number(), day.line().text(), day.line().ended() || !last);
                    ready.add(
                            row(day, line, second / 3600 + ":" + second / 60 % 60 + ":" + second % 60, day.cell(cell)));
                }
            });
            return ready.remove();
        }

        private Row row(Row day, Line line, String clock, String value) {
            List<String> cells = new ArrayList<>(List.of(day.cell(date), clock, value));
            labels.forEach(cell -> cells.add(day.cell(cell)));
            return new Row(line, cells);
        }
    }
}
