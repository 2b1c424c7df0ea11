package io.github.sunramp.cookbook;

import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.BatterySizer;
import io.github.sunramp.study.BatteryTable;
import io.github.sunramp.study.ControlStrategy;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.StorageStudy;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** A strategy of your own, sized beside the library's: the battery for a 20 MW plant under 10% in any minute. */
public final class YourOwnStrategy {
    private static final double CAPACITY_KW = 20_000;

    /** Aims halfway between the plant and its mean of the last minutes, which leaves the battery room on both sides. */
    private static final ControlStrategy HALFWAY = ControlStrategy.of("halfway", step -> {
        double meanKw = step.recall(0, step.plantKw());
        meanKw += (step.plantKw() - meanKw) * Math.min(1, step.seconds() / 300);
        step.remember(0, meanKw);
        return (step.plantKw() + meanKw) / 2 + step.recoveryKw();
    });

    private YourOwnStrategy() {}

    /** Takes a file and its column of GHI, then the site's latitude and longitude. */
    public static void main(String[] args) {
        if (args.length != 4) {
            throw new IllegalArgumentException("give FILE COLUMN LATITUDE LONGITUDE");
        }
        TimeSeries ghi = TimeSeriesReader.create().read(Path.of(args[0])).column(args[1]);
        run(ghi, Site.of(Double.parseDouble(args[2]), Double.parseDouble(args[3]), 0), System.out);
    }

    static void run(TimeSeries ghi, Site site, PrintStream out) {
        PlantSimulation plant = PlantSimulation.of(PlantLayout.ofAreaHectares(80), CloudMotion.ofSpeed(10), CAPACITY_KW)
                .withSite(site);
        StorageStudy study = StorageStudy.of(RampLimit.ofPercentWithin(10, CAPACITY_KW, Duration.ofMinutes(1)));
        BatteryTable table = BatterySizer.of(study, 0.99)
                .withStrategies(
                        List.of(ControlStrategy.hold(), ControlStrategy.level(), ControlStrategy.curtail(), HALFWAY))
                .size(plant, ghi);
        table.rows().forEach(out::println);
        table.warnings().forEach(out::println);
    }
}
