package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Finding;
import io.github.sunramp.cli.report.page.Section;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.study.Battery;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.RampCompliance;
import io.github.sunramp.study.StorageSize;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Ideal storage: what the plant breaks without it, what a battery of its size leaves, and what sets that size. */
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
        StorageCharts charts = new StorageCharts(subject, terms, terms.study(), sizing.powerKw());
        section.attempt(
                "charts of the storage",
                () -> charts.ofIdeal(ideal, sizing::figure, host.execution("charting"))
                        .forEach(section::add));
        return section;
    }

    /** For an appendix, where the real battery has shown the violations and the hardest event already. */
    static Section inBrief(GridTerms terms, Sizing sizing, StorageSize ideal) {
        Section section = new Section("storage", "Ideal storage");
        section.warn(sizing.notices());
        section.addText("Ideal storage never breaks a rule, has no losses and begins each day at just the right charge,"
                + " so it is a yardstick and nothing to buy. It would need " + sizing.power(ideal)
                + sizing.powerRange().map(range -> " (" + range + ")").orElse("") + " and " + sizing.energy(ideal)
                + sizing.energyRange().map(range -> " (" + range + ")").orElse("") + ".");
        StorageCharts.energyByDay(ideal, terms.unit()).ifPresent(section::add);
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
        BatteryDispatch real = terms.study()
                .dispatch(
                        sizing.powerKw(),
                        Battery.ofTypical(ideal.powerKw(), ideal.energyKwh()),
                        host.execution("running"));
        RampCompliance alone = ideal.withoutStorage();
        RampCompliance left = real.withBattery();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Power (kW)",
                "–",
                sizing.figure(ideal.powerKw()),
                sizing.figure(real.battery().powerKw())));
        rows.add(List.of(
                "Energy (kWh)",
                "–",
                sizing.figure(ideal.energyKwh()),
                sizing.figure(real.battery().energyKwh())));
        rows.add(List.of(
                alone.worstPeriod().isPresent() ? "Compliance in the worst period" : "Compliance",
                Words.compliance(alone.value()),
                "100%",
                Words.compliance(left.value())));
        if (alone.worstPeriod().isPresent()) {
            rows.add(List.of("The worst period begins", period(alone), "–", period(left)));
        }
        for (List<String> row : ViolationRows.of(terms, sizing.powerKw().step(), alone, left)) {
            String ofIdeal = row.get(0).startsWith(ViolationRows.LARGEST) ? "within the rule" : "0";
            rows.add(List.of(row.get(0), row.get(1), ofIdeal, row.get(2)));
        }
        rows.add(List.of(
                "Equivalent full cycles",
                "–",
                sizing.number(ideal.equivalentFullCycles()),
                sizing.number(real.equivalentFullCycles())));
        rows.add(List.of("Lost in the battery (kWh)", "–", "0", sizing.figure(real.lossKwh())));
        if (ideal.curtailedKwh() > 0 || real.curtailedKwh() > 0) {
            rows.add(List.of(
                    "Curtailed (kWh)", "–", sizing.figure(ideal.curtailedKwh()), sizing.figure(real.curtailedKwh())));
        }
        section.addWideTable(
                List.of("Over the whole record", "No storage", "Ideal storage", "A real battery of that size"), rows);
        section.addText((Double.isFinite(terms.study().limit().exportCapKw())
                        ? "With no storage, power over the cap is curtailed first. "
                        : "")
                + "Ideal storage has no losses and begins each day at just the right charge. "
                + "The real battery is a typical one, which has losses and steers back to half charge;"
                + " --compliance finds the size that it needs, and --battery-kw with --battery-kwh tries one.");
    }

    private static String period(RampCompliance compliance) {
        return compliance.worstPeriod().map(LocalDate::toString).orElse("–");
    }
}
