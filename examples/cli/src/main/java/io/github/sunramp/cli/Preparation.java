package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.io.ReadResult;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.RecordCheck;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the options ask to be done to a record before a command works on it: its unit, screening and filling. */
final class Preparation {
    @StandsFor("RecordCheck.screened")
    @Option(names = "--screen", description = "Treat suspect samples, such as dropouts and spikes, as missing.")
    boolean screen;

    @StandsFor({"fillGaps", "withMaxGap"})
    @Option(names = "--fill-gaps", paramLabel = "N", description = "Interpolate gaps of up to N steps first.")
    int fillGaps;

    @StandsFor("times")
    @Option(
            names = "--scale",
            paramLabel = "FACTOR",
            description = "Multiply the values first, in place of converting from the file's own unit.")
    @Nullable
    Double scale;

    @StandsFor("withDownscaledFrom")
    @Option(
            names = "--downscaled-from",
            paramLabel = "DURATION",
            description = "The file was made by downscale from means over this step.")
    @Nullable
    Duration downscaledFrom;

    private @Nullable String givenUnit;

    /** Refuses what is wrong whatever the file holds, and takes note of any --file-unit. */
    void check(@Nullable String unit) {
        givenUnit = unit;
        if (fillGaps < 0) {
            throw new IllegalArgumentException("--fill-gaps is " + fillGaps + "; give a number of steps of 0 or more");
        }
    }

    /** Some columns of a piece of the file, in the unit that the command needs. */
    TimeSeriesTable converted(ReadResult piece, List<String> names, ColumnUse use, Terminal terminal) {
        Map<String, TimeSeries> columns = new LinkedHashMap<>();
        for (String name : names) {
            TimeSeries column = scale == null
                    ? use.converted(piece, name, terminal::inform)
                    : piece.column(name).times(scale);
            // Scaling drops a unit, but one that the user gave is then that of the result.
            column = scale != null
                            && givenUnit != null
                            && piece.column(name).unit().equals(Optional.of(givenUnit))
                    ? column.withUnit(givenUnit)
                    : column;
            columns.put(name, downscaledFrom == null ? column : column.withDownscaledFrom(downscaledFrom));
        }
        return TimeSeriesTable.of(columns);
    }

    /** Screens and fills a record on its way to the next stage. */
    <R> Feed<TimeSeriesTable, R> cleaning(
            Input start, ColumnUse use, Terminal terminal, Feed<TimeSeriesTable, R> next) {
        return screen || fillGaps > 0
                ? EachColumn.changed(start, terminal, cleaning(start, use, terminal), next)
                : next;
    }

    /** A record that is held whole, screened and filled. No sample of it has to be judged on a guess. */
    Input cleaned(Input whole, ColumnUse use, Terminal terminal) {
        Map<String, TimeSeries> columns = new LinkedHashMap<>();
        for (String name : whole.table().names()) {
            TimeSeries column = whole.table().column(name);
            RecordCheck check = use.check(column, whole.site());
            tellIfUnknown(name, column, whole, use, terminal);
            TimeSeries screened = screen ? check.screened() : column;
            tell(name, screened.missingCount() - column.missingCount(), check, terminal);
            columns.put(name, fillGaps == 0 ? screened : screened.fillGaps(fillGaps));
        }
        return whole.with(TimeSeriesTable.of(columns));
    }

    private EachColumn.Change cleaning(Input start, ColumnUse use, Terminal terminal) {
        return (name, first, output) -> {
            tellIfUnknown(name, first, start, use, terminal);
            Feed<TimeSeries, Long> filling =
                    fillGaps == 0 ? Stage.of(output, () -> 0L) : TimeSeries.fillingGaps(fillGaps, output);
            return screen
                    ? screening(name, use.check(first, start.site()), terminal, filling)
                            .into(filling)
                    : filling;
        };
    }

    /** Screens a column with the site and use of a check, and says at the end how many samples that cost. */
    private static Stage<TimeSeries, RecordCheck> screening(
            String name, RecordCheck alike, Terminal terminal, Consumer<TimeSeries> output) {
        LongAdder lost = new LongAdder();
        Feed<TimeSeries, RecordCheck> feed =
                alike.screeningAlike(output.andThen(piece -> lost.add(piece.missingCount())));
        return Stage.of(feed.andThen(piece -> lost.add(-piece.missingCount())), feed::finish)
                .telling(check -> {
                    tell(name, lost.sum(), check, terminal);
                    terminal.warn(check.notices().stream()
                            .filter(notice -> notice.code().equals("screened-too-early"))
                            .map(notice -> notice.about("column", name))
                            .toList());
                });
    }

    /** Only irradiance is held to the limits of the sun, so a failed sensor of an unknown quantity would pass in silence. */
    private void tellIfUnknown(String name, TimeSeries column, Input input, ColumnUse use, Terminal terminal) {
        boolean labelled = column.unit().isPresent()
                || column.isLabelledIrradiance()
                || column.isLabelledPower()
                || column.isLabelledOtherwise();
        if (screen
                && input.site().isPresent()
                && !labelled
                && (use == ColumnUse.AS_WRITTEN || use == ColumnUse.IRRADIANCE_OR_POWER)) {
            terminal.inform(Notice.of(
                    "quantity-unknown",
                    "the quantity of \"{column}\" is unknown, so values that sunlight cannot reach are not taken for faults",
                    "if it is irradiance, say so with `TimeSeries.withUnit` W/m2",
                    name));
        }
    }

    private static void tell(String column, long count, RecordCheck check, Terminal terminal) {
        if (count > 0) {
            terminal.inform(Notice.of(
                    "samples-screened",
                    "{column}: suspect samples are treated as missing ({count}), starting with {first}",
                    "",
                    column,
                    count,
                    check.suspects().stream()
                            .limit(3)
                            .map(suspect -> suspect.kind() + " at " + suspect.first())
                            .toList()));
        }
    }
}
