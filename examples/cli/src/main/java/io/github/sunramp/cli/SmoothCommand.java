package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.solar.ClearSky;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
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
        intake(file, InputOptions.Columns.ANY, ColumnUse.INDEXED_AT_A_SITE)
                .feed("smoothing", start -> smoothing(model, start));
    }

    private Feed<TimeSeriesTable, ?> smoothing(SmoothingModel model, Input start) {
        List<String> names = start.table().names();
        Set<String> withValues = new HashSet<>();
        // A station's file may have columns with no value. They pass as they are, unless there is no other.
        EachColumn.Change change = (name, first, output) -> unlessBlank(
                () -> !withValues.isEmpty() && !withValues.contains(name),
                first,
                piece -> output.accept(piece.withUnit(first.unit().orElse(""))),
                smoothed -> smoothing(model, start.only(name), names.size() > 1, smoothed));
        return EachColumn.changed(start, terminal(), change, export.open(this)).taking(piece -> {
            names.stream().filter(name -> piece.column(name).presentCount() > 0).forEach(withValues::add);
            return piece;
        });
    }

    /** A column's work. If the column turns out blank, the work is dropped and the rest of its output is missing. */
    private static Feed<TimeSeries, ?> unlessBlank(
            BooleanSupplier blank,
            TimeSeries first,
            Consumer<TimeSeries> output,
            Function<Consumer<TimeSeries>, Feed<TimeSeries, List<Notice>>> starter) {
        LongAdder taken = new LongAdder();
        LongAdder given = new LongAdder();
        Feed<TimeSeries, List<Notice>> work = starter.apply(output.andThen(piece -> given.add(piece.size())));
        TimeSeries grid = first.slice(0, 1);
        return Stage.of(work.andThen(piece -> taken.add(piece.size())), () -> {
            if (!blank.getAsBoolean()) {
                return work.finish();
            }
            if (taken.sum() > given.sum()) {
                output.accept(TimeSeries.builder(grid.start().plus(grid.step().multipliedBy(given.sum())), grid.step())
                        .stamp(grid.stamp())
                        .addMissing(Math.toIntExact(taken.sum() - given.sum()))
                        .build());
            }
            return List.<Notice>of();
        });
    }

    /** Smooths one column: its clear-sky index if it is GHI from a site, and else its values. */
    private Feed<TimeSeries, List<Notice>> smoothing(
            SmoothingModel model, Input column, boolean amongOthers, Consumer<TimeSeries> smoothed) {
        String name = column.table().names().get(0);
        TimeSeries first = column.series();
        // Among several columns, what is wrong with one of them is told with its name.
        Consumer<List<Notice>> warn = notices -> terminal()
                .warn(notices.stream()
                        .map(notice -> amongOthers && !model.notices().contains(notice)
                                ? notice.about("column", name)
                                : notice)
                        .toList());
        boolean nothingToFit = file.site.fitsTurbidity() && first.presentCount() == 0;
        if (column.site().isEmpty() || nothingToFit) {
            return Stage.of(model.feed(smoothed)).telling(warn);
        }
        // A station's file states its site, but holds temperatures and pressures too.
        if (file.site.latitude == null && !first.withName(name).isNamedGlobalIrradiance()) {
            Notice note = Notice.of(
                    "smoothed-as-it-is", "{column} is smoothed as it is", "if it is GHI, give `withSite`", name);
            return Stage.of(model.feed(smoothed))
                    .telling(notices -> terminal().inform(note))
                    .telling(warn);
        }
        ClearSky sky = file.site.requiredClearSky(column, terminal());
        return Stage.of(model.onClearSkyIndex(sky).feed(smoothed))
                .checkedBy(SiteOptions.checkingDaylight(sky.site(), terminal()))
                .telling(warn);
    }
}
