package io.github.sunramp.cookbook;

import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.StorageRange;
import io.github.sunramp.study.StorageStudy;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Stream;

/** From a sensor to a battery: what holds a 20 MW plant to 10% in any minute, how sure that is, and how much the cloud speed matters. */
public final class SensorToBattery {
    private static final double CAPACITY_KW = 20_000;

    private SensorToBattery() {}

    /** Takes a file and its column of GHI, then the site's latitude and longitude. */
    public static void main(String[] args) {
        if (args.length != 4) {
            throw new IllegalArgumentException("give FILE COLUMN LATITUDE LONGITUDE");
        }
        TimeSeries ghi = TimeSeriesReader.create().read(Path.of(args[0])).column(args[1]);
        run(ghi, Site.of(Double.parseDouble(args[2]), Double.parseDouble(args[3]), 0), System.out);
    }

    static void run(TimeSeries ghi, Site site, PrintStream out) {
        StorageStudy study = StorageStudy.of(RampLimit.ofPercentWithin(10, CAPACITY_KW, Duration.ofMinutes(1))
                        .withExportCapKw(CAPACITY_KW))
                .withSite(site);
        StorageRange range = PlantSimulation.of(PlantLayout.ofAreaHectares(80), CloudMotion.ofSpeed(10), CAPACITY_KW)
                .withSite(site)
                .sizeStorage(ghi, study);
        out.printf(
                Locale.ROOT,
                "Ideal storage: %.0f kW (%.0f to %.0f) and %.0f kWh (%.0f to %.0f)%n",
                range.size().powerKw(),
                range.powerLowKw(),
                range.powerHighKw(),
                range.size().energyKwh(),
                range.energyLowKwh(),
                range.energyHighKwh());
        BatteryDispatch run = study.smallestBattery(range.simulation().powerKw(), 0.99);
        out.printf(
                Locale.ROOT,
                "A real battery for 99%% compliance: %.0f kW and %.0f kWh%n",
                run.battery().powerKw(),
                run.battery().energyKwh());
        range.byCloudSpeed()
                .forEach((speed, size) -> out.printf(
                        Locale.ROOT,
                        "Clouds at %.0f m/s: ideal %.0f kW and %.0f kWh%n",
                        speed,
                        size.powerKw(),
                        size.energyKwh()));
        range.notes().forEach(note -> out.println("Note: " + note.message()));
        Stream.concat(range.warnings().stream(), run.warnings().stream())
                .distinct()
                .forEach(warning -> out.println("Warning: " + warning));
    }
}
