package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.io.ReadResult;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import java.time.Duration;
import java.util.ArrayList;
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

    void check() {
        if (fillGaps < 0) {
            throw new IllegalArgumentException("--fill-gaps is " + fillGaps + "; give a number of steps of 0 or more");
        }
    }

    /** A piece of the file in the unit that the command needs. */
    TimeSeriesTable converted(ReadResult piece, Use use, Terminal terminal) {
        Map<String, TimeSeries> columns = new LinkedHashMap<>();
        for (String name : piece.table().names()) {
            TimeSeries column = scale == null
                    ? use.converted(piece, name, notice -> terminal.inform(List.of(notice)))
                    : piece.column(name).times(scale);
            columns.put(name, downscaledFrom == null ? column : column.withDownscaledFrom(downscaledFrom));
        }
        return TimeSeriesTable.of(columns);
    }

    /** A whole record, screened and filled. */
    TimeSeriesTable cleaned(TimeSeriesTable table, Use use, Optional<Site> site, Terminal terminal) {
        Map<String, TimeSeries> columns = new LinkedHashMap<>();
        for (String name : table.names()) {
            TimeSeries column = table.column(name);
            if (screen) {
                RecordCheck check = use.check(column, site);
                TimeSeries screened = check.screened();
                tell(name, screened.missingCount() - column.missingCount(), check, terminal);
                column = screened;
            }
            columns.put(name, fillGaps == 0 ? column : column.fillGaps(fillGaps));
        }
        return TimeSeriesTable.of(columns);
    }

    /** Screens and fills a record on its way to the next stage. */
    Pipe<TimeSeriesTable> cleaning(
            List<String> names, Use use, Optional<Site> site, Terminal terminal, Pipe<TimeSeriesTable> next) {
        Pipe<TimeSeriesTable> filled =
                fillGaps == 0 ? next : ColumnPipes.of(names, (name, output) -> filling(output), next);
        return screen
                ? ColumnPipes.of(names, (name, output) -> screening(name, use, site, terminal, output), filled)
                : filled;
    }

    private static Pipe<TimeSeries> screening(
            String name, Use use, Optional<Site> site, Terminal terminal, Consumer<TimeSeries> output) {
        LongAdder lost = new LongAdder();
        Consumer<TimeSeries> counted = output.andThen(piece -> lost.add(piece.missingCount()));
        Feed<TimeSeries, RecordCheck> feed = site.filter(place -> use == Use.IRRADIANCE || use == Use.INDEXED_AT_A_SITE)
                .map(place -> RecordCheck.screening(place, counted))
                .orElseGet(() -> RecordCheck.screening(counted));
        return new Pipe<>(feed.andThen(piece -> lost.add(-piece.missingCount())), () -> {
            RecordCheck check = feed.finish();
            tell(name, lost.sum(), check, terminal);
        });
    }

    /** Holds back the last gap of each piece while it is short enough to be filled, with the sample before it. */
    private Pipe<TimeSeries> filling(Consumer<TimeSeries> output) {
        List<TimeSeries> held = new ArrayList<>();
        return new Pipe<>(
                piece -> {
                    held.add(piece);
                    TimeSeries filled = ColumnPipes.concatenated(held).fillGaps(fillGaps);
                    held.clear();
                    int last = filled.size() - 1;
                    while (last > 0 && filled.size() - last <= fillGaps && Double.isNaN(filled.value(last))) {
                        last--;
                    }
                    held.add(filled.slice(last, filled.size()));
                    if (last > 0) {
                        output.accept(filled.slice(0, last));
                    }
                },
                () -> held.forEach(output));
    }

    private static void tell(String column, long count, RecordCheck check, Terminal terminal) {
        if (count > 0) {
            terminal.inform(List.of(Notice.of(
                    "samples-screened",
                    "{column}: suspect samples are treated as missing ({count}), starting with {first}",
                    "",
                    column,
                    count,
                    check.suspects().stream()
                            .limit(3)
                            .map(suspect -> suspect.kind() + " at " + suspect.first())
                            .toList())));
        }
    }
}
