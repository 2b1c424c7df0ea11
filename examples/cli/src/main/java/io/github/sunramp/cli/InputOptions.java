package io.github.sunramp.cli;

import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.series.TimeSeriesTable;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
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

    /** How many value columns a command takes. */
    enum Columns {
        ONE,
        ANY
    }

    /** Reads the file into a command; see {@link RecordIntake}. */
    void read(
            Terminal terminal,
            Columns wanted,
            Use use,
            Consumer<Input> whole,
            @Nullable Function<Input, Pipe<TimeSeriesTable>> inPieces) {
        take(terminal, wanted, use, input -> whole.accept(cleaned(input, use, terminal)), inPieces);
    }

    /** Reads the whole file for a command that must see the record before it is {@link #cleaned}. */
    Input readUncleaned(Terminal terminal, Columns wanted, Use use) {
        List<Input> read = new ArrayList<>();
        take(terminal, wanted, use, read::add, null);
        return read.get(0);
    }

    /** A whole record, screened and filled as the options ask. */
    Input cleaned(Input input, Use use, Terminal terminal) {
        return input.with(preparation.cleaned(input.table(), use.at(input.site()), input.site(), terminal));
    }

    private void take(
            Terminal terminal,
            Columns wanted,
            Use use,
            Consumer<Input> whole,
            @Nullable Function<Input, Pipe<TimeSeriesTable>> inPieces) {
        site.check();
        preparation.check();
        if (wanted == Columns.ONE && columns.size() > 1) {
            throw new IllegalArgumentException(
                    "this command takes one --column, not " + columns + "; run it once for each");
        }
        TimeSeriesReader reader = (wanted == Columns.ONE && columns.isEmpty() ? reader().withSingleColumn() : reader())
                .withProgress(terminal.progress("reading"));
        Supplier<RecordIntake> intakes = () -> new RecordIntake(this, wanted, use, terminal, whole, inPieces);
        boolean piped = file.toString().equals("-");
        if (piped || inPieces == null) {
            try (RecordIntake intake = intakes.get()) {
                intake.accept(piped ? reader.read(terminal.in()) : reader.read(file));
                intake.finish();
            }
        } else {
            reader.read(file, intakes);
        }
    }

    private TimeSeriesReader reader() {
        TimeSeriesReader reader = TimeSeriesReader.create();
        reader = columns.isEmpty() ? reader : reader.withColumns(columns.toArray(String[]::new));
        reader = zone == null ? reader : reader.withZone(zone);
        return reading.applyTo(reader);
    }
}
