package io.github.sunramp.cli;

import io.github.sunramp.fleet.PlannedFleet;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeriesTable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@StandsFor(value = "PlannedFleet", as = "sunramp fleet planned")
@Command(
        name = "planned",
        description = "A planned fleet's ramps from a few plants' meters, with the sun's part and the clouds' apart.")
final class PlannedFleetCommand extends Subcommand {
    private static final List<String> PREFIXES =
            List.of("", "up_", "down_", "sun_", "cloud_", "cloud_up_", "cloud_down_");

    @Option(
            names = "--layout",
            paramLabel = "FILE",
            required = true,
            description = "The measured plants: id,lat,lon,capacity_kw, with the file's columns as ids.")
    Path measuredFile;

    @Option(
            names = "--planned",
            paramLabel = "FILE",
            required = true,
            description = "The whole planned fleet: id,lat,lon,capacity_kw.")
    Path plannedFile;

    @Option(
            names = "--timescales",
            paramLabel = "DURATION",
            split = ",",
            description = "Multiples of the step, such as 300s,1h (default: those of 5m,15m,30m,1h that are).")
    List<Duration> timescales = new ArrayList<>();

    @Mixin
    LayoutUnitOption layoutUnit;

    @Mixin
    InputOptions file;

    @Override
    public void run() {
        PlantLayout measured = layoutUnit.read(measuredFile);
        PlantLayout planned = layoutUnit.read(plannedFile);
        TimeSeriesTable power =
                intake(file, InputOptions.Columns.ANY, ColumnUse.POWER).whole().table();
        PlannedFleet fleet = PlannedFleet.of(power, measured, planned);
        Rows rows = new Rows("timescale_s,"
                + String.join(
                        ",",
                        PREFIXES.stream()
                                .flatMap(prefix -> Stream.of(prefix + "std_kw", prefix + "p99_kw", prefix + "p999_kw"))
                                .toList()));
        for (Duration timescale : timescales.isEmpty() ? usual(power.column(0).step()) : timescales) {
            PlannedFleet.Ramps all = fleet.ramps(timescale, terminal().execution("adding up"));
            terminal().warn(all.notices());
            PlannedFleet.Ramps clouds = all.clouds();
            List<Object> cells = new ArrayList<>(List.of(timescale));
            for (PlannedFleet.Ramps some :
                    List.of(all, all.up(), all.down(), all.sun(), clouds, clouds.up(), clouds.down())) {
                cells.addAll(List.of(some.standardDeviationKw(), some.quantileKw(0.99), some.quantileKw(0.999)));
            }
            rows.add(cells.toArray());
        }
        print(rows);
    }

    /** The usual timescales that the step allows, or else the step. */
    private static List<Duration> usual(Duration step) {
        List<Duration> allowed = Stream.of(5, 15, 30, 60)
                .map(Duration::ofMinutes)
                .filter(timescale -> timescale.toNanos() % step.toNanos() == 0)
                .toList();
        return allowed.isEmpty() ? List.of(step) : allowed;
    }
}
