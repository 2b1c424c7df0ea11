package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.StorageSize;
import io.github.sunramp.study.StorageStudy;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "storage",
        description = "The ideal storage, and the real battery, that hold a record of power in kW to a ramp limit.")
final class StorageCommand extends Subcommand {
    @Mixin
    InputOptions file;

    @Option(
            names = "--capacity-kw",
            paramLabel = "P",
            description = "The plant's rating in kW; a limit in percent needs it.")
    @Nullable
    Double capacityKw;

    @Mixin
    LimitOptions limit;

    @Mixin
    BatteryOptions battery;

    @Option(names = "--series", paramLabel = "FILE", description = "Write the real battery's run, step by step.")
    @Nullable
    Path series;

    @Option(
            names = "--details",
            description = "Add events, times, cycles and losses, as --limit, a cap, a period or a look-ahead does.")
    boolean details;

    @Override
    public void run() {
        checkOptions();
        read(
                file,
                InputOptions.Columns.ONE,
                Use.POWER,
                input -> print(size(limit.study(capacityKw, input), input.series())),
                battery.isWanted() ? null : this::idealInPieces);
    }

    private Pipe<TimeSeriesTable> idealInPieces(Input start) {
        return Pipe.into(
                        limit.study(capacityKw, start).idealSizeFeed(),
                        size -> print(row(accepted(size), Optional.empty())))
                .after(table -> table.column(0));
    }

    private void checkOptions() {
        limit.study(capacityKw);
        boolean real = battery.isWanted();
        if (series == null) {
            return;
        }
        if (!real) {
            throw new IllegalArgumentException(
                    "--series writes a real battery's run; give --compliance, or --battery-kw and --battery-kwh");
        }
        if (out != null
                && out.toAbsolutePath()
                        .normalize()
                        .equals(series.toAbsolutePath().normalize())) {
            throw new IllegalArgumentException("--series and --out are both " + series + "; choose two names");
        }
        WholeFile.check(series, file.file);
    }

    private StorageRow size(StorageStudy study, TimeSeries powerKw) {
        StorageSize ideal = accepted(study.idealSize(powerKw, terminal().execution("sizing")));
        Optional<BatteryDispatch> real = battery.run(study, powerKw, terminal());
        real.ifPresent(run -> terminal().warn(terminal().untold(run.notices())));
        if (series != null) {
            TimeSeriesWriter.csv()
                    .withProgress(terminal().progress("writing"))
                    .write(real.orElseThrow().table(), series);
        }
        return row(ideal, real);
    }

    /** Tells the size's warnings, and refuses a size of 0 that the record's step has made. */
    private StorageSize accepted(StorageSize ideal) {
        for (Notice notice : ideal.notices()) {
            if (notice.code().equals("limit-allows-whole-rating")) {
                throw notice.attachTo(new IllegalArgumentException(notice.message()));
            }
        }
        terminal().warn(ideal.notices());
        return ideal;
    }

    private StorageRow row(StorageSize ideal, Optional<BatteryDispatch> real) {
        return new StorageRow(ideal, real, details || limit.isContract());
    }

    private void print(StorageRow row) {
        print(new Rows(row.header()).add(row.cells()));
    }
}
