package io.github.sunramp.cli;

import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.CloudMotionEstimate;
import io.github.sunramp.study.ComparisonResult;
import io.github.sunramp.study.ModelComparison;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description =
                "Score each model against a network's measured mean; lower is better. Cloud motion is estimated unless given.")
final class CompareCommand extends Subcommand {
    @Mixin
    InputOptions file;

    @Option(
            names = "--layout",
            paramLabel = "FILE",
            required = true,
            description = "A point for each column: id,east,north in metres, or id,lat,lon.")
    Path layoutFile;

    @Mixin
    LayoutUnitOption layoutUnit;

    @Mixin
    CloudOptions clouds;

    @Option(
            names = "--timescales",
            paramLabel = "DURATION",
            split = ",",
            description = "Default 1s,10s,30s,1m,2m,5m, as far as the step allows.")
    List<Duration> timescales = new ArrayList<>();

    @Option(
            names = "--hours",
            paramLabel = "HH:MM",
            split = "-",
            description = "Judge only these hours of each day, such as 09:00-15:00; needs --zone or a site.")
    List<LocalTime> hours = new ArrayList<>();

    @Option(names = "--detail", description = "A row for each model and timescale, with the five errors of Lave 2015.")
    boolean detail;

    @Option(
            names = "--capacity",
            paramLabel = "VALUE",
            description = "The rating those errors refer to, in the columns' unit (default: the largest mean).")
    @Nullable
    Double capacity;

    @Override
    public void run() {
        Optional<CloudMotion> given = clouds.motion();
        PlantLayout layout = layoutUnit.read(layoutFile);
        Input input = intake(file, InputOptions.Columns.ANY, ColumnUse.INDEXED_AT_A_SITE)
                .whole();
        ModelComparison comparison = ModelComparison.ofNetwork(input.table(), layout);
        comparison = timescales.isEmpty() ? comparison : comparison.withTimescales(timescales);
        comparison = capacity == null ? comparison : comparison.withCapacity(capacity);
        if (input.site().isPresent()) {
            TimeSeries mean = input.table().completeColumns().mean();
            SiteOptions.checkDaylight(input.site().get(), mean, terminal());
            comparison = comparison.withClearSky(file.site.clearSky(input.site().get(), mean, terminal()));
        }
        comparison = hours.isEmpty() ? comparison : withHours(comparison, input);
        ComparisonResult result = comparison
                .withStandardModels(given.orElseGet(() -> estimate(input.table(), layout)))
                .run(terminal().execution("comparing"));
        terminal().warn(result.notices());
        print(
                detail
                        ? Rows.of(result.detailColumnNames(), result.detailRows())
                        : Rows.of(result.columnNames(), result.rows()));
    }

    private ModelComparison withHours(ModelComparison comparison, Input input) {
        if (hours.size() != 2) {
            throw new IllegalArgumentException("--hours is " + hours + "; give a start and an end, as in 09:00-15:00");
        }
        ZoneId zone = input.zone()
                .or(() -> input.site().map(Site::solarZone))
                .orElseThrow(
                        () -> new IllegalArgumentException("--hours needs a clock; give --zone, or --lat and --lon"));
        return comparison.withDailyWindow(hours.get(0), hours.get(1), zone);
    }

    private CloudMotion estimate(TimeSeriesTable network, PlantLayout layout) {
        CloudMotionEstimate estimate =
                CloudMotionEstimate.of(network, layout, terminal().execution("estimating"));
        terminal().warn(estimate.notices());
        CloudMotion motion = estimate.motion()
                .orElseThrow(() -> new IllegalArgumentException("the cloud motion cannot be estimated: "
                        + estimate.obstacle().map(terminal()::spell).orElse("") + "; give --cloud-speed"));
        terminal()
                .note(String.format(
                        Locale.ROOT,
                        "note: clouds estimated at %.1f m/s (%.1f to %.1f) toward %.0f degrees (within %.0f), quality %.2f",
                        motion.speed(),
                        estimate.lowSpeed(),
                        estimate.highSpeed(),
                        motion.toward().orElse(Double.NaN),
                        estimate.directionMarginDegrees(),
                        estimate.quality()));
        return motion;
    }
}
