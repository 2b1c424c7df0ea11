package io.github.sunramp.cli;

import io.github.sunramp.cli.report.Host;
import io.github.sunramp.cli.report.Purchase;
import io.github.sunramp.cli.report.Report;
import io.github.sunramp.cli.report.page.Refusal;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.BatterySizer;
import io.github.sunramp.study.BatteryTable;
import io.github.sunramp.study.ControlStrategy;
import io.github.sunramp.study.PlantSimulation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The real battery of a report: the rows to size beside it, and its run if its size was given. */
record ReportBattery(BatteryOptions options, LimitOptions limit, BatteryQuery query, Terminal terminal) {
    /** On a longer record each row takes many seconds, so the two strategies that seldom need less are left out. */
    private static final Duration LONGEST_FOR_ALL = Duration.ofDays(62);

    /** What the options say of every battery. */
    static Purchase.Settings settings(BatteryOptions options) {
        List<Double> bounds = options.bounds.isEmpty() ? List.of(0.0, 1.0) : options.bounds;
        return new Purchase.Settings(
                options.efficiency(), bounds.get(0), bounds.get(1), options.recovery(), options.curtail);
    }

    /**
     * Sizes the rows and opens the report with them. If the record cannot be sized, the report says why.
     *
     * @param plant empty if the input is a meter's power
     */
    void addTo(Report report, Input input, Optional<PlantSimulation> plant, Host host) {
        UnaryOperator<BatterySizer> rows = sizer -> withRows(sizer, input.series());
        Refusal.of(() -> {
                    BatteryTable table = plant.map(placed -> query.ofPlant(placed, input, rows))
                            .orElseGet(() -> query.ofMeter(input, rows));
                    report.setPurchase(purchase(table), query.notices(table), host);
                })
                .ifPresent(report::setRefusal);
    }

    /** The strategy that was asked for comes first. A list of them is taken as it is. */
    private BatterySizer withRows(BatterySizer sizer, TimeSeries record) {
        List<ControlStrategy> strategies = new ArrayList<>(options.strategies());
        if (strategies.size() < 2) {
            strategies.addAll(List.of(ControlStrategy.hold(), ControlStrategy.level(), ControlStrategy.curtail()));
            if (record.step().multipliedBy(record.size()).compareTo(LONGEST_FOR_ALL) <= 0) {
                strategies.addAll(List.of(ControlStrategy.steady(), ControlStrategy.average()));
            }
        }
        BatterySizer chosen = sizer.withStrategies(strategies);
        return givenDuration().map(own -> chosen.withDurations(List.of(own))).orElse(chosen);
    }

    /** That of a given battery, to which the rows are then alike; empty if it has no power or no energy. */
    private Optional<Duration> givenDuration() {
        if (options.powerKw == null || options.energyKwh == null || options.powerKw == 0) {
            return Optional.empty();
        }
        return Optional.of(Duration.ofMillis(Math.round(3_600_000 * options.energyKwh / options.powerKw)))
                .filter(duration -> !duration.isZero());
    }

    private Purchase purchase(BatteryTable table) {
        Optional<BatteryDispatch> given =
                options.powerKw == null ? Optional.empty() : options.run(table.study(), table.powerKw(), terminal);
        return new Purchase(
                table,
                given,
                Objects.requireNonNullElse(options.compliance, 1.0),
                options.compliance != null,
                limit.periodUnit(),
                settings(options));
    }
}
