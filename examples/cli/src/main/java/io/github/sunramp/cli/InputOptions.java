package io.github.sunramp.cli;

import io.github.sunramp.io.DateOrder;
import io.github.sunramp.io.ReadResult;
import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeriesTable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file and how to read it. */
final class InputOptions {
    @Parameters(paramLabel = "FILE", description = "A file, a folder of daily files, or - for standard input.")
    Path file;

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The value column. Repeat it where several are used.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--zone",
            paramLabel = "Z",
            description = "The zone of stamps that carry none, and of calendar days.")
    @Nullable
    ZoneId zone;

    @Option(names = "--fill-gaps", paramLabel = "N", description = "Interpolate gaps of up to N steps first.")
    int fillGaps;

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "Where the dates could be either.")
    @Nullable
    String dateOrder;

    @Option(
            names = "--stamp",
            paramLabel = "instant|start|end",
            description = "Whether a stamp is an instant, or the start or end of an averaging interval.")
    @Nullable
    String stamp;

    @Option(
            names = "--scale",
            paramLabel = "FACTOR",
            description = "Multiply the values first, as by 0.001 from W to kW.")
    double scale = 1;

    @Mixin
    SiteOptions site;

    @ArgGroup(validate = false, heading = "%nWhere the reader's guess is wrong:%n", order = 99)
    Overrides overrides = new Overrides();

    /** How many value columns a command takes. */
    enum Columns {
        ONE,
        ANY
    }

    static final class Overrides {
        @Option(names = "--encoding", paramLabel = "NAME", description = "Such as UTF-8 or windows-1252.")
        @Nullable
        Charset encoding;

        @Option(names = "--separator", paramLabel = "CHAR", description = "The character between fields.")
        @Nullable
        Character separator;

        @Option(names = "--decimal-mark", paramLabel = "CHAR", description = "A point or a comma.")
        @Nullable
        Character decimalMark;

        @Option(
                names = "--missing",
                paramLabel = "TEXT",
                description = "A marker of missing values; repeat it for several.")
        List<String> missing = new ArrayList<>();

        @Option(names = "--header-line", paramLabel = "N", description = "The line that names the columns.")
        @Nullable
        Integer headerLine;

        @Option(
                names = "--time-column",
                paramLabel = "NAME",
                description = "A column that holds the time; repeat it for several.")
        List<String> timeColumns = new ArrayList<>();

        @Option(names = "--time-format", paramLabel = "PATTERN", description = "Such as 'dd.MM.yyyy HH:mm'.")
        @Nullable
        String timeFormat;

        @Option(names = "--file-step", paramLabel = "DURATION", description = "The step of the file's grid.")
        @Nullable
        Duration step;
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
        result.repairs().forEach(repair -> terminal.note("note: " + repair));
        if (wanted == Columns.ONE && result.table().column(0).presentCount() == 0) {
            throw new IllegalArgumentException(
                    "the column \"" + result.table().names().get(0) + "\" has no value; choose another with --column");
        }
        TimeSeriesTable table =
                fillGaps == 0 ? result.table() : result.table().map(column -> column.fillGaps(fillGaps));
        table = scale == 1 ? table : table.map(column -> column.times(scale));
        return new Input(
                table,
                site.resolve(result.site(), terminal),
                Optional.ofNullable(zone),
                zone == null ? result.zone().orElse(ZoneOffset.UTC) : zone,
                scale == 1 ? result.units() : Map.of(),
                result.repairs());
    }

    private TimeSeriesReader reader() {
        TimeSeriesReader reader = TimeSeriesReader.create();
        reader = columns.isEmpty() ? reader : reader.withColumns(columns.toArray(String[]::new));
        reader = zone == null ? reader : reader.withZone(zone);
        if (dateOrder != null) {
            reader = reader.withDateOrder(Spellings.choice(
                    "--date-order", dateOrder, Map.of("dmy", DateOrder.DAY_FIRST, "mdy", DateOrder.MONTH_FIRST)));
        }
        if (stamp != null) {
            reader = reader.withStamp(Spellings.choice(
                    "--stamp",
                    stamp,
                    Map.of("instant", Stamp.INSTANT, "start", Stamp.INTERVAL_START, "end", Stamp.INTERVAL_END)));
        }
        reader = overrides.encoding == null ? reader : reader.withCharset(overrides.encoding);
        reader = overrides.separator == null ? reader : reader.withSeparator(overrides.separator);
        reader = overrides.decimalMark == null ? reader : reader.withDecimalMark(overrides.decimalMark);
        reader = overrides.missing.isEmpty()
                ? reader
                : reader.withMissingMarkers(overrides.missing.toArray(String[]::new));
        reader = overrides.headerLine == null ? reader : reader.withHeaderLine(overrides.headerLine);
        reader = overrides.timeColumns.isEmpty()
                ? reader
                : reader.withTimeColumns(overrides.timeColumns.toArray(String[]::new));
        reader = overrides.timeFormat == null ? reader : reader.withTimeFormat(overrides.timeFormat);
        return overrides.step == null ? reader : reader.withStep(overrides.step);
    }
}
