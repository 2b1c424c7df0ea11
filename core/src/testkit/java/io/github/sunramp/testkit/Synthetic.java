package io.github.sunramp.testkit;

import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Seeded series for tests. */
public final class Synthetic {
    public static final Instant START = Instant.parse("2024-06-01T00:00:00Z");

    private Synthetic() {}

    /** The values, one a second from {@link #START}. */
    public static TimeSeries seconds(double... values) {
        return TimeSeries.of(START, Duration.ofSeconds(1), values);
    }

    /** A function of the index, one value a second from {@link #START}. */
    public static TimeSeries seconds(int size, IntToDoubleFunction value) {
        return seconds(IntStream.range(0, size).mapToDouble(value).toArray());
    }

    /** Zeros, for use as a grid. */
    public static TimeSeries grid(String start, Duration step, int size) {
        return TimeSeries.of(Instant.parse(start), step, new double[size]);
    }

    /** Uniform noise from 0 to 1000. */
    public static double[] noise(long seed, int size) {
        return new SplittableRandom(seed).doubles(size, 0, 1000).toArray();
    }

    /** A copy in which a gap of 1 to {@code longest} samples starts at each sample with the given chance. */
    public static double[] withGaps(long seed, double[] values, double chance, int longest) {
        SplittableRandom random = new SplittableRandom(~seed);
        double[] holed = values.clone();
        for (int i = 0; i < holed.length; i++) {
            if (random.nextDouble() < chance) {
                Arrays.fill(holed, i, Math.min(holed.length, i + 1 + random.nextInt(longest)), Double.NaN);
            }
        }
        return holed;
    }
}
