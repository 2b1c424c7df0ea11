package io.github.sunramp.io;

import io.github.sunramp.io.internal.text.CellSplitter;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.Line;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.Row;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a file's table is laid out.
 *
 * @param firstLine the line of the first row of data
 * @param width the number of cells in a full row
 * @param preamble the cells of the rows above the data, which come again where files were joined
 */
record Shape(
        CellSplitter splitter,
        TimeColumns time,
        List<Field> fields,
        Facts facts,
        long firstLine,
        int width,
        Set<List<String>> preamble) {
    static final int SAMPLE_LINES = 600;

    /** The shape of the table that starts with these lines; null if they hold no row with a time. */
    static @Nullable Shape of(List<Line> sample, ReadOptions options, FilePosition place, RepairLog repairs)
            throws IOException {
        for (CellSplitter splitter : CellSplitter.candidates(sample, options.text, place)) {
            List<Row> rows = splitter.rows(sample);
            Shape noaa = NoaaFormat.shape(splitter, rows, repairs);
            if (noaa != null) {
                return noaa;
            }
            TimeColumns time = new TimeSearch(rows).find(options);
            int first = time == null ? -1 : firstRow(rows, time, options);
            if (time != null && first >= 0 && !cutsStamp(splitter, time, rows.get(first))) {
                List<Row> data = rows.subList(first, rows.size()).stream()
                        .filter(row -> time.parse(row) != null)
                        .toList();
                Header header = new Header(rows.subList(0, first), data, time, splitter.separator(), options, place);
                List<Field> fields = header.fields(repairs);
                Facts facts = header.facts(options.zone, repairs);
                boolean shortYearFirst = facts.yearFirst()
                        && options.timeFormat == null
                        && StampText.hasShortYear(time.text(data.get(0)));
                return new Shape(
                        splitter,
                        shortYearFirst ? time.withShortYearFirst() : time,
                        fields,
                        facts,
                        rows.get(first).number(),
                        header.width(),
                        cellsOf(rows.subList(0, first)));
            }
        }
        return null;
    }

    /** Whether spaces have only cut a date off a time of day that could not be read. */
    private static boolean cutsStamp(CellSplitter splitter, TimeColumns time, Row row) {
        return splitter.separator() == ' '
                && time.indices().size() == 1
                && StampText.parse(time.text(row) + " 00:00") != null
                && row.line().text().matches(".*(;|\\d:\\d\\d).*");
    }

    static Set<List<String>> cellsOf(List<Row> rows) {
        return rows.stream().map(Row::cells).collect(Collectors.toSet());
    }

    /** Whether a row whose stamp cannot be read was meant as data all the same. */
    static boolean resemblesData(Row row, TimeColumns time) {
        String stamp = time.text(row);
        long digits = stamp.chars().filter(Character::isDigit).count();
        return !row.line().isComment()
                && digits >= 5
                && 2 * digits >= stamp.length()
                && Character.isDigit(stamp.charAt(0))
                && hasNumber(row, time);
    }

    private static int firstRow(List<Row> rows, TimeColumns time, ReadOptions options) {
        int first = -1;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (row.line().isComment() || (options.headerLine != null && row.number() <= options.headerLine)) {
                continue;
            }
            boolean stamped = time.parse(row) != null;
            // A title can be a date too, but then no stamp follows it.
            if (stamped
                    && (hasNumber(row, time)
                            || (i + 1 < rows.size()
                                    ? time.parse(rows.get(i + 1)) != null
                                    : row.cells().size() > time.indices().size()))) {
                return first >= 0 ? first : i;
            }
            first = !resemblesData(row, time) ? -1 : first >= 0 ? first : i;
        }
        return -1;
    }

    static boolean hasNumber(Row row, TimeColumns time) {
        return IntStream.range(0, row.cells().size())
                .anyMatch(i ->
                        !time.indices().contains(i) && Numeral.of(row.cell(i)).isNumber());
    }
}
