package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Section;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.BatteryTable;
import io.github.sunramp.study.ControlStrategy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** What there is to choose from, and what every choice assumes. */
final class ChoiceSections {
    private static final Map<ControlStrategy, String> AIMS = Map.of(
            ControlStrategy.hold(),
            "Follows the plant. It may use a window’s whole allowance in one step, and stops at once when the battery"
                    + " is empty or full.",
            ControlStrategy.steady(),
            "Follows the plant at an even pace through the window, as plant controllers ramp.",
            ControlStrategy.level(),
            "Lets the charge follow the plant’s level: nearly full when only a fall can come, nearly empty when only a"
                    + " rise can.",
            ControlStrategy.curtail(),
            "Keeps the battery full for falls, and has the inverters hold rises back.",
            ControlStrategy.average(),
            "Follows the plant’s moving mean, over the time that the rule takes to cross the rating.");

    private ChoiceSections() {}

    /** The smallest battery for each strategy and duration. */
    static Section alternatives(Purchase purchase, PowerUnit unit) {
        Section section = new Section("alternatives", "Strategies and durations");
        List<BatteryTable.Row> rows = purchase.table().rows();
        boolean ranged = rows.stream().anyMatch(row -> row.powerLowKw().isPresent());
        List<String> header = new ArrayList<>(List.of("Strategy", "Power (" + unit.power + ")"));
        if (ranged) {
            header.add("Range (" + unit.power + ")");
        }
        header.addAll(List.of(
                "Energy (" + unit.energy + ")",
                "Bound by",
                "Curtailed",
                "Lost",
                "Full cycles",
                "Largest step (" + unit.power + ")"));
        List<List<String>> cells = new ArrayList<>();
        for (BatteryTable.Row row : rows) {
            List<String> line = new ArrayList<>(List.of(row.strategy() + ", " + Words.duration(row.duration())));
            row.run()
                    .ifPresentOrElse(
                            run -> line.addAll(figures(row, run, ranged, unit)), () -> line.add("no battery complies"));
            line.addAll(Collections.nCopies(header.size() - line.size(), ""));
            cells.add(line);
        }
        section.addText("Each row is the smallest battery of its duration that reaches " + purchase.targetText()
                + ". Curtailed and lost energy are shares of the plant’s. The largest step is the export’s, in "
                + Words.duration(purchase.table().powerKw().step()) + "."
                + (cells.stream().anyMatch(line -> line.contains("energy"))
                        ? " Where energy binds, a longer duration needs less power."
                        : ""));
        section.addWideTable(header, cells);
        section.addTerms(rows.stream()
                .map(BatteryTable.Row::strategy)
                .distinct()
                .map(strategy -> Map.entry(strategy.toString(), AIMS.getOrDefault(strategy, "")))
                .toList());
        return section;
    }

    private static List<String> figures(BatteryTable.Row row, BatteryDispatch run, boolean ranged, PowerUnit unit) {
        double kw = run.battery().powerKw();
        List<String> cells = new ArrayList<>(List.of(Words.atLeast(unit.of(kw))));
        if (ranged) {
            cells.add(Purchase.range(row, unit).orElse("–"));
        }
        cells.addAll(List.of(
                Words.atLeast(unit.of(run.battery().energyKwh())),
                kw == 0 ? "–" : run.isBoundByEnergy() ? "energy" : "power",
                Words.percent(run.curtailedKwh() / run.plantKwh()),
                Words.percent(run.lossKwh() / run.plantKwh()),
                Words.about(run.equivalentFullCycles(), 3),
                unit.about(run.largestStepKw())));
        return cells;
    }

    /** What a supplier's offer and the contract's wording must match for the size to hold. */
    static Section assumptions(Purchase purchase) {
        Section section = new Section("assumptions", "Assumptions and definitions");
        Purchase.Settings battery = purchase.settings();
        String middle = Words.percent((battery.lowest() + battery.highest()) / 2);
        ControlStrategy strategy = purchase.chosen().strategy();
        boolean steersItself = strategy.equals(ControlStrategy.level()) || strategy.equals(ControlStrategy.curtail());
        section.addTerms(List.of(
                Map.entry(
                        "Power",
                        "At the battery’s AC terminals, the same for charging and discharging. It responds within one"
                                + " step, and charges from the plant alone."),
                Map.entry(
                        "Energy",
                        Words.format(
                                "The charge may run from %s to %s of the stated energy, and starts at %s.",
                                Words.typedPercent(battery.lowest()), Words.typedPercent(battery.highest()), middle)),
                Map.entry(
                        "Efficiency",
                        Words.format(
                                "%s each way, so %s%% for a round trip.",
                                Words.typedPercent(battery.efficiency()),
                                Words.number(100 * battery.efficiency() * battery.efficiency()))),
                Map.entry(
                        "Control",
                        (steersItself
                                        ? "The strategy steers the charge."
                                        : "The charge returns to " + middle + " with a time constant of "
                                                + Words.duration(battery.recovery()) + ".")
                                + (battery.curtails() || strategy.curtailsRises()
                                        ? " The inverters curtail the part of a rise that the battery cannot take."
                                        : " Rises are not curtailed.")),
                Map.entry(
                        "Left out",
                        "Ageing, standby and auxiliary losses, outages, and the delay of a real controller. The sizes"
                                + " hold no margin for them."),
                Map.entry(
                        "Compliance",
                        "1 − violations ÷ producing steps. A violation is a sample of the export, taken every "
                                + Words.duration(purchase.table().powerKw().step())
                                + ", that breaks a rule by any amount. A step is producing if the plant is above 1% of"
                                + " the record’s peak, so nights add nothing. A contract that counts in another way,"
                                + " such as by clock minutes, can need another size."),
                Map.entry(
                        "Rounding",
                        "Sizes are rounded up, and compliance down. All other figures are for the battery before"
                                + " rounding.")));
        return section;
    }
}
