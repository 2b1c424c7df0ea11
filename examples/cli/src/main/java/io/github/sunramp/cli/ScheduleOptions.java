package io.github.sunramp.cli;

import io.github.sunramp.io.DataFileException;
import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The clouds' motion, constant or changing. */
final class ScheduleOptions {
    @Mixin
    CloudOptions constant;

    @Option(
            names = "--cloud-schedule",
            paramLabel = "FILE",
            description = "Times with speed_m_s and perhaps toward_deg, as cloud-motion --window writes them.")
    @Nullable
    Path file;

    Optional<CloudSchedule> schedule(@Nullable ZoneId zone) {
        Optional<CloudMotion> motion = constant.motion();
        if (file == null) {
            return motion.map(CloudSchedule::ofConstant);
        }
        if (motion.isPresent()) {
            throw new IllegalArgumentException("--cloud-schedule contradicts --cloud-speed; leave one out");
        }
        TimeSeriesTable table = read(
                zone == null
                        ? TimeSeriesReader.create()
                        : TimeSeriesReader.create().withZone(zone),
                file);
        TimeSeries speeds = table.column("speed_m_s");
        boolean directed = table.names().stream().anyMatch("toward_deg"::equalsIgnoreCase);
        Map<Instant, CloudMotion> motions = new HashMap<>();
        for (int i = 0; i < speeds.size(); i++) {
            double toward = directed ? table.column("toward_deg").value(i) : Double.NaN;
            if (!Double.isNaN(speeds.value(i))) {
                motions.put(
                        speeds.time(i),
                        Double.isNaN(toward)
                                ? CloudMotion.ofSpeed(speeds.value(i))
                                : CloudMotion.of(speeds.value(i), toward));
            }
        }
        return Optional.of(CloudSchedule.of(motions));
    }

    private static TimeSeriesTable read(TimeSeriesReader reader, Path file) {
        try {
            return reader.read(file).table();
        } catch (DataFileException e) {
            // One row has no step, and needs none.
            if (e.remedy().contains("withStep")) {
                return reader.withStep(Duration.ofSeconds(1)).read(file).table();
            }
            throw e;
        }
    }
}
