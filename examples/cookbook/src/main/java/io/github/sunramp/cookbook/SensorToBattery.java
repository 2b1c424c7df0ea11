package io.github.sunramp.cookbook;

import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.Battery;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.StorageSize;
import io.github.sunramp.study.StorageStudy;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;

/** From a sensor to a battery: what holds a 20 MW plant to 10% in any minute, and how much the cloud speed matters. */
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
        for (int speed : new int[] {5, 10, 20}) {
            TimeSeries power = PlantSimulation.of(
                            PlantLayout.ofAreaHectares(80), CloudMotion.ofSpeed(speed), CAPACITY_KW)
                    .withSite(site)
                    .run(ghi)
                    .powerKw();
            StorageSize ideal = study.idealSize(power);
            BatteryDispatch run = study.smallestBattery(power, 0.99);
            Battery real = run.battery();
            out.printf(
                    Locale.ROOT,
                    "Clouds at %d m/s: ideal %.0f kW and %.0f kWh; for 99%% compliance %.0f kW and %.0f kWh%n",
                    speed,
                    ideal.powerKw(),
                    ideal.energyKwh(),
                    real.powerKw(),
                    real.energyKwh());
            run.warnings().forEach(warning -> out.println("  Warning: " + warning));
        }
    }
}
