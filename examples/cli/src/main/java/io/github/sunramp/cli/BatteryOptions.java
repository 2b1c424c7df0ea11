package io.github.sunramp.cli;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.Battery;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.BatterySizer;
import io.github.sunramp.study.ControlStrategy;
import io.github.sunramp.study.StorageStudy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A real battery: the smallest that reaches a compliance, or one of a given size. */
final class BatteryOptions {
    private static final Duration USUAL_DURATION = Duration.ofMinutes(15);
    private static final Duration USUAL_RECOVERY = Duration.ofMinutes(30);
    private static final double USUAL_EFFICIENCY = 0.95;

    private static final Map<String, ControlStrategy> STRATEGIES = Stream.of(
                    ControlStrategy.hold(),
                    ControlStrategy.steady(),
                    ControlStrategy.level(),
                    ControlStrategy.curtail(),
                    ControlStrategy.average())
            .collect(Collectors.toMap(Object::toString, strategy -> strategy));

    @StandsFor("smallestBattery")
    @Option(
            names = "--compliance",
            paramLabel = "SHARE",
            description = "Find the smallest real battery that keeps the limit in this share of producing steps,"
                    + " such as 0.99 (in size, 1 by default). With --battery-kw, the target to judge it by.")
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
            split = ",",
            description = "The smallest battery's energy over its power (default 15m); size and report take a list.")
    List<Duration> durations = new ArrayList<>();

    @StandsFor(value = "withStrategy", as = "--strategy level")
    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            split = ",",
            description = "How it is run: hold (the default), steady, level, curtail or average; size takes a list"
                    + " (default hold,level,curtail).")
    List<String> strategyNames = new ArrayList<>();

    @Option(
            names = "--charge-bounds",
            paramLabel = "LOW,HIGH",
            split = ",",
            hideParamSyntax = true,
            description = "The usable charge, as shares of its energy such as 0.1,0.9 (default 0,1).")
    List<Double> bounds = new ArrayList<>();

    @Option(names = "--efficiency", paramLabel = "SHARE", description = "A real battery's, each way (default 0.95).")
    @Nullable
    Double efficiency;

    @StandsFor("withRecovery")
    @Option(
            names = "--recovery",
            paramLabel = "DURATION",
            description =
                    "The time constant of its return to half charge (default 30m); level and curtail have their own.")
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
        if (powerKw != null && !durations.isEmpty()) {
            throw new IllegalArgumentException("--battery-kw and --battery-kwh set the size that --battery-duration"
                    + " serves to find; give one or the other");
        }
        if (powerKw != null || compliance != null) {
            battery();
            strategies();
            return true;
        }
        if (efficiency != null
                || recovery != null
                || curtail
                || !(durations.isEmpty() && strategyNames.isEmpty() && bounds.isEmpty())) {
            throw new IllegalArgumentException(
                    "--battery-duration, --strategy, --charge-bounds, --efficiency, --recovery and --curtail describe a"
                            + " real battery; give --compliance, or --battery-kw and --battery-kwh");
        }
        return false;
    }

    /** Refuses a list of choices, for a command that runs one battery. */
    void requireOne() {
        if (durations.size() > 1 || strategyNames.size() > 1) {
            throw new IllegalArgumentException("this command runs one battery, so give one --strategy and one"
                    + " --battery-duration; sunramp size compares several");
        }
    }

    /** The strategies that were named; none if the usual ones are wanted. */
    List<ControlStrategy> strategies() {
        return strategyNames.stream()
                .map(name -> Spellings.choice("--strategy", name.strip(), STRATEGIES))
                .toList();
    }

    /** The real battery's run, if one was asked for. */
    Optional<BatteryDispatch> run(StorageStudy study, TimeSeries plantKw, Terminal terminal) {
        if (!isWanted()) {
            return Optional.empty();
        }
        StorageStudy run =
                strategies().stream().findFirst().map(study::withStrategy).orElse(study);
        return Optional.of(
                powerKw != null || compliance == null
                        ? run.dispatch(plantKw, battery(), terminal.execution("running"))
                        : run.smallestBattery(plantKw, battery(), compliance, terminal.execution("searching")));
    }

    /** The sizer for every strategy and duration that was named. */
    BatterySizer sizer(StorageStudy study) {
        BatterySizer sizer =
                BatterySizer.of(study, compliance == null ? 1 : compliance).withBattery(battery());
        sizer = durations.isEmpty() ? sizer : sizer.withDurations(durations);
        return strategyNames.isEmpty() ? sizer : sizer.withStrategies(strategies());
    }

    double efficiency() {
        return efficiency == null ? USUAL_EFFICIENCY : efficiency;
    }

    Duration recovery() {
        return recovery == null ? USUAL_RECOVERY : recovery;
    }

    private Battery battery() {
        Duration duration = durations.isEmpty() ? USUAL_DURATION : durations.get(0);
        Battery battery = powerKw != null && energyKwh != null
                ? Battery.of(powerKw, energyKwh)
                : Battery.of(1, (double) duration.toMillis() / 3_600_000);
        double middle = 0.5;
        if (!bounds.isEmpty()) {
            if (bounds.size() != 2) {
                throw new IllegalArgumentException(
                        "--charge-bounds is " + bounds + "; give the lowest and the highest charge, as in 0.1,0.9");
            }
            battery = battery.withStateOfChargeBounds(bounds.get(0), bounds.get(1));
            middle = (bounds.get(0) + bounds.get(1)) / 2;
        }
        return battery.withEfficiency(efficiency())
                .withRecovery(middle, recovery())
                .withCurtailing(curtail);
    }
}
