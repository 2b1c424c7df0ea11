package io.github.sunramp.io;

import io.github.sunramp.io.internal.text.FilePosition;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A regular grid through sorted stamps: its step and one of its times, in nanoseconds. */
record Grid(long step, long anchor) {
    private static final int MAX_KINDS = 100_000;
    private static final long[] ROUND_MILLIS = {1, 2, 5, 10, 20, 25, 40, 50, 100, 125, 200, 250, 500};
    private static final long[] PARTS_OF_SIXTY = {1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30};
    private static final long[] HOURS = {1, 2, 3, 4, 6, 8, 12, 24};

    static Grid through(Runs sorted, @Nullable Duration given, FilePosition place) {
        NavigableMap<Long, Long> differences = new TreeMap<>();
        sorted.forEachDifference(
                (index, difference, count) -> tally(differences, difference, difference > 0 ? count : 0));
        if (given == null && differences.isEmpty()) {
            throw place.fault(
                    "all rows have the stamp " + Moment.instant(sorted.get(0)) + ", which gives no step",
                    "give more rows, or the step with withStep (--file-step)");
        }
        long step = given != null ? given.toNanos() : step(differences);
        boolean even = differences.keySet().stream().allMatch(difference -> difference % step == 0);
        if (step < Moment.MILLI || step > 366 * Moment.DAY || (step >= 28 * Moment.DAY && !even)) {
            throw place.fault(
                    "the rows are about " + Duration.ofNanos(step) + " apart",
                    "give a record with a fixed step from 1 ms to 366 days, which months are not; or check withDateOrder (--date-order)");
        }
        return new Grid(step, even && differences.size() < MAX_KINDS ? sorted.get(0) : anchor(sorted, step));
    }

    /** The number of steps from the anchor to the time nearest a stamp. */
    long slot(long time) {
        return Math.floorDiv(time - anchor + step / 2, step);
    }

    long time(long slot) {
        return anchor + slot * step;
    }

    /** The commonest difference; but where jitter scatters them, the round step at their centre. */
    private static long step(NavigableMap<Long, Long> differences) {
        long commonest = commonest(differences);
        long total = total(differences);
        if (differences.keySet().stream().allMatch(difference -> difference % commonest == 0)) {
            return commonest;
        }
        long median = median(differences, total);
        NavigableMap<Long, Long> near = differences.subMap(median / 2, false, median + median / 2, false);
        if (near.size() < 2) {
            return commonest;
        }
        long count = total(near);
        double mean = near.entrySet().stream()
                        .mapToDouble(entry -> (double) entry.getKey() * entry.getValue())
                        .sum()
                / count;
        long round = roundSteps()
                .boxed()
                .min(Comparator.comparingDouble(candidate -> Math.abs(candidate - mean)))
                .orElseThrow();
        // Stamps with too few digits have one commonest difference, but only the round step keeps pace with them.
        if (differences.getOrDefault(commonest, 0L) >= 0.8 * total) {
            return Math.abs(round - mean) < Math.abs(commonest - mean) / 4 && count > 20 ? round : commonest;
        }
        if (Math.abs(round - mean)
                <= Math.max(0.02 * mean, (near.lastKey() - near.firstKey()) / Math.sqrt((double) count))) {
            return round;
        }
        return differences.getOrDefault(commonest, 0L) > Math.max(1, total / 4)
                ? commonest
                : Math.round(mean / Moment.MILLI) * Moment.MILLI;
    }

    /** The commonest phase; but where jitter scatters them, the round time among them, or else their centre. */
    private static long anchor(Runs sorted, long step) {
        long first = sorted.get(0);
        NavigableMap<Long, Long> phases = new TreeMap<>();
        double sine = 0;
        double cosine = 0;
        for (Runs.Cursor times = sorted.cursor(); times.hasValue(); ) {
            int count = times.evenlyBy(step);
            long phase = Math.floorMod(times.value() - first, step);
            tally(phases, phase, count);
            sine += count * Math.sin(2 * Math.PI * phase / step);
            cosine += count * Math.cos(2 * Math.PI * phase / step);
            times.advance(count);
        }
        long commonest = commonest(phases);
        if (2 * phases.getOrDefault(commonest, 0L) > sorted.size()) {
            return first + commonest;
        }
        long grain = step >= 100 * Moment.MILLI ? Moment.MILLI : 1;
        long centre = Math.round(Math.atan2(sine, cosine) / (2 * Math.PI) * step / grain) * grain;
        LongSummaryStatistics spread = phases.keySet().stream()
                .mapToLong(phase -> wrapped(phase - centre, step))
                .summaryStatistics();
        long round = wrapped(-Math.floorMod(first, step) - centre, step);
        long width = spread.getMax() - spread.getMin();
        boolean roundFits =
                Math.abs(round) <= width && Math.max(spread.getMax() - round, round - spread.getMin()) < step / 2;
        if (roundFits) {
            return first + centre + round;
        }
        long common = wrapped(commonest - centre, step);
        return first + (Math.max(spread.getMax() - common, common - spread.getMin()) < step / 2 ? commonest : centre);
    }

    private static long wrapped(long phase, long step) {
        return Math.floorMod(phase + step / 2, step) - step / 2;
    }

    private static LongStream roundSteps() {
        return Stream.of(
                        scaled(ROUND_MILLIS, Moment.MILLI),
                        LongStream.of(Moment.SECOND / 16, Moment.SECOND / 32),
                        scaled(PARTS_OF_SIXTY, Moment.SECOND),
                        scaled(PARTS_OF_SIXTY, Moment.MINUTE),
                        scaled(HOURS, Moment.HOUR))
                .flatMapToLong(steps -> steps);
    }

    private static LongStream scaled(long[] counts, long unit) {
        return LongStream.of(counts).map(count -> count * unit);
    }

    private static void tally(Map<Long, Long> counts, long value, long count) {
        if (count > 0 && (counts.size() < MAX_KINDS || counts.containsKey(value))) {
            counts.merge(value, count, Long::sum);
        }
    }

    /** Of equally common values, the least. */
    private static long commonest(NavigableMap<Long, Long> counts) {
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private static long total(Map<Long, Long> counts) {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    private static long median(NavigableMap<Long, Long> counts, long total) {
        long seen = 0;
        for (Map.Entry<Long, Long> entry : counts.entrySet()) {
            seen += entry.getValue();
            if (2 * seen >= total) {
                return entry.getKey();
            }
        }
        return counts.lastKey();
    }
}
