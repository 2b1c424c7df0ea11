package io.github.sunramp.cli;

import io.github.sunramp.io.ReadResult;
import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.series.TimeSeriesTable;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file and how to read it. */
final class InputOptions {
    @Parameters(paramLabel = "FILE", description = "A file, a folder of daily files, or - for standard input.")
    Path file;

    @StandsFor("withColumns")
    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The value column. Repeat it where several are used.")
    List<String> columns = new ArrayList<>();

    @StandsFor("withZone")
    @Option(
            names = "--zone",
            paramLabel = "Z",
            description = "The zone of stamps that carry none, and of calendar days.")
    @Nullable
    ZoneId zone;

    @StandsFor({"withDayZone", "VariabilityAnalysis.withZone"})
    @Option(
            names = "--day-zone",
            paramLabel = "Z",
            description = "The zone of calendar days, apart from that of the stamps.")
    @Nullable
    ZoneId dayZone;

    @StandsFor("withDownscaledFrom")
    @Option(
            names = "--downscaled-from",
            paramLabel = "DURATION",
            description = "The file was made by downscale from means over this step.")
    @Nullable
    Duration downscaledFrom;

    @StandsFor({"fillGaps", "withMaxGap"})
    @Option(names = "--fill-gaps", paramLabel = "N", description = "Interpolate gaps of up to N steps first.")
    int fillGaps;

    @StandsFor("times")
    @Option(
            names = "--scale",
            paramLabel = "FACTOR",
            description = "Multiply the values first, as by 0.001 from W to kW.")
    double scale = 1;

    @Mixin
    SiteOptions site;

    @Mixin
    ReaderOptions reading;

    /** How many value columns a command takes. */
    enum Columns {
        ONE,
        ANY
    }

    Input read(Terminal terminal, Columns wanted) {
        site.check();
        if (wanted == Columns.ONE && columns.size() > 1) {
            throw new IllegalArgumentException(
                    "this command takes one --column, not " + columns + "; run it once for each");
        }
        if (fillGaps < 0) {
            throw new IllegalArgumentException("--fill-gaps is " + fillGaps + "; give a number of steps of 0 or more");
        }
        TimeSeriesReader reader = (wanted == Columns.ONE && columns.isEmpty() ? reader().withSingleColumn() : reader())
                .withProgress(terminal.progress("reading"));
        ReadResult result = file.toString().equals("-") ? reader.read(terminal.in()) : reader.read(file);
        terminal.inform(result.notices());
        if (wanted == Columns.ONE && result.table().column(0).presentCount() == 0) {
            throw new IllegalArgumentException(
                    "the column \"" + result.table().names().get(0) + "\" has no value; choose another with --column");
        }
        TimeSeriesTable table =
                fillGaps == 0 ? result.table() : result.table().map(column -> column.fillGaps(fillGaps));
        table = scale == 1 ? table : table.map(column -> column.times(scale));
        Duration coarse = downscaledFrom;
        table = coarse == null ? table : table.map(column -> column.withDownscaledFrom(coarse));
        return new Input(
                table,
                site.resolve(result.site(), terminal),
                Optional.ofNullable(dayZone == null ? zone : dayZone),
                zone == null ? result.zone().orElse(ZoneOffset.UTC) : zone,
                scale == 1 ? result.units() : Map.of(),
                result.repairs());
    }

    private TimeSeriesReader reader() {
        TimeSeriesReader reader = TimeSeriesReader.create();
        reader = columns.isEmpty() ? reader : reader.withColumns(columns.toArray(String[]::new));
        reader = zone == null ? reader : reader.withZone(zone);
        return reading.applyTo(reader);
    }
}
