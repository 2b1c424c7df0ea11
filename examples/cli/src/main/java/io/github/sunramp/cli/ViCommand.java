package io.github.sunramp.cli;

import io.github.sunramp.metrics.DailyVariability;
import io.github.sunramp.metrics.VariabilityAnalysis;
import io.github.sunramp.metrics.VariabilityDay;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "vi", description = "The Variability Index and its companions, day by day; needs a site.")
final class ViCommand extends Subcommand {
    @Mixin
    InputOptions file;

    @Option(
            names = "--step",
            paramLabel = "DURATION",
            description = "Average finer data to this step first (default 1m).")
    @Nullable
    Duration step;

    @Option(names = "--daylight-only", description = "Leave the night out.")
    boolean daylightOnly;

    @Override
    public void run() {
        Input input = read(file, InputOptions.Columns.ONE);
        VariabilityAnalysis analysis = VariabilityAnalysis.of(file.site.requiredClearSky(input, terminal()))
                .withDaylightOnly(daylightOnly);
        analysis = input.zone().map(analysis::withZone).orElse(analysis);
        DailyVariability table = (step == null ? analysis : analysis.withStep(step))
                .daily(input.series(), terminal().execution("measuring"));
        terminal().warnInWords(table.warnings());
        Rows rows = new Rows(
                "date,variability_index,daily_clearness,day_class,variability_score,aggregate_ramp,coverage,step_s");
        for (VariabilityDay day : table.days()) {
            rows.add(
                    day.date(),
                    day.variabilityIndex(),
                    day.clearness(),
                    day.dayClass(),
                    day.variabilityScore(),
                    day.aggregateRamp(),
                    day.coverage(),
                    table.step());
        }
        print(rows);
        if (table.usableDays().size() > 1) {
            terminal()
                    .note(String.format(
                            Locale.ROOT,
                            "note: mean index %.2f over %d usable days: %s",
                            table.meanIndex(),
                            table.usableDays().size(),
                            table.classCounts().toString().toLowerCase(Locale.ROOT)));
        }
    }
}
