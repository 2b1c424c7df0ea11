package io.github.sunramp.cli.report.page;

import io.github.sunramp.Notice;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One part of the page, filled as its results come. */
public final class Section {
    private final String id;
    private final String heading;
    private final List<Finding> findings = new ArrayList<>();
    private final Set<Notice> warnings = new LinkedHashSet<>();
    private final Set<Notice> omissions = new LinkedHashSet<>();
    private final StringBuilder body = new StringBuilder();

    /** An empty section, which links reach by its id. */
    public Section(String id, String heading) {
        this.id = id;
        this.heading = heading;
    }

    /** Runs a piece of work; if the library refuses the input, the page says why in its place. */
    public void attempt(String part, Runnable work) {
        Refusal.of(work).ifPresent(reason -> leaveOut(part, reason));
    }

    /** Says why a part is absent. */
    public void omit(String part, String reason) {
        leaveOut(part, reason);
    }

    private void leaveOut(String part, Object reason) {
        omissions.add(Notice.of("report-part-left-out", "no {part}: {reason}", "", part, reason));
    }

    /** Adds a sentence to the section's lead, and offers it to the page's opening. */
    public void find(Finding.Topic topic, String sentence) {
        findings.add(new Finding(topic, sentence));
    }

    /** Adds reasons to doubt this section. */
    public void warn(List<Notice> notices) {
        warnings.addAll(notices);
    }

    /** Keeps only the warnings that a filter lets through, such as those that the page's top does not give already. */
    public void keepWarnings(UnaryOperator<List<Notice>> filter) {
        warnings.retainAll(filter.apply(List.copyOf(warnings)));
    }

    /** Adds a chart. */
    public void add(Chart chart) {
        body.append(chart.html());
    }

    /** Adds a paragraph. */
    public void addText(String text) {
        body.append(Markup.element("p", text)).append('\n');
    }

    /** Adds a table that can stand beside a chart. */
    public void addTable(List<String> header, List<List<String>> rows) {
        body.append(Markup.table("table", header, rows));
    }

    /** Adds a table of the page's width. */
    public void addWideTable(List<String> header, List<List<String>> rows) {
        body.append(Markup.table("table wide", header, rows));
    }

    /** Adds a long table that opens when its summary is clicked. */
    public void addFoldedTable(String summary, List<String> header, List<List<String>> rows) {
        body.append("<details>")
                .append(Markup.element("summary", summary))
                .append(Markup.table("table wide", header, rows))
                .append("</details>\n");
    }

    /** Adds terms, each with its explanation. */
    public void addTerms(List<Map.Entry<String, String>> terms) {
        body.append(terms.stream()
                .map(term -> Markup.element("dt", term.getKey()) + Markup.element("dd", term.getValue()))
                .collect(Collectors.joining("\n", "<dl class=\"terms\">\n", "\n</dl>\n")));
    }

    /** The sentences of the lead. */
    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** The warnings, and then what was left out. */
    public List<Notice> doubts() {
        return Stream.concat(warnings.stream(), omissions.stream()).toList();
    }

    /** A link to this section. */
    public String link() {
        return "<a href=\"#" + id + "\">" + Markup.text(heading) + "</a>";
    }

    /** The section, with its notices spelled by the function. */
    public String html(Function<Notice, String> spelling) {
        String lead = findings.stream().map(Finding::sentence).collect(Collectors.joining(" "));
        return "<section id=\"" + id + "\">\n" + Markup.element("h2", heading) + "\n"
                + (lead.isEmpty() ? "" : Markup.element("p", lead) + "\n")
                + Markup.list("warnings", warnings.stream().map(spelling).toList())
                + Markup.list("omissions", omissions.stream().map(spelling).toList()) + body + "</section>\n";
    }
}
