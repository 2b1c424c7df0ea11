package io.github.sunramp.cli;

import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "ramps", description = "Ramp statistics by timescale, in the column's unit.")
final class RampsCommand extends Subcommand {
    @Mixin
    InputOptions file;

    @Option(
            names = "--timescales",
            paramLabel = "DURATION",
            split = ",",
            description = "Such as 1s,10s,1m (default: the step, 10s, 1m, 10m, 1h).")
    List<Duration> timescales = new ArrayList<>();

    @Mixin
    KindOption kind;

    @Mixin
    SunOptions sun;

    @Override
    public void run() {
        RampKind definition = kind.kind();
        Input input = read(file, InputOptions.Columns.ONE);
        TimeSeries series = sun.series(input, file.site, terminal());
        Rows rows = new Rows("timescale_s,count,largest_down,largest_up,std,p95,p99");
        for (RampRow row :
                RampRow.of(series, timescales.isEmpty() ? RampTable.usualTimescales(series) : timescales, definition)) {
            if (row.count() > 0) {
                row.tell(terminal(), sun.warnings(row.notices(), input, series));
                rows.add(
                        row.timescale(),
                        row.count(),
                        row.largestDown(),
                        row.largestUp(),
                        row.standardDeviation(),
                        row.p95(),
                        row.p99());
            } else if (timescales.isEmpty() && !row.timescale().equals(series.step())) {
                // Nobody asked for this timescale, so it must not cost the others.
                terminal().inform(List.of(row.whyNone()));
            } else {
                throw row.whyNone()
                        .attachTo(new IllegalArgumentException(row.whyNone().message()));
            }
        }
        print(rows);
    }
}
