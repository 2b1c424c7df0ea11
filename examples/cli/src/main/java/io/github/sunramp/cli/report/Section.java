package io.github.sunramp.cli.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;

/** One part of the page, filled as its results come. */
final class Section {
    final String id;
    final String heading;
    final List<Finding> findings = new ArrayList<>();
    final Set<String> warnings = new LinkedHashSet<>();
    final Set<String> omissions = new LinkedHashSet<>();

    private final StringBuilder body = new StringBuilder();

    Section(String id, String heading) {
        this.id = id;
        this.heading = heading;
    }

    /** Runs a piece of work; if the library refuses the input, the page says why in its place. */
    void attempt(String what, Runnable work) {
        try {
            work.run();
        } catch (CancellationException interrupted) {
            throw interrupted;
        } catch (IllegalArgumentException | IllegalStateException refusal) {
            omit(what, Words.plain(String.valueOf(refusal.getMessage())));
        }
    }

    void omit(String what, String reason) {
        omissions.add("No " + what + ": " + reason + ".");
    }

    void find(Finding.Topic topic, String sentence) {
        findings.add(new Finding(topic, sentence));
    }

    void warn(List<String> messages) {
        messages.stream().map(Words::plain).forEach(warnings::add);
    }

    void add(Chart chart) {
        body.append(chart.html());
    }

    void addText(String text) {
        body.append(Markup.element("p", text)).append('\n');
    }

    void addTable(List<String> header, List<List<String>> rows) {
        body.append("<div class=\"table\"><table>\n").append(row("th", header));
        rows.forEach(cells -> body.append(row("td", cells)));
        body.append("</table></div>\n");
    }

    String html() {
        String lead = findings.stream().map(Finding::sentence).collect(Collectors.joining(" "));
        return "<section id=\"" + id + "\">\n" + Markup.element("h2", heading) + "\n"
                + (lead.isEmpty() ? "" : Markup.element("p", lead) + "\n")
                + Markup.list("warnings", warnings) + Markup.list("omissions", omissions) + body + "</section>\n";
    }

    private static String row(String tag, List<String> cells) {
        return cells.stream().map(cell -> Markup.element(tag, cell)).collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }
}
