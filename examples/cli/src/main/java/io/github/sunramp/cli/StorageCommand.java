package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.study.RampCompliance;
import io.github.sunramp.study.StorageRange;
import io.github.sunramp.study.StorageSize;
import io.github.sunramp.study.StorageStudy;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "storage",
        description =
                "The ideal storage, and the real battery, that hold a record of power in kW to a ramp limit."
                        + " With --layout or --area-ha it simulates the plant from irradiance first, and adds a low and a high size.")
final class StorageCommand extends Subcommand {
    private static final double[] OTHER_SPEEDS = {3, 10, 25};
    private static final Set<String> NOTES =
            Set.of("period-joined", "battery-range-meaning", "battery-range-spans-speeds");

    @Mixin
    InputOptions file;

    @Mixin
    SimulationOptions simulated;

    @Mixin
    SpeedRangeOption span;

    @Mixin
    LimitOptions limit;

    @Mixin
    BatteryOptions battery;

    @Mixin
    StorageFiles files;

    @Option(
            names = "--details",
            description = "Add events, times, cycles and losses, as --limit, a cap, a period or a look-ahead does.")
    boolean details;

    @Override
    public void run() {
        checkOptions();
        if (simulated.isWanted(spec)) {
            fromIrradiance();
        } else {
            fromPower();
        }
    }

    private void fromPower() {
        Intake intake = intake(file, InputOptions.Columns.ONE, ColumnUse.POWER);
        if (!battery.isWanted()) {
            StorageSize ideal = intake.feed("sizing", start -> Stage.ofOneColumn(sizing(study(start))));
            accept(ideal.notices(), terminal());
            print(ideal, Optional.empty(), Optional.empty());
            return;
        }
        // A real battery goes over the record many times.
        Input input = intake.whole();
        StorageStudy study = study(input);
        StorageSize ideal = study.idealSize(input.series(), terminal().execution("sizing"));
        accept(ideal.notices(), terminal());
        print(ideal, realBattery(study, input.series()), Optional.empty());
    }

    /** A feed does not know the nights in advance, which costs it twice the time. */
    private Feed<TimeSeries, StorageSize> sizing(StorageStudy study) {
        return Stage.wholeWhileItFits(terminal().memory().heldSamples(), study::idealSize, study::idealSizeFeed);
    }

    private void fromIrradiance() {
        PlantSimulation plant = simulated.simulation(
                simulated.clouds.schedule(file.zone).or(() -> span.middle(terminal())), terminal());
        Input input =
                intake(file, InputOptions.Columns.ONE, simulated.power.sensor()).whole();
        StorageStudy study = study(input);
        StorageRange own = simulated
                .power
                .placed(plant, input, file.site, terminal())
                .sizeStorage(input.series(), study, terminal().execution("sizing"));
        accept(own.notices(), terminal());
        StorageRange range = span.applyTo(own, terminal());
        Optional<BatteryDispatch> real = realBattery(study, range.simulation().powerKw());
        terminal().inform(range.notes());
        tellOtherSpeeds(range.byCloudSpeed(terminal().execution("speeds"), OTHER_SPEEDS));
        tellSizes(range, real);
        print(range.size(), real, Optional.of(range));
    }

    /** Says the sizes in words, since the row is long and its range is easily taken for the real battery's. */
    private void tellSizes(StorageRange range, Optional<BatteryDispatch> real) {
        terminal()
                .note(String.format(
                        Locale.ROOT,
                        "note: ideal storage, which never breaks a rule, needs about %s kW (%s to %s) and %s kWh (%s to %s)",
                        rounded(range.size().powerKw()),
                        rounded(range.powerLowKw()),
                        rounded(range.powerHighKw()),
                        rounded(range.size().energyKwh()),
                        rounded(range.energyLowKwh()),
                        rounded(range.energyHighKwh())));
        real.ifPresent(run -> terminal()
                .note(String.format(
                        Locale.ROOT,
                        "note: the real battery has about %s kW and %s kWh; the range is not for it; sunramp size gives it one, and compares strategies",
                        rounded(run.battery().powerKw()),
                        rounded(run.battery().energyKwh()))));
    }

    private void tellOtherSpeeds(SortedMap<Double, StorageSize> sizes) {
        if (sizes.isEmpty()) {
            return;
        }
        StringBuilder table = new StringBuilder("note: the ideal storage by cloud speed (sunramp sweep gives more):");
        sizes.forEach((speed, size) -> table.append(String.format(
                Locale.ROOT,
                "\n%7s m/s %8s kW %8s kWh",
                Rows.cell(speed),
                rounded(size.powerKw()),
                rounded(size.energyKwh()))));
        terminal().note(table.toString());
    }

    private static String rounded(double value) {
        return Rows.cell(BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue());
    }

    private StorageStudy study(Input input) {
        return limit.study(simulated.power.capacityKw, input);
    }

    private void checkOptions() {
        span.check(simulated.plant);
        limit.study(simulated.power.capacityKw);
        battery.requireOne();
        files.check(battery.isWanted(), limit.period != null);
    }

    private Optional<BatteryDispatch> realBattery(StorageStudy study, TimeSeries powerKw) {
        Optional<BatteryDispatch> real = battery.run(study, powerKw, terminal());
        real.ifPresent(run -> accept(terminal().untold(run.notices()), terminal()));
        if (real.isPresent() && battery.compliance != null) {
            tellOfMiss(real.get().withBattery(), battery.compliance);
        }
        return real;
    }

    /** A battery of a given size may fail the target that it is judged by. */
    private void tellOfMiss(RampCompliance count, double target) {
        List<LocalDate> failed = count.periodsUnder(target);
        if (count.value() < target) {
            terminal()
                    .warn(Notice.of(
                            "battery-misses-target",
                            "the battery reaches {reached:4}% and misses the target of {target:%}{periods}",
                            "leave out --battery-kw and --battery-kwh to find one that meets it",
                            100 * count.value(),
                            target,
                            failed.isEmpty()
                                    ? ""
                                    : " in " + failed.size() + " of "
                                            + count.byPeriod().size() + " periods"));
        }
    }

    /** Tells a size's warnings, and refuses a size of 0 that the record's step has made. */
    static void accept(List<Notice> warnings, Terminal terminal) {
        for (Notice notice : warnings) {
            if (notice.code().equals("limit-allows-whole-rating")) {
                throw notice.attachTo(new IllegalArgumentException(notice.message()));
            }
        }
        warnings.forEach(notice -> tell(notice, terminal));
    }

    /** The library has one list of notices, of which a few are no reason for doubt. */
    static void tell(Notice notice, Terminal terminal) {
        if (NOTES.contains(notice.code())) {
            terminal.inform(notice);
        } else {
            terminal.warn(notice);
        }
    }

    private void print(StorageSize ideal, Optional<BatteryDispatch> real, Optional<StorageRange> range) {
        boolean inDetail = details || limit.isContract() || !battery.strategyNames.isEmpty();
        StorageRow row = new StorageRow(ideal, real, range, inDetail);
        real.filter(run -> inDetail).ifPresent(run -> row.addChecks(ideal, run, battery.compliance));
        files.write(ideal.withoutStorage(), real, battery.compliance, terminal());
        print(new Rows(row.header()).add(row.cells()));
    }
}
