package io.github.sunramp.study.internal.storage;

import io.github.sunramp.solar.internal.quality.LevelTally;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Counts, for each period, the levels that are output. That takes a threshold which rises with the record's peak, and is
 * known only at its end. So the lowest levels over the threshold so far are kept as they are, and the rest are tallied.
 * The count is exact unless the threshold comes to pass all that are kept.
 */
final class OutputCount {
    private static final int MOST_KEPT = 1 << 18;

    /** Enough to span the levels from the least output to the peak. */
    private static final int OCTAVES = 8;

    private final int tallyBits;
    private final Map<LocalDate, LevelTally> tallies = new HashMap<>();
    private double[] kept = new double[16];
    private LocalDate[] keptPeriods = new LocalDate[16];
    private int keptCount;
    private double threshold;

    /** Levels from here up are tallied. */
    private double ceiling = Double.POSITIVE_INFINITY;

    /** With a tally of 2<sup>bits</sup> bins in an octave for each period. */
    OutputCount(int tallyBits) {
        this.tallyBits = tallyBits;
    }

    void raiseThreshold(double level) {
        threshold = Math.max(threshold, level);
    }

    /** Takes some levels of one period. */
    void add(LocalDate period, double[] levels, int count) {
        LevelTally tally = tally(period);
        for (int i = 0; i < count; i++) {
            double level = levels[i];
            if (level >= ceiling && level > threshold) {
                tally.add(tally.bin(level), 1);
            } else if (level > threshold) {
                kept[keptCount] = level;
                keptPeriods[keptCount++] = period;
                if (keptCount == kept.length) {
                    makeRoom();
                }
            }
        }
    }

    /** The number of levels over the threshold, in each period that has been given. */
    SortedMap<LocalDate, Long> byPeriod() {
        SortedMap<LocalDate, Long> counts = new TreeMap<>();
        tallies.keySet().forEach(period -> counts.put(period, tally(period).countFrom(0)));
        for (int i = 0; i < keptCount; i++) {
            if (kept[i] > threshold) {
                counts.merge(keptPeriods[i], 1L, Long::sum);
            }
        }
        return counts;
    }

    long total() {
        return byPeriod().values().stream().mapToLong(Long::longValue).sum();
    }

    private LevelTally tally(LocalDate period) {
        LevelTally tally = tallies.computeIfAbsent(period, key -> new LevelTally(tallyBits, 0, OCTAVES));
        tally.raiseFloor(threshold);
        return tally;
    }

    /** Grows the room to its limit; after that, drops what the threshold has passed and tallies the higher half. */
    private void makeRoom() {
        if (kept.length < MOST_KEPT) {
            kept = Arrays.copyOf(kept, 2 * keptCount);
            keptPeriods = Arrays.copyOf(keptPeriods, 2 * keptCount);
            return;
        }
        double[] output =
                Arrays.stream(kept).filter(level -> level > threshold).sorted().toArray();
        ceiling = output.length > MOST_KEPT / 2 ? output[MOST_KEPT / 2] : ceiling;
        keptCount = 0;
        for (int i = 0; i < MOST_KEPT; i++) {
            if (kept[i] >= ceiling && kept[i] > threshold) {
                LevelTally tally = tally(keptPeriods[i]);
                tally.add(tally.bin(kept[i]), 1);
            } else if (kept[i] > threshold) {
                keptPeriods[keptCount] = keptPeriods[i];
                kept[keptCount++] = kept[i];
            }
        }
    }
}
