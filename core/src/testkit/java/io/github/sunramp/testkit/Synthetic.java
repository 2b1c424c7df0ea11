package io.github.sunramp.testkit;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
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

    /** GHI in W/m² at a site, under clouds that cover a different share of each day. */
    public static TimeSeries cloudyGhi(long seed, Site site, TimeSeries grid) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = ClearSky.at(site).ghi(grid).toArray();
        double seconds = grid.step().toMillis() / 1000.0;
        // A cloud's depth is red noise of unit variance that forgets in ten minutes.
        double memory = Math.exp(-seconds / 600);
        double depth = 0;
        double cover = 0;
        for (int i = 0; i < values.length; i++) {
            if (i % Math.max(1, (int) (86_400 / seconds)) == 0) {
                cover = random.nextDouble(-1.5, 1.5);
            }
            depth = memory * depth + Math.sqrt(1 - memory * memory) * random.nextGaussian();
            values[i] *= 1 - 0.7 / (1 + Math.exp(-3 * (depth + cover)));
        }
        return grid.withValues(values);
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
