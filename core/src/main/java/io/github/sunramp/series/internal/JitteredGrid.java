package io.github.sunramp.series.internal;

import io.github.sunramp.internal.Refusals;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The grid of a given step that some stamps were meant to lie on. Times are nanoseconds from the first stamp, distinct
 * and rising. A slot counts steps from the grid's time nearest that stamp.
 *
 * @param anchor the time of slot 0
 */
record JitteredGrid(long step, long anchor) {
    private static final long MILLI = 1_000_000;

    /** The round times that a grid may fall on, roundest first: from the whole hour to the whole millisecond. */
    private static final long[] ROUND_MILLIS = {3_600_000, 1_800_000, 900_000, 60_000, 1000, 500, 100, 10, 1};

    /** A clock may run fast or slow by this share before its step counts as another. */
    private static final double DRIFT = 0.01;

    /** From this many pairs of rows on, their spacing is no accident. */
    private static final int MANY = 20;

    /** Of the likely grids, the first on which the fewest stamps find no slot of their own. */
    static JitteredGrid of(Instant first, long[] times, long step) {
        JitteredGrid best = new JitteredGrid(step, 0);
        int fewest = Integer.MAX_VALUE;
        for (long anchor : likelyAnchors(first, times, step)) {
            JitteredGrid grid = new JitteredGrid(step, StampRules.wrapped(anchor, step));
            int unplaced = grid.unplaced(times);
            if (unplaced < fewest) {
                best = grid;
                fewest = unplaced;
            }
            if (fewest == 0) {
                break;
            }
        }
        return best;
    }

    /** The slot nearest a stamp. */
    long slot(long time) {
        return Math.floorDiv(time - anchor + step / 2, step);
    }

    /** How far a stamp lies from its slot. */
    long miss(long time) {
        return Math.abs(StampRules.wrapped(time - anchor, step));
    }

    /** Whether a stamp lies exactly between two slots, and so belongs to neither. */
    boolean isHalfway(long time) {
        return 2 * miss(time) == step;
    }

    /** The number of stamps that lie halfway, or share a slot with another that keeps it. */
    int unplaced(long[] times) {
        int placed = 0;
        long last = Long.MIN_VALUE;
        for (long time : times) {
            if (!isHalfway(time) && slot(time) != last) {
                last = slot(time);
                placed++;
            }
        }
        return times.length - placed;
    }

    /** Refuses a step that would thin the rows out, or put holes between them that the record does not have. */
    void requireFit(long[] times) {
        int unplaced = unplaced(times);
        boolean oneToOne = unplaced == 0 && slot(times[times.length - 1]) - slot(times[0]) + 1 == times.length;
        if (oneToOne || times.length < 3) {
            return;
        }
        long[] spacings = IntStream.range(1, times.length)
                .mapToLong(i -> times[i] - times[i - 1])
                .sorted()
                .toArray();
        boolean crowded = unplaced > StampRules.toleratedFaults(times.length);
        if (!crowded && !hasOtherSpacing(times, spacings)) {
            return;
        }
        long likely = likelyStep(spacings);
        if (likely != step) {
            throw Refusals.of(
                    "step-does-not-fit",
                    "the rows are about {likelyStep} apart, but the step is {step}",
                    "give {likelyStep} as the step; for another, resample the series with `blockMeans` or `alignedTo`",
                    Duration.ofNanos(likely),
                    Duration.ofNanos(step));
        }
        if (crowded) {
            throw Refusals.of(
                    "rows-between-steps",
                    "{count} of {rows} stamps lie between the times of a grid of {step}",
                    "split the rows where their step changes, or give the rows of one sensor alone",
                    unplaced,
                    times.length,
                    Duration.ofNanos(step));
        }
    }

