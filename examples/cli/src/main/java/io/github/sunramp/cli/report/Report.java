package io.github.sunramp.cli.report;

import io.github.sunramp.Notice;
import io.github.sunramp.cli.report.page.Finding;
import io.github.sunramp.cli.report.page.Markup;
import io.github.sunramp.cli.report.page.Page;
import io.github.sunramp.cli.report.page.Section;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what is known about a record, then measures it and writes the page. */
public final class Report {
    private static final int OPENING_FINDINGS = 4;

    private final Subject subject;
    private final List<String> facts = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();
    private @Nullable ClearSky sky;
    private @Nullable GridTerms terms;
    private @Nullable SimulatedPlant plant;
    private @Nullable Network network;
    private String title;
    private @Nullable PurchasePart purchase;
    private @Nullable Notice refusal;

    /** A report on the record alone. */
    public Report(Subject subject) {
        this.subject = subject;
        title = subject.title();
    }

    /** Heads the page with this text in place of the record's name. */
    public void setTitle(String text) {
        title = text;
    }

    /**
     * Opens the page with a real battery, and moves the rest to an appendix. It needs {@linkplain #setTerms terms}, and
     * does its work at once, so that the table can be let go.
     */
    public void setPurchase(Purchase given, List<Notice> notices, Host host) {
        purchase = new PurchasePart(given, notices, subject, Objects.requireNonNull(terms), host);
    }

    /** Says why there is no size, where a real battery was asked for. */
    public void setRefusal(Notice reason) {
        refusal = reason;
    }

    /** Compares the record, as GHI, with this clear sky. */
    public void setClearSky(ClearSky clearSky) {
        sky = clearSky;
    }

    /** Draws the limit on the charts, and sizes storage for a record of power or a simulated plant. */
    public void setTerms(GridTerms given) {
        terms = given;
    }

    /** Simulates a plant under the record; it needs {@linkplain #setTerms terms} too. */
    public void setPlant(SimulatedPlant given) {
        plant = given;
        facts.add(given.description());
    }

    /** Adds the models against the measurement. */
    public void setNetwork(Network given) {
        network = given;
    }

    /** A sentence on what the page rests on. */
    public void addFact(String sentence) {
        facts.add(sentence);
    }

    /** A sentence on a part that is absent, and on what would add it. */
    public void addMissing(String sentence) {
        missing.add(sentence);
    }

    /** Does the work and gives the page. Whatever the run has warned of until the size is known stands at its top. */
    public String html(Host host) {
        Sizing sizing = size(host);
        if (sizing != null && purchase == null) {
            sizing.notices().forEach(host::tell);
        }
        List<Notice> warnings = host.warningsSoFar();
        List<Section> front = purchase == null ? List.of() : purchase.sections();
        List<Section> rest = sections(sizing, host);
        List<Section> all = Stream.concat(front.stream(), rest.stream()).toList();
        all.forEach(section -> section.keepWarnings(host::untold));
        if (sizing != null) {
            host.warn(sizing.obstacle().stream().toList());
        }
        all.forEach(section -> host.warn(section.doubts()));
        return Page.of(
                title,
                opening(sizing, warnings, all, host)
                        + (purchase == null ? "" : html(front, host) + Markup.element("h1", "appendix", "Appendix"))
                        + html(rest, host)
                        + closing(host));
    }

    private String html(List<Section> sections, Host host) {
        return sections.stream()
                .map(section -> section.html(notice -> spell(notice, host)))
                .collect(Collectors.joining());
    }

    private String spell(Notice notice, Host host) {
        return purchase == null ? host.spell(notice) : subject.inOwnTerms(notice, host.spell(notice));
    }

    private @Nullable Sizing size(Host host) {
        if (terms == null || (plant == null && !subject.isPower())) {
            return null;
        } else if (refusal != null) {
            return Sizing.refused(refusal, subject.series(), plant, terms, host);
        }
        Optional<TimeSeries> downscaledKw = purchase == null ? Optional.empty() : purchase.downscaledKw();
        return plant == null || downscaledKw.isPresent()
                ? Sizing.ofPower(downscaledKw.orElse(subject.series()), terms, host)
                : Sizing.ofSimulation(subject.series(), plant, terms, host);
    }

