package io.github.sunramp.io.internal.value;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.DoubleStream;

/** Reads plain decimals straight from bytes, which must go on for 8 more after the end of the line. */
public final class NumberBytes {
    /** Stands for a number that is spelled in another way or needs a remark. */
    public static final int UNUSUAL = -1;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final int EXACT_DIGITS = 15;
    private static final int MAX_DIGITS = 40;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();

    private final char mark;
    private final MissingMarkers missing;
    private final boolean nanIsMissing;
    private long knownWord;
    private int knownLength;
    private double value;

    /** With a decimal mark of 0, only whole numbers are read. */
    public NumberBytes(char mark, MissingMarkers missing) {
        this.mark = mark;
        this.missing = missing;
        this.nanIsMissing = missing.has("NaN");
    }

    /** The last number that was read; NaN for an empty cell. */
    public double value() {
        return value;
    }

    /** Reads as much as makes a number, and gives the index after it or {@link #UNUSUAL}. */
    public int read(byte[] bytes, int start) {
        long word = (long) LONGS.get(bytes, start);
        // A night is one cell over and over.
        if (word == knownWord && knownLength > 0) {
            return start + knownLength;
        }
        knownWord = word;
        knownLength = ofOneWord(word);
        int end = knownLength > 0 ? start + knownLength : ofAnyLength(bytes, start);
        if (missing.isRemarkable(value)) {
            knownLength = 0;
            return UNUSUAL;
        }
        return end;
    }

    /** The length of a number of up to seven characters without a sign, else 0. No branch depends on that length. */
    private int ofOneWord(long word) {
        long digits = word ^ ('0' * EACH_BYTE);
        long others = (((digits & (0x7f * EACH_BYTE)) + 0x76 * EACH_BYTE) | digits) & (EACH_BYTE << 7);
        int whole = Long.numberOfTrailingZeros(others) >>> 3;
        int length = whole;
        int count = whole;
        if (mark != 0 && (word >>> (8 * whole) & 0xff) == mark) {
            long before = (1L << (8 * whole)) - 1;
            digits = (digits & before) | (digits >>> 8 & ~before);
            length = Long.numberOfTrailingZeros(others & (others - 1)) >>> 3;
            count = length - 1;
        }
        if (whole == 0 || length == Long.BYTES) {
            return 0;
        }
        // Digits are joined to pairs, the pairs to fours, and those to the whole.
        digits <<= 64 - 8 * count;
        digits = (digits * 10 + (digits >>> 8)) & 0x00ff00ff00ff00ffL;
        digits = (digits * 100 + (digits >>> 16)) & 0x0000ffff0000ffffL;
        value = (int) (digits * 10_000 + (digits >>> 32)) / POWERS_OF_TEN[count - whole];
        return length;
    }

    private int ofAnyLength(byte[] bytes, int start) {
        boolean negative = bytes[start] == '-';
        int first = negative ? start + 1 : start;
        int at = first;
        long mantissa = 0;
        for (; isDigit(bytes[at]); at++) {
            mantissa = 10 * mantissa + (bytes[at] - '0');
        }
        int digits = at - first;
        if (digits == 0) {
            value = Double.NaN;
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
        value = negative ? -size : size;

        return at;
    }

    private static boolean isDigit(byte value) {
        return (char) (value - '0') <= 9;
    }
}