    private boolean hasOtherSpacing(long[] times, long[] spacings) {
        int pairs = spacings.length;
        long median = median(spacings);
        int neighbours = 0;
        double excess = 0;
        for (int i = 1; i < times.length; i++) {
            if (slot(times[i]) - slot(times[i - 1]) == 1) {
                neighbours++;
                excess += (double) (times[i] - times[i - 1]) / step - 1;
            }
        }
        long usual = Arrays.stream(spacings)
                .filter(spacing -> Math.abs(spacing - median) <= median / 4)
                .count();
        boolean even = spacings[pairs - 1] - spacings[0] <= median / 10 && Math.abs(median - step) > DRIFT * step;
        // Holes come in all lengths and leave some rows next to each other. A longer step does neither.
        boolean sparse = (neighbours < pairs / 4.0 && 2 * usual > pairs) || neighbours < pairs / MANY;
        // Jitter cancels along a run of neighbours, and leaves under a step at its ends. A wrong step adds up.
        int runs = pairs - neighbours + 1;
        boolean drifting = Math.abs(excess) > DRIFT * neighbours + 1.5 * Math.sqrt(runs);
        return even || sparse || drifting;
    }

    /** The mean of the spacings near their median, or the round step close to that. */
    private static long likelyStep(long[] spacings) {
        long median = median(spacings);
        double mean = Arrays.stream(spacings)
                .filter(spacing -> Math.abs(spacing - median) <= median / 2)
                .asDoubleStream()
                .average()
                .orElseThrow();
        long round = StampRules.nearestRoundStep(mean);
        double doubt = Math.max(DRIFT * mean, (quantile(spacings, 0.75) - quantile(spacings, 0.25)) / 2.0);
        return Math.abs(round - mean) <= Math.min(doubt, mean / 10)
                ? round
                : Math.max(1, Math.round(mean / MILLI)) * MILLI;
    }

    /** The place in the step that most stamps share; the round times within their jitter; the middle of that jitter. */
    private static List<Long> likelyAnchors(Instant first, long[] times, long step) {
        long centre = meanPhase(times, step);
        long[] phases = Arrays.stream(times)
                .map(time -> centre + StampRules.wrapped(time - centre, step))
                .sorted()
                .toArray();
        long middle = median(phases);
        long jitter = quantile(phases, 0.95) - quantile(phases, 0.05);
        List<Long> anchors = new ArrayList<>();
        if (3 * Arrays.stream(phases).filter(phase -> phase == middle).count() >= 2L * phases.length) {
            anchors.add(middle);
        }
        List<Long> units = new ArrayList<>(List.of(step));
        Arrays.stream(ROUND_MILLIS)
                .map(millis -> millis * MILLI)
                .filter(unit -> unit < step)
                .forEach(units::add);
        for (long unit : units) {
            long pastRound = StampRules.wrapped(sinceRoundTime(first, unit) + middle, unit);
            if (Math.abs(pastRound) <= jitter) {
                anchors.add(middle - pastRound);
            }
        }
        anchors.add(middle);
        return anchors;
    }

    /** The stamps' mean place in the step, taken on a circle, since just before a step's end is just before its start. */
    private static long meanPhase(long[] times, long step) {
        double sine = 0;
        double cosine = 0;
        for (long time : times) {
            double angle = 2 * Math.PI * (time % step) / step;
            sine += Math.sin(angle);
            cosine += Math.cos(angle);
        }
        return Math.round(Math.atan2(sine, cosine) / (2 * Math.PI) * step);
    }

    /** The nanoseconds since the last whole number of units from 1970. */
    private static long sinceRoundTime(Instant time, long unit) {
        return BigInteger.valueOf(time.getEpochSecond())
                .multiply(BigInteger.valueOf(1000 * MILLI))
                .add(BigInteger.valueOf(time.getNano()))
                .mod(BigInteger.valueOf(unit))
                .longValueExact();
    }

    private static long median(long[] sorted) {
        return sorted[(sorted.length - 1) / 2];
    }

    private static long quantile(long[] sorted, double share) {
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }
}
