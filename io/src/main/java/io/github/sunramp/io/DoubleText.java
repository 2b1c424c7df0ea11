package io.github.sunramp.io;

import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Writes doubles in digits that read back to the same double: up to 15 where those do, else 16 or 17. */
final class DoubleText {
    static final int MAX_LENGTH = 32;

    private static final double[] TENS =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();
    private static final long[] FIVES =
            LongStream.iterate(1, power -> power * 5).limit(23).toArray();
    private static final long[] WHOLE_TENS =
            LongStream.iterate(1, power -> power * 10).limit(19).toArray();
    private static final int MANTISSA_BITS = 52;

    private DoubleText() {}

    /** Exact, for exponents from 0 to 22. */
    static double powerOfTen(int exponent) {
        return TENS[exponent];
    }

    static String of(double value) {
        byte[] text = new byte[MAX_LENGTH];
        return new String(text, 0, write(value, text, 0), StandardCharsets.US_ASCII);
    }

    /** Writes a finite value and gives the position after it. */
    static int write(double value, byte[] target, int start) {
        double size = Math.abs(value);
        int at = start;
        if (Double.doubleToRawLongBits(value) < 0) {
            target[at++] = '-';
        }
        if (size != 0 && (size < 1e-5 || size >= 1e14)) {
            byte[] text = Double.toString(size).getBytes(StandardCharsets.US_ASCII);
            System.arraycopy(text, 0, target, at, text.length);
            return at + text.length;
        }
        if (size == Math.rint(size)) {
            return digits((long) size, 0, target, at);
        }
        // The power of two gives the power of ten to within one.
        int magnitude = (Math.getExponent(size) * 1233) >> 12;
        magnitude += size * TENS[14 - magnitude] >= 1e15 ? 1 : 0;
        int decimals = 14 - magnitude;
        long scaled = (long) Math.rint(size * TENS[decimals]);
        if (scaled / TENS[decimals] != size) {
            scaled = timesPowerOfTen(size, ++decimals);
            if (scaled >= 1L << 53 || scaled / TENS[decimals] != size) {
                scaled = timesPowerOfTen(size, ++decimals);
            }
        }
        for (; decimals >= 4 && scaled % 10_000 == 0; decimals -= 4) {
            scaled /= 10_000;
        }
        for (; scaled % 10 == 0; decimals--) {
            scaled /= 10;
        }
        return digits(scaled, decimals, target, at);
    }

    /** The nearest whole number to the product, from 128 exact bits. */
    private static long timesPowerOfTen(double size, int exponent) {
        long mantissa = (Double.doubleToRawLongBits(size) & ((1L << MANTISSA_BITS) - 1)) | (1L << MANTISSA_BITS);
        long high = Math.multiplyHigh(mantissa, FIVES[exponent]);
        long low = mantissa * FIVES[exponent];
        int shift = MANTISSA_BITS - Math.getExponent(size) - exponent;
        return ((high << (Long.SIZE - shift)) | (low >>> shift)) + ((low >>> (shift - 1)) & 1);
    }

    private static int digits(long scaled, int decimals, byte[] target, int start) {
        int count = ((Long.SIZE - Long.numberOfLeadingZeros(scaled)) * 1233) >> 12;
        count = Math.max(count + (scaled >= WHOLE_TENS[count] ? 1 : 0), decimals + 1);
        int end = start + count + (decimals > 0 ? 1 : 0);
        int point = decimals > 0 ? end - decimals - 1 : -1;
        long rest = scaled;
        for (int at = end - 1; at >= start; at--) {
            if (at == point) {
                target[at] = '.';
            } else {
                long tenth = rest / 10;
                target[at] = (byte) ('0' + (rest - 10 * tenth));
                rest = tenth;
            }
        }
        return end;
    }
}
