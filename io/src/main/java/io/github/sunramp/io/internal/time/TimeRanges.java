package io.github.sunramp.io.internal.time;

import io.github.sunramp.io.internal.text.Row;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Stamps that name both ends of an interval, as in {@code 13.06.2024 06:00 - 07:00} or ISO's {@code start/end}. */
record TimeRanges(TimeColumns cells) implements TimeColumns.Parser {
    private static final Pattern RANGE = Pattern.compile(
            "(?i)(.{6,40}?:\\d\\d[^-/\u2013]{0,12}?(?:-\\d\\d:\\d\\d(?=/| -))?) ?(?:[-/\u2013]|to ) ?(\\d.{3,40})");

    /** Null unless the rows hold ranges. One row cannot tell, since 06:00-07:00 may also be a time with its offset. */
    static @Nullable TimeColumns of(List<Integer> indices, List<Row> body) {
        TimeRanges ranges = new TimeRanges(TimeColumns.ofText(indices));
        List<Range> found =
                body.stream().map(ranges::range).filter(Objects::nonNull).toList();
        // An offset stays while the clock moves on; the end of a range keeps its distance.
        boolean moving =
                found.stream().map(range -> range.end().either()).distinct().count() >= Math.min(4, found.size());
        boolean even =
                found.stream().collect(Collectors.groupingBy(Range::length, Collectors.counting())).values().stream()
                        .anyMatch(count -> count > 1 && 2 * count > found.size());
        return moving && even ? new TimeColumns(indices, ranges) : null;
    }

    private record Range(ParsedStamp start, ParsedStamp end) {
        long length() {
            return Math.floorMod(end.nanosOfDay() - start.nanosOfDay(), ParsedStamp.DAY);
        }
    }

    @Override
    public @Nullable ParsedStamp parse(Row row) {
        Range range = range(row);
        if (range == null) {
            return null;
        }
        // A zone after the range holds for both its ends.
        ParsedStamp start = range.start();
        return start.offset() == ParsedStamp.LOCAL
                ? new ParsedStamp(
                        start.dayFirst(), start.monthFirst(), range.end().offset(), start.dayEnd())
                : start;
    }

    private @Nullable Range range(Row row) {
        Matcher parts = RANGE.matcher(cells.text(row));
        if (!parts.matches()) {
            return null;
        }
        ParsedStamp start = StampText.parse(parts.group(1));
        ParsedStamp end = StampText.parse((StampText.isClock(parts.group(2)) ? "2000-01-01 " : "") + parts.group(2));
        return start == null || end == null ? null : new Range(start, end);
    }
}
