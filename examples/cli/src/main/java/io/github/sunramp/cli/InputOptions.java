package io.github.sunramp.cli;

import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The file and how to read it. */
final class InputOptions {
    @Parameters(
            paramLabel = "FILE",
            description = "A file, a folder or zip archive of daily files, or - for standard input.")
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

    @StandsFor({"StorageStudy.withZone", "VariabilityAnalysis.withZone"})
    @Option(
            names = "--day-zone",
            paramLabel = "Z",
            description = "The zone of calendar days, apart from that of the stamps.")
    @Nullable
    ZoneId dayZone;

    @Mixin
    Preparation preparation;

    @Mixin
    SiteOptions site;

    @Mixin
    ReaderOptions reading;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    /** How many value columns a command takes. */
    enum Columns {
        ONE,
        ANY
    }

    /** The way from the file to a command. It refuses what is wrong whatever the file holds. */
    Intake intake(Columns wanted, ColumnUse use, Terminal terminal) {
        site.check();
        preparation.check(reading.unit);
        if (wanted == Columns.ONE && columns.size() > 1) {
            throw new IllegalArgumentException(
                    "this command takes one --column, not " + columns + "; run it once for each");
        }
        return new Intake(this, WeatherOptions.of(command), wanted, use, terminal);
    }

    boolean isStandardInput() {
        return file.toString().equals("-");
    }

    /** The reader of the value columns, and of some that go with them. */
    TimeSeriesReader reader(Columns wanted, List<String> beside) {
        TimeSeriesReader reader = TimeSeriesReader.create();
        reader = columns.isEmpty()
                ? reader
                : reader.withColumns(
                        Stream.concat(columns.stream(), beside.stream()).toArray(String[]::new));
        reader = wanted == Columns.ONE && columns.isEmpty() && beside.isEmpty() ? reader.withSingleColumn() : reader;
        reader = zone == null ? reader : reader.withZone(zone);
        return reading.applyTo(reader, zone);
    }

    /** A table as a command's input, given its site and the zone that its file was written in. */
    Input input(TimeSeriesTable table, Optional<Site> place, Optional<ZoneId> ofFile) {
        return new Input(
                table,
                place,
                Optional.ofNullable(dayZone == null ? zone : dayZone),
                zone == null ? ofFile.orElse(ZoneOffset.UTC) : zone);
    }
}
