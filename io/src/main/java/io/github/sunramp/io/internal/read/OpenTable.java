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
import org.jspecify.annotations.Nullable;

/**
 * A table whose shape is known, with all its rows still to come.
 *
 * @param lines the text behind the rows, if they are its lines as they stand; else null
 */
record OpenTable(TableShape shape, RowSource rows, @Nullable LineReader lines, Runnable markData) {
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
