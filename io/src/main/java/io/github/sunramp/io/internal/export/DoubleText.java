package io.github.sunramp.io.internal.export;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;

/**
 * Writes a double in the fewest digits that read back to it, and of those the nearest: plainly from 1e-5 up to 1e14,
 * and as in {@code 1.0E-7} beyond.
 *
 * <p>The numbers that read back as m·2^e lie within half of 2^e around it. Scaled by the power of ten that makes that
 * range 1 to 10 wide, it holds a whole number and at most one multiple of ten. That multiple is the shortest spelling;
 * without one, the nearest whole number is.
 */
final class DoubleText {
    /** The room that a number needs, which includes scratch bytes past its end. */
    static final int ROOM = 48;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ZEROS = 0x3030_3030_3030_3030L;
    private static final long[] FIVES = powers(5, 23);
    private static final long[] TENS = powers(10, 17);
    private static final long EIGHT_DIGITS = 100_000_000L;
    private static final long SIXTEEN_DIGITS = EIGHT_DIGITS * EIGHT_DIGITS;
    private static final int MANTISSA_BITS = 52;
    private static final long LEADING_BIT = 1L << MANTISSA_BITS;

    private DoubleText() {}

    /** The text of a finite value. */
    static String of(double value) {
        byte[] text = new byte[ROOM];
        return new String(text, 0, write(value, text, 0), StandardCharsets.US_ASCII);
    }

    /** Writes a finite value and gives the position after it. */
    static int write(double value, byte[] target, int start) {
        long bits = Double.doubleToRawLongBits(value);
        target[start] = '-';
        int at = start + (int) (bits >>> 63);
        double size = Math.abs(value);
        if (size == 0) {
            target[at] = '0';
            return at + 1;
        }
        if (!(size >= 1e-5 && size < 1e14)) {
            return scientific(size, target, at);
        }
        long whole = (long) size;
        at = wholePart(whole, target, at);
        if (size == (double) whole) {
            return at;
        }
        int exponent = Math.getExponent(size) - MANTISSA_BITS;
        // The factor is the logarithm of 2 to the base 10, times 2^18.
        int decimals = -((exponent * 78_913) >> 18);
        long digits = shortest((bits & (LEADING_BIT - 1)) | LEADING_BIT, FIVES[decimals], -exponent - decimals);
        target[at++] = '.';
        if (decimals <= 16) {
            return sixteenDecimals((digits - whole * TENS[decimals]) * TENS[16 - decimals], target, at);
        }
        // The value is under 1, and the digits are at most 17.
        long first = digits / SIXTEEN_DIGITS;
        WORDS.set(target, at, ZEROS);
        at += decimals - 16;
        target[at - 1] = (byte) ('0' + first);
        return sixteenDecimals(digits - first * SIXTEEN_DIGITS, target, at);
    }

    /**
     * The best whole number near mantissa·five/2^shift, from 128 exact bits. The range's width is odd, so no candidate
     * lies on its edge; a power of two, whose range is lopsided, is itself a multiple of ten here.
     */
    private static long shortest(long mantissa, long five, int shift) {
        long low = mantissa * five;
        long floor = (Math.multiplyHigh(mantissa, five) << (Long.SIZE - shift)) | (low >>> shift);
        long rest = low & ((1L << shift) - 1);
        long tens = floor / 10 * 10;
        long aboveTens = ((floor - tens) << shift) + rest;
        long reach = five >> 1;
        long nearest = floor + ((rest + (1L << (shift - 1)) - 1 + (floor & 1)) >> shift);
        // Masks in place of branches, which real digits would mispredict.
        long down = (aboveTens - reach - 1) >> 63;
        long up = ((10L << shift) - aboveTens - reach - 1) >> 63;
        return (nearest & ~(down | up)) | (tens & down) | ((tens + 10) & up);
    }

    private static int wholePart(long whole, byte[] target, int start) {
        if (whole >= EIGHT_DIGITS) {
            int at = wholePart(whole / EIGHT_DIGITS, target, start);
            WORDS.set(target, at, spread(whole % EIGHT_DIGITS) | ZEROS);
            return at + 8;
        }
        long digits = spread(whole);
        int zeroBits = Long.numberOfTrailingZeros(digits | 1L << 56) & ~7;
        WORDS.set(target, start, (digits | ZEROS) >>> zeroBits);
        return start + 8 - (zeroBits >> 3);
    }

    /** Writes 16 digits, and gives the position after the last that is not 0. */
    private static int sixteenDecimals(long fraction, byte[] target, int at) {
        long upper = fraction / EIGHT_DIGITS;
        long first = spread(upper);
        long second = spread(fraction - upper * EIGHT_DIGITS);
        WORDS.set(target, at, first | ZEROS);
        WORDS.set(target, at + 8, second | ZEROS);
        return second != 0
                ? at + 16 - (Long.numberOfLeadingZeros(second) >> 3)
                : at + 8 - (Long.numberOfLeadingZeros(first) >> 3);
    }

    /** Eight digits, one in each byte and the first in the lowest. Each step halves all the groups at once. */
    private static long spread(long number) {
        long upper = (number * 109_951_163) >>> 40;
        long fours = upper | (number - upper * 10_000) << 32;
        long hundreds = ((fours * 10_486) >>> 20) & 0x7F_0000_007FL;
        long twos = hundreds | (fours - hundreds * 100) << 16;
        long tens = ((twos * 103) >>> 10) & 0x000F_000F_000F_000FL;
        return tens | (twos - tens * 10) << 8;
    }

    private static int scientific(double size, byte[] target, int start) {
        int exponent = Math.max(Math.getExponent(size), Double.MIN_EXPONENT) - MANTISSA_BITS;
        long mantissa = (long) Math.scalb(size, -exponent);
        boolean lopsided = mantissa == LEADING_BIT && size > Double.MIN_NORMAL;
        int power = (int) Math.floor(exponent * Math.log10(2) + (lopsided ? Math.log10(0.75) : 0));
        // The digits go one place to the right, and the first then moves in front of the point.
        int end = wholePart(ScaledDigits.of(mantissa, exponent, power, lopsided), target, start + 1);
        int tens = power + end - start - 2;
        target[start] = target[start + 1];
        target[start + 1] = '.';
        target[end] = '0';
        end = Math.max(end, start + 3);
        while (end > start + 3 && target[end - 1] == '0') {
            end--;
        }
        target[end++] = 'E';
        target[end] = '-';
        return wholePart(Math.abs(tens), target, end + (tens >>> 31));
    }

    private static long[] powers(long base, int count) {
        return LongStream.iterate(1, power -> power * base).limit(count).toArray();
    }
}
