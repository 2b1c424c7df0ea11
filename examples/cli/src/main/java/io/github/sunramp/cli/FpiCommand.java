package io.github.sunramp.cli;

import io.github.sunramp.metrics.FluctuationPowerIndex;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "fpi", description = "The fluctuation power index by timescale, in the square of the column's unit.")
final class FpiCommand extends Subcommand {
    @Mixin
    InputOptions file;

    @Option(names = "--levels", paramLabel = "N", description = "Timescales of 2 to 2^N steps (default 12).")
    int levels = 12;

    @Mixin
    SunOptions sun;

    @Override
    public void run() {
        ColumnRows rows = new ColumnRows(file, terminal());
        Rows result = intake(file, rows.wanted(), sun.use())
                .feed("measuring", start -> rows.filledBy(start, column -> measuring(column, rows)));
        print(result);
    }

    private Feed<TimeSeries, SunOptions.Measured<FluctuationPowerIndex>> measuring(Input column, ColumnRows rows) {
        return sun.measuring(column, file.site, terminal(), FluctuationPowerIndex.feed(levels))
                .telling(measured -> {
                    FluctuationPowerIndex fpi = measured.result();
                    rows.warn(measured.warnings().apply(fpi.notices()));
                    rows.add(fpi.columnNames(), fpi.rows());
                });
    }
}
