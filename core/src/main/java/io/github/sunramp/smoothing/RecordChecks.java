package io.github.sunramp.smoothing;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Warnings;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.BridgedSeries;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What in a record, as against a plant, gives reason to doubt its smoothing. */
final class RecordChecks {
    /** Across a longer gap the plant itself would have moved on, so the jump is no surprise. */
    private static final Duration SHORT_GAP = Duration.ofMinutes(5);

    private static final double LIT_SHARE = 0.05;

    private RecordChecks() {}

    /** A model's own warnings, and then those of the record. */
    static List<String> warnings(List<String> ofModel, TimeSeries sensor, int maxGap, Collection<Instant> changes) {
        List<String> found = new ArrayList<>();
        cuts(sensor, maxGap).ifPresent(found::add);
        Instant last = sensor.time(sensor.size() - 1);
        // A schedule's last motion holds on, but not for long beyond the period that the schedule covers.
        if (changes.size() > 1) {
            Instant first = Collections.min(changes);
            Instant latest = Collections.max(changes);
            if (first.isAfter(last)
                    || latest.plus(Duration.between(first, latest))
                            .plus(Duration.ofDays(1))
                            .isBefore(sensor.start())) {
                found.add(Checks.text(
                        "the cloud schedule runs from %s to %s and the record from %s to %s, so one motion holds throughout; check their dates",
                        first, latest, sensor.start(), last));
            }
        }
        return Stream.concat(ofModel.stream(), Warnings.logged(SmoothingModel.class, found).stream())
                .toList();
    }

    private static Optional<String> cuts(TimeSeries sensor, int maxGap) {
        BridgedSeries runs = new BridgedSeries(sensor, maxGap);
        double lit = runs.runCount() > 1 ? LIT_SHARE * sensor.max() : 0;
        long longest = SHORT_GAP.dividedBy(sensor.step());
        var gaps = IntStream.range(1, runs.runCount())
                .filter(run -> Math.max(sensor.value(runs.runEnd(run - 1) - 1), sensor.value(runs.runStart(run))) > lit)
                .map(run -> runs.runStart(run) - runs.runEnd(run - 1))
                .filter(steps -> steps <= longest)
                .summaryStatistics();
        return gaps.getCount() == 0
                ? Optional.empty()
                : Optional.of(Checks.text(
                        "gaps of %d to %d steps cut the record in daylight (%d of them); each part is smoothed on its own, so the result jumps"
                                + " across them, which can inflate its longer ramps; bridge them with fillGaps or withMaxGap",
                        gaps.getMin(), gaps.getMax(), gaps.getCount()));
    }
}
