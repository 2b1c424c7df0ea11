package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.BatteryTable;
import io.github.sunramp.study.StorageStudy;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;

/**
 * The batteries that a report is about.
 *
 * @param table its first row has the strategy and the duration that were asked for
 * @param given the run of a battery of a given size, which the page then describes in place of that row's
 * @param target the compliance that the rows were sized for
 * @param judged whether the user named the target, and so wants a given battery judged by it
 * @param period what the contract judges apart; empty if it judges the whole record
 */
public record Purchase(
        BatteryTable table,
        Optional<BatteryDispatch> given,
        double target,
        boolean judged,
        Optional<ChronoUnit> period,
        Settings settings) {
    /**
     * What all of the batteries have in common.
     *
     * @param efficiency each way
     * @param lowest the least charge that may be used, as a share of the rated energy
     */
    public record Settings(double efficiency, double lowest, double highest, Duration recovery, boolean curtails) {}

    BatteryTable.Row chosen() {
        return table.rows().get(0);
    }

    /** The study that the described battery runs under. */
    StorageStudy study() {
        return table.study().withStrategy(chosen().strategy());
    }

    /** The run that the page describes; empty if no battery was given and none complies. */
    public Optional<BatteryDispatch> run() {
        return given.or(chosen()::run);
    }

    /** The target as it was typed. */
    String targetText() {
        return Words.typedPercent(target);
    }

    /** A compliance, with digits enough to tell it from the target. */
    String reached(double compliance) {
        return Words.compliance(compliance, target);
    }

    /** Such as "98.5% of each week’s producing time". */
    String goal() {
        return targetText() + " of "
                + period.map(unit -> "each " + noun(unit) + "’s").orElse("the") + " producing time";
    }

    /** Such as "week". */
    static String noun(ChronoUnit period) {
        return period.name().toLowerCase(Locale.ROOT).replaceFirst("s$", "");
    }

    /** Such as "5.96 MW, 1.49 MWh", rounded up so that it still suffices. */
    static String size(BatteryDispatch run, PowerUnit unit) {
        return Words.atLeast(unit.of(run.battery().powerKw())) + " " + unit.power + ", "
                + Words.atLeast(unit.of(run.battery().energyKwh())) + " " + unit.energy;
    }

    /** A row's low and high power, such as "4.1 to 8.3"; empty if it has none. */
    static Optional<String> range(BatteryTable.Row row, PowerUnit unit) {
        return row.powerLowKw().stream()
                .mapToObj(low -> unit.about(low)
                        + (row.powerHighKw().isPresent()
                                ? " to " + unit.about(row.powerHighKw().getAsDouble())
                                : " to an unknown top"))
                .findAny();
    }

    /** The share of the plant's energy that never reaches the grid. */
    static double forgone(BatteryDispatch run) {
        return (run.curtailedKwh() + run.lossKwh()) / run.plantKwh();
    }
}
