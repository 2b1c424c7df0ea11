package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Chart;
import io.github.sunramp.cli.report.page.Colour;
import io.github.sunramp.cli.report.page.Section;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.RampCompliance;
import io.github.sunramp.study.StorageStudy;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;

/** How the export keeps the rule with the battery and without it, in each period and over the whole record. */
final class ComplianceSection {
    /** A table of more periods than this is folded away, under their chart. */
    private static final int MOST_OPEN_ROWS = 14;

    private final Section section = new Section("compliance", "Compliance");
    private final Purchase purchase;
    private final GridTerms terms;

    private ComplianceSection(Purchase purchase, GridTerms terms) {
        this.purchase = purchase;
        this.terms = terms;
    }

    static Section of(Purchase purchase, BatteryDispatch run, GridTerms terms, Host host) {
        ComplianceSection made = new ComplianceSection(purchase, terms);
        TimeSeries powerKw = purchase.table().powerKw();
        StorageStudy study = purchase.study();
        RampCompliance alone =
                study.idealSize(powerKw, host.execution("counting")).withoutStorage();
        if (purchase.period().isPresent()) {
            made.addPeriods(purchase.period().get(), alone, run.withBattery());
        } else {
            periodToShow(powerKw).ifPresent(period -> {
                StorageStudy apart = study.withCompliancePeriod(period);
                made.addPeriods(
                        period,
                        apart.idealSize(powerKw, host.execution("counting")).withoutStorage(),
                        apart.dispatch(powerKw, run.battery(), host.execution("counting"))
                                .withBattery());
            });
        }
        made.addTotals(alone, run.withBattery());
        return made.section;
    }

    /** Where the contract has no period, one of which the record holds a few; none for a short record. */
    private static Optional<ChronoUnit> periodToShow(TimeSeries series) {
        long days = series.step().multipliedBy(series.size()).toDays();
        return days < 2
                ? Optional.empty()
                : Optional.of(days <= 14 ? ChronoUnit.DAYS : days <= 92 ? ChronoUnit.WEEKS : ChronoUnit.MONTHS);
    }

    private void addPeriods(ChronoUnit period, RampCompliance alone, RampCompliance left) {
        String noun = Purchase.noun(period);
        SortedMap<LocalDate, Double> shares = left.byPeriod();
        section.addText(lead(noun, alone, left));
        SortedMap<LocalDate, Double> bare = alone.byPeriod();
        List<LocalDate> under = left.periodsUnder(purchase.target());
        List<String> header = new ArrayList<>(
                List.of(period == ChronoUnit.DAYS ? "Day" : "The " + noun + " from", "No battery", "With the battery"));
        if (purchase.judged()) {
            header.add("Against " + purchase.targetText());
        }
        List<List<String>> rows = shares.keySet().stream()
                .map(day -> List.of(
                                day.toString(),
                                purchase.reached(bare.getOrDefault(day, Double.NaN)),
                                purchase.reached(shares.getOrDefault(day, Double.NaN)),
                                under.contains(day) ? "under" : "met")
                        .subList(0, header.size()))
                .toList();
        if (shares.size() > 1 && left.violations() > 0) {
            Chart chart = chart(period, shares);
            section.add(rows.size() > MOST_OPEN_ROWS ? chart.wide() : chart);
        }
        if (rows.size() > MOST_OPEN_ROWS) {
            section.addFoldedTable("All " + Words.count(rows.size(), noun), header, rows);
        } else {
            section.addTable(header, rows);
        }
    }

    private String lead(String noun, RampCompliance alone, RampCompliance left) {
        if (!purchase.judged()) {
            return "No target was given; --compliance sets one.";
        }
        int periods = left.byPeriod().size();
        return Words.format(
                "%sWith the battery, the export reaches %s in %,d of %s; without it, in %,d.%s",
                purchase.period().isPresent()
                        ? ""
                        : "The target applies to the whole record, not to each " + noun
                                + "; --compliance-period sizes for each. ",
                purchase.targetText(),
                periods - left.periodsUnder(purchase.target()).size(),
                Words.count(periods, noun),
                periods - alone.periodsUnder(purchase.target()).size(),
                periods == 1 || left.violations() == 0
                        ? ""
                        : " The worst " + noun + (noun.equals("day") ? " is " : " begins on ")
                                + left.worstPeriod().orElseThrow() + ".");
    }

    /** Bars of compliance would all look full, so these show what each period lacks. */
    private Chart chart(ChronoUnit period, SortedMap<LocalDate, Double> shares) {
        DateTimeFormatter name =
                DateTimeFormatter.ofPattern(period == ChronoUnit.MONTHS ? "MMM uuuu" : "d MMM", Locale.ENGLISH);
        String noun = Purchase.noun(period);
        Chart chart = Chart.ofBars(
                        "Violations with the battery, by " + noun,
                        "Start of the " + noun,
                        "Share of producing time (%)",
                        shares.keySet().stream().map(name::format).toList())
                .add(
                        "Violations",
                        Colour.BLUE,
                        shares.values().stream()
                                .mapToDouble(share -> 100 * (1 - share))
                                .toArray());
        return purchase.judged() && purchase.target() < 1
                ? chart.markY(100 * (1 - purchase.target()), "The most that " + purchase.targetText() + " allows")
                : chart;
    }

    private void addTotals(RampCompliance alone, RampCompliance left) {
        List<List<String>> rows = new ArrayList<>();
        if (purchase.period().isEmpty()) {
            rows.add(List.of("Compliance", purchase.reached(alone.value()), purchase.reached(left.value())));
        }
        rows.addAll(ViolationRows.of(terms, purchase.table().powerKw().step(), alone, left));
        section.addWideTable(List.of("Over the whole record", "No battery", "With the battery"), rows);
    }
}
