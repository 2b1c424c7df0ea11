package io.github.sunramp.io.internal.read;

import io.github.sunramp.io.internal.format.FileStart;
import io.github.sunramp.io.internal.text.CellSplitter;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.Line;
import io.github.sunramp.io.internal.text.LineReader;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.text.RowSource;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A table whose shape is known, with all its rows still to come.
 *
 * @param lines the text behind the rows, if they are its lines as they stand; else null
 */
record OpenTable(TableShape shape, RowSource rows, @Nullable LineReader lines, Runnable markData) {
    private static final Pattern ISO = Pattern.compile("\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:");

    /** The table in a text, at the first separator that gives one; null if none does. */
    static @Nullable OpenTable ofText(
            LineReader lines, List<Line> sample, ReadOptions options, FilePosition file, RepairLog repairs)
            throws IOException {
        for (CellSplitter splitter : CellSplitter.candidates(sample, options.text, file)) {
            TableShape shape =
                    TableShape.of(new FileStart(splitter.rows(sample), splitter.separator(), file), options, repairs);
            if (shape != null) {
                RowSource rows = () -> splitter.next(lines);
                return new OpenTable(
                        shape,
                        shape.format().recordsOf(rows),
                        shape.format().hasRecords() ? null : lines,
                        lines::markData);
            }
        }
        return null;
    }

    /**
     * The table in a text that starts just as an earlier one did, with the same header over ISO stamps; else null. Working
     * out a shape costs more than reading a day of seconds.
     */
    static @Nullable OpenTable ofLikeText(
            LineReader lines, List<Line> earlierStart, TableShape shape, FilePosition file) throws IOException {
        int header = (int) earlierStart.stream()
                .takeWhile(line -> line.number() < shape.firstLine())
                .count();
        if (header == 0 || !shape.time().isFirstCell() || !shape.format().name().isEmpty()) {
            return null;
        }
        List<Line> start = lines.sample(header + 1);
        if (start.size() <= header || !start.subList(0, header).equals(earlierStart.subList(0, header))) {
            return null;
        }
        CellSplitter splitter = new CellSplitter(shape.separator(), file);
        List<Row> firstRows = splitter.rows(List.of(earlierStart.get(header), start.get(header)));
        boolean alike = firstRows.size() == 2
                && firstRows.stream()
                        .allMatch(row -> row.number() == shape.firstLine()
                                && row.cells().size() == shape.width()
                                && ISO.matcher(row.cell(0)).lookingAt()
                                && shape.time().parse(row) != null);
        return alike ? new OpenTable(shape, () -> splitter.next(lines), lines, lines::markData) : null;
    }

    /** The table in rows that come as cells, such as a workbook's sheet; null if they hold none. */
    static @Nullable OpenTable ofCells(RowSource cells, ReadOptions options, FilePosition file, RepairLog repairs)
            throws IOException {
        List<Row> sample = cells.take(TableShape.SAMPLE_LINES);
        TableShape shape = TableShape.of(new FileStart(sample, '\t', file), options, repairs);
        Iterator<Row> again = sample.iterator();
        RowSource rows = () -> again.hasNext() ? again.next() : cells.next();
        return shape == null ? null : new OpenTable(shape, shape.format().recordsOf(rows), null, () -> {});
    }
}
