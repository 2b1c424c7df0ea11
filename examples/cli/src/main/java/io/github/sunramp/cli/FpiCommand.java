package io.github.sunramp.cli;

import io.github.sunramp.metrics.FluctuationPowerIndex;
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
        ColumnRows rows = new ColumnRows("timescale_s,fpi", file, terminal());
        print(rows.fill(read(file, rows.wanted()), input -> measure(input, rows)));
    }

    private void measure(Input input, ColumnRows rows) {
        TimeSeries series = sun.series(input, file.site, terminal());
        FluctuationPowerIndex fpi =
                FluctuationPowerIndex.of(series, levels, terminal().execution("measuring"));
        rows.warn(sun.warnings(fpi.notices(), input, series));
        fpi.timescales().forEach(timescale -> rows.add(timescale, fpi.at(timescale)));
    }
}
