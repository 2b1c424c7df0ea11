package io.github.sunramp.fleet.internal.measured;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.metrics.internal.quality.InputNotices;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Chunks;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The power of a fleet's plants, each with its capacity and its weight in the fleet. Callers change neither array. */
@SuppressWarnings("ArrayRecordComponent") // never compared or printed
public record WeightedPlants(TimeSeriesTable power, double[] capacities, double[] weights) {

    public WeightedPlants withEqualWeights() {
        return new WeightedPlants(
                power, capacities, Arrays.stream(capacities).map(capacity -> 1).toArray());
    }

    public int size() {
        return capacities.length;
    }

    public TimeSeries plant(int index) {
        return power.column(index);
    }

    public String name(int index) {
        return power.names().get(index);
    }

    public double capacity(int index) {
        return capacities[index];
    }

    public double weight(int index) {
        return weights[index];
    }

    /** The power of all the plants as a share of their capacity; missing where any plant's is. */
    public TimeSeries ensemble() {
        return ensemble(IntStream.range(0, size()).toArray());
    }

    /** The power of some of the plants as a share of their capacity; missing where any one's is. */
    TimeSeries ensemble(int[] members) {
        double total = Arrays.stream(members).mapToDouble(this::weight).sum();
        TimeSeries grid = plant(0);
        return Chunks.build(grid, Execution.onCallerThread(), (from, to) -> {
            double[] sum = new double[to - from];
            double[] values = new double[sum.length];
            for (int plant : members) {
                plant(plant).copyTo(from, values, 0, values.length);
                double factor = weights[plant] / total / capacities[plant];
                for (int i = 0; i < sum.length; i++) {
                    sum[i] += factor * values[i];
                }
            }
            return grid.slice(from, to).withValues(sum);
        });
    }

    /** What the check finds in each plant's record, and the first plant that is far from its capacity. */
    public List<Notice> notices() {
        return Notices.join(
                InputNotices.ofColumns(power),
                IntStream.range(0, size())
                        .mapToObj(i -> InputNotices.ofCapacity("column \"" + name(i) + "\"", plant(i), capacities[i]))
                        .flatMap(List::stream)
                        .limit(1)
                        .toList());
    }
}
