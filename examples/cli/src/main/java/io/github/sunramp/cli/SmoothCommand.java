package io.github.sunramp.cli;

import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.smoothing.SmoothingModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "smooth",
        description = "Smooth each column over a plant's footprint; with a site, on the clear-sky index.")
final class SmoothCommand extends Subcommand {
    @Mixin
    InputOptions file;

    @Mixin
    PlantOptions plant;

    @Mixin
    ScheduleOptions clouds;

    @Override
    public void run() {
        if (plant.model == null) {
            throw new IllegalArgumentException(
                    "smooth needs --model; choose one of coherence, wvm, marcos, time-average, none");
        }
        SmoothingModel model = plant.model(clouds.schedule(file.zone));
        terminal().warn(model.warnings());
        Input input = read(file, InputOptions.Columns.ANY);
        boolean anyValue = input.table().names().stream()
                .anyMatch(name -> input.table().column(name).presentCount() > 0);
        TimeSeriesTable smoothed = input.table().map(column -> {
            if (column.presentCount() == 0 && anyValue) {
                return column;
            }
            SmoothingModel placed = input.site()
                    .map(site -> model.onClearSkyIndex(file.site.clearSky(site, column, terminal())))
                    .orElse(model);
            return placed.smooth(column, terminal().execution("smoothing"));
        });
        print(smoothed, TimeSeriesWriter.csv());
    }
}
