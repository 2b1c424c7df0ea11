package io.github.sunramp.cli;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.Battery;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.StorageStudy;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A real battery: the smallest that reaches a compliance, or one of a given size. */
final class BatteryOptions {
    private static final Duration USUAL_DURATION = Duration.ofMinutes(15);

    @StandsFor("smallestBattery")
    @Option(
            names = "--compliance",
            paramLabel = "SHARE",
            description = "Find the smallest real battery that keeps the limit in this share of producing steps,"
                    + " such as 0.99.")
    @Nullable
    Double compliance;

    @Option(names = "--battery-kw", paramLabel = "P", description = "Run a real battery of this power instead.")
    @Nullable
    Double powerKw;

    @Option(names = "--battery-kwh", paramLabel = "E", description = "Its energy.")
    @Nullable
    Double energyKwh;

    @Option(
            names = "--battery-duration",
            paramLabel = "DURATION",
            description = "The smallest battery's energy over its power (default 15m).")
    @Nullable
    Duration duration;

    @Option(names = "--efficiency", paramLabel = "SHARE", description = "A real battery's, each way (default 0.95).")
    @Nullable
    Double efficiency;

    @StandsFor("withRecovery")
    @Option(
            names = "--recovery",
            paramLabel = "DURATION",
            description = "The time constant of its return to half charge (default 30m).")
    @Nullable
    Duration recovery;

    @StandsFor("withCurtailing")
    @Option(names = "--curtail", description = "Curtail the up ramps that it cannot take.")
    boolean curtail;

    /** Whether a real battery was asked for. It refuses options that don't go together, so call it before long work. */
    boolean isWanted() {
        if ((powerKw == null) != (energyKwh == null)) {
            throw new IllegalArgumentException(
                    "a battery has a power and an energy; give --battery-kw and --battery-kwh");
        }
        if (powerKw != null && (compliance != null || duration != null)) {
            throw new IllegalArgumentException("--battery-kw and --battery-kwh set the size that "
                    + (compliance != null ? "--compliance" : "--battery-duration")
                    + " serves to find; give one or the other");
        }
        if (powerKw != null || compliance != null) {
            battery();
            return true;
        }
        if (duration != null || efficiency != null || recovery != null || curtail) {
            throw new IllegalArgumentException(
                    "--battery-duration, --efficiency, --recovery and --curtail describe a real battery;"
                            + " give --compliance, or --battery-kw and --battery-kwh");
        }
        return false;
    }

    /** The real battery's run, if one was asked for. */
    Optional<BatteryDispatch> run(StorageStudy study, TimeSeries powerKw, Terminal terminal) {
        if (!isWanted()) {
            return Optional.empty();
        }
        return Optional.of(
                compliance == null
                        ? study.dispatch(powerKw, battery(), terminal.execution("running"))
                        : study.smallestBattery(powerKw, battery(), compliance, terminal.execution("searching")));
    }

    private Battery battery() {
        Battery battery = powerKw != null && energyKwh != null
                ? Battery.ofTypical(powerKw, energyKwh)
                : Battery.ofTypical(1, (double) (duration == null ? USUAL_DURATION : duration).toMillis() / 3_600_000);
        battery = efficiency == null ? battery : battery.withEfficiency(efficiency);
        battery = recovery == null ? battery : battery.withRecovery(0.5, recovery);
        return battery.withCurtailing(curtail);
    }
}
