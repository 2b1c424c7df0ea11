package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.metrics.DailyVariability;
import io.github.sunramp.metrics.VariabilityAnalysis;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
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

    @StandsFor("withDaylightOnly")
    @Option(names = "--daylight-only", description = "Leave the night out.")
    boolean daylightOnly;

    @Override
    public void run() {
        ColumnRows rows = new ColumnRows(file, terminal());
        Rows result = intake(file, rows.wanted(), ColumnUse.IRRADIANCE)
                .feed(
                        "measuring",
                        start ->
                                rows.filledBy(start, column -> measuring(column).telling(table -> add(table, rows))));
        print(result);
    }

    private Stage<TimeSeries, DailyVariability> measuring(Input column) {
        ClearSky sky = file.site.requiredClearSky(column, terminal());
        VariabilityAnalysis analysis = VariabilityAnalysis.of(sky).withDaylightOnly(daylightOnly);
        analysis = column.zone().map(analysis::withZone).orElse(analysis);
        analysis = step == null ? analysis : analysis.withStep(step);
        return Stage.of(analysis.feed()).checkedBy(SiteOptions.checkingDaylight(sky.site(), terminal()));
    }

    private static void add(DailyVariability table, ColumnRows rows) {
        rows.warn(table.notices());
        rows.add(table.columnNames(), table.rows());
        if (table.usableDays().size() > 1) {
            rows.inform(Notice.of(
                    "mean-index",
                    "mean index {mean} over {days} usable days: {classes}",
                    "",
                    String.format(Locale.ROOT, "%.2f", table.meanIndex()),
                    table.usableDays().size(),
                    table.classCounts().toString().toLowerCase(Locale.ROOT)));
        }
    }
}
