package io.github.sunramp.cli;

import io.github.sunramp.io.DateOrder;
import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.series.Stamp;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** What the reader needs to be told where a file does not say. */
final class ReaderOptions {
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

    @ArgGroup(validate = false, heading = "%nWhere the reader's guess is wrong:%n", order = 99)
    Overrides overrides = new Overrides();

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

    TimeSeriesReader applyTo(TimeSeriesReader given) {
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
