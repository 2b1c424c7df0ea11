package io.github.sunramp.cli;

import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.study.SimulationResult;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "simulate",
        description = "A plant's AC power from one sensor's irradiance; the model is coherence by default.")
final class SimulateCommand extends Subcommand {
    private static final double DENSEST_KW_A_HECTARE = 2500;

    @Mixin
    InputOptions file;

    @Mixin
    PlantOptions plant;

    @Mixin
    ScheduleOptions clouds;

    @Mixin
    PowerOptions power;

    @Mixin
    InverterOptions inverters;

    @Mixin
    ExportOptions export;

    @Override
    public void run() {
        export.check();
        PlantSimulation simulation =
                inverters.applyTo(power.plant(plant.model(clouds.schedule(file.zone))), terminal());
        double capacityKw = Objects.requireNonNull(power.capacityKw);
        if (plant.layoutFile == null && plant.hectares != null && capacityKw > DENSEST_KW_A_HECTARE * plant.hectares) {
            terminal()
                    .warnInWords(List.of(Rows.cell(capacityKw) + " kW do not fit on " + Rows.cell(plant.hectares)
                            + " ha; a ground plant takes 1 to 7 ha for each MW"));
        }
        Input input = read(file, InputOptions.Columns.ONE);
        PlantSimulation placed = power.placed(simulation, input, file.site, terminal());
        SimulationResult result = placed.run(input.series(), terminal().execution("simulating"));
        terminal().warn(result.notices());
        if (inverters.perPoint) {
            try (Feed<TimeSeriesTable, ?> output = export.open(this, inverters.ratingsKw(placed, capacityKw));
                    Feed<TimeSeries, ?> work =
                            inverters.feed(placed, output, terminal().execution("writing"))) {
                work.accept(input.series());
                work.finish();
                output.finish();
            }
        } else {
            export.write(this, TimeSeriesTable.of("power_kw", result.powerKw().withUnit("kW")), capacityKw);
        }
        terminal().note(RampTable.of(result.powerKw(), capacityKw, terminal()).stripTrailing());
    }
}
