package io.github.sunramp.cli.report;

import io.github.sunramp.Notice;
import io.github.sunramp.cli.report.page.Chart;
import io.github.sunramp.cli.report.page.Section;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** A series' ramps at those timescales that its gaps and length allow. */
final class RampSet {
    private static final int CURVE_POINTS = 240;
    /** A limit is drawn up to this many times the largest ramp; further out, it would squeeze the curves into a corner. */
    private static final double FURTHEST_LIMIT = 5;

    private final SortedMap<Duration, RampStatistics> ramps = new TreeMap<>();

    /** At the subject's timescales and the rules' windows; the section is told of doubts and refusals. */
    RampSet(TimeSeries series, Subject subject, List<Duration> windows, Section section) {
        Set<Duration> timescales = new TreeSet<>(subject.timescales());
        windows.stream()
                .filter(window -> 3 * window.dividedBy(series.step()) <= series.size())
                .forEach(timescales::add);
        for (Duration timescale : timescales) {
            section.attempt(
                    "ramps at " + Words.duration(timescale),
                    () -> ramps.put(timescale, RampStatistics.of(series, timescale, subject.kind())));
        }
    }

    List<RampStatistics> all() {
        return List.copyOf(ramps.values());
    }

    Optional<RampStatistics> at(Duration timescale) {
        return Optional.ofNullable(ramps.get(timescale));
    }

    /** The ramps at a timescale, or else at the shortest that has any. */
    Optional<RampStatistics> preferably(Duration timescale) {
        return at(timescale).or(() -> ramps.values().stream().findFirst());
    }

    List<Notice> notices() {
        return ramps.values().stream().flatMap(each -> each.notices().stream()).toList();
    }

    /** What a ramp of this kind is, as it ends a sentence. */
    static String definition(RampKind kind) {
        return switch (kind) {
            case BLOCK -> "the change from one mean over the timescale to the next";
            case LAGGED -> "the change between two samples a timescale apart";
            case MOVING_AVERAGE -> "the change in one step of a moving mean over the timescale";
        };
    }

    /** The lines that belong on a chart of these ramps. A moving mean's ramp is one step's, which no window limits. */
    static List<LimitLine> limitsOn(RampStatistics ramps, List<LimitLine> limits) {
        return limits.stream()
                .filter(limit -> ramps.kind() != RampKind.MOVING_AVERAGE
                        && limit.window().equals(ramps.timescale()))
                .toList();
    }

    /** Evenly spaced sizes from 0 to the largest ramp of all, or to just past a limit that is not far beyond it. */
    static double[] sizes(Collection<RampStatistics> all, double limit) {
        double largest = all.stream()
                .mapToDouble(ramps -> Math.max(ramps.largestUp(), -ramps.largestDown()))
                .max()
                .orElse(0);
        if (largest == 0) {
            throw new IllegalArgumentException("the values never change");
        }
        double end = limit > FURTHEST_LIMIT * largest ? largest : Math.max(largest, 1.05 * limit);
        return IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> end * i / CURVE_POINTS)
                .toArray();
    }

    static double largest(List<LimitLine> limits) {
        return limits.stream().mapToDouble(LimitLine::size).max().orElse(0);
    }

    /** An empty chart over sizes and limits, which are shown in a unit of so many of theirs. */
    static Chart exceedanceChart(String title, String unit, double unitSize, double[] sizes, List<LimitLine> limits) {
        Chart chart = Chart.ofCurves(
                        title,
                        "Size of the ramp, up or down (" + unit + ")",
                        "Ramps that are larger (%)",
                        Arrays.stream(sizes).map(size -> size / unitSize).toArray())
                .withLogY();
        for (LimitLine limit : limits) {
            if (limit.size() <= sizes[sizes.length - 1]) {
                chart.markX(limit.size() / unitSize, limit.label());
            } else {
                chart.withCaption(limit.label() + ", far beyond the largest ramp.");
            }
        }
        return chart;
    }

    static double[] percentLarger(RampStatistics ramps, double[] sizes) {
        return Arrays.stream(ramps.exceedanceCurve(sizes))
                .map(share -> 100 * share)
                .toArray();
    }
}
