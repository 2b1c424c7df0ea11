package io.github.sunramp.spark;

import io.github.sunramp.Notice;
import io.github.sunramp.metrics.FluctuationPowerSummary;
import io.github.sunramp.metrics.RampSummary;
import io.github.sunramp.series.TimeSeries;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import scala.Tuple2;

/**
 * The summaries of the sum of all plants, over a stretch of time.
 *
 * @param blanked the number of samples at which some plants produce while others are missing
 * @param firstBlanked the first one's stamp in microseconds
 */
record FleetTotal(List<RampSummary> ramps, FluctuationPowerSummary power, long blanked, long firstBlanked)
        implements Serializable {
    /** The sum of some plants in one chunk, and how many of them have each sample. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and never changed once made
    private record Sum(int[] plants, double[] values) implements Serializable {
        static Sum of(double[] plant) {
            Sum sum = new Sum(new int[plant.length], new double[plant.length]);
            Arrays.setAll(sum.plants, i -> Double.isNaN(plant[i]) ? 0 : 1);
            Arrays.setAll(sum.values, i -> Double.isNaN(plant[i]) ? 0 : plant[i]);
            return sum;
        }

        Sum plus(Sum other) {
            Sum sum = new Sum(new int[values.length], new double[values.length]);
            Arrays.setAll(sum.plants, i -> plants[i] + other.plants[i]);
            Arrays.setAll(sum.values, i -> values[i] + other.values[i]);
            return sum;
        }
    }

    static FleetTotal of(Readings readings, int fleetSize, List<Duration> timescales) {
        Grid grid = readings.grid();
        JavaPairRDD<Long, Sum> sums = readings.chunks()
                .mapToPair(chunk -> new Tuple2<>(chunk.number(), Sum.of(chunk.values())))
                .reduceByKey(Sum::plus);
        // Summaries must meet their neighbours in time first, which Spark's reduce does not promise.
        return sums
                .sortByKey()
                .map(sum -> ofChunk(sum._1(), sum._2(), fleetSize, grid, timescales))
                .mapPartitions(parts -> mergeInOrder(parts).iterator())
                .collect()
                .stream()
                .reduce(FleetTotal::merge)
                .orElseThrow();
    }

    /** What the plants' gaps cost the total, and the notices of its ramps. */
    List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        if (blanked > 0) {
            notices.add(Notice.of(
                    "total-blanked",
                    "the fleet's total lacks {count} samples at which some plants produce and others are missing, the first at {time}",
                    "fill the plants' gaps, or leave out those with many",
                    blanked,
                    Grid.time(firstBlanked)));
        }
        ramps.forEach(summary -> notices.addAll(summary.notices()));
        return notices;
    }

    private static FleetTotal ofChunk(long number, Sum sum, int fleetSize, Grid grid, List<Duration> timescales) {
        // A plant that drops out would look like a ramp, so the total is missing without it.
        double[] total = new double[sum.values.length];
        Arrays.setAll(total, i -> sum.plants[i] == fleetSize ? sum.values[i] : Double.NaN);
        IntSummaryStatistics blanked = IntStream.range(0, total.length)
                .filter(i -> sum.plants[i] < fleetSize && sum.values[i] > 0)
                .summaryStatistics();
        TimeSeries chunk = grid.series(number, total);
        return new FleetTotal(
                timescales.stream()
                        .map(timescale -> RampSummary.ofBlocks(chunk, timescale, grid.start()))
                        .toList(),
                FluctuationPowerSummary.of(chunk),
                blanked.getCount(),
                blanked.getCount() == 0 ? Long.MAX_VALUE : grid.firstOf(number) + blanked.getMin() * grid.step());
    }

    private static List<FleetTotal> mergeInOrder(Iterator<FleetTotal> parts) {
        if (!parts.hasNext()) {
            return List.of();
        }
        FleetTotal merged = parts.next();
        while (parts.hasNext()) {
            merged = merged.merge(parts.next());
        }
        return List.of(merged);
    }

    private FleetTotal merge(FleetTotal other) {
        return new FleetTotal(
                IntStream.range(0, ramps.size())
                        .mapToObj(i -> ramps.get(i).merge(other.ramps.get(i)))
                        .toList(),
                power.merge(other.power),
                blanked + other.blanked,
                Math.min(firstBlanked, other.firstBlanked));
    }
}
