package io.github.sunramp.cli;

import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.study.BatterySizer;
import io.github.sunramp.study.StorageRange;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A doubt about the cloud speed, for a size's range to span. */
final class SpeedRangeOption {
    private static final List<Double> USUAL = List.of(5.0, 20.0);

    @StandsFor(
            value = {"spanningCloudSpeeds", "withCloudSpeedRange"},
            as = "--cloud-speed-range 5,20")
    @Option(
            names = "--cloud-speed-range",
            paramLabel = "LOW,HIGH",
            split = ",",
            hideParamSyntax = true,
            description = "Let the low and high sizes span these cloud speeds in m/s, such as 5,20.")
    @Nullable
    List<Double> given;

    /** Refuses what makes no span, so call it before any long work. */
    void check(PlantOptions plant) {
        if (given == null) {
            return;
        }
        if (given.size() != 2 || !(0 < given.get(0) && given.get(0) <= given.get(1) && Double.isFinite(given.get(1)))) {
            throw new IllegalArgumentException("--cloud-speed-range is "
                    + String.join(",", given.stream().map(String::valueOf).toList())
                    + "; give a low and then a high speed in m/s, both above 0, such as 5,20");
        }
        if (!plant.needsClouds()) {
            throw new IllegalArgumentException("the model " + plant.model
                    + " uses no cloud speed; leave --cloud-speed-range out, or choose coherence, wvm or time-average");
        }
    }

    /** Takes the speeds that cover many days, where nothing at all is known of the clouds. */
    void assumeUnlessGiven() {
        given = Objects.requireNonNullElse(given, USUAL);
    }

    /** As many times faster than the low speed as slower than the high. */
    double middleSpeed() {
        List<Double> speeds = Objects.requireNonNull(given);
        return Math.sqrt(speeds.get(0) * speeds.get(1));
    }

    /** Clouds for the size itself, where none were given. */
    Optional<CloudSchedule> middle(Terminal terminal) {
        if (given == null) {
            return Optional.empty();
        }
        double speed = middleSpeed();
        terminal.note("note: with no --cloud-speed, the size is for " + Words.number(speed)
                + " m/s, in the middle of --cloud-speed-range");
        return Optional.of(CloudSchedule.ofConstant(CloudMotion.ofSpeed(speed)));
    }

    StorageRange applyTo(StorageRange range, Terminal terminal) {
        return given == null
                ? range
                : range.spanningCloudSpeeds(given.get(0), given.get(1), terminal.execution("spanning speeds"));
    }

    BatterySizer applyTo(BatterySizer sizer) {
        return given == null ? sizer : sizer.withCloudSpeedRange(given.get(0), given.get(1));
    }
}
