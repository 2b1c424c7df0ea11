package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.solar.internal.quality.Thresholds.Marker;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The numbers that loggers and registers write on failure, and the rule that tells them from true values. */
public final class LoggerMarkers {
    /** From here up lie the 64-bit limits, 9.9e37 and the fill values of floats, and no measurement. */
    private static final double HUGE = 1e18;

    private static final double MILLION = 1_000_000;
    private static final double[] EITHER_SIGN = {
        6999, 7999, 9999, 9999.9, 9999.99, 99_999, 99_999.9, 999_999, 9_999_999, MILLION
    };
    private static final double[] NEGATIVE = {99.9, 99.99, 999, 999.9, 999.99, 8888, 8999, 9900};

    /** A register's limits are often read with up to three decimals. */
    private static final double[] REGISTERS = {32_767, 32_768, 65_535, 2_147_483_647, 2_147_483_648.0, 4_294_967_295.0};

    private static final int SLOT_BITS = 14;
    private static final double[] SLOTS = slots();

    /** A bit for each slot in use. It stays in the processor's cache while files stream through, and the slots do not. */
    private static final long[] USED = Arrays.copyOf(
            IntStream.range(0, SLOTS.length)
                    .filter(slot -> SLOTS[slot] != 0)
                    .collect(BitSet::new, BitSet::set, BitSet::or)
                    .toLongArray(),
            SLOTS.length / Long.SIZE);

    private LoggerMarkers() {}

    /** Whether a value is one that some logger uses as a marker. Cheap enough for every value of a file. */
    public static boolean isCandidate(double value) {
        for (int slot = slot(value); (USED[slot >>> 6] & (1L << slot)) != 0; slot = next(slot)) {
            if (SLOTS[slot] == value) {
                return true;
            }
        }
        return Math.abs(value) >= HUGE;
    }

    /**
     * Whether a candidate is a marker, by the nearest values on either side of its run that are neither missing nor
     * candidates: it is if neither lies within a factor of 2. Within the record's reach a cloud's edge can bring any
     * value, so there the factor is 5.
     *
     * @param before NaN if that side has none, and likewise {@code after}
     * @param reach how far the record goes in the candidate's direction; NaN if that is not known
     */
    public static boolean isFar(double candidate, double before, double after, double reach) {
        boolean reached = reach / candidate >= Marker.REACH_SHARE;
        if (Double.isNaN(before) && Double.isNaN(after)) {
            return !reached && (candidate != MILLION || !Double.isNaN(reach));
        }
        double factor = reached && Math.abs(candidate) < HUGE ? Marker.FAR_FACTOR_IN_REACH : Marker.FAR_FACTOR;
        return !isLike(before / candidate, factor) && !isLike(after / candidate, factor);
    }

    /** The index of the first ordinary value from a place on; {@code to} if there is none. */
    static int endOfRun(double[] values, int from, int to) {
        int end = from;
        while (end < to && !isOrdinary(values[end])) {
            end++;
        }
        return end;
    }

    /** The last ordinary value before a place; NaN if there is none. */
    static double before(double[] values, int place) {
        for (int i = place - 1; i >= 0; i--) {
            if (isOrdinary(values[i])) {
                return values[i];
            }
        }
        return Double.NaN;
    }

    static boolean isOrdinary(double value) {
        return !Double.isNaN(value) && !isCandidate(value);
    }

    private static boolean isLike(double ratio, double factor) {
        return ratio >= 1 / factor && ratio <= factor;
    }

    private static int slot(double value) {
        return (int) (((Double.doubleToRawLongBits(value) >>> 20) * 0x9E3779B97F4A7C15L) >>> (64 - SLOT_BITS));
    }

    private static int next(int slot) {
        return (slot + 1) & ((1 << SLOT_BITS) - 1);
    }

    private static double[] slots() {
        double[] slots = new double[1 << SLOT_BITS];
        for (double value : EITHER_SIGN) {
            put(slots, value);
            put(slots, -value);
        }
        for (double value : NEGATIVE) {
            put(slots, -value);
        }
        for (double value : REGISTERS) {
            for (int divisor = 1; divisor <= 1000; divisor *= 10) {
                put(slots, value / divisor);
                put(slots, -value / divisor);
            }
        }
        return slots;
    }

    private static void put(double[] slots, double value) {
        int slot = slot(value);
        while (slots[slot] != 0) {
            slot = next(slot);
        }
        slots[slot] = value;
    }
}
