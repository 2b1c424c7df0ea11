package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.smoothing.SmoothingModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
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

        read(
                file,
                InputOptions.Columns.ANY,
                Use.INDEXED_AT_A_SITE,
                input -> whole(model, input),
                start -> ColumnPipes.of(
                        start.table().names(),
                        (name, output) -> inPieces(
                                forColumn(model, name, start),
                                name,
                                start.table().names().size(),
                                piece -> output.accept(piece.withUnit(
                                        start.table().column(name).unit().orElse("")))),
                        export.pipe(this)));
    }

    private void whole(SmoothingModel model, Input input) {
        boolean anyValue = input.table().names().stream()
                .anyMatch(name -> input.table().column(name).presentCount() > 0);
        Map<String, TimeSeries> smoothed = new LinkedHashMap<>();
        for (String name : input.table().names()) {
            TimeSeries column = input.table().column(name);
            if (column.presentCount() > 0 || !anyValue) {
                SmoothingModel fitted = forColumn(model, name, input);
                TimeSeries sensor = column;
                column = fitted.smooth(sensor, terminal().execution("smoothing"))
                        .withUnit(sensor.unit().orElse(""));
                warn(fitted.notices(sensor), fitted, name, input.table().names().size());
            }
            smoothed.put(name, column);
        }
        export.write(this, TimeSeriesTable.of(smoothed));
    }

    /** A column passes as it is until it has a value, since a station's file may have columns with none. */
    private Pipe<TimeSeries> inPieces(SmoothingModel model, String name, int columns, Consumer<TimeSeries> output) {
        Feed<TimeSeries, List<Notice>> feed = model.feed(output);
        AtomicBoolean started = new AtomicBoolean();
        return new Pipe<>(
                piece -> {
                    started.compareAndSet(false, piece.presentCount() > 0);
                    (started.get() ? feed : output).accept(piece);
                },
                () -> warn(started.get() ? feed.finish() : List.of(), model, name, columns));
    }

    /** Among several columns, what is wrong with one of them is told with its name. */
    private void warn(List<Notice> notices, SmoothingModel model, String name, int columns) {
        terminal()
                .warn(notices.stream()
                        .map(notice -> columns == 1 || model.notices().contains(notice)
                                ? notice
                                : notice.about("column", name))
                        .toList());
    }

    private SmoothingModel forColumn(SmoothingModel model, String name, Input input) {
        // A station's file states its site, but holds temperatures and pressures too.
        if (input.site().isPresent()
                && file.site.latitude == null
                && !GHI.matcher(name).find()) {
            terminal()
                    .inform(List.of(Notice.of(
                            "smoothed-as-it-is",
                            "{column} is smoothed as it is",
                            "if it is GHI, give `withSite`",
                            name)));
            return model;
        }
        return input.site()
                .map(site -> model.onClearSkyIndex(
                        file.site.clearSky(site, input.table().column(name), terminal())))
                .orElse(model);
    }
}
