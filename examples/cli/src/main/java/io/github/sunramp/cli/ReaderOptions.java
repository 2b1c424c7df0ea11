package io.github.sunramp.cli;

import io.github.sunramp.io.DateOrder;
import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.series.Stamp;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** What the reader needs to be told where a file does not say. */
final class ReaderOptions {
    @StandsFor(value = "withDateOrder", as = "--date-order dmy or mdy")
    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "Where the dates could be either.")
    @Nullable
    String dateOrder;

    @StandsFor("withStamp")
    @Option(
            names = "--stamp",
            paramLabel = "instant|start|end",
            description = "Whether a stamp is an instant, or the start or end of an averaging interval.")
    @Nullable
    String stamp;

    @StandsFor("withSplitBy")
    @Option(
            names = "--split-by",
            paramLabel = "COLUMN",
            description = "One series for each value of a key column; repeat it for several.")
    List<String> splitBy = new ArrayList<>();

    @StandsFor("withStart")
    @Option(
            names = "--start",
            paramLabel = "TIME",
            description = "When elapsed time is 0; with --file-step, the first row's time in a file with no stamps.")
    @Nullable
    String start;

    @StandsFor("TimeSeries.withUnit")
    @Option(
            names = "--file-unit",
            paramLabel = "UNIT",
            description = "Of values whose file states none, such as W/m2 or kW; after any --scale.")
    @Nullable
    String unit;

    @StandsFor("withHold")
    @Option(names = "--hold", description = "A value holds until the next row; with --file-step.")
    boolean hold;

    @StandsFor("withYear")
    @Option(names = "--year", paramLabel = "Y", description = "Put a typical year's months into one year.")
    @Nullable
    Integer year;

    @StandsFor("withSheet")
    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet of a workbook, or the file of a zip archive.")
    @Nullable
    String sheet;

    @ArgGroup(validate = false, heading = "%nWhere the reader's guess is wrong:%n", order = 99)
    Overrides overrides = new Overrides();

    static final class Overrides {
        @StandsFor("withStampZone")
        @Option(
                names = "--stamp-zone",
                paramLabel = "Z",
                description = "The zone of stamps that carry none, whatever the header says.")
        @Nullable
        ZoneId stampZone;

        @StandsFor("withYearFirst")
        @Option(names = "--year-first", description = "Dates such as 24/06/13 start with the year.")
        boolean yearFirst;

        @StandsFor("withCharset")
        @Option(names = "--encoding", paramLabel = "NAME", description = "Such as UTF-8 or windows-1252.")
        @Nullable
        Charset encoding;

        @StandsFor("withSeparator")
        @Option(names = "--separator", paramLabel = "CHAR", description = "The character between fields.")
        @Nullable
        Character separator;

        @StandsFor("withDecimalMark")
        @Option(names = "--decimal-mark", paramLabel = "CHAR", description = "A point or a comma.")
        @Nullable
        Character decimalMark;

        @StandsFor("withMissingMarkers")
        @Option(
                names = "--missing",
                paramLabel = "TEXT",
                description = "A marker of missing values; repeat it for several.")
        List<String> missing = new ArrayList<>();

        @StandsFor("withHeaderLine")
        @Option(names = "--header-line", paramLabel = "N", description = "The line that names the columns.")
        @Nullable
        Integer headerLine;

        @StandsFor("withTimeColumns")
        @Option(
                names = "--time-column",
                paramLabel = "NAME",
                description = "A column that holds the time; repeat it for several.")
        List<String> timeColumns = new ArrayList<>();

        @StandsFor("withTimeFormat")
        @Option(names = "--time-format", paramLabel = "PATTERN", description = "Such as 'dd.MM.yyyy HH:mm'.")
        @Nullable
        String timeFormat;

        @StandsFor("withStep")
        @Option(names = "--file-step", paramLabel = "DURATION", description = "The step of the file's grid.")
        @Nullable
        Duration step;
    }

    TimeSeriesReader applyTo(TimeSeriesReader given, @Nullable ZoneId zone) {
        TimeSeriesReader reader = given;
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
        reader = reader.withSplitBy(splitBy);
        if (start != null) {
            reader = reader.withStart(
                    Spellings.instant("--start", start, overrides.stampZone == null ? zone : overrides.stampZone));
        }
        reader = unit == null ? reader : reader.withUnit(unit);
        reader = sheet == null ? reader : reader.withSheet(sheet);
        reader = hold ? reader.withHold() : reader;
        reader = year == null ? reader : reader.withYear(year);
        reader = overrides.stampZone == null ? reader : reader.withStampZone(overrides.stampZone);
        reader = overrides.yearFirst ? reader.withYearFirst() : reader;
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
