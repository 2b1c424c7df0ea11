package io.github.sunramp.io.internal.time;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads ISO stamps of one offset straight from bytes, of which 32 must follow the start of each. */
public final class IsoStampBytes {
    /** Stands for a stamp that is spelled in any other way. */
    public static final int UNUSUAL = -1;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final int offset;
    /** Stamps in a row mostly share their first 16 bytes, which give the minute. */
    private long knownFirstHalf;

    private long knownSecondHalf;
    private long minuteStart = ParsedStamp.INVALID;
    private long time;

    /** The offset is in seconds, or {@link ParsedStamp#LOCAL}. */
    public IsoStampBytes(int offset) {
        this.offset = offset;
    }

    /** The last stamp that was read, in nanoseconds on its own clock. */
    public long time() {
        return time;
    }

    /** Reads a stamp, and gives the index after it or {@link #UNUSUAL}. */
    public int read(byte[] bytes, int start) {
        if ((long) LONGS.get(bytes, start) != knownFirstHalf
                || (long) LONGS.get(bytes, start + Long.BYTES) != knownSecondHalf) {
            learnMinute(bytes, start);
        }
        int at = start + 2 * Long.BYTES;
        long rest = (long) LONGS.get(bytes, at);
        int tens = (int) (rest >>> 8 & 0xff) - '0';
        int ones = (int) (rest >>> 16 & 0xff) - '0';
        int next = (int) (rest >>> 24 & 0xff);
        if ((rest & 0xff) != ':'
                || (tens | ones | (5 - tens) | (9 - ones)) < 0
                || next == '.'
                || minuteStart == ParsedStamp.INVALID) {
            return withoutWholeSecond(bytes, at);
        }
        time = minuteStart + (10 * tens + ones) * ParsedStamp.SECOND;
        return offset == 0 && next == 'Z' ? at + 4 : zone(bytes, at + 3);
    }

    private void learnMinute(byte[] bytes, int start) {
        long firstHalf = (long) LONGS.get(bytes, start);
        long secondHalf = (long) LONGS.get(bytes, start + Long.BYTES);
        boolean sameHour = firstHalf == knownFirstHalf
                && (secondHalf ^ knownSecondHalf) << 16 == 0
                && minuteStart != ParsedStamp.INVALID;
        int minute = twoDigits(bytes, start + 14, 59);
        minuteStart = sameHour && minute >= 0
                ? minuteStart - Math.floorMod(minuteStart, ParsedStamp.HOUR) + minute * ParsedStamp.MINUTE
                : minute(bytes, start);
        knownFirstHalf = firstHalf;
        knownSecondHalf = secondHalf;
    }

    private int withoutWholeSecond(byte[] bytes, int afterMinute) {
        if (minuteStart == ParsedStamp.INVALID) {
            return UNUSUAL;
        }
        int at = afterMinute;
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
        return zone(bytes, at);
    }

    private int zone(byte[] bytes, int at) {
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

    private static boolean isDigit(byte value) {
        return (char) (value - '0') <= 9;
    }

    /** Negative unless there are two digits that make at most {@code most}. */
    private static int twoDigits(byte[] bytes, int at, int most) {
        int value = 10 * (bytes[at] - '0') + (bytes[at + 1] - '0');
        return isDigit(bytes[at]) && isDigit(bytes[at + 1]) && value <= most ? value : UNUSUAL;
    }
}
