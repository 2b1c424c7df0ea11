package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.metrics.RampKind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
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
        Rows result = intake(file, InputOptions.Columns.ONE, sun.use()).feed("measuring", start -> {
            Duration step = start.series().step();
            RampFeed ramps = new RampFeed(timescales, definition, terminal());
            return Stage.ofOneColumn(sun.measuring(start, file.site, terminal(), ramps))
                    .giving(measured -> rows(measured.result(), measured.warnings(), step));
        });
        print(result);
    }

    private Rows rows(List<RampRow> ramps, UnaryOperator<List<Notice>> warnings, Duration step) {
        Rows rows = new Rows("timescale_s,count,largest_down,largest_up,std,p95,p99");
        for (RampRow row : ramps) {
            if (row.count() > 0) {
                row.tell(terminal(), warnings.apply(row.notices()));
                rows.add(
                        row.timescale(),
                        row.count(),
                        row.largestDown(),
                        row.largestUp(),
                        row.standardDeviation(),
                        row.p95(),
                        row.p99());
            } else if (timescales.isEmpty() && !row.timescale().equals(step)) {
                // Nobody asked for this timescale, so it must not cost the others.
                terminal().inform(row.whyNone());
            } else {
                throw row.whyNone()
                        .attachTo(new IllegalArgumentException(row.whyNone().message()));
            }
        }
        return rows;
    }
}
