package io.github.sunramp.cli;

import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.study.PlantSimulation;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "simulate",
        description = "A plant's AC power from one sensor's irradiance; the model is coherence by default.")
final class SimulateCommand extends Subcommand {
    @Mixin
    InputOptions file;

    @Mixin
    SimulationOptions plant;

    @Mixin
    ExportOptions export;

    @Mixin
    KindOption kind;

    @Override
    public void run() {
        export.check();
        PlantSimulation simulation = plant.simulation(file, terminal());
        double capacityKw = plant.capacityKw();
        RampKind definition = kind.kind();
        List<RampRow> ramps = intake(file, InputOptions.Columns.ONE, plant.power.sensor())
                .feed(
                        "simulating",
                        start -> simulating(
                                plant.power.placed(simulation, start, file.site, terminal()),
                                new RampFeed(List.of(), definition, terminal())));
        terminal().note(RampTable.of(ramps, capacityKw, definition, terminal()).stripTrailing());
    }

    /** Simulates and writes, and ends with the ramps of the whole plant's power. */
    private Feed<TimeSeriesTable, List<RampRow>> simulating(PlantSimulation placed, RampFeed ramps) {
        Feed<TimeSeriesTable, ?> output = export.open(this, plant.inverters.ratingsKw(placed, plant.capacityKw()));
        Consumer<TimeSeriesTable> tables = output.andThen(table -> ramps.accept(table.column(0)));
        return Stage.ofOneColumn(plant.inverters.feed(placed, tables, terminal().execution("simulating")))
                .telling(terminal()::warn)
                .into(output)
                .into(ramps);
    }
}
