package io.github.sunramp.synthesis.internal.profiles;

import io.github.sunramp.internal.statistics.SplitMix;
import java.util.stream.IntStream;

/**
 * A Cauchy variable that runs up and down through its quantiles at a wandering pace. Independent draws would give the
 * same law, but an hour would see it unevenly, and neighbours would part at each large jump.
 */
final class CauchySweep {
    private static final int QUANTILES = 1024;

    private final int period;
    private final double limit;
    private final double[] quantiles;

    /** A variable that takes {@code period} spans a round, with the tails beyond the limit held at it or left out. */
    CauchySweep(int period, double limit, boolean withTails) {
        this.period = period;
        this.limit = limit;
        double widest = withTails ? Math.PI / 2 : StrictMath.atan(limit);
        this.quantiles = IntStream.range(0, QUANTILES)
                .mapToDouble(q -> StrictMath.tan(widest * ((2 * q + 1.0) / QUANTILES - 1)))
                .map(value -> Math.max(-limit, Math.min(limit, value)))
                .toArray();
    }

    /** A number from 0 up to 1 that depends on nothing but its arguments. */
    static double uniform(long seed, int stream, long index) {
        long key = SplitMix.at(seed, 1) + stream;
        return (SplitMix.at(SplitMix.at(key, 1) + index, 1) >>> 11) * 0x1p-53;
    }

    /** The largest size of a value. */
    double limit() {
        return limit;
    }

    /** Writes the values in the spans from {@code first} on. Streams above 0 are independent of each other. */
    void fill(long seed, int stream, long first, double[] values) {
        int count = values.length;
        double start = uniform(seed, -stream, 0);
        for (int i = 0; i < count; ) {
            long round = Math.floorDiv(first + i, period);
            double lead = uniform(seed, stream, round) / 2;
            double pace = (1 + uniform(seed, stream, round + 1) / 2 - lead) / period;
            for (int k = Math.floorMod(first + i, period); k < period && i < count; k++, i++) {
                // One round goes up through the quantiles and down again.
                int place = (int) ((start + lead + k * pace) * 2 * QUANTILES) & (2 * QUANTILES - 1);
                values[i] = quantiles[Math.min(place, 2 * QUANTILES - 1 - place)];
            }
        }
    }
}
