package io.github.sunramp.cli;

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
    ExportOptions export;

    @Override
    public void run() {
        export.check();
        TimeSeries kw = simulate();
        export.write(this, TimeSeriesTable.of("power_kw", kw.withUnit("kW")), Objects.requireNonNull(power.capacityKw));
        terminal()
                .note(RampTable.of(kw, Objects.requireNonNull(power.capacityKw), terminal())
                        .stripTrailing());
    }

    /** A method of its own, so that the irradiance can be collected before the output is written. */
    private TimeSeries simulate() {
        PlantSimulation simulation = power.plant(plant.model(clouds.schedule(file.zone)));
        double capacityKw = Objects.requireNonNull(power.capacityKw);
        if (plant.layoutFile == null && plant.hectares != null && capacityKw > DENSEST_KW_A_HECTARE * plant.hectares) {
            terminal()
                    .warnInWords(List.of(Rows.cell(capacityKw) + " kW do not fit on " + Rows.cell(plant.hectares)
                            + " ha; a ground plant takes 1 to 7 ha for each MW"));
        }
        Input input = read(file, InputOptions.Columns.ONE);
        SimulationResult result = power.placed(simulation, input, file.site, terminal())
                .run(input.series(), terminal().execution("simulating"));
        terminal().warnInWords(result.warnings());
        return result.powerKw();
    }
}
