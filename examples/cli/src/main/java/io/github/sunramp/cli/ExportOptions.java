package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command writes series of power: the format, the unit, the step and the names. */
final class ExportOptions {
    /** The name of a whole plant's column. */
    private static final String PLANT = "power_kw";

    /** The notices that say the file may give a wrong answer. */
    private static final Set<String> WARNINGS =
            Set.of("export-unit-not-kw", "export-gridlabd-watts", "export-gaps-filled");

    private static final Map<String, TimeSeriesWriter> FORMATS = Map.of(
            "csv", TimeSeriesWriter.csv(),
            "opendss", TimeSeriesWriter.openDss().withActualValues(),
            "opendss-binary", TimeSeriesWriter.openDssBinary().withActualValues(),
            "gridlabd", TimeSeriesWriter.gridLabD(),
            "powsybl", TimeSeriesWriter.powsybl(),
            "simona", TimeSeriesWriter.simona());

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "csv (default), opendss, opendss-binary, gridlabd, powsybl or simona.")
    @StandsFor(value = "openDss", as = "--format opendss")
    String format = "csv";

    @Option(
            names = "--gap-value",
            paramLabel = "KW",
            description = "Write this where the power is missing, for formats that hold no gap.")
    @StandsFor("withGapFill")
    @Nullable
    Double gapValue;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The series' name, in place of power_kw; before each id, for many series of points.")
    @Nullable
    String name;

    @Option(names = "--per-unit", description = "Write values over the rating, as an OpenDSS PVSystem needs.")
    @StandsFor("withPerUnit")
    boolean perUnit;

    @Option(
            names = "--rating",
            paramLabel = "R",
            description = "What --per-unit divides by, in the values' unit (default: the plant's or point's rating).")
    @Nullable
    Double rating;

    @Option(names = "--watts", description = "Write W in place of kW, as GridLAB-D needs.")
    @StandsFor("withWatts")
    boolean watts;

    @Option(names = "--step", paramLabel = "DURATION", description = "Write means over this longer step.")
    @StandsFor("withMeansOver")
    @Nullable
    Duration step;

    /** Refuses options that do not go together, before any long work. */
    void check() {
        writer(1);
    }

    /** Whether the output means something only if the values are kW. */
    boolean needsKilowatts() {
        return perUnit || watts || !format.equalsIgnoreCase("csv");
    }

    /**
     * Writes a table, piece by piece, to {@code --out} or standard output. Nothing appears there unless the stage
     * finishes, so a refusal on the way leaves no output; close it in any case.
     *
     * @param ratingsKw one for each column, or one for all; none if the command knows none
     * @return a stage that ends with the file that was written, if any
     */
    Stage<TimeSeriesTable, Optional<Path>> open(Subcommand command, double... ratingsKw) {
        Terminal terminal = command.terminal();
        TimeSeriesWriter writer = writer(ratingsKw)
                .withProtectedFiles(
                        RunFiles.of(command.spec.commandLine().getParseResult()).filesRead())
                .withNotices(notice -> tell(terminal, notice));
        Path out = command.out;
        if (out == null) {
            Feed<TimeSeriesTable, Long> stream = writer.open(terminal.out());
            Supplier<Optional<Path>> end = () -> {
                // The rows may go to the same screen as the bar.
                terminal.clearBar();
                stream.finish();
                return Optional.empty();
            };
            return new Stage<>(stream, end, stream::close).taking(this::named);
        }
        terminal.interruption().beforeDraft();
        return Stage.of(writer.open(out))
                .taking(this::named)
                .telling(written -> {
                    if (!written.equals(out)) {
                        terminal.note("wrote " + written);
                    }
                })
                .giving(Optional::of);
    }

    private TimeSeriesWriter writer(double... ratingsKw) {
        if (perUnit && watts) {
            throw new IllegalArgumentException("--per-unit and --watts ask for two units; give one of them");
        }
        if (name != null && name.isBlank()) {
            throw new IllegalArgumentException("--name is empty; give a name, or leave it out");
        }
        if (rating != null && !perUnit) {
            throw new IllegalArgumentException("--rating has no effect alone; add --per-unit, or leave it out");
        }
        double[] ratings = rating == null ? ratingsKw : new double[] {rating};
        if (perUnit && ratings.length == 0) {
            throw new IllegalArgumentException(
                    "--per-unit needs a value to divide by; give --rating, such as 1000 for W/m2");
        }
        TimeSeriesWriter writer = Spellings.choice("--format", format, FORMATS);
        writer = gapValue == null ? writer : writer.withGapFill(gapValue);
        writer = step == null ? writer : writer.withMeansOver(step);
        return perUnit ? writer.withPerUnit(ratings) : watts ? writer.withWatts() : writer;
    }

    private TimeSeriesTable named(TimeSeriesTable table) {
        if (name == null && !perUnit && !watts) {
            return table;
        }
        List<String> names = table.names();
        boolean firstOnly = names.get(0).equals(PLANT) || names.size() == 1;
        Map<String, TimeSeries> columns = new LinkedHashMap<>();
        for (String old : names) {
            String renamed = perUnit || watts ? inNewUnit(old, table.column(old)) : old;
            if (name != null) {
                renamed = !firstOnly ? name.strip() + "_" + renamed : columns.isEmpty() ? name.strip() : renamed;
            }
            if (columns.put(renamed, table.column(old)) != null) {
                throw new IllegalArgumentException(
                        "two series would be named " + renamed + "; choose another --name or --column");
            }
        }
        return TimeSeriesTable.of(columns);
    }

    /** A column that holds no kW must not say so. */
    private String inNewUnit(String column, TimeSeries series) {
        String unit = Pattern.quote(series.unit().orElse("kW"));
        return column.replaceFirst("(?i)(?<=[_ (\\[])" + unit + "(?=[)\\]]?$)", perUnit ? "pu" : "w");
    }

    private static void tell(Terminal terminal, Notice notice) {
        if (WARNINGS.contains(notice.code())) {
            terminal.warn(notice);
        } else {
            terminal.inform(notice);
        }
    }
}
