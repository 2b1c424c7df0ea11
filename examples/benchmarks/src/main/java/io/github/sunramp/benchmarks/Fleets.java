package io.github.sunramp.benchmarks;

import io.github.sunramp.fleet.PlannedFleet;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.ClearSky;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A planned fleet's ramps at four timescales, from five plants' meters at 5 minutes, over 90 days or 360. */
@State(Scope.Benchmark)
public class Fleets {
    private static final Duration STEP = Duration.ofMinutes(5);
    private static final int DAY = 288;

    private final PlantLayout measured = plants(5, 1).withIds(List.of("a", "b", "c", "d", "e"));
    private final PlantLayout hundred = plants(100, 5);
    private final PlantLayout tenThousand = plants(10_000, 5);
    private final TimeSeriesTable year = meters();
    private final TimeSeriesTable quarter = year.map(column -> column.slice(0, 90 * DAY));

    @Benchmark
    public double hundredPlanned() {
        return ramps(quarter, hundred);
    }

    @Benchmark
    public double tenThousandPlanned() {
        return ramps(quarter, tenThousand);
    }

    @Benchmark
    public double hundredPlannedForAYear() {
        return ramps(year, hundred);
    }

    private double ramps(TimeSeriesTable powerKw, PlantLayout planned) {
        PlannedFleet fleet = PlannedFleet.of(powerKw, measured, planned);
        return IntStream.of(5, 15, 30, 60)
                .mapToDouble(minutes -> fleet.ramps(Duration.ofMinutes(minutes)).quantileKw(0.999))
                .sum();
    }

    /** Plants of 10 to 100 MW, within so many degrees of the workload's site. */
    private static PlantLayout plants(int count, double degrees) {
        SplittableRandom random = new SplittableRandom(count);
        return PlantLayout.ofDegrees(
                        random.doubles(count, -degrees, degrees)
                                .map(north -> Workload.SITE.latitude() + north)
                                .toArray(),
                        random.doubles(count, -degrees, degrees)
                                .map(east -> Workload.SITE.longitude() + east)
                                .toArray())
                .withWeights(random.doubles(count, 10_000, 100_000).toArray());
    }

    private TimeSeriesTable meters() {
        SplittableRandom random = new SplittableRandom(1);
        TimeSeries grid = TimeSeries.of(Instant.parse("2023-01-01T10:00:00Z"), STEP, new double[360 * DAY]);
        TimeSeries clear = ClearSky.at(Workload.SITE).ghi(grid);
        Map<String, TimeSeries> columns = new LinkedHashMap<>();
        for (int i = 0; i < measured.size(); i++) {
            double capacityKw = measured.weights()[i];
            columns.put(
                    measured.ids().get(i),
                    grid.withValues(clear.stream()
                            .map(ghi -> capacityKw * ghi / 1000 * random.nextDouble(0.5, 1))
                            .toArray()));
        }
        return TimeSeriesTable.of(columns);
    }
}
