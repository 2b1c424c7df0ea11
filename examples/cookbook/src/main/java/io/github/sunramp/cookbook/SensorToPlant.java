package io.github.sunramp.cookbook;

import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.study.SimulationResult;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;

/** The main job: one sensor's record in, a plant's power and ramps out. */
public final class SensorToPlant {
    private SensorToPlant() {}

    /** Takes a file and its column of GHI, the site's latitude and longitude, and the file to write. */
    public static void main(String[] args) {
        if (args.length != 5) {
            throw new IllegalArgumentException("give FILE COLUMN LATITUDE LONGITUDE OUTPUT");
        }
        TimeSeries ghi = TimeSeriesReader.create().read(Path.of(args[0])).column(args[1]);
        run(ghi, Site.of(Double.parseDouble(args[2]), Double.parseDouble(args[3]), 0), Path.of(args[4]), System.out);
    }

    static void run(TimeSeries ghi, Site site, Path output, PrintStream out) {
        SimulationResult plant = PlantSimulation.of(PlantLayout.ofAreaHectares(80), CloudMotion.ofSpeed(10), 20_000)
                .withSite(site)
                .withMounting(Mounting.singleAxisTracker())
                .withPowerModel(PowerModel.linear(26_000))
                .withDerate(0.86)
                .run(ghi);
        TimeSeriesWriter.csv().write(TimeSeriesTable.of("power_kw", plant.powerKw()), output);

        RampStatistics ramps = plant.ramps(Duration.ofMinutes(1));
        out.printf(Locale.ROOT, "Largest fall in a minute: %.0f kW%n", -ramps.largestDown());
        out.printf(Locale.ROOT, "99%% of minutes change by under %.0f kW%n", ramps.quantile(0.99));
        plant.warnings().forEach(warning -> out.println("Note: " + warning));
    }
}
