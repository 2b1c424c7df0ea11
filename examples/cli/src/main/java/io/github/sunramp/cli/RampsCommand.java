package io.github.sunramp.cli;

import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "ramps", description = "Ramp statistics by timescale, in the column's unit.")
final class RampsCommand extends Subcommand {
    private static final Map<String, RampKind> KINDS =
            Map.of("block", RampKind.BLOCK, "lagged", RampKind.LAGGED, "moving", RampKind.MOVING_AVERAGE);

    @Mixin
    InputOptions file;

    @Option(
            names = "--timescales",
            paramLabel = "DURATION",
            split = ",",
            description = "Such as 1s,10s,1m (default: the step, 10s, 1m, 10m, 1h).")
    List<Duration> timescales = new ArrayList<>();

    @Option(
            names = "--kind",
            paramLabel = "block|lagged|moving",
            description = "The definition of a ramp (default block).")
    String kind = "block";

    @Mixin
    SunOptions sun;

    @Override
    public void run() {
        RampKind definition = Spellings.choice("--kind", kind, KINDS);
        Input input = read(file, InputOptions.Columns.ONE);
        TimeSeries series = sun.series(input, file.site, terminal());
        Rows rows = new Rows("timescale_s,count,largest_down,largest_up,std,p95,p99");
        for (Duration timescale : timescales.isEmpty() ? RampTable.usualTimescales(series) : timescales) {
            RampStatistics ramps;
            try {
                ramps = RampStatistics.of(series, timescale, definition);
            } catch (IllegalArgumentException none) {
                if (!timescales.isEmpty() || timescale.equals(series.step())) {
                    throw none;
                }
                // Nobody asked for this timescale, so it must not cost the others.
                terminal().note("note: " + none.getMessage());
                continue;
            }
            terminal().warnInWords(ramps.warnings());
            rows.add(
                    timescale,
                    ramps.count(),
                    ramps.largestDown(),
                    ramps.largestUp(),
                    ramps.standardDeviation(),
                    ramps.quantile(0.95),
                    ramps.quantile(0.99));
        }
        print(rows);
    }
}
