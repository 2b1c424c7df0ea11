package io.github.sunramp.cli;

import io.github.sunramp.solar.Site;
import io.github.sunramp.study.Battery;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.StorageSize;
import io.github.sunramp.study.StorageStudy;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "storage", description = "The ideal storage that holds a record of power in kW to a ramp limit.")
final class StorageCommand extends Subcommand {
    private static final double OVER_RATING = 1.5;
    private static final double UNDER_RATING = 0.02;

    @Mixin
    InputOptions file;

    @Option(names = "--capacity-kw", paramLabel = "P", required = true, description = "The plant's rating in kW.")
    double capacityKw;

    @Option(
            names = "--limit-percent-per-minute",
            paramLabel = "R",
            required = true,
            description = "The limit, in percent of the rating.")
    double percent;

    @Option(names = "--ramps", paramLabel = "both|down|up", description = "Which ramps are limited (default both).")
    String ramps = "both";

    @ArgGroup(exclusive = false, heading = "%nAlso find the smallest real battery:%n", order = 95)
    @Nullable
    RealBattery real;

    static final class RealBattery {
        @Option(
                names = "--compliance",
                paramLabel = "SHARE",
                required = true,
                description = "The share of producing steps within the limit, such as 0.99.")
        double compliance;

        @Option(
                names = "--battery-duration",
                paramLabel = "DURATION",
                description = "Its energy over its power (default 15m).")
        Duration duration = Duration.ofMinutes(15);

        @Option(names = "--efficiency", paramLabel = "SHARE", description = "Each way (default 0.95).")
        double efficiency = 0.95;

        @Option(
                names = "--recovery",
                paramLabel = "DURATION",
                description = "The time constant of its return to half charge (default 30m).")
        Duration recovery = Duration.ofMinutes(30);

        @Option(names = "--curtail", description = "Curtail the up ramps that it cannot take.")
        boolean curtail;

        Battery kind() {
            return Battery.of(1, (double) duration.toMillis() / 3_600_000)
                    .withEfficiency(efficiency)
                    .withRecovery(0.5, recovery)
                    .withCurtailing(curtail);
        }
    }

    @Override
    public void run() {
        RampLimit both = RampLimit.ofPercentPerMinute(percent, capacityKw);
        StorageStudy study = StorageStudy.of(
                Spellings.choice("--ramps", ramps, Map.of("both", both, "down", both.downOnly(), "up", both.upOnly())));
        Input input = read(file, InputOptions.Columns.ONE);
        study = input.zone()
                .or(() -> input.site().map(Site::solarZone))
                .map(study::withZone)
                .orElse(study);
        double peak = input.series().max();
        if (peak > OVER_RATING * capacityKw || peak < UNDER_RATING * capacityKw) {
            terminal()
                    .warnInWords(List.of(
                            "the column peaks at " + Rows.cell(peak) + " against a rating of " + Rows.cell(capacityKw)
                                    + " kW; check that it is the plant's power in kW, or convert it with --scale"));
        }
        String unit = input.units().getOrDefault(input.table().names().get(0), "kW");
        if (!unit.equalsIgnoreCase("kW")) {
            terminal()
                    .warnInWords(List.of("the column is in " + unit + ", and is taken as kW; convert it with --scale"));
        }
        StorageSize size = study.idealSize(input.series(), terminal().execution("sizing"));
        terminal().warnInWords(size.warnings());
        if (real == null) {
            print(new Rows("power_kw,energy_kwh,violations")
                    .add(size.powerKw(), size.energyKwh(), size.violationsWithoutStorage()));
            return;
        }
        BatteryDispatch smallest = study.smallestBattery(
                input.series(), real.kind(), real.compliance, terminal().execution("searching"));
        terminal().warnInWords(smallest.warnings());
        print(new Rows(
                        "power_kw,energy_kwh,violations,battery_power_kw,battery_energy_kwh,battery_violations,compliance")
                .add(
                        size.powerKw(),
                        size.energyKwh(),
                        size.violationsWithoutStorage(),
                        smallest.battery().powerKw(),
                        smallest.battery().energyKwh(),
                        smallest.violations(),
                        smallest.compliance()));
    }
}
