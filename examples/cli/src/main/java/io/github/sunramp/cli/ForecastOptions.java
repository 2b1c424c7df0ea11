package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.io.DataFileException;
import io.github.sunramp.io.ReadResult;
import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.RecordCheck;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The forecast that a look-ahead sees. */
final class ForecastOptions {
    private static final Map<String, String> OPTIONS = Map.of("withColumns", "--forecast-column");

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(
            names = "--forecast",
            paramLabel = "FILE",
            description = "The power that --look-ahead expects, with the record's stamps (default: the record itself).")
    @Nullable
    Path file;

    @Option(names = "--forecast-column", paramLabel = "NAME", description = "The forecast's column of power.")
    @Nullable
    String column;

    private @Nullable TimeSeries forecastKw;

    /** Refuses options that would have no effect. */
    void check(Duration lookAhead) {
        if (file == null && column != null) {
            throw new IllegalArgumentException("--forecast-column needs a file; give --forecast");
        }
        if (file != null && lookAhead.isZero()) {
            throw new IllegalArgumentException(
                    "--forecast has no effect alone; say how far it sees, as in --look-ahead 3m");
        }
    }

    /** The forecast in kW, if there is one. Its stamps mean what the record's do. It is read once in a run. */
    Optional<TimeSeries> kwFor(Input record) {
        if (file != null && forecastKw == null) {
            forecastKw = read(file, record).withStamp(record.series().stamp());
        }
        return Optional.ofNullable(forecastKw);
    }

    private TimeSeries read(Path path, Input record) {
        Terminal terminal = Main.terminalOf(spec);
        TimeSeriesReader reader = TimeSeriesReader.create().withZone(record.clock());
        try {
            ReadResult read = (column == null ? reader.withSingleColumn() : reader.withColumns(column)).read(path);
            read.notices()
                    .forEach(notice -> terminal.note(
                            "note: the forecast: " + SideFile.spell(notice, OPTIONS, SideFile.CLEAN_COPY)));
            TimeSeries kw = read.powerKw(read.table().names().get(0), terminal::inform);
            terminal.warn(RecordCheck.of(kw).asPower().notices().stream()
                    .map(fault -> Notice.of("forecast-fault", "the forecast: {fault}", "", fault.problem()))
                    .toList());
            return kw;
        } catch (DataFileException e) {
            throw SideFile.refusal(e, OPTIONS, SideFile.CLEAN_COPY);
        }
    }
}
