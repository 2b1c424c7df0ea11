package io.github.sunramp.cli;

import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import io.github.sunramp.synthesis.DownscaledRecord;
import io.github.sunramp.synthesis.Downscaler;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@StandsFor("Downscaler")
@Command(name = "downscale", description = "Make a finer record of GHI, down to 1 s, from hourly or other means.")
final class DownscaleCommand extends Subcommand {
    @Mixin
    InputOptions file;

    @Option(
            names = "--step",
            required = true,
            paramLabel = "DURATION",
            description = "The step to make, such as 1s; it must divide the file's.")
    Duration step;

    @StandsFor("withSeed")
    @Option(names = "--seed", paramLabel = "N", description = "Another number gives other clouds (default 0).")
    long seed;

    @StandsFor("withCloudSpeed")
    @Option(names = "--cloud-speed", paramLabel = "M_S", description = "Cloud speed in m/s (default 10).")
    @Nullable
    Double cloudSpeed;

    @Mixin
    ReferenceOptions reference;

    @Override
    public void run() {
        reference.check();
        Input input =
                intake(file, InputOptions.Columns.ONE, ColumnUse.IRRADIANCE).whole();
        TimeSeries means = input.series();
        Site site = input.site()
                .orElseThrow(() -> new IllegalArgumentException(
                        "downscaling needs the site, and the file states none; give --lat and --lon"));
        Downscaler downscaler = Downscaler.of(site, step).withSeed(seed);
        // Refuses a wrong step or column before a clear sky or a reference is fitted.
        downscaler.run(means);
        if (file.site.linke != null) {
            SiteOptions.checkDaylight(site, means, terminal());
            downscaler = Downscaler.of(file.site.clearSky(site, means, terminal()), step)
                    .withSeed(seed);
        }
        downscaler = cloudSpeed == null ? downscaler : downscaler.withCloudSpeed(cloudSpeed);
        DownscaledRecord made =
                reference.applyTo(downscaler, site, file.zone, terminal()).run(means);
        terminal().warn(made.notices());
        terminal().inform(made.notes());

        String name = input.table().names().get(0);
        try (Feed<TimeSeriesTable, ?> output = new ExportOptions().open(this)) {
            made.forEachBlock(
                    block -> output.accept(TimeSeriesTable.of(Map.of(name, block))),
                    terminal().execution("downscaling"));
            output.finish();
        }
        tellHowToReadBack(means.downscaledFrom().orElse(means.step()), site);
    }

    /** Names the options for what the CSV cannot hold. Without --downscaled-from, a size's range comes out too narrow. */
    private void tellHowToReadBack(Duration coarse, Site site) {
        terminal()
                .note(String.format(
                        Locale.ROOT,
                        "note: give the next command --downscaled-from %ss --stamp start --lat %s --lon %s --altitude %s",
                        Rows.cell(coarse.toMillis() / 1000.0),
                        Rows.cell(site.latitude()),
                        Rows.cell(site.longitude()),
                        Rows.cell(site.altitude())));
    }
}
