package io.github.sunramp.cli;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.solar.Site;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "smooth",
        description = "Smooth each column over a plant's footprint; with a site, on the clear-sky index.")
final class SmoothCommand extends Subcommand {
    private static final Pattern GHI = Pattern.compile("(?i)ghi|global");

    @Mixin
    InputOptions file;

    @Mixin
    PlantOptions plant;

    @Mixin
    ScheduleOptions clouds;

    @Mixin
    ExportOptions export;

    @Override
    public void run() {
        export.check();
        if (plant.model == null) {
            throw new IllegalArgumentException(
                    "smooth needs --model; choose one of coherence, wvm, marcos, time-average, none");
        }
        SmoothingModel model = plant.model(clouds.schedule(file.zone));

        Input input = read(file, InputOptions.Columns.ANY);
        boolean anyValue = input.table().names().stream()
                .anyMatch(name -> input.table().column(name).presentCount() > 0);
        Map<String, TimeSeries> smoothed = new LinkedHashMap<>();
        for (String name : input.table().names()) {
            TimeSeries column = input.table().column(name);
            smoothed.put(name, column.presentCount() == 0 && anyValue ? column : smooth(model, name, column, input));
        }
        export.write(this, TimeSeriesTable.of(smoothed));
    }

    private TimeSeries smooth(SmoothingModel model, String name, TimeSeries column, Input input) {
        terminal().warnInWords(model.warnings(column));
        Optional<Site> site = input.site();
        // A station's file states its site, but holds temperatures and pressures too.
        if (site.isPresent() && file.site.latitude == null && !GHI.matcher(name).find()) {
            terminal().note("note: " + name + " is smoothed as it is; if it is GHI, give --lat and --lon");
            site = Optional.empty();
        }
        return site.map(place -> model.onClearSkyIndex(file.site.clearSky(place, column, terminal())))
                .orElse(model)
                .smooth(column, terminal().execution("smoothing"));
    }
}
