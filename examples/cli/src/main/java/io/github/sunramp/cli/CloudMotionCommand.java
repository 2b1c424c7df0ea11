package io.github.sunramp.cli;

import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.study.CloudMotionEstimate;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "cloud-motion", description = "Cloud speed and direction from a sensor network or a plant's combiners.")
final class CloudMotionCommand extends Subcommand {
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

    @StandsFor(value = "byWindow", as = "sunramp cloud-motion --window")
    @Option(names = "--window", paramLabel = "DURATION", description = "One estimate for each such period, such as 1h.")
    @Nullable
    Duration window;

    @Override
    public void run() {
        PlantLayout layout = layoutUnit.read(layoutFile);
        TimeSeriesTable network = intake(file, InputOptions.Columns.ANY, ColumnUse.AS_WRITTEN)
                .whole()
                .table();
        Execution execution = terminal().execution("estimating");
        List<CloudMotionEstimate> estimates = window == null
                ? List.of(CloudMotionEstimate.of(network, layout, execution))
                : CloudMotionEstimate.byWindow(network, layout, window, execution);
        Rows rows = new Rows("start,speed_m_s,toward_deg,quality,speed_low_m_s,speed_high_m_s,toward_margin_deg");
        for (CloudMotionEstimate estimate : estimates) {
            terminal().warn(estimate.notices());
            estimate.obstacle()
                    .ifPresent(obstacle -> terminal()
                            .note("note: no estimate from " + estimate.start() + ": "
                                    + terminal().spell(obstacle)));
            Optional<CloudMotion> motion = estimate.motion();
            rows.add(
                    estimate.start(),
                    motion.map(CloudMotion::speed),
                    motion.map(found -> found.toward().orElse(Double.NaN)),
                    estimate.quality(),
                    estimate.lowSpeed(),
                    estimate.highSpeed(),
                    estimate.directionMarginDegrees());
        }
        print(rows);
    }
}
