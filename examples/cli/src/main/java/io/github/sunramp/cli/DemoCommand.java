package io.github.sunramp.cli;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.StorageSize;
import io.github.sunramp.study.StorageStudy;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "demo", description = "Run the main job on a synthetic day.")
final class DemoCommand implements Runnable {

    @CommandLine.Spec
    CommandLine.Model.CommandSpec spec;

    @Override
    public void run() {
        Terminal terminal = Main.terminalOf(spec);
        TimeSeries ghi = DemoDay.ghi();
        double capacity = DemoDay.CAPACITY_KW;
        TimeSeries point = PlantSimulation.of(SmoothingModel.none(), capacity)
                .withSite(DemoDay.SITE)
                .run(ghi)
                .powerKw();
        TimeSeries plant = PlantSimulation.of(DemoDay.LAYOUT, DemoDay.CLOUDS, capacity)
                .withSite(DemoDay.SITE)
                .run(ghi)
                .powerKw();
        StorageStudy study =
                StorageStudy.of(RampLimit.ofPercentPerMinute(10, capacity)).withSite(DemoDay.SITE);
        StorageSize needed = study.idealSize(plant);
        StorageSize oversized = study.idealSize(point);
        terminal.print(String.format(
                Locale.ROOT,
                """
            Sunramp demo, on a synthetic day: the irradiance is made up from a fixed seed, not measured.

            One sensor on Oahu, sampled each second under broken cloud that moves at 10 m/s, stands for a
            plant of 20,000 kW on 80 hectares. The plant makes %,.0f kWh that day.

            If the whole plant followed the sensor. %s
            The plant, smoothed over its footprint. %s
            Holding the plant to 10%% of its rating a minute takes %,.0f kW and %,.0f kWh of ideal storage.
            Sized on the sensor alone, it would be %,.0f kW and %,.0f kWh.

            On your own record:
              sunramp simulate FILE --lat 21.31 --lon -158.08 --area-ha 80 --capacity-kw 20000 --cloud-speed 10
            """,
                plant.sum() / 3600,
                RampTable.of(point, capacity, terminal),
                RampTable.of(plant, capacity, terminal),
                needed.powerKw(),
                needed.energyKwh(),
                oversized.powerKw(),
                oversized.energyKwh()));
    }
}
