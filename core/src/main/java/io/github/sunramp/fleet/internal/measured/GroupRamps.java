package io.github.sunramp.fleet.internal.measured;

import io.github.sunramp.Notice;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.internal.ramps.Ramps;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the largest fluctuation (Marcos et al., Eq. 5) of many groups of a fleet's plants in one pass. */
public final class GroupRamps {
    private static final int BLOCK = 512;

    private final WeightedPlants fleet;
    private final List<int[]> groups;
    private final List<Ramps> ramps;
    private final int[] used;

    public GroupRamps(WeightedPlants fleet, Duration timescale, List<int[]> groups) {
        this.fleet = fleet;
        this.groups = groups;
        this.ramps = IntStream.range(0, fleet.size())
                .mapToObj(plant -> Ramps.of(fleet.plant(plant), timescale, RampKind.LAGGED))
                .toList();
        ramps.get(0).requireCount(ramps.get(0).size(), 1);
        BitSet members = new BitSet();
        groups.forEach(group -> Arrays.stream(group).forEach(members::set));
        this.used = members.stream().toArray();
    }

    /** For each group, its largest |ramp| in percent of capacity (0 if it has none) and its number of ramps. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or printed
    public record Peaks(double[] percent, int[] counts) {
        public Peaks(int groups) {
            this(new double[groups], new int[groups]);
        }

        public void merge(Peaks other) {
            for (int group = 0; group < counts.length; group++) {
                percent[group] = Math.max(percent[group], other.percent[group]);
                counts[group] += other.counts[group];
            }
        }

        public int leastCount() {
            return Arrays.stream(counts).min().orElseThrow();
        }
    }

    /** Refuses peaks of the whole record in which a group has no ramp. */
    public void requireRamps(Peaks whole) {
        ramps.get(0).requireCount(whole.leastCount(), 1);
    }

    /** A warning if gaps cost the group with fewest ramps much of its daylight. Takes a pass over its plants. */
    public List<Notice> gapNotices(Peaks whole) {
        int least = whole.leastCount();
        if (least == ramps.get(0).size()) {
            return List.of();
        }
        int worst = IntStream.range(0, groups.size())
                .filter(group -> whole.counts[group] == least)
                .findFirst()
                .orElseThrow();
        return ramps.get(0).definition().gapNotices(fleet.ensemble(groups.get(worst)));
    }

    /** The peaks among the ramps that start at samples {@code from} (included) to {@code to} (excluded). */
    public Peaks scan(int from, int to) {
        int end = Math.min(to, ramps.get(0).size());
        Peaks peaks = new Peaks(groups.size());
        double[][] own = new double[fleet.size()][];
        Arrays.stream(used).forEach(plant -> own[plant] = new double[BLOCK]);
        double[] sum = new double[BLOCK];
        for (int at = from; at < end; at += BLOCK) {
            int length = Math.min(BLOCK, end - at);
            for (int plant : used) {
                ramps.get(plant).read(at, length, own[plant], sum);
            }
            for (int group = 0; group < groups.size(); group++) {
                double weight = add(groups.get(group), own, sum, length);
                note(sum, length, 100 / weight, peaks, group);
            }
        }
        return peaks;
    }

    /** Sums the members' weighted ramps, and returns the sum of their weights. */
    private double add(int[] members, double[][] own, double[] sum, int length) {
        Arrays.fill(sum, 0);
        double weight = 0;
        for (int plant : members) {
            double[] values = own[plant];
            double factor = fleet.weight(plant) / fleet.capacity(plant);
            for (int i = 0; i < length; i++) {
                sum[i] += factor * values[i];
            }
            weight += fleet.weight(plant);
        }
        return weight;
    }

    private static void note(double[] sum, int length, double toPercent, Peaks peaks, int group) {
        double largest = 0;
        int missing = 0;
        for (int i = 0; i < length; i++) {
            double size = Math.abs(sum[i]);
            if (!(size <= largest)) {
                if (Double.isNaN(size)) {
                    missing++;
                } else {
                    largest = size;
                }
            }
        }
        peaks.percent[group] = Math.max(peaks.percent[group], largest * toPercent);
        peaks.counts[group] += length - missing;
    }
}
