package io.github.sunramp.io.internal.read;

import io.github.sunramp.io.internal.format.FileStart;
import io.github.sunramp.io.internal.format.FormatFacts;
import io.github.sunramp.io.internal.format.NamedFormats;
import io.github.sunramp.io.internal.table.Field;
import io.github.sunramp.io.internal.table.Header;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.text.RowSource;
import io.github.sunramp.io.internal.time.StampHints;
import io.github.sunramp.io.internal.time.StampText;
import io.github.sunramp.io.internal.time.TimeColumns;
import io.github.sunramp.io.internal.time.TimeNumbers;
import io.github.sunramp.io.internal.time.TimeSearch;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.internal.Quantity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How a file's table is laid out.
 *
 * @param names the header's, by cell; empty if there is none
 * @param sample the first rows of data
 * @param format what the format states, completed and overruled by the header
 * @param firstLine the line of the first row of data
 * @param width the number of cells in a full row
 * @param preamble the cells of the rows above the data, which come again where files were joined
 */
public record TableShape(
        char separator,
        TimeColumns time,
        List<Field> fields,
        List<String> names,
        List<Row> sample,
        FormatFacts format,
        long firstLine,
        int width,
        Set<List<String>> preamble) {
    /** The shape is worked out from so many lines. */
    public static final int SAMPLE_LINES = 600;

    /** The shape of the table that starts with these rows; null if they hold no row with a time. */
    static @Nullable TableShape of(FileStart start, ReadOptions options, RepairLog repairs) throws IOException {
        TableShape dated =
                of(start, NamedFormats.recognise(start), options, options.start == null ? repairs : new RepairLog());
        if (options.start == null) {
            return dated;
        }
        // Elapsed seconds can pass for a spreadsheet's day numbers.
        if (dated != null && !dated.time().isDayNumber()) {
            Row first = dated.sample().get(0);
            throw start.place()
                    .at(first.number())
                    .quoting(dated.time().text(first))
                    .refusal("start-beside-stamps", "is a stamp, so the file needs no start", "leave out `withStart`");
        }
        FormatFacts undated = UndatedRows.of(start, options.start, options);
        return undated == null ? null : of(start, undated, options.with(copy -> copy.timeColumns = List.of()), repairs);
    }

    private static @Nullable TableShape of(FileStart start, FormatFacts format, ReadOptions options, RepairLog repairs)
            throws IOException {
        List<Row> rows = format.recordsOf(RowSource.of(start.rows())).take(SAMPLE_LINES);
        boolean timeChosen = !options.timeColumns.isEmpty() || options.timeFormat != null;
        TimeColumns time = format.time() != null && !timeChosen
                ? format.time()
                : new TimeSearch(rows).find(options.timeColumns, options.timeFormat, options.year);
        int first = time == null ? -1 : firstRow(rows, time, options, format.fields() == null);
        if (time == null || first < 0 || cutsStamp(start.separator(), time, rows.get(first))) {
            return null;
        }
        List<Row> above = rows.subList(0, first);
        List<Row> data = rows.subList(first, rows.size()).stream()
                .filter(row -> time.parse(row) != null)
                .toList();
        Set<List<String>> preamble = above.stream().map(Row::cells).collect(Collectors.toSet());
        long firstLine = rows.get(first).number();
        format.notices().forEach(repairs::note);
        List<Field> stated = format.fields();
        if (stated != null && (options.headerLine == null || options.headerLine == 0)) {
            int width = data.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
            return new TableShape(
                    start.separator(),
                    time,
                    described(stated, format, null, options.unit),
                    List.of(),
                    data,
                    format,
                    firstLine,
                    width,
                    preamble);
        }
        Header.Choices choices = new Header.Choices(
                options.headerLine,
                !options.columns.isEmpty(),
                !options.timeColumns.isEmpty(),
                options.text.decimalMark() != null);
        Header header = new Header(above, data, time.indices(), start.separator(), choices, start.place());
        if (options.timeColumns.isEmpty() && !time.indices().isEmpty()) {
            refuseSecondClocks(header.names(), data, time, start.place());
        }
        StampHints hints = StampHints.of(header.timeLabels(), time.isRange(), header.entries(), options.zone);
        List<Field> fields =
                described(header.fields(TimeNumbers::isLongStamp, repairs), format, hints.stamp(), options.unit);
        format.complete(header.entries(), hints, repairs::note);
        boolean yearFirst = (options.yearFirst || hints.yearFirst())
                && options.timeFormat == null
                && StampText.hasShortYear(time.text(data.get(0)));
        return new TableShape(
                start.separator(),
                yearFirst ? time.withShortYearFirst() : time,
                fields,
                header.names(),
                data,
                format,
                firstLine,
                header.width(),
                preamble);
    }

    /** The columns as the format describes them, each with the meaning of its stamps if anything states it. */
    private static List<Field> described(
            List<Field> fields, FormatFacts format, @Nullable Stamp inHeader, String callersUnit) {
        List<Field> described = new ArrayList<>();
        for (Field plain : fields) {
            Field field = format.describe(plain);
            if (field != null) {
                boolean unlabelled = !callersUnit.isEmpty()
                        && ColumnCatalog.unitOf(field).isEmpty()
                        && Quantity.of(field.name(), "") != Quantity.OTHER;
                field = unlabelled ? field.withUnit(callersUnit) : field;
                Stamp meaning = inHeader != null ? inHeader : field.stamp() != null ? field.stamp() : format.stamp();
                described.add(meaning == null ? field : field.withStamp(meaning));
            }
        }
        return described;
    }

    /** Whether spaces have only cut a date off a time of day that could not be read. */
    private static boolean cutsStamp(char separator, TimeColumns time, Row row) {
        return separator == ' '
                && time.indices().size() == 1
                && StampText.parse(time.text(row) + " 00:00") != null
                && row.line().text().matches(".*(;|\\d:\\d\\d).*");
    }

    /** Whether a row whose stamp cannot be read was meant as data all the same. */
    static boolean resemblesData(Row row, TimeColumns time) {
        String stamp = time.text(row);
        long digits = stamp.chars().filter(Character::isDigit).count();
        return !row.line().isComment()
                && digits >= 5
                && 2 * digits >= stamp.length()
                && Character.isDigit(stamp.charAt(0))
                && row.hasNumberOutside(time.indices());
    }

    /** The lines above a format's data are its own, and so never a damaged row. */
    private static int firstRow(List<Row> rows, TimeColumns time, ReadOptions options, boolean mayBeDamaged) {
        int first = -1;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (row.line().isComment() || (options.headerLine != null && row.number() <= options.headerLine)) {
                continue;
            }
            boolean stamped = time.parse(row) != null;
            // A title can be a date too, but then no stamp follows it.
            if (stamped
                    && (row.hasNumberOutside(time.indices())
                            || (i + 1 < rows.size()
                                    ? time.parse(rows.get(i + 1)) != null
                                    : row.cells().size() > time.indices().size()))) {
                return first >= 0 ? first : i;
            }
            first = !mayBeDamaged || !resemblesData(row, time) ? -1 : first >= 0 ? first : i;
        }
        return -1;
    }

    /** Refuses a table whose columns have stamps of their own, which would give a series that never was. */
    private static void refuseSecondClocks(List<String> names, List<Row> data, TimeColumns time, FilePosition place) {
        int own = time.indices().get(time.indices().size() - 1);
        for (int index = 0; index < Math.min(names.size(), Row.MAX_SEARCHED); index++) {
            if (!time.indices().contains(index)
                    && own < names.size()
                    && !names.get(own).isEmpty()
                    && names.get(own).equals(names.get(index))) {
                refuseSecondClock(data, own, index, place.in(names.get(index)));
            }
        }
    }

    private static void refuseSecondClock(List<Row> data, int own, int other, FilePosition place) {
        for (Row row : data) {
            String cell = row.cell(other);
            if (!cell.equals(row.cell(own)) && (StampText.hasClock(cell) || StampText.isClock(cell))) {
                throw place.at(row.number())
                        .quoting(cell)
                        .refusal(
                                "second-stamp",
                                "is a second stamp in its row, so the columns may have different times",
                                "name the stamp, such as {name}, with `withTimeColumns`, and its values with `withColumns`",
                                "column" + (other + 1));
            }
        }
    }
}
