package io.github.sunramp.cli;

import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.study.SimulationResult;
import io.github.sunramp.study.StorageRange;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sweep",
        description =
                "How a plant's ramps in kW, and with a limit its storage, change with the cloud speed, for when it is not known.")
final class SweepCommand extends Subcommand {
    @Mixin
    InputOptions file;

    @Mixin
    PlantOptions plant;

    @Mixin
    PowerOptions power;

    @Mixin
    SpeedRangeOption span;

    @Mixin
    LimitOptions limit;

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
        boolean sizing = isAnyLimitOptionGiven();
        span.check(plant);
        if (sizing) {
            limit.study(power.capacityKw);
        } else if (span.given != null) {
            throw new IllegalArgumentException("--cloud-speed-range widens the range of a size; give a --limit too");
        }
        SortedMap<Double, SmoothingModel> models = new TreeMap<>();
        for (double speed : speeds) {
            models.put(speed, model(CloudMotion.ofSpeed(speed)));
        }
        Input input = intake(file, InputOptions.Columns.ONE, power.sensor()).whole();
        PlantSimulation placed = power.placed(simulation, input, file.site, terminal());
        Rows rows = new Rows("speed_m_s,timescale_s,count,largest_down,largest_up,std,p95,p99"
                + (sizing
                        ? ",power_kw,energy_kwh,violations,power_low_kw,power_high_kw,energy_low_kwh,energy_high_kwh"
                        : ""));
        models.forEach((speed, model) -> {
            PlantSimulation atSpeed = placed.withModel(model);
            List<Object> cells = new ArrayList<>(List.of(speed, timescale));
            if (sizing) {
                StorageRange own = atSpeed.sizeStorage(
                        input.series(),
                        limit.study(power.capacityKw, input),
                        terminal().execution("sizing"));
                StorageCommand.accept(terminal().untold(own.notices()), terminal());
                StorageRange range = span.applyTo(own, terminal());
                cells.addAll(ramps(range.simulation()));
                StorageRow storage = new StorageRow(range.size(), Optional.empty(), Optional.of(range), false);
                cells.addAll(List.of(storage.cells()));
                terminal().inform(range.notes());
            } else {
                cells.addAll(ramps(atSpeed.run(input.series(), terminal().execution("simulating"))));
            }
            rows.add(cells.toArray());
        });
        print(rows);
    }

    private boolean isAnyLimitOptionGiven() {
        return Objects.requireNonNull(spec.mixins().get("limit")).options().stream()
                .anyMatch(spec.commandLine().getParseResult()::hasMatchedOption);
    }

    private List<Object> ramps(SimulationResult result) {
        terminal().warn(result.notices());
        RampStatistics ramps = result.ramps(timescale);
        terminal().warn(terminal().untold(ramps.notices()));
        return List.of(
                ramps.count(),
                ramps.largestDown(),
                ramps.largestUp(),
                ramps.standardDeviation(),
                ramps.quantile(0.95),
                ramps.quantile(0.99));
    }

    private SmoothingModel model(CloudMotion clouds) {
        if (!plant.needsClouds()) {
            throw new IllegalArgumentException(
                    "the model " + plant.model + " uses no cloud speed; choose coherence, wvm or time-average");
        }
        return plant.model(Optional.of(CloudSchedule.ofConstant(clouds)));
    }
}
