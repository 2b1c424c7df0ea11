package io.github.sunramp.fleet;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the largest fluctuation (Marcos et al., Eq. 5) of many groups of a fleet's plants in one pass. */
final class GroupRamps {
    private static final int BLOCK = LaggedRamps.BLOCK;

    private final MeasuredFleet fleet;
    private final List<int[]> groups;
    private final List<LaggedRamps> ramps;
    private final int[] used;

    GroupRamps(MeasuredFleet fleet, Duration timescale, List<int[]> groups) {
        this.fleet = fleet;
        this.groups = groups;
        this.ramps = IntStream.range(0, fleet.size())
                .mapToObj(plant -> new LaggedRamps(fleet.plant(plant), timescale))
                .toList();
        BitSet members = new BitSet();
        groups.forEach(group -> Arrays.stream(group).forEach(members::set));
        this.used = members.stream().toArray();
    }

    /** For each group, its largest |ramp| in percent of capacity (0 if it has none) and its number of ramps. */
    static final class Peaks {
        final double[] percent;
        final int[] counts;

        Peaks(int groups) {
            this.percent = new double[groups];
            this.counts = new int[groups];
        }

        void merge(Peaks other) {
            for (int group = 0; group < counts.length; group++) {
                percent[group] = Math.max(percent[group], other.percent[group]);
                counts[group] += other.counts[group];
            }
        }

        int leastCount() {
            return Arrays.stream(counts).min().orElseThrow();
        }
    }

    /** Refuses peaks of the whole record in which a group has no ramp, and warns if gaps took most of one's. */
    List<String> checkCount(Peaks whole) {
        return ramps.get(0).checkCount(whole.leastCount(), 1);
    }

    /** The peaks among the ramps that start at samples {@code from} (included) to {@code to} (excluded). */
    Peaks scan(int from, int to) {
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
