package io.github.sunramp.io.internal.grid;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.series.internal.StampRules;
import java.time.Duration;
import java.util.Collections;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the grid of sorted stamps from tallies of their differences and phases, which it takes block by block. */
final class GridSurvey {
    private static final int MAX_KINDS = 100_000;

    private final NavigableMap<Long, Long> differences = new TreeMap<>();
    private final NavigableMap<Long, Long> phases = new TreeMap<>();
    private long first = ParsedStamp.INVALID;
    private long size;
    private double sine;
    private double cosine;

    /** Tallies the differences between sorted stamps. */
    void addDifferences(LongRuns sorted) {
        first = first == ParsedStamp.INVALID ? sorted.get(0) : first;
        sorted.forEachDifference(
                (index, difference, count) -> tally(differences, difference, difference > 0 ? count : 0));
    }

    /** Tallies the difference between two blocks. */
    void addDifference(long difference) {
        tally(differences, difference, 1);
    }

    /** The caller's step, or else that of the differences so far, in nanoseconds. */
    long step(@Nullable Duration given, FilePosition place) {
        if (given == null && differences.isEmpty()) {
            throw place.refusal(
                    "step-unknown",
                    "all rows have the stamp {stamp}, which gives no step",
                    "give more rows, or the step with `withStep`",
                    ParsedStamp.instant(first));
        }
        long step = given != null ? given.toNanos() : exact(step(differences));
        if (step < ParsedStamp.MILLI
                || step > 366 * ParsedStamp.DAY
                || (step >= 28 * ParsedStamp.DAY && !isEven(step))) {
            throw place.refusal(
                    "step-not-fixed",
                    "the rows are about {step} apart",
                    "give a record with a fixed step from 1 ms to 366 days, which months are not; if days were taken for months, give the other order of day and month",
                    Duration.ofNanos(step));
        }
        return step;
    }

    /** Tallies where sorted stamps lie within the step. */
    void addPhases(LongRuns sorted, long step) {
        for (LongRuns.Cursor times = sorted.cursor(); times.hasValue(); ) {
            int count = times.evenlyBy(step);
            long phase = Math.floorMod(times.value() - first, step);
            tally(phases, phase, count);
            sine += phase == 0 ? 0 : count * Math.sin(2 * Math.PI * phase / step);
            cosine += phase == 0 ? count : count * Math.cos(2 * Math.PI * phase / step);
            size += count;
            times.advance(count);
        }
    }

    /** Whether all stamps lie on one grid of the step for which the phases were taken. */
    boolean isOnGrid() {
        return phases.size() == 1;
    }

    /** The grid of the step for which the phases were taken. */
    Grid grid(long step) {
        return new Grid(step, anchor(step));
    }

    private boolean isEven(long step) {
        return differences.keySet().stream().allMatch(difference -> difference % step == 0);
    }

    /** A step such as a third of a second, whose rounded stamps take turns between two differences and outrun the usual step. */
    private long exact(long usual) {
        NavigableMap<Long, Long> near = differences.subMap(usual / 2, false, usual + usual / 2, false);
        long count = total(near);
        if (near.size() != 2 || count < 5) {
            return usual;
        }
        double mean = mean(near);
        double doubt = (near.lastKey() - near.firstKey()) * Math.sqrt(1.0 + total(differences) - count) / count;
        for (long whole : new long[] {ParsedStamp.SECOND, 2 * ParsedStamp.SECOND, ParsedStamp.MINUTE}) {
            double part = whole / Math.rint(whole / mean);
            if (Math.abs(part - mean) <= doubt) {
                return Math.abs(usual - mean) <= doubt ? usual : Math.round(part);
            }
        }
        return usual;
    }

    private static double mean(Map<Long, Long> counts) {
        return counts.entrySet().stream()
                        .mapToDouble(entry -> (double) entry.getKey() * entry.getValue())
                        .sum()
                / total(counts);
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
        double mean = mean(near);
        long round = StampRules.nearestRoundStep(mean);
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
                : Math.round(mean / ParsedStamp.MILLI) * ParsedStamp.MILLI;
    }

    /** The commonest phase; but where jitter scatters them, the round time among them, or else their centre. */
    private long anchor(long step) {
        long commonest = commonest(phases);
        if (2 * phases.getOrDefault(commonest, 0L) > size) {
            return first + commonest;
        }
        long grain = step >= 100 * ParsedStamp.MILLI ? ParsedStamp.MILLI : 1;
        long centre = Math.round(Math.atan2(sine, cosine) / (2 * Math.PI) * step / grain) * grain;
        LongSummaryStatistics spread = phases.keySet().stream()
                .mapToLong(phase -> StampRules.wrapped(phase - centre, step))
                .summaryStatistics();
        long round = StampRules.wrapped(-Math.floorMod(first, step) - centre, step);
        long width = spread.getMax() - spread.getMin();
        boolean roundFits =
                Math.abs(round) <= width && Math.max(spread.getMax() - round, round - spread.getMin()) < step / 2;
        if (roundFits) {
            return first + centre + round;
        }
        long common = StampRules.wrapped(commonest - centre, step);
        return first + (Math.max(spread.getMax() - common, common - spread.getMin()) < step / 2 ? commonest : centre);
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
