package io.github.sunramp.cli.report;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what is known about a record, then measures it and writes the page. */
public final class Report {
    private static final int OPENING_FINDINGS = 4;

    private final Subject subject;
    private final List<String> facts = new ArrayList<>();
    private final List<String> repairs = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<String> missing = new ArrayList<>();
    private @Nullable ClearSky sky;
    private @Nullable ZoneId dayZone;
    private @Nullable Plant plant;
    private @Nullable Network network;

    /** A report on the record alone. */
    public Report(Subject subject) {
        this.subject = subject;
    }

    /** Compares the record, as GHI, with this clear sky. */
    public void setClearSky(ClearSky clearSky) {
        sky = clearSky;
    }

    /** Cuts days in this zone; without one they are cut at night. */
    public void setDayZone(ZoneId zone) {
        dayZone = zone;
    }

    /** Adds the plant's power, ramps and storage. */
    public void setPlant(Plant given) {
        plant = given;
    }

    /** Adds the models against the measurement. */
    public void setNetwork(Network given) {
        network = given;
    }

    /** A sentence under the title. */
    public void addFact(String sentence) {
        facts.add(sentence);
    }

    /** What was done to the file's values on the way in. */
    public void addRepairs(List<String> messages) {
        messages.stream().map(Words::plain).forEach(repairs::add);
    }

    /** Reasons to doubt the whole page. */
    public void addWarnings(List<String> messages) {
        messages.stream().map(Words::plain).forEach(warnings::add);
    }

    /** A sentence on a part that is absent, and on what would add it. */
    public void addMissing(String sentence) {
        missing.add(sentence);
    }

    /**
     * Does the work and gives the page.
     *
     * @param executions the threads and the progress bar for a named task
     * @param doubts is told each section's warnings, and what it had to leave out
     */
    public String html(Function<String, Execution> executions, Consumer<List<String>> doubts) {
        List<Section> sections = sections(executions);
        StringBuilder body = new StringBuilder(opening(sections));
        for (Section section : sections) {
            doubts.accept(Stream.concat(section.warnings.stream(), section.omissions.stream())
                    .toList());
            body.append(section.html());
        }
        if (!missing.isEmpty()) {
            body.append("<footer>\n<h2>Not in this report</h2>\n")
                    .append(Markup.list("missing", missing))
                    .append("</footer>\n");
        }
        return Page.of(subject.title(), body.toString());
    }

    private List<Section> sections(Function<String, Execution> executions) {
        List<Section> sections = new ArrayList<>();
        RampSet ramps = new RampSet(subject.series(), subject.timescales());
        sections.add(RecordSection.of(subject, sky, ramps, executions.apply("clear sky")));
        if (sky != null) {
            sections.add(DaysSection.of(subject, sky, dayZone, executions.apply("days")));
        }
        sections.add(RampSection.of(subject, ramps));
        sections.add(FluctuationSection.of(subject, sky, executions.apply("wavelets")));
        if (plant != null) {
            sections.addAll(PlantSections.of(subject, plant, dayZone, executions));
        }
        if (network != null) {
            sections.add(NetworkSection.of(subject, network, executions.apply("comparing")));
        }
        return sections;
    }

    private String opening(List<Section> sections) {
        List<Finding> all =
                sections.stream().flatMap(section -> section.findings.stream()).toList();
        List<String> chosen = all.stream()
                .sorted(Comparator.comparing(Finding::topic))
                .limit(OPENING_FINDINGS)
                .sorted(Comparator.comparingInt(all::indexOf))
                .map(Finding::sentence)
                .toList();
        String doubted = sections.stream()
                .filter(section -> !section.warnings.isEmpty() || !section.omissions.isEmpty())
                .map(section -> "<a href=\"#" + section.id + "\">" + Markup.text(section.heading) + "</a>")
                .collect(Collectors.joining(", "));
        return "<header>\n<p class=\"brand\">Sunramp report</p>\n" + Markup.element("h1", subject.title())
                + "\n<p class=\"facts\">" + Markup.text(extent() + " " + String.join(" ", facts)) + "</p>\n"
                + Markup.list("findings", chosen) + Markup.list("warnings", warnings)
                + (doubted.isEmpty() ? "" : "<p class=\"doubted\">Read the warnings under " + doubted + ".</p>\n")
                + (repairs.isEmpty()
                        ? "<p class=\"facts\">The reader repaired nothing.</p>\n"
                        : "<h3>What the reader repaired or assumed</h3>\n" + Markup.list("repairs", repairs))
                + "</header>\n";
    }

    private String extent() {
        TimeSeries series = subject.series();
        return Words.format(
                "Column “%s”, every %s from %s to %s (%s).",
                subject.column(),
                Words.duration(series.step()),
                subject.when(series.start()),
                subject.when(series.time(series.size() - 1)),
                Words.zone(subject.clock()));
    }
}
