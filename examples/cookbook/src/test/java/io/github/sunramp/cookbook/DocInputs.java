package io.github.sunramp.cookbook;

import io.github.sunramp.io.LayoutWriter;
import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.testkit.Synthetic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * What the docs' snippets may use without declaring it: a local day at 1 s, clear until 10:00 and after 15:00, with
 * clouds moving east at 10 m/s between. These are fields, so that a page's own variable of the same name hides one.
 */
final class DocInputs {
    private static final int HOUR = 3600;
    private static final int DAY = 24 * HOUR;
    private static final int CLOUD_SPEED = 10;

    static final Site site = Site.of(21.31, -158.08, 4);
    static final PlantLayout sensors = PlantLayout.ofMeters(
                    new double[] {0, 100, 200, 0, 100, 200, 0, 100, 200},
                    new double[] {0, 0, 0, 100, 100, 100, 200, 200, 200})
            .withIds(IntStream.range(0, 9).mapToObj(i -> "s" + i).toList());
    static final TimeSeriesTable network = measure();
    static final TimeSeries ghi = network.column("s0");

    /** In kW, of a 20 MW plant. */
    static final TimeSeries power = PlantSimulation.of(
                    PlantLayout.ofAreaHectares(40), CloudMotion.ofSpeed(CLOUD_SPEED), 20_000)
            .withSite(site)
            .run(ghi)
            .powerKw();

    private DocInputs() {}

    static void writeFiles(Path folder) {
        TimeSeriesWriter.csv().write(TimeSeriesTable.of("ghi", ghi), folder.resolve("ghi.csv"));
        TimeSeriesWriter.csv().write(network, folder.resolve("network.csv"));
        LayoutWriter.csv().write(sensors, folder.resolve("layout.csv"));
        TimeSeriesTable farms = network.select(List.of("s0", "s4", "s8"))
                .map(light -> light.blockMeans(Duration.ofMinutes(1)).times(20));
        TimeSeriesWriter.csv().write(farms, folder.resolve("meters.csv"));
        String places = "id,lat,lon,capacity_kw\ns0,21.3,-158.1,20000\ns4,21.4,-158,20000\ns8,21.5,-157.9,20000\n";
        try {
            Files.writeString(folder.resolve("measured.csv"), places);
            Files.writeString(folder.resolve("plan.csv"), places + "new,21.6,-158.1,50000\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Calls the test methods of a page's JUnit class. */
    static void runTests(Object tests) throws ReflectiveOperationException {
        for (Method method : tests.getClass().getDeclaredMethods()) {
            if (method.isAnnotationPresent(Test.class)) {
                method.invoke(tests);
            }
        }
    }

    private static TimeSeriesTable measure() {
        TimeSeries clear = ClearSky.at(site)
                .withLinkeTurbidity(3)
                .ghi(Synthetic.grid("2024-06-01T10:00:00Z", Duration.ofSeconds(1), DAY));
        double[] sharedShade = shade(0);
        Map<String, TimeSeries> columns = new LinkedHashMap<>();
        for (int sensor = 0; sensor < sensors.size(); sensor++) {
            int delay = (int) sensors.east()[sensor] / CLOUD_SPEED;
            double[] ownShade = shade(sensor + 1);
            double[] values = new double[DAY];
            Arrays.setAll(values, i -> {
                double index = 1 - 0.6 * sharedShade[Math.max(0, i - delay)] - 0.1 * ownShade[i];
                return Math.round(10 * clear.value(i) * index) / 10.0;
            });
            columns.put(sensors.ids().get(sensor), TimeSeries.of(clear.start(), clear.step(), values));
        }
        return TimeSeriesTable.of(columns);
    }

    /** From 0 in the sun to 1 under a cloud, with edges a few seconds wide. */
    private static double[] shade(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] shade = new double[DAY];
        double target = 0;
        for (int i = 10 * HOUR; i < DAY; i++) {
            if (i >= 15 * HOUR) {
                target = 0;
            } else if (random.nextInt(60) == 0) {
                target = target == 0 ? random.nextDouble(0.4, 1) : 0;
            }
            shade[i] = shade[i - 1] + (target - shade[i - 1]) / 4;
        }
        return shade;
    }
}
