package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Markup;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.StorageSize;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The box that opens the page: the rule, and the size with its range or the reason why there is none. */
final class Answer {
    private Answer() {}

    static String html(Subject subject, GridTerms terms, Sizing sizing, Host host) {
        return "<div class=\"answer\">\n" + Markup.element("h2", "The rule") + "\n"
                + Markup.element("p", "rule", rule(terms, subject.series().step()))
                + sizing.ideal()
                        .map(ideal -> "<dl>\n" + sizes(terms, sizing, ideal) + "</dl>\n"
                                + Markup.element("p", "basis", basis(subject, sizing)))
                        .orElseGet(() -> Markup.element("p", "unsized", "This record cannot size storage.")
                                + Markup.list(
                                        "reasons",
                                        sizing.obstacle().map(host::spell).stream()
                                                .toList()))
                + "</div>\n";
    }

    /** What the range means, and what it leaves out. */
    static String limits(Sizing sizing, Host host) {
        return sizing.range()
                .filter(range -> sizing.ideal().isPresent())
                .map(range -> Markup.element("h3", "What the range means, and what it leaves out") + "\n"
                        + Markup.list(
                                "notes", range.notes().stream().map(host::spell).toList()))
                .orElse("");
    }

    private static String rule(GridTerms terms, Duration step) {
        List<String> sentences = new ArrayList<>();
        terms.rules().forEach(rule -> sentences.add(rule.sentence(terms.ratingKw(), step)));
        double cap = terms.study().limit().exportCapKw();
        if (Double.isFinite(cap)) {
            sentences.add("The export never exceeds " + Words.number(cap) + " kW.");
        }
        sentences.addAll(terms.conditions());
        return String.join(" ", sentences);
    }

    private static String sizes(GridTerms terms, Sizing sizing, StorageSize ideal) {
        String power = sizing.range()
                .map(range -> span(sizing, range.powerLowKw(), range.powerHighKw(), "kW"))
                .orElse("");
        String energy = sizing.range()
                .map(range -> span(sizing, range.energyLowKwh(), range.energyHighKwh(), "kWh"))
                .orElse("");
        return card("Ideal storage, power", sizing.figure(ideal.powerKw()) + " kW", power)
                + card("Ideal storage, energy", sizing.figure(ideal.energyKwh()) + " kWh", energy)
                + sizing.real().map(run -> battery(terms, run)).orElse("");
    }

    private static String span(Sizing sizing, double low, double high, String unit) {
        return "range " + sizing.figure(low) + " to " + sizing.figure(high) + " " + unit;
    }

    private static String battery(GridTerms terms, BatteryDispatch run) {
        return card(
                terms.compliance().isPresent()
                        ? "Real battery for "
                                + Words.compliance(terms.compliance().getAsDouble())
                        : "Real battery, as given",
                terms.batterySize(run.battery().powerKw()) + " kW, "
                        + terms.batterySize(run.battery().energyKwh()) + " kWh",
                "compliance " + Words.compliance(run.compliance()) + ", with "
                        + Words.count(run.withBattery().events(), "event") + " left");
    }

    private static String card(String name, String figure, String detail) {
        return "<div>" + Markup.element("dt", name) + "\n" + Markup.element("dd", "size", figure)
                + (detail.isEmpty() ? "" : Markup.element("dd", detail)) + "</div>\n";
    }

    private static String basis(Subject subject, Sizing sizing) {
        TimeSeries series = subject.series();
        return Words.format(
                "For this record’s %s, %s%s. Other days can need more.%s",
                Words.duration(series.step().multipliedBy(series.size())),
                sizing.range().isPresent()
                        ? "with the plant’s power simulated from one sensor"
                        : "taken as the plant’s own power, so there is no range for a plant model’s error",
                series.downscaledFrom()
                        .map(step -> "; it rests on a series downscaled from " + Words.duration(step)
                                + " means, whose clouds are modelled")
                        .orElse(""),
                sizing.range().isPresent() && sizing.real().isPresent()
                        ? " The real battery rests on the same simulation, and has no range of its own."
                        : "");
    }
}
