package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Section;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.study.BatteryDispatch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** What running the battery costs: energy that never reaches the grid, and wear. */
final class DutySections {
    /** The upper ends of the bands of depth, as shares of the rated energy. */
    private static final double[] DEPTHS = {0.02, 0.1, 0.3, 0.6, 1};

    private DutySections() {}

    static Section energy(BatteryDispatch run, Duration span, PowerUnit unit) {
        Section section = new Section("energy", "Energy over the record’s " + Words.duration(span));
        double made = run.plantKwh();
        section.addWideTable(
                List.of("", "Energy (" + unit.energy + ")", "Share"),
                List.of(
                                Map.entry("Made by the plant", made),
                                Map.entry("Curtailed", run.curtailedKwh()),
                                Map.entry("Lost in the battery", run.lossKwh()),
                                Map.entry("Left for the grid", made - run.curtailedKwh() - run.lossKwh()))
                        .stream()
                        .map(part -> List.of(
                                part.getKey(),
                                Words.number(unit.of(part.getValue())),
                                Words.format("%.2f%%", 100 * part.getValue() / made)))
                        .toList());
        return section;
    }

    static Section wear(BatteryDispatch run, Duration span, PowerUnit unit) {
        Section section = new Section("wear", "Wear");
        double days = Words.seconds(span) / 86_400;
        section.addText(Words.format(
                "The battery delivers %s %s, which is %s full cycles%s. The table counts the swings of its charge by"
                        + " rainflow (ASTM E1049), to set against a supplier’s cycle life; one that never returns is"
                        + " half a cycle.",
                unit.about(run.deliveredKwh()),
                unit.energy,
                Words.about(run.equivalentFullCycles(), 3),
                days < 2 ? "" : ", or " + Words.about(run.equivalentFullCycles() / days, 2) + " a day"));
        SortedMap<Double, Double> cycles = run.cyclesByDepth();
        List<List<String>> rows = new ArrayList<>();
        double lower = 0;
        for (double upper : DEPTHS) {
            SortedMap<Double, Double> band = cycles.subMap(Math.nextUp(lower), Math.nextUp(upper));
            rows.add(List.of(
                    (lower == 0 ? "Up to " : "Over " + Words.percent(lower) + ", up to ") + Words.percent(upper),
                    Words.exactly(band.values().stream()
                            .mapToDouble(Double::doubleValue)
                            .sum()),
                    cycles.isEmpty() ? "–" : Words.percent(throughput(band) / throughput(cycles))));
            lower = upper;
        }
        section.addWideTable(List.of("Depth, of the stated energy", "Cycles", "Share of the energy cycled"), rows);
        return section;
    }

    private static double throughput(SortedMap<Double, Double> cycles) {
        return cycles.entrySet().stream()
                .mapToDouble(depth -> depth.getKey() * depth.getValue())
                .sum();
    }
}
