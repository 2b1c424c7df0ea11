package io.github.sunramp.cli;

import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.RampSummary;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.study.SimulationResult;
import java.time.Duration;
import java.util.ArrayList;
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
        read(
                file,
                InputOptions.Columns.ONE,
                plant.power.sensor(),
                input -> whole(
                        plant.power.placed(simulation, input, file.site, terminal()),
                        input.series(),
                        capacityKw,
                        definition),
                start -> inPieces(
                        plant.power.placed(simulation, start, file.site, terminal()),
                        start.series().step(),
                        capacityKw,
                        definition));
    }

    private void whole(PlantSimulation placed, TimeSeries sensor, double capacityKw, RampKind definition) {
        List<TimeSeries> total = new ArrayList<>();
        if (plant.inverters.perPoint) {
            try (Pipe<TimeSeries> work = writing(placed, capacityKw, total::add)) {
                work.accept(sensor);
                work.finish();
            }
        } else {
            SimulationResult result = placed.run(sensor, terminal().execution("simulating"));
            terminal().warn(result.notices());
            export.write(this, TimeSeriesTable.of("power_kw", result.powerKw().withUnit("kW")), capacityKw);
            total.add(result.powerKw());
        }
        terminal()
                .note(RampTable.of(ColumnPipes.concatenated(total), capacityKw, definition, terminal())
                        .stripTrailing());
    }

    private Pipe<TimeSeriesTable> inPieces(
            PlantSimulation placed, Duration step, double capacityKw, RampKind definition) {
        Pipe<TimeSeries> ramps = Pipe.into(
                RampSummary.feed(RampTable.usualTimescales(step, Long.MAX_VALUE), definition),
                summaries -> terminal()
                        .note(RampTable.of(RampRow.of(summaries), capacityKw, definition, terminal())
                                .stripTrailing()));
        return writing(placed, capacityKw, ramps).then(ramps).after(table -> table.column(0));
    }

    /** Simulates and writes, and hands on the whole plant's power. */
    private Pipe<TimeSeries> writing(PlantSimulation placed, double capacityKw, Consumer<TimeSeries> total) {
        Pipe<TimeSeriesTable> output = export.pipe(this, plant.inverters.ratingsKw(placed, capacityKw));
        Consumer<TimeSeriesTable> tables = output.andThen(table -> total.accept(table.column(0)));
        return Pipe.into(plant.inverters.feed(placed, tables, terminal().execution("simulating")), terminal()::warn)
                .then(output);
    }
}
