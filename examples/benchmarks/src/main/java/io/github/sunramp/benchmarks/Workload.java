package io.github.sunramp.benchmarks;

import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Seeded inputs: a sensor under broken cloud, and scattered points. */
final class Workload {
    static final Site SITE = Site.of(21.31, -158.08, 4);
    static final CloudMotion CLOUDS = CloudMotion.ofSpeed(10);
    static final PlantLayout PLANT = PlantLayout.ofAreaHectares(80);
    static final Duration STEP = Duration.ofSeconds(1);

    private static final Instant START = Instant.parse("2023-01-01T10:00:00Z");

    private Workload() {}

    /** GHI at 1 s, to the tenth of a W/m² that a logger writes. */
    static TimeSeries ghi(int days) {
        TimeSeries.Builder ghi = TimeSeries.builder(START, STEP);
        forEachDay(days, ghi::add);
        return ghi.build();
    }

    private static void forEachDay(int days, Consumer<TimeSeries> action) {
        SplittableRandom random = new SplittableRandom(1);
        double[] index = new double[86_400];
        double cloud = 0;
        for (int day = 0; day < days; day++) {
            for (int i = 0; i < index.length; i++) {
                cloud = 0.995 * cloud + 0.1 * random.nextGaussian();
                index[i] = 1.05 - 0.7 / (1 + Math.exp(2 - 4 * cloud));
            }
            TimeSeries series = TimeSeries.of(START.plus(Duration.ofDays(day)), STEP, index);
            action.accept(series.combine(
                    ClearSky.at(SITE).ghi(series), (share, clear) -> Math.rint(10 * share * clear) / 10));
        }
    }

    /** A series that shares the record's values but not its finished check, so that no run gains from an earlier one. */
    static TimeSeries unchecked(TimeSeries record) {
        return record.slice(0, record.size() - 1);
    }

    /** Points over a square of 2 km. */
    static PlantLayout points(int count) {
        SplittableRandom random = new SplittableRandom(2);
        return PlantLayout.ofMeters(
                random.doubles(count, 0, 2000).toArray(),
                random.doubles(count, 0, 2000).toArray());
    }

    /** The record as a file, which is written a day at a time. */
    static Path csv(int days) {
        try {
            Path file = Files.createTempFile("sunramp-benchmark", ".csv");
            file.toFile().deleteOnExit();
            try (Feed<TimeSeriesTable, Path> output = TimeSeriesWriter.csv().open(file)) {
                forEachDay(days, day -> output.accept(TimeSeriesTable.of("ghi", day)));
                return output.finish();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
