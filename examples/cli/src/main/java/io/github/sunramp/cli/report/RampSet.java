package io.github.sunramp.cli.report;

import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A series' block ramps at those timescales that its gaps and length allow. */
final class RampSet {
    private static final int CURVE_POINTS = 240;

    private final SortedMap<Duration, RampStatistics> ramps = new TreeMap<>();
    private final SortedMap<Duration, String> refusals = new TreeMap<>();

    RampSet(TimeSeries series, List<Duration> timescales) {
        for (Duration timescale : timescales) {
            try {
                ramps.put(timescale, RampStatistics.of(series, timescale));
            } catch (IllegalArgumentException tooFew) {
                refusals.put(timescale, Words.plain(String.valueOf(tooFew.getMessage())));
            }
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

    void tellDoubts(Section section) {
        ramps.values().forEach(statistics -> section.warn(statistics.warnings()));
        refusals.forEach((timescale, reason) -> section.omit("ramps at " + Words.duration(timescale), reason));
    }

    static double largest(RampStatistics ramps) {
        return Math.max(ramps.largestUp(), -ramps.largestDown());
    }

    /** Evenly spaced sizes from 0 to the largest ramp of all. */
    static double[] sizes(Collection<RampStatistics> all) {
        double largest = all.stream().mapToDouble(RampSet::largest).max().orElse(0);
        if (largest == 0) {
            throw new IllegalArgumentException("the values never change");
        }
        return IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> largest * i / CURVE_POINTS)
                .toArray();
    }

    static Chart exceedanceChart(String title, String unit, double[] sizes) {
        return Chart.ofCurves(title, "Size of the ramp, up or down (" + unit + ")", "Ramps that are larger (%)", sizes)
                .withLogY();
    }

    static double[] percentLarger(RampStatistics ramps, double[] sizes) {
        return Arrays.stream(ramps.exceedanceCurve(sizes))
                .map(share -> 100 * share)
                .toArray();
    }
}
