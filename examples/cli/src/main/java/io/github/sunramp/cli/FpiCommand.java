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
        SunOptions.Printer<FluctuationPowerIndex> printer = (fpi, warnings) -> {
            rows.warn(warnings.apply(fpi.notices()));
            fpi.timescales().forEach(timescale -> rows.add(timescale, fpi.at(timescale)));
        };
        read(
                file,
                rows.wanted(),
                sun.use(),
                all -> print(
                        rows.fill(all, input -> sun.measure(input, file.site, terminal(), this::measure, printer))),
                all -> rows.filling(
                        all,
                        start -> sun.measuring(
                                start, file.site, terminal(), FluctuationPowerIndex.feed(levels), printer),
                        this::print));
    }

    private FluctuationPowerIndex measure(TimeSeries series) {
        return FluctuationPowerIndex.of(series, levels, terminal().execution("measuring"));
    }
}
