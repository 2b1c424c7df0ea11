package io.github.sunramp.spark;

import io.github.sunramp.metrics.FluctuationPowerSummary;
import io.github.sunramp.metrics.RampSummary;
import io.github.sunramp.series.TimeSeries;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import scala.Tuple2;

/** The summaries of the sum of all plants, over a stretch of time. */
record FleetTotal(List<RampSummary> ramps, FluctuationPowerSummary power) implements Serializable {
    /** The sum of some plants in one chunk; NaN where any of them is missing. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and never changed once made
    private record Sum(int plants, double[] values) implements Serializable {
        Sum plus(Sum other) {
            double[] total = new double[values.length];
            Arrays.setAll(total, i -> values[i] + other.values[i]);
            return new Sum(plants + other.plants, total);
        }

        /** A plant that drops out would look like a ramp, so the total is missing without it. */
        double[] ofAll(int fleetSize) {
            return plants == fleetSize
                    ? values
                    : Arrays.stream(values).map(unused -> Double.NaN).toArray();
        }
    }

    static FleetTotal of(Readings readings, int fleetSize, List<Duration> timescales) {
        Readings.Grid grid = readings.grid();
        JavaPairRDD<Long, Sum> sums = readings.chunks()
                .mapToPair(chunk -> new Tuple2<>(chunk.number(), new Sum(1, chunk.values())))
                .reduceByKey(Sum::plus);
        // Summaries must meet their neighbours in time first, which Spark's reduce does not promise.
        return sums
                .sortByKey()
                .map(sum -> ofChunk(grid.series(sum._1(), sum._2().ofAll(fleetSize)), grid.start(), timescales))
                .mapPartitions(parts -> mergeInOrder(parts).iterator())
                .collect()
                .stream()
                .reduce(FleetTotal::merge)
                .orElseThrow();
    }

    private static FleetTotal ofChunk(TimeSeries chunk, Instant recordStart, List<Duration> timescales) {
        return new FleetTotal(
                timescales.stream()
                        .map(timescale -> RampSummary.ofBlocks(chunk, timescale, recordStart))
                        .toList(),
                FluctuationPowerSummary.of(chunk));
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
                power.merge(other.power));
    }
}
