package io.github.sunramp.series.internal;

import java.time.Duration;
import java.util.Comparator;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The rules for stamps that rows from a file and rows from memory share. Times are in nanoseconds. */
public final class StampRules {
    private static final long MILLI = 1_000_000;
    private static final long SECOND = 1000 * MILLI;
    private static final long YEAR = Duration.ofDays(360).toNanos();
    private static final int FEW = 3;
    private static final long[] ROUND_MILLIS = {1, 2, 5, 10, 20, 25, 40, 50, 100, 125, 200, 250, 500};
    private static final long[] PARTS_OF_SIXTY = {1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30};
    private static final long[] HOURS = {1, 2, 3, 4, 6, 8, 12, 24};

    private StampRules() {}

    /** How many of so many rows may conflict, or lie between the times of the grid: 1%, and one or two of a few. */
    public static long toleratedFaults(long rows) {
        return Math.max(rows < 20 ? 1 : 2, rows / 100);
    }

    /** Whether a gap cuts off so few rows, by so long a time, that their stamps must be wrong. */
    public static boolean cutsOffStrays(long gap, long step, int rowsCutOff) {
        return rowsCutOff <= FEW && gap / step > 20 && gap >= YEAR;
    }

    /** Whether a grid is vast and next to empty. */
    public static boolean isVastAndEmpty(long slots, int rows) {
        return slots > 1_000_000 && slots / rows > 10_000;
    }

    /** Of the steps that loggers are set to, the one nearest a spacing. */
    public static long nearestRoundStep(double spacing) {
        return Stream.of(
                        scaled(ROUND_MILLIS, MILLI),
                        LongStream.of(SECOND / 16, SECOND / 32),
                        scaled(PARTS_OF_SIXTY, SECOND),
                        scaled(PARTS_OF_SIXTY, 60 * SECOND),
                        scaled(HOURS, 3600 * SECOND))
                .flatMap(LongStream::boxed)
                .min(Comparator.comparingDouble(candidate -> Math.abs(candidate - spacing)))
                .orElseThrow();
    }

    /** A place within the step, from minus half a step to under plus half. */
    public static long wrapped(long phase, long step) {
        return Math.floorMod(phase + step / 2, step) - step / 2;
    }

    private static LongStream scaled(long[] counts, long unit) {
        return LongStream.of(counts).map(count -> count * unit);
    }
}
