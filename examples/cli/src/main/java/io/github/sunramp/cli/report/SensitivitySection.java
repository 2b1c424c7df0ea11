package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Chart;
import io.github.sunramp.cli.report.page.Colour;
import io.github.sunramp.cli.report.page.Finding;
import io.github.sunramp.cli.report.page.Section;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.study.StorageRange;
import io.github.sunramp.study.StorageSize;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** How the ideal size moves with the cloud speed and with the limit. */
final class SensitivitySection {
    private static final double[] FACTORS = {0.1, 0.2, 0.5, 1, 2, 5};
    private static final double[] SPEEDS = {3, 5, 10, 15, 20, 25};
    /** A usual speed within this share of the given one is left out, since their points would overlap. */
    private static final double NEAR = 0.12;

    private final Section section = new Section("sensitivity", "What moves the ideal size");
    private final Sizing sizing;
    private final PowerUnit unit;

    private SensitivitySection(Sizing sizing, PowerUnit unit) {
        this.unit = unit;
        this.sizing = sizing;
    }

    static Section of(GridTerms terms, Sizing sizing, StorageSize ideal, Host host) {
        SensitivitySection sizes = new SensitivitySection(sizing, terms.unit());
        sizing.range()
                .filter(range -> range.cloudSpeed().isPresent())
                .ifPresent(
                        range -> sizes.section.attempt("size against cloud speed", () -> sizes.addSpeeds(range, host)));
        sizes.section.attempt("size against the limit", () -> sizes.addLimits(terms, ideal, host));
        return sizes.section;
    }

    private void addSpeeds(StorageRange range, Host host) {
        double given = range.cloudSpeed().orElseThrow();
        SortedMap<Double, StorageSize> sizes = range.byCloudSpeed(
                host.execution("speeds"),
                Arrays.stream(SPEEDS)
                        .filter(speed -> Math.abs(speed / given - 1) > NEAR)
                        .toArray());
        Map.Entry<Double, StorageSize> slowest = Collections.min(sizes.entrySet(), Map.Entry.comparingByKey());
        Map.Entry<Double, StorageSize> fastest = Collections.max(sizes.entrySet(), Map.Entry.comparingByKey());
        section.find(
                Finding.Topic.CLOUD_SPEED,
                Words.format(
                        "The size rests on clouds at %s m/s: it is %s at %s m/s, and %s at %s m/s.",
                        Words.number(given),
                        sizing.words(slowest.getValue()),
                        Words.number(slowest.getKey()),
                        sizing.words(fastest.getValue()),
                        Words.number(fastest.getKey())));
        addCharts("cloud speed", "Cloud speed (m/s)", sizes, given, "This report");
        section.addWideTable(
                row("Cloud speed (m/s)", sizes.keySet().stream().map(Words::number)),
                List.of(
                        row(
                                "Ideal power (" + unit.power + ")",
                                sizes.values().stream().map(size -> sizing.figure(size.powerKw()))),
                        row(
                                "Ideal energy (" + unit.energy + ")",
                                sizes.values().stream().map(size -> sizing.figure(size.energyKwh())))));
    }

    private void addLimits(GridTerms terms, StorageSize ideal, Host host) {
        Rule rule = terms.rules().get(0);
        boolean inPercent = terms.ratingKw().isPresent();
        double amount = inPercent ? 100 * rule.kw() / terms.ratingKw().getAsDouble() : unit.of(rule.kw());
        SortedMap<Double, StorageSize> sizes = new TreeMap<>();
        for (double factor : FACTORS) {
            StorageSize size = factor == 1
                    ? ideal
                    : terms.scaled().apply(factor).idealSize(sizing.powerKw(), host.execution("limits"));
            if (Sizing.tooCoarse(size).isEmpty()) {
                sizes.put(factor * amount, size);
            }
        }
        addCharts(
                terms.rules().size() == 1 ? "the limit" : "the limit, all rules scaled alike",
                "Limit (" + (inPercent ? "% of the rating " : unit.power + " ") + rule.scope() + ")",
                sizes,
                amount,
                "The rule");
    }

    private void addCharts(
            String against, String xLabel, SortedMap<Double, StorageSize> sizes, double given, String mark) {
        double[] x = sizes.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        section.add(Chart.ofSteps("Ideal power against " + against, xLabel, "Storage power (" + unit.power + ")", x)
                .add(
                        "Power",
                        Colour.RED,
                        sizes.values().stream()
                                .mapToDouble(StorageSize::powerKw)
                                .toArray())
                .inUnitsOf(unit.kw)
                .markX(given, mark));
        section.add(Chart.ofSteps("Ideal energy against " + against, xLabel, "Storage energy (" + unit.energy + ")", x)
                .add(
                        "Energy",
                        Colour.BLUE,
                        sizes.values().stream()
                                .mapToDouble(StorageSize::energyKwh)
                                .toArray())
                .inUnitsOf(unit.kw)
                .markX(given, mark));
    }

    private static List<String> row(String name, Stream<String> cells) {
        return Stream.concat(Stream.of(name), cells).toList();
    }
}
