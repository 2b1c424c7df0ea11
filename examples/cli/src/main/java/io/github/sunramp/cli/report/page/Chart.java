package io.github.sunramp.cli.report.page;

import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What report.js needs to draw one chart. */
public final class Chart {
    private final String title;
    private final Map<String, Object> settings = new HashMap<>();
    private final List<Map<String, Object>> traces = new ArrayList<>();
    private final List<Map<String, Object>> marks = new ArrayList<>();
    private final List<String> caption = new ArrayList<>();
    private boolean wide;

    private Chart(String kind, String title, String xLabel, String yLabel) {
        this.title = title;
        settings.putAll(Map.of("kind", kind, "xLabel", xLabel, "yLabel", yLabel, "traces", traces, "marks", marks));
    }

    /** Series on this grid against time. */
    public static Chart ofTime(String title, String yLabel, TimeSeries grid, ZoneId clock) {
        Chart chart = new Chart("time", title, "Time (" + Words.zone(clock) + ")", yLabel)
                .set("start", seconds(grid.start()))
                .set("spacing", Envelope.spacingSeconds(grid))
                .set("offsets", offsets(grid, clock));
        int run = Envelope.runLength(grid.size());
        return run == 1
                ? chart
                : chart.withCaption("Drawn from the lowest and highest value of every "
                        + Words.duration(grid.step().multipliedBy(run))
                        + ", so peaks are kept but the ramps between them are not.");
    }

    /** Whether a series is long enough, and fine enough, for a map. */
    public static boolean suitsMap(TimeSeries series) {
        return DayMap.suits(series);
    }

    /** A series as colours, by day and time of day on a clock without summer time. */
    public static Chart ofMap(String title, String valueLabel, TimeSeries series, ZoneOffset clock) {
        DayMap map = DayMap.of(series, clock);
        return new Chart("map", title, "Day", "Time of day (" + Words.zone(clock) + ")")
                .set("start", seconds(map.start()))
                .set("offsets", offsets(series, clock))
                .set("rows", map.cellsPerDay())
                .set("cells", Envelope.packed(map.means()))
                .set("valueLabel", valueLabel)
                .wide()
                .withCaption("A cell is the mean over " + Words.duration(map.cell()) + "; grey ones have no value.");
    }

    /** A bar for each day from the first. */
    public static Chart ofDays(String title, String yLabel, LocalDate first) {
        return new Chart("days", title, "Day", yLabel)
                .set("start", seconds(first.atStartOfDay(ZoneOffset.UTC).toInstant()))
                .set("offsets", List.of(List.of(0, 0)));
    }

    /** Curves over rising values of x. */
    public static Chart ofCurves(String title, String xLabel, String yLabel, double[] x) {
        return new Chart("curves", title, xLabel, yLabel).set("x", x);
    }

    /** Marked points at a few values of x, on a logarithmic axis with a tick at each. */
    public static Chart ofSteps(String title, String xLabel, String yLabel, double[] x) {
        List<String> names = Arrays.stream(x).mapToObj(Words::number).toList();
        return new Chart("steps", title, xLabel, yLabel).set("x", x).set("names", names);
    }

    /** Marked points at a few timescales. */
    public static Chart ofTimescales(String title, String yLabel, List<Duration> timescales) {
        boolean minutes = timescales.stream().allMatch(timescale -> Words.seconds(timescale) % 60 == 0);
        double[] x = timescales.stream()
                .mapToDouble(timescale -> Words.seconds(timescale) / (minutes ? 60 : 1))
                .toArray();
        return ofSteps(title, minutes ? "Timescale (min)" : "Timescale (s)", yLabel, x);
    }

    /** Named points; x must rise. */
    public static Chart ofPoints(String title, String xLabel, String yLabel, double[] x, List<String> names) {
        return new Chart("points", title, xLabel, yLabel).set("x", x).set("names", names);
    }

    /** A bar for each name. */
    public static Chart ofBars(String title, String xLabel, String yLabel, List<String> names) {
        return new Chart("bars", title, xLabel, yLabel).set("names", names);
    }

    /** On a logarithmic y axis. */
    public Chart withLogY() {
        return set("logY", true);
    }

    /** With its values and level lines, but not its percentages, shown in a unit of so many of theirs. */
    public Chart inUnitsOf(double size) {
        return size == 1 ? this : set("unitSize", size);
    }

    /** Of the page's whole width. */
    public Chart wide() {
        wide = true;
        return this;
    }

    /** With one more sentence below it. */
    public Chart withCaption(String sentence) {
        caption.add(sentence);
        return this;
    }

    /** Adds a trace with a value for each x. */
    public Chart add(String name, Colour colour, double[] values) {
        traces.add(Map.of("name", name, "colour", colour.css, "values", values));
        return this;
    }

    /** Adds a trace against time. */
    public Chart add(String name, Colour colour, TimeSeries series) {
        return add(name, colour, series, "line");
    }

    /** Adds a trace that is shaded down to zero, so that it still shows where another lies on it. */
    public Chart addArea(String name, Colour colour, TimeSeries series) {
        return add(name, colour, series, "area");
    }

    /** Adds a trace from 0 to 100, in a strip of its own below the others. */
    public Chart addPercent(String name, Colour colour, TimeSeries percent) {
        return add(name, colour, percent, "percent");
    }

    private Chart add(String name, Colour colour, TimeSeries series, String style) {
        traces.add(Map.of("name", name, "colour", colour.css, "packed", Envelope.packed(series), "style", style));
        return this;
    }

    /** Draws a named upright line. */
    public Chart markX(double x, String label) {
        return mark("x", x, x, label);
    }

    /** Draws a named level line. */
    public Chart markY(double y, String label) {
        return mark("y", y, y, label);
    }

    /** Marks the moment or the span that the chart is about. */
    public Chart markEvent(Instant from, Instant to, String label) {
        return mark("event", seconds(from), seconds(to), label);
    }

    /** Marks samples that may be false. */
    public Chart markSuspect(Instant first, Instant last) {
        return mark("suspect", seconds(first), seconds(last), "");
    }

    private Chart mark(String kind, double from, double to, String label) {
        marks.add(Map.of("kind", kind, "from", from, "to", to, "label", label));
        return this;
    }

    String html() {
        return "<figure class=\"" + settings.get("kind") + (wide ? " wide" : "") + "\">" + Markup.element("h3", title)
                + "<div class=\"chart\" role=\"img\" aria-label=\"" + Markup.text(title) + "\"></div>"
                + (caption.isEmpty() ? "" : Markup.element("figcaption", String.join(" ", caption)))
                + "\n<script type=\"application/json\">" + Markup.json(settings) + "</script></figure>\n";
    }

    private Chart set(String key, Object value) {
        settings.put(key, value);
        return this;
    }

    private static double seconds(Instant time) {
        return time.toEpochMilli() / 1000.0;
    }

    /** Pairs of an epoch second and the clock's offset from then on, so that the browser's own zone plays no part. */
    private static List<List<Long>> offsets(TimeSeries grid, ZoneId clock) {
        ZoneRules rules = clock.getRules();
        List<List<Long>> offsets = new ArrayList<>();
        Instant end = grid.time(grid.size() - 1);
        for (Instant from = grid.start(); !from.isAfter(end); ) {
            offsets.add(
                    List.of(from.getEpochSecond(), (long) rules.getOffset(from).getTotalSeconds()));
            ZoneOffsetTransition next = rules.nextTransition(from);
            from = next == null ? Instant.MAX : next.getInstant();
        }
        return offsets;
    }
}
