package io.github.sunramp.io.internal.read;

import io.github.sunramp.io.internal.grid.Timeline;
import io.github.sunramp.io.internal.table.Field;
import io.github.sunramp.io.internal.text.LineReader;
import io.github.sunramp.io.internal.time.IsoStampBytes;
import io.github.sunramp.io.internal.value.MissingMarkers;
import io.github.sunramp.io.internal.value.NumberBytes;
import io.github.sunramp.io.internal.value.ValueColumn;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows of an ISO stamp and plain numbers straight from the bytes, with no object per row. It stops before any row
 * that is otherwise or needs a remark, and leaves that to {@link RowReader}, whose results it must equal.
 */
final class CleanRows {
    private static final int UNUSUAL = -1;
    private static final int BATCH_VALUES = 2048;

    private final @Nullable ValueColumn[] columns;
    /** The text that a cell must still have, since a change may start another record. */
    private final byte[][] steady;

    private final byte separator;
    private final int offset;
    private final long shift;
    private final char mark;
    private final Timeline timeline;
    private final IsoStampBytes stamps;
    private final NumberBytes numbers;
    /** A batch of rows: their times, and their values column after column. */
    private final long[] times;

    private final double[] values;
    private int position;

    private CleanRows(
            TableShape shape,
            Map<Field, ValueColumn> targets,
            int offset,
            long shift,
            char mark,
            MissingMarkers missing,
            Timeline timeline,
            Map<Integer, String> steady) {
        this.columns = new ValueColumn[shape.width()];
        targets.forEach((field, column) -> columns[field.index()] = column);
        this.steady = new byte[shape.width()][];
        steady.forEach((index, text) -> this.steady[index] = text.getBytes(StandardCharsets.UTF_8));
        this.separator = (byte) shape.separator();
        this.offset = offset;
        this.shift = shift;
        this.mark = mark;
        this.timeline = timeline;
        this.stamps = new IsoStampBytes(offset);
        this.numbers = new NumberBytes(mark, missing);
        this.times = new long[Math.max(4, BATCH_VALUES / columns.length)];
        this.values = new double[times.length * columns.length];
    }

    /** A reader of rows with that offset and decimal mark (0 for none yet); null if the table is of another shape. */
    static @Nullable CleanRows of(
            TableShape shape,
            Map<Field, ValueColumn> columns,
            int offset,
            long shift,
            char mark,
            MissingMarkers missing,
            Timeline timeline,
            Map<Integer, String> steady) {
        char separator = shape.separator();
        boolean fits = shape.time().isFirstCell()
                && shape.width() > 1
                && ",;\t|".indexOf(separator) >= 0
                && mark != separator
                && columns.keySet().stream().allMatch(field -> field.flag() == null && field.missing() == null);
        return fits ? new CleanRows(shape, columns, offset, shift, mark, missing, timeline, steady) : null;
    }

    boolean suits(int otherOffset, char otherMark) {
        return offset == otherOffset && mark == otherMark;
    }

    /** Reads what it can of the lines that are in the buffer, and gives their number. */
    int read(LineReader lines) {
        position = lines.position();
        int total = 0;
        for (int count = times.length; count == times.length; total += count) {
            count = batch(lines.buffer(), lines.endOfWholeLines());
            for (int c = 1; c < columns.length && count > 0; c++) {
                ValueColumn column = columns[c];
                if (column != null) {
                    column.setAll(timeline.size(), values, c * times.length, count, mark == 0);
                }
            }
            timeline.addAll(times, count, lines.number() + total + 1);
        }
        lines.skipTo(position, lines.number() + total);
        return total;
    }

    /** No scan passes a line feed, and the buffer holds one before the end. */
    private int batch(byte[] bytes, int end) {
        int count = 0;
        int start = position;
        while (start < end && count < times.length) {
            int next = row(bytes, start, count);
            if (next == UNUSUAL) {
                break;
            }
            times[count++] = stamps.time() - shift;
            start = next;
        }
        position = start;
        return count;
    }

    /** The start of the next row. */
    private int row(byte[] bytes, int start, int index) {
        boolean quoted = bytes[start] == '"';
        int at = stamps.read(bytes, quoted ? start + 1 : start);
        if (at < 0 || (quoted && bytes[at++] != '"')) {
            return UNUSUAL;
        }
        at = cell(bytes, at, 1, index);
        for (int c = 2; c < columns.length && at >= 0; c++) {
            at = cell(bytes, at, c, index);
        }
        if (at < 0) {
            return UNUSUAL;
        }
        return bytes[at] == '\n' ? at + 1 : bytes[at] == '\r' && bytes[at + 1] == '\n' ? at + 2 : UNUSUAL;
    }

    /** The end of the cell after a separator. */
    private int cell(byte[] bytes, int at, int column, int index) {
        if (bytes[at] != separator || (steady[column] != null && !holds(bytes, at + 1, steady[column]))) {
            return UNUSUAL;
        }
        if (columns[column] == null) {
            return skip(bytes, at + 1);
        }
        int end = numbers.read(bytes, at + 1);
        values[column * times.length + index] = numbers.value();
        return end;
    }

    private boolean holds(byte[] bytes, int start, byte[] text) {
        int end = skip(bytes, start);
        return end != UNUSUAL && Arrays.equals(bytes, start, end, text, 0, text.length);
    }

    private int skip(byte[] bytes, int start) {
        for (int at = start; ; at++) {
            byte next = bytes[at];
            if (next == separator || next == '\n' || next == '\r') {
                return at;
            }
            if (next == '"' || next < 0) {
                return UNUSUAL;
            }
        }
    }
}
