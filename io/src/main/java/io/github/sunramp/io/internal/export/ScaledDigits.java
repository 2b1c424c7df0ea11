package io.github.sunramp.io.internal.export;

import java.math.BigInteger;

/** The shortest digits of m·2^e over a power of ten, by the rule of {@link DoubleText}, for sizes beyond its plain range. */
final class ScaledDigits {
    private static final int POINT = 59;
    private static final long HALF = 1L << (POINT - 1);

    /** What the cut-off bits can add up to, in the last place. */
    private static final long BLUR = 8;

    // The first 126 bits of each power of five, in two halves, and its whole length.
    private static final long[] UPPER = new long[325];
    private static final long[] LOWER = new long[UPPER.length];
    private static final int[] BITS = new int[UPPER.length];

    static {
        BigInteger five = BigInteger.ONE;
        for (int power = 0; power < UPPER.length; power++) {
            BITS[power] = five.bitLength();
            BigInteger top = five.shiftLeft(126 - BITS[power]);
            UPPER[power] = top.shiftRight(63).longValue();
            LOWER[power] = top.longValue() & Long.MAX_VALUE;
            five = five.add(five.shiftLeft(2));
        }
    }

    private ScaledDigits() {}

    /** Filters leave a night full of values such as 1e-14, so small sizes take big integers only near a tie. */
    static long of(long mantissa, int exponent, int power, boolean lopsided) {
        if (power >= 0 || lopsided) {
            return exact(mantissa, exponent, power, lopsided);
        }
        long upper = UPPER[-power];
        long lower = LOWER[-power];
        int shift = 63 - BITS[-power] - exponent + power;
        long carried = Math.multiplyHigh(mantissa, lower) << 1 | (mantissa * lower) >>> 63;
        long low = mantissa * upper + carried;
        long high = Math.multiplyHigh(mantissa, upper) + (Long.compareUnsigned(low, carried) < 0 ? 1 : 0);
        long floor = high << (Long.SIZE - shift) | low >>> shift;
        long rest = (low & ((1L << shift) - 1)) >> (shift - POINT);
        long reach = upper >> (shift - POINT + 1);
        long tens = floor / 10 * 10;
        long below = ((floor - tens) << POINT) + rest;
        long above = (10L << POINT) - below;
        if (Math.abs(below - reach) < BLUR || Math.abs(above - reach) < BLUR || Math.abs(rest - HALF) < BLUR) {
            return exact(mantissa, exponent, power, false);
        }
        return below < reach ? tens : above < reach ? tens + 10 : rest < HALF ? floor : floor + 1;
    }

    static long exact(long mantissa, int exponent, int power, boolean lopsided) {
        // A quarter of 2^exponent, over 10^power, is quarter/one.
        BigInteger five = BigInteger.valueOf(5).pow(Math.abs(power));
        int twos = exponent - 2 - power;
        BigInteger quarter = (power < 0 ? five : BigInteger.ONE).shiftLeft(Math.max(twos, 0));
        BigInteger one = (power < 0 ? BigInteger.ONE : five).shiftLeft(Math.max(-twos, 0));
        BigInteger[] parts = quarter.multiply(BigInteger.valueOf(4 * mantissa)).divideAndRemainder(one);
        long floor = parts[0].longValue();
        int side = parts[1].shiftLeft(1).compareTo(one);
        long nearest = side > 0 || (side == 0 && floor % 2 == 1) ? floor + 1 : floor;
        long digits = 2 * floor + 1 - nearest;
        for (long candidate : new long[] {floor / 10 * 10, floor / 10 * 10 + 10, nearest}) {
            BigInteger off = one.multiply(BigInteger.valueOf(candidate - floor)).subtract(parts[1]);
            int outside = off.abs().compareTo(lopsided && off.signum() < 0 ? quarter : quarter.shiftLeft(1));
            if (outside < 0 || (outside == 0 && mantissa % 2 == 0)) {
                digits = candidate;
                break;
            }
        }
        return digits;
    }
}
