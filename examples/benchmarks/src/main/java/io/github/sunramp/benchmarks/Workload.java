package io.github.sunramp.benchmarks;

import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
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

/** Seeded inputs: a sensor under broken cloud, and scattered points. */
final class Workload {
    static final Site SITE = Site.of(21.31, -158.08, 4);
    static final CloudMotion CLOUDS = CloudMotion.ofSpeed(10);
    static final PlantLayout PLANT = PlantLayout.ofAreaHectares(80);
    static final Duration STEP = Duration.ofSeconds(1);

    private Workload() {}

    /** GHI at 1 s, to the tenth of a W/m² that a logger writes. */
    static TimeSeries ghi(int days) {
        SplittableRandom random = new SplittableRandom(1);
        TimeSeries.Builder index = TimeSeries.builder(Instant.parse("2023-01-01T10:00:00Z"), STEP);
        double cloud = 0;
        for (int i = 0; i < days * 86_400; i++) {
            cloud = 0.995 * cloud + 0.1 * random.nextGaussian();
            index.add(1.05 - 0.7 / (1 + Math.exp(2 - 4 * cloud)));
        }
        TimeSeries series = index.build();
        return series.combine(ClearSky.at(SITE).ghi(series), (share, clear) -> Math.rint(10 * share * clear) / 10);
    }

    /** Points over a square of 2 km. */
    static PlantLayout points(int count) {
        SplittableRandom random = new SplittableRandom(2);
        return PlantLayout.ofMeters(
                random.doubles(count, 0, 2000).toArray(),
                random.doubles(count, 0, 2000).toArray());
    }

    static Path csv(TimeSeries ghi) {
        try {
            Path file = Files.createTempFile("sunramp-benchmark", ".csv");
            file.toFile().deleteOnExit();
            return TimeSeriesWriter.csv().write(TimeSeriesTable.of("ghi", ghi), file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
