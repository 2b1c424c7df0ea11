package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Finding;
import io.github.sunramp.cli.report.page.Section;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.study.Battery;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.RampCompliance;
import io.github.sunramp.study.StorageSize;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** What the plant breaks without storage, what a battery leaves, and the event and the day that set its size. */
final class StorageSection {
    private final Section section = new Section("storage", "Storage");
    private final GridTerms terms;
    private final Sizing sizing;
    private final StorageSize ideal;

    private StorageSection(GridTerms terms, Sizing sizing, StorageSize ideal) {
        this.terms = terms;
        this.sizing = sizing;
        this.ideal = ideal;
    }

    static Section of(Subject subject, GridTerms terms, Sizing sizing, StorageSize ideal, Host host) {
        StorageSection storage = new StorageSection(terms, sizing, ideal);
        Section section = storage.section;
        section.find(Finding.Topic.VIOLATIONS, storage.violations());
        section.attempt("real battery", () -> storage.addTable(host));
        StorageCharts charts = new StorageCharts(subject, terms, sizing.powerKw());
        section.attempt("charts of the storage", () -> {
            charts.ofIdeal(ideal, sizing::figure, host.execution("charting")).forEach(section::add);
            sizing.real()
                    .ifPresent(run -> charts.ofReal(run.battery(), host.execution("charting"))
                            .forEach(section::add));
        });
        return section;
    }

    private String violations() {
        RampCompliance alone = ideal.withoutStorage();
        return alone.violations() == 0
                ? "The plant keeps the ramp limit throughout this record without storage."
                : Words.format(
                        "Without storage the plant breaks the limit in %s, and keeps it %s of its producing time%s.",
                        Words.count(alone.events(), "event"),
                        Words.compliance(alone.value()),
                        alone.worstPeriod()
                                .map(day -> " in the worst period, from " + day)
                                .orElse(""));
    }

    private void addTable(Host host) {
        BatteryDispatch real = sizing.real()
                .orElseGet(() -> terms.study()
                        .dispatch(
                                sizing.powerKw(),
                                Battery.ofTypical(ideal.powerKw(), ideal.energyKwh()),
                                host.execution("running")));
        DoubleFunction<String> size = sizing.real().isEmpty() ? sizing::figure : terms::batterySize;
        RampCompliance alone = ideal.withoutStorage();
        RampCompliance left = real.withBattery();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Power (kW)",
                "–",
                sizing.figure(ideal.powerKw()),
                size.apply(real.battery().powerKw())));
        rows.add(List.of(
                "Energy (kWh)",
                "–",
                sizing.figure(ideal.energyKwh()),
                size.apply(real.battery().energyKwh())));
        rows.add(List.of(
                alone.worstPeriod().isPresent() ? "Compliance in the worst period" : "Compliance",
                Words.compliance(alone.value()),
                "100%",
                Words.compliance(left.value())));
        if (alone.worstPeriod().isPresent()) {
            rows.add(List.of("The worst period begins", period(alone), "–", period(left)));
        }
        rows.add(List.of("Violations (samples)", count(alone.violations()), "0", count(left.violations())));
        rows.add(List.of("Events (runs of violations)", count(alone.events()), "0", count(left.events())));
        for (int i = 0; i < alone.byRule().size(); i++) {
            addRule(rows, alone.byRule().get(i), left.byRule().get(i));
        }
        rows.add(List.of(
                "Equivalent full cycles",
                "–",
                sizing.figure(ideal.equivalentFullCycles()),
                sizing.figure(real.equivalentFullCycles())));
        rows.add(List.of("Lost in the battery (kWh)", "–", "0", sizing.figure(real.lossKwh())));
        if (ideal.curtailedKwh() > 0 || real.curtailedKwh() > 0) {
            rows.add(List.of(
                    "Curtailed (kWh)", "–", sizing.figure(ideal.curtailedKwh()), sizing.figure(real.curtailedKwh())));
        }
        section.addWideTable(
                List.of(
                        "Over the whole record",
                        "No storage",
                        "Ideal storage",
                        sizing.real().isEmpty() ? "A real battery of that size" : "The real battery"),
                rows);
        section.addText((Double.isFinite(terms.study().limit().exportCapKw())
                        ? "With no storage, power over the cap is curtailed first. "
                        : "")
                + "Ideal storage has no losses and begins each day at just the right charge. "
                + (sizing.real().isEmpty()
                        ? "The real battery is a typical one, which has losses and steers back to half charge;"
                                + " --compliance finds the size that it needs, and --battery-kw with --battery-kwh tries one."
                        : "The real battery has losses, and steers back to half charge."));
    }

    private void addRule(List<List<String>> rows, RampCompliance alone, RampCompliance left) {
        Rule rule = new Rule(alone.limit());
        String name = rule.name(terms.ratingKw());
        if (terms.rules().size() > 1) {
            rows.add(List.of("Violations of " + name, count(alone.violations()), "0", count(left.violations())));
        }
        Duration window = alone.limit().window().orElse(sizing.powerKw().step());
        rows.add(List.of(
                Words.format(
                        "Largest %s in %s (kW), of %s allowed",
                        rule.ramps(), Words.duration(window), Words.number(rule.kwIn(window))),
                Words.about(alone.largestChangeKw(), 3),
                "within the rule",
                Words.about(left.largestChangeKw(), 3)));
    }

    private static String period(RampCompliance compliance) {
        return compliance.worstPeriod().map(LocalDate::toString).orElse("–");
    }

    private static String count(long count) {
        return Words.format("%,d", count);
    }
}
