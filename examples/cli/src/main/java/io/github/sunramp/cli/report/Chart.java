package io.github.sunramp.cli.report;

import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What report.js needs to draw one chart. */
final class Chart {
    private static final int CLOSE_UP_STEPS = 900;

    private final String title;
    private final Map<String, Object> settings = new HashMap<>();
    private final List<Map<String, Object>> traces = new ArrayList<>();
    private String caption = "";

    private Chart(String kind, String title, String xLabel, String yLabel) {
        this.title = title;
        settings.putAll(Map.of("kind", kind, "xLabel", xLabel, "yLabel", yLabel, "traces", traces));
    }

    /** Series on this grid against time. */
    static Chart ofTime(String title, String yLabel, TimeSeries grid, ZoneId clock) {
        Chart chart = new Chart("time", title, "Time (" + Words.zone(clock) + ")", yLabel)
                .set("start", grid.start().toEpochMilli() / 1000.0)
                .set("spacing", Envelope.spacingSeconds(grid))
                .set("offsets", offsets(grid, clock));
        int run = Envelope.runLength(grid.size());
        return chart.withCaption("Drag to zoom, double-click to go back."
                + (run == 1
                        ? ""
                        : " Drawn from the lowest and highest value of every "
                                + Words.duration(grid.step().multipliedBy(run))
                                + ", so peaks are kept but the ramps between them are not."));
    }

    static Chart ofCurves(String title, String xLabel, String yLabel, double[] x) {
        return new Chart("curves", title, xLabel, yLabel).set("x", x);
    }

    /** Marked points at a few values of x, on a logarithmic axis with a tick at each. */
    static Chart ofSteps(String title, String xLabel, String yLabel, double[] x) {
        List<String> names = Arrays.stream(x).mapToObj(Words::number).toList();
        return new Chart("steps", title, xLabel, yLabel).set("x", x).set("names", names);
    }

    static Chart ofTimescales(String title, String yLabel, List<Duration> timescales) {
        boolean minutes = timescales.stream().allMatch(timescale -> Words.seconds(timescale) % 60 == 0);
        double[] x = timescales.stream()
                .mapToDouble(timescale -> Words.seconds(timescale) / (minutes ? 60 : 1))
                .toArray();
        return ofSteps(title, minutes ? "Timescale (min)" : "Timescale (s)", yLabel, x);
    }

    /** Named points; x must rise. */
    static Chart ofPoints(String title, String xLabel, String yLabel, double[] x, List<String> names) {
        return new Chart("points", title, xLabel, yLabel).set("x", x).set("names", names);
    }

    static Chart ofBars(String title, String xLabel, String yLabel, List<String> names) {
        return new Chart("bars", title, xLabel, yLabel).set("names", names);
    }

    /** Whether a series is too long for its single steps to show in a chart of all of it. */
    static boolean needsCloseUp(TimeSeries series) {
        return series.size() > 2 * CLOSE_UP_STEPS;
    }

    /** As many samples around a time as a chart can show one by one. */
    static TimeSeries closeUp(TimeSeries series, Instant centre) {
        long middle = Duration.between(series.start(), centre).dividedBy(series.step());
        int from = (int) Math.max(0, Math.min(middle - CLOSE_UP_STEPS / 2, series.size() - CLOSE_UP_STEPS));
        return series.slice(from, Math.min(series.size(), from + CLOSE_UP_STEPS));
    }

    Chart withLogY() {
        return set("logY", true);
    }

    Chart withCaption(String text) {
        caption = text;
        return this;
    }

    Chart add(String name, Pen pen, double[] values) {
        traces.add(Map.of("name", name, "colour", pen.colour, "values", values));
        return this;
    }

    Chart add(String name, Pen pen, TimeSeries series) {
        traces.add(Map.of("name", name, "colour", pen.colour, "packed", Envelope.packed(series)));
        return this;
    }

    /** A trace that is shaded down to zero, so that it still shows where another lies on it. */
    Chart addArea(String name, Pen pen, TimeSeries series) {
        traces.add(Map.of("name", name, "colour", pen.colour, "packed", Envelope.packed(series), "shaded", true));
        return this;
    }

    String html() {
        return "<figure class=\"" + settings.get("kind") + "\">" + Markup.element("h3", title)
                + "<div class=\"chart\" role=\"img\" aria-label=\"" + Markup.text(title) + "\"></div>"
                + (caption.isEmpty() ? "" : Markup.element("figcaption", caption))
                + "\n<script type=\"application/json\">" + Markup.json(settings) + "</script></figure>\n";
    }

    private Chart set(String key, Object value) {
        settings.put(key, value);
        return this;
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
