package io.github.sunramp.io.internal.read;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import io.github.sunramp.io.internal.grid.Timeline;
import io.github.sunramp.io.internal.table.Field;
import io.github.sunramp.io.internal.text.LineReader;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.io.internal.value.MissingMarkers;
import io.github.sunramp.io.internal.value.ValueColumn;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows of an ISO stamp and plain numbers straight from the bytes, with no object per row. It stops before any row
 * that is otherwise or needs a remark, and leaves that to {@link RowReader}, whose results it must equal.
 */
final class CleanRows {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int UNUSUAL = -1;
    private static final int EXACT_DIGITS = 15;
    private static final int MAX_DIGITS = 40;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();

    private final @Nullable ValueColumn[] columns;
    private final double[] values;
    /** The text that a cell must still have, since a change may start another record. */
    private final byte[][] steady;

    private final byte separator;
    private final int offset;
    private final long shift;
    private final char mark;
    private final MissingMarkers missing;
    private final boolean nanIsMissing;
    private final Timeline timeline;
    private long minuteStart = ParsedStamp.INVALID;
    private long knownFirstHalf;
    private long knownSecondHalf;
    private long time;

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
        this.values = new double[shape.width()];
        this.separator = (byte) shape.separator();
        this.offset = offset;
        this.shift = shift;
        this.mark = mark;
        this.missing = missing;
        this.nanIsMissing = missing.has("NaN");
        this.timeline = timeline;
        this.steady = new byte[shape.width()][];
        steady.forEach((index, text) -> this.steady[index] = text.getBytes(StandardCharsets.UTF_8));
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
        byte[] bytes = lines.buffer();
        int end = lines.endOfWholeLines();
        int position = lines.position();
        long line = lines.number();
        while (position < end) {
            int next = row(bytes, position);
            if (next == UNUSUAL) {
                break;
            }
            int row = timeline.size();
            for (int c = 1; c < columns.length; c++) {
                ValueColumn column = columns[c];
                if (column != null && !Double.isNaN(values[c])) {
                    column.set(row, values[c]);
                    if (mark == 0) {
                        column.noteBareNumber();
                    }
                }
            }
            timeline.add(time - shift, ++line);
            position = next;
        }
        int count = (int) (line - lines.number());
        lines.skipTo(position, line);
        return count;
    }

    /** The start of the next row. No scan passes a line feed, and the buffer holds one further on. */
    private int row(byte[] bytes, int start) {
        boolean quoted = bytes[start] == '"';
        int at = stamp(bytes, quoted ? start + 1 : start);
        if (at == UNUSUAL || (quoted && bytes[at++] != '"')) {
            return UNUSUAL;
        }
        for (int c = 1; c < columns.length; c++) {
            if (bytes[at] != separator || (steady[c] != null && !holds(bytes, at + 1, steady[c]))) {
                return UNUSUAL;
            }
            at = columns[c] == null ? skip(bytes, at + 1) : number(bytes, at + 1, c);
            if (at == UNUSUAL) {
                return UNUSUAL;
            }
        }
        at += bytes[at] == '\r' ? 1 : 0;
        return bytes[at] == '\n' ? at + 1 : UNUSUAL;
    }

    private int stamp(byte[] bytes, int start) {
        long firstHalf = (long) LONGS.get(bytes, start);
        long secondHalf = (long) LONGS.get(bytes, start + Long.BYTES);
        if (firstHalf != knownFirstHalf || secondHalf != knownSecondHalf) {
            minuteStart = minute(bytes, start);
            knownFirstHalf = firstHalf;
            knownSecondHalf = secondHalf;
        }
        if (minuteStart == ParsedStamp.INVALID) {
            return UNUSUAL;
        }
        int at = start + 2 * Long.BYTES;
        long nanos = 0;
        if (bytes[at] == ':') {
            int second = twoDigits(bytes, at + 1, 59);
            if (second < 0) {
                return UNUSUAL;
            }
            nanos = second * ParsedStamp.SECOND;
            at += 3;
            if (bytes[at] == '.' && isDigit(bytes[at + 1])) {
                long unit = ParsedStamp.SECOND;
                while (isDigit(bytes[++at])) {
                    unit /= 10;
                    nanos += (bytes[at] - '0') * unit;
                    if (unit == 0) {
                        return UNUSUAL;
                    }
                }
            }
        }
        time = minuteStart + nanos;
        return offset == ParsedStamp.LOCAL ? at : offset == 0 && bytes[at] == 'Z' ? at + 1 : sameOffset(bytes, at);
    }

    private static long minute(byte[] bytes, int at) {
        int century = twoDigits(bytes, at, 99);
        int year = twoDigits(bytes, at + 2, 99);
        int month = twoDigits(bytes, at + 5, 12);
        int day = twoDigits(bytes, at + 8, 31);
        int hour = twoDigits(bytes, at + 11, 23);
        int minute = twoDigits(bytes, at + 14, 59);
        boolean marks = bytes[at + 4] == '-'
                && bytes[at + 7] == '-'
                && (bytes[at + 10] == 'T' || bytes[at + 10] == ' ')
                && bytes[at + 13] == ':';
        return marks && (century | year | month | day | hour | minute) >= 0
                ? ParsedStamp.plus(
                        ParsedStamp.day(100 * century + year, month, day),
                        hour * ParsedStamp.HOUR + minute * ParsedStamp.MINUTE)
                : ParsedStamp.INVALID;
    }

    private int sameOffset(byte[] bytes, int at) {
        int hours = twoDigits(bytes, at + 1, 18);
        int minutes = twoDigits(bytes, at + 4, 59);
        int sign = bytes[at] == '+' ? 1 : bytes[at] == '-' ? -1 : 0;
        boolean same = sign != 0
                && (hours | minutes) >= 0
                && bytes[at + 3] == ':'
                && sign * (3600 * hours + 60 * minutes) == offset;
        return same ? at + 6 : UNUSUAL;
    }

    private int number(byte[] bytes, int start, int column) {
        boolean negative = bytes[start] == '-';
        int first = negative ? start + 1 : start;
        int at = first;
        long mantissa = 0;
        for (; isDigit(bytes[at]); at++) {
            mantissa = 10 * mantissa + (bytes[at] - '0');
        }
        int digits = at - first;
        if (digits == 0) {
            values[column] = Double.NaN;
            return nanIsMissing && bytes[start] == 'N' && bytes[start + 1] == 'a' && bytes[start + 2] == 'N'
                    ? start + 3
                    : start;
        }
        int decimals = 0;
        if (bytes[at] == mark && mark != 0) {
            for (at++; isDigit(bytes[at]); at++) {
                mantissa = 10 * mantissa + (bytes[at] - '0');
                decimals++;
            }
        }
        double size;
        if (digits + decimals <= EXACT_DIGITS) {
            // Both are exact as doubles, so their quotient is rounded once and correctly.
            size = mantissa / POWERS_OF_TEN[decimals];
        } else if (mark == '.' && digits + decimals <= MAX_DIGITS) {
            size = JavaDoubleParser.parseDouble(bytes, first, at - first);
        } else {
            return UNUSUAL;
        }
        double value = negative ? -size : size;
        values[column] = value;

        return missing.isRemarkable(value) ? UNUSUAL : at;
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

    private static boolean isDigit(byte value) {
        return (char) (value - '0') <= 9;
    }

    /** Negative unless there are two digits that make at most {@code most}. */
    private static int twoDigits(byte[] bytes, int at, int most) {
        int value = 10 * (bytes[at] - '0') + (bytes[at + 1] - '0');
        return isDigit(bytes[at]) && isDigit(bytes[at + 1]) && value <= most ? value : UNUSUAL;
    }
}
