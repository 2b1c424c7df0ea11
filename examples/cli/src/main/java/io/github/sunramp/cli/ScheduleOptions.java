package io.github.sunramp.cli;

import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The clouds' motion, constant or changing. */
final class ScheduleOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Mixin
    CloudOptions constant;

    @StandsFor("ofWinds")
    @Option(
            names = "--cloud-schedule",
            paramLabel = "FILE",
            description =
                    "The wind at cloud height (850 hPa) as a weather service gives it, or what cloud-motion --window writes.")
    @Nullable
    Path file;

    @Mixin
    WindOptions winds;

    /** Says how a file of winds was read, and warns of it. The zone is that of stamps that carry none. */
    Optional<CloudSchedule> schedule(@Nullable ZoneId zone) {
        Optional<CloudMotion> motion = constant.motion();
        if (file == null) {
            winds.requireNone();
            return motion.map(CloudSchedule::ofConstant);
        }
        if (motion.isPresent()) {
            throw new IllegalArgumentException("--cloud-schedule contradicts --cloud-speed; leave one out");
        }
        return Optional.of(winds.read(file, zone, Main.terminalOf(spec)));
    }
}