    private List<Section> sections(@Nullable Sizing sizing, Host host) {
        List<Rule> rules = terms == null ? List.of() : terms.rules();
        List<Duration> windows = Rule.windows(rules, subject.series().step());
        List<LimitLine> limits = terms == null ? List.of() : LimitLine.ofRecord(terms, subject);
        List<Section> sections = new ArrayList<>();
        if (terms != null && sizing != null && sizing.ideal().isPresent()) {
            sections.add(
                    purchase == null
                            ? StorageSection.of(
                                    subject, terms, sizing, sizing.ideal().get(), host)
                            : StorageSection.inBrief(
                                    terms, sizing, sizing.ideal().get()));
            sections.add(SensitivitySection.of(terms, sizing, sizing.ideal().get(), host));
        }
        List<Section> plantRamps = new ArrayList<>();
        if (subject.isPower()) {
            sections.add(PlantSection.ofMeter(subject, terms, windows));
        } else if (terms != null
                && sizing != null
                && purchase != null
                && purchase.downscaledKw().isPresent()) {
            List<Duration> fine = Rule.windows(rules, sizing.powerKw().step());
            sections.add(PlantSection.ofSimulation(subject, terms, fine, sizing, null, host));
        } else if (terms != null && plant != null && sizing != null && sizing.hasPower()) {
            TimeSeries sensorKw = plant.unsmoothed()
                    .run(subject.series(), host.execution("sensor"))
                    .powerKw();
            sections.add(PlantSection.ofSimulation(subject, terms, windows, sizing, sensorKw, host));
            plantRamps.add(PlantRampSection.of(subject, terms, windows, sizing.powerKw(), sensorKw));
        }
        sections.add(RecordSection.of(subject, sky, windows.get(0), limits, host.execution("record")));
        if (sky != null) {
            sections.add(DaysSection.of(subject, sky, host.execution("days")));
        }
        sections.add(RampSection.of(subject, windows, limits));
        sections.addAll(plantRamps);
        sections.add(FluctuationSection.of(subject, sky, host.execution("wavelets")));
        if (network != null) {
            sections.add(NetworkSection.of(subject, network, host.execution("comparing")));
        }
        return sections;
    }

    private String opening(@Nullable Sizing sizing, List<Notice> warnings, List<Section> sections, Host host) {
        List<String> findings = sections.stream()
                .flatMap(section -> section.findings().stream())
                .sorted(Comparator.comparing(Finding::topic))
                .limit(OPENING_FINDINGS)
                .map(Finding::sentence)
                .toList();
        String doubted = sections.stream()
                .filter(section -> !section.doubts().isEmpty())
                .map(Section::link)
                .collect(Collectors.joining(", "));
        List<Notice> notes = host.notesSoFar().stream()
                .filter(note -> purchase == null || !PurchasePart.isOnRange(note))
                .toList();
        String warned = Markup.list(
                "warnings", warnings.stream().map(notice -> spell(notice, host)).toList());
        String answer = purchase != null
                ? purchase.answer() + warned
                : (sizing == null || terms == null ? "" : Answer.html(subject, terms, sizing, host))
                        + warned
                        + Markup.list("findings", findings)
                        + (sizing == null ? "" : Answer.limits(sizing, host));
        return "<header>\n" + Markup.element("p", "brand", "Sunramp report") + Markup.element("h1", title) + "\n"
                + answer
                + Markup.element("h3", "What it rests on") + "\n"
                + Markup.element(
                        "p",
                        "facts",
                        extent() + " " + String.join(" ", facts)
                                + (notes.isEmpty() ? " The reader repaired nothing." : ""))
                + Markup.list(
                        "repairs", notes.stream().map(note -> spell(note, host)).toList())
                + (doubted.isEmpty() ? "" : "<p class=\"facts\">Further notes stand under " + doubted + ".</p>\n")
                + "</header>\n";
    }

    private String extent() {
        TimeSeries series = subject.series();
        return Words.format(
                "Column “%s”%s, every %s from %s to %s%s.",
                subject.column(),
                title.equals(subject.title()) ? "" : " of " + subject.title(),
                Words.duration(series.step()),
                subject.when(series.start()),
                subject.when(series.time(series.size() - 1)),
                Words.format(purchase == null ? " (%s)" : ". All times are in %s", Words.zone(subject.clock())));
    }

    private String closing(Host host) {
        return "<footer>\n"
                + (missing.isEmpty() ? "" : "<h2>Not in this report</h2>\n" + Markup.list("missing", missing))
                + "<h2>To make it again</h2>\n" + Markup.element("pre", "command", host.commandLine())
                + Markup.element(
                        "p", "facts", "Made by " + host.version() + ". The command is quoted for a POSIX shell.")
                + "<p class=\"facts screen\">Drag across a chart to zoom, and double-click to go back.</p>\n"
                + "</footer>\n";
    }
}
