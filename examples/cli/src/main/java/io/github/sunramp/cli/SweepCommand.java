package io.github.sunramp.cli;

import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.study.PlantSimulation;
import java.time.Duration;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sweep",
        description = "How a plant's ramps in kW change with the cloud speed, for when it is not known.")
final class SweepCommand extends Subcommand {
    @Mixin
    InputOptions file;

    @Mixin
    PlantOptions plant;

    @Mixin
    PowerOptions power;

    @Option(
            names = "--cloud-speeds",
            paramLabel = "M_S",
            split = ",",
            description = "In m/s (default 3,5,10,15,20,25).")
    double[] speeds = {3, 5, 10, 15, 20, 25};

    @Option(names = "--timescale", paramLabel = "DURATION", description = "Of the block ramps (default 1m).")
    Duration timescale = Duration.ofMinutes(1);

    @Override
    public void run() {
        PlantSimulation simulation = power.plant(SmoothingModel.none());
        Input input = read(file, InputOptions.Columns.ONE, power.sensor());
        Rows rows = new Rows("speed_m_s,timescale_s,count,largest_down,largest_up,std,p95,p99");
        power.placed(simulation, input, file.site, terminal())
                .runByCloudSpeed(input.series(), this::model, speeds)
                .forEach((speed, result) -> {
                    terminal().warnInWords(result.warnings());
                    RampStatistics ramps = result.ramps(timescale);
                    terminal().warnInWords(ramps.warnings());
                    rows.add(
                            speed,
                            timescale,
                            ramps.count(),
                            ramps.largestDown(),
                            ramps.largestUp(),
                            ramps.standardDeviation(),
                            ramps.quantile(0.95),
                            ramps.quantile(0.99));
                });
        print(rows);
    }

    private SmoothingModel model(CloudMotion clouds) {
        if ("marcos".equalsIgnoreCase(plant.model) || "none".equalsIgnoreCase(plant.model)) {
            throw new IllegalArgumentException(
                    "the model " + plant.model + " uses no cloud speed; choose coherence, wvm or time-average");
        }
        return plant.model(Optional.of(CloudSchedule.ofConstant(clouds)));
    }
}
