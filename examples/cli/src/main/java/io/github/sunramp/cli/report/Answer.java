package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Markup;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.StorageSize;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The box that opens a page on ideal storage: the rule, and the size with its range or the reason why there is none. */
final class Answer {
    private Answer() {}

    static String html(Subject subject, GridTerms terms, Sizing sizing, Host host) {
        return "<div class=\"answer\">\n" + Markup.element("h2", "The rule") + "\n"
                + Markup.element(
                        "p",
                        "rule",
                        terms.sentences(terms.study().limit(), subject.series().step()))
                + sizing.ideal()
                        .map(ideal -> "<dl>\n" + sizes(sizing, ideal) + "</dl>\n"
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

    private static String sizes(Sizing sizing, StorageSize ideal) {
        return card(
                        "Ideal storage, power",
                        sizing.power(ideal),
                        sizing.powerRange().orElse(""))
                + card(
                        "Ideal storage, energy",
                        sizing.energy(ideal),
                        sizing.energyRange().orElse(""));
    }

    /** A figure under its name, with a line for each detail that is not empty. */
    static String card(String name, String figure, String... details) {
        return "<div>" + Markup.element("dt", name) + "\n" + Markup.element("dd", "size", figure)
                + Arrays.stream(details)
                        .filter(detail -> !detail.isEmpty())
                        .map(detail -> Markup.element("dd", detail))
                        .collect(Collectors.joining())
                + "</div>\n";
    }

    private static String basis(Subject subject, Sizing sizing) {
        TimeSeries series = subject.series();
        return Words.format(
                "For this record’s %s, %s%s. Other days can need more.",
                Words.duration(series.step().multipliedBy(series.size())),
                sizing.range().isPresent()
                        ? "with the plant’s power simulated from one sensor"
                        : "taken as the plant’s own power, so there is no range for a plant model’s error",
                series.downscaledFrom()
                        .map(step -> "; it rests on a series downscaled from " + Words.duration(step)
                                + " means, whose clouds are modelled")
                        .orElse(""));
    }
}
