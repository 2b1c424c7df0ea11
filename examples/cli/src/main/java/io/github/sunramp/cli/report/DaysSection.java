package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Chart;
import io.github.sunramp.cli.report.page.Colour;
import io.github.sunramp.cli.report.page.Finding;
import io.github.sunramp.cli.report.page.Section;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.metrics.DailyVariability;
import io.github.sunramp.metrics.DayClass;
import io.github.sunramp.metrics.VariabilityAnalysis;
import io.github.sunramp.metrics.VariabilityDay;
import io.github.sunramp.series.Execution;
import io.github.sunramp.solar.ClearSky;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Variability Index by day and by month. */
final class DaysSection {
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);

    private static final double TOO_CLEAR = 1.2;

    private DaysSection() {}

    static Section of(Subject subject, ClearSky sky, Execution execution) {
        Section section = new Section("days", "Variability by day");
        section.attempt("Variability Index", () -> {
            VariabilityAnalysis analysis = VariabilityAnalysis.of(sky);
            DailyVariability table =
                    subject.dayZone().map(analysis::withZone).orElse(analysis).daily(subject.series(), execution);
            if (table.usableDays().isEmpty()) {
                section.omit(
                        "Variability Index",
                        "no day has three quarters of its daylight measured; sunramp vi lists partial days too");
                return;
            }
            section.warn(table.notices());
            section.find(Finding.Topic.DAYS, finding(table));
            if (table.usableDays().size() > 1) {
                section.add(arrowHead(table));
            }
            if (table.meanIndexByMonth().size() > 1) {
                section.find(Finding.Topic.MONTHS, extremeMonths(table.meanIndexByMonth()));
                section.add(months(table));
            }
        });
        return section;
    }

    private static String finding(DailyVariability table) {
        List<VariabilityDay> days = table.usableDays();
        if (days.size() == 1) {
            VariabilityDay day = days.get(0);
            return Words.format(
                    "%s%s has a Variability Index of %s, where a clear day has 1%s.",
                    table.days().size() == 1 ? "The day" : "The one well-covered day, " + day.date() + ",",
                    day.dayClass().map(kind -> " is " + name(kind) + ": it").orElse(""),
                    Words.number(day.variabilityIndex()),
                    Double.isNaN(day.clearness())
                            ? ""
                            : ", and gets " + Words.percent(day.clearness()) + " of a clear sky’s energy");
        }
        String classes = table.classCounts().entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .map(entry -> Words.format("%,d %s", entry.getValue(), name(entry.getKey())))
                .collect(Collectors.joining(", ", " (", ")"));
        return Words.format(
                "Over %s%s the Variability Index averages %s, where a clear day has 1.",
                Words.count(days.size(), "day"), classes.equals(" ()") ? "" : classes, Words.number(table.meanIndex()));
    }

    private static String extremeMonths(SortedMap<YearMonth, Double> means) {
        Map.Entry<YearMonth, Double> most = Collections.max(means.entrySet(), Map.Entry.comparingByValue());
        Map.Entry<YearMonth, Double> least = Collections.min(means.entrySet(), Map.Entry.comparingByValue());
        return Words.format(
                "The most variable month is %s, with a mean index of %s, and the calmest is %s, with %s.",
                MONTH.format(most.getKey()),
                Words.number(most.getValue()),
                MONTH.format(least.getKey()),
                Words.number(least.getValue()));
    }

    private static Chart arrowHead(DailyVariability table) {
        List<VariabilityDay> days = table.usableDays().stream()
                .sorted(Comparator.comparingDouble(VariabilityDay::variabilityIndex))
                .toList();
        int thin = table.days().size() - days.size();
        Chart chart = Chart.ofPoints(
                        "Clearness against variability, a point a day",
                        indexLabel(table),
                        "Daily clearness (share of clear sky)",
                        days.stream()
                                .mapToDouble(VariabilityDay::variabilityIndex)
                                .toArray(),
                        days.stream().map(day -> day.date().toString()).toList())
                .withCaption(
                        "The index is the length of the day’s curve over that of the clear sky’s. Many days form an arrow head: calm ones at the left, variable ones toward the tip."
                                + (days.stream().anyMatch(day -> day.clearness() > TOO_CLEAR)
                                        ? " A clearness well over 1 means that the modelled clear sky is too dim, as it is under a low sun; --linke sets its haze."
                                        : "")
                                + (thin == 0
                                        ? ""
                                        : " Left out for gaps or darkness: " + Words.count(thin, "day") + "."));
        for (DayClass kind : DayClass.values()) {
            chart.add(
                    name(kind),
                    colour(kind),
                    days.stream()
                            .mapToDouble(day -> day.dayClass().equals(Optional.of(kind)) ? day.clearness() : Double.NaN)
                            .toArray());
        }
        return chart;
    }

    private static Chart months(DailyVariability table) {
        SortedMap<YearMonth, Double> means = table.meanIndexByMonth();
        List<YearMonth> months = Stream.iterate(
                        means.firstKey(), month -> !month.isAfter(means.lastKey()), month -> month.plusMonths(1))
                .toList();
        return Chart.ofBars(
                        "Variability by month",
                        "Month",
                        indexLabel(table),
                        months.stream().map(MONTH::format).toList())
                .add(
                        "Mean of the days",
                        Colour.BLUE,
                        months.stream()
                                .mapToDouble(month -> means.getOrDefault(month, Double.NaN))
                                .toArray())
                .withCaption("A month’s mean rests on those of its days that are in the record.");
    }

    private static String indexLabel(DailyVariability table) {
        return "Variability Index (ratio, at " + Words.duration(table.step()) + ")";
    }

    private static String name(DayClass kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static Colour colour(DayClass kind) {
        return switch (kind) {
            case CLEAR -> Colour.ORANGE;
            case OVERCAST -> Colour.GREY;
            case MIXED -> Colour.BLUE;
            case HIGHLY_VARIABLE -> Colour.RED;
        };
    }
}
