package io.github.sunramp.study.internal.motion;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.metrics.internal.quality.ColumnNotices;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Estimates cloud motion in one record. No one timescale suits all networks (short ones give sharp peaks, long ones
 * outlast noise and distance), so each octave is fitted on its own and those that agree are averaged.
 */
public final class MotionSearch {
    /** A shorter record gives no estimate. */
    public static final int MIN_SAMPLES = 30;

    private static final int SAMPLES_AFTER_HALVING = 256;
    private static final int TIMESCALES_PER_RECORD = 5;
    private static final double LONGEST_TIMESCALE_S = 900;
    private static final double LONGEST_SAFE_STEP_S = 20;
    private static final double UNUSUALLY_SLOW_M_S = 3;
    private static final int MANY_PAIRS = 40;
    private static final double FASTEST_M_S = 75;
    private static final double NOTABLE_SLOWING = 1.25;

    /** What a search of one record gives: either a motion or the obstacle to one, and warnings. */
    public record Finding(
            @Nullable MeanMotion motion, @Nullable Notice obstacle, List<Notice> notices) {}

    private record Timescale(int halvings, int lag) {}

    private final TimeSeries grid;
    private final SensorNetwork network;
    private final List<Notice> notices = new ArrayList<>();

    /** The layout has one point for each column, in the same order. */
    public MotionSearch(TimeSeriesTable table, PlantLayout layout) {
        this.grid = table.column(0);
        this.network = new SensorNetwork(table, layout);
    }

    /** Searches the record; call it once. */
    public Finding find(Execution execution) {
        Optional<Notice> obstacle = obstacle();
        if (obstacle.isPresent()) {
            execution.progress().accept(1);
            return none(obstacle.get());
        }
        warnOfSensors();
        List<MotionFit> fits = FieldChange.allowFor(fitEachTimescale(execution));
        if (fits.isEmpty()) {
            return none(Notice.of(
                    "sensors-unrelated",
                    "too few sensors see the same changes one after another: the sky is clear or overcast, or the"
                            + " sensors are too far apart for these clouds",
                    ""));
        }
        List<MotionFit> sound = fits.stream()
                .filter(fit -> fit.isSound() && fit.speed() <= FASTEST_M_S)
                .toList();
        if (!sound.isEmpty()) {
            return judge(new MeanMotion(sound));
        }
        return none(
                fits.stream().allMatch(fit -> fit.speed() > FASTEST_M_S)
                        ? Notice.of(
                                "changes-simultaneous",
                                "changes reach all sensors at once: the sky is clear or overcast, or the step is too"
                                        + " long for so small a network",
                                "")
                        : Notice.of(
                                "no-single-motion",
                                "the delays between sensors fit no single motion: the sky may be clear or overcast, the"
                                        + " wind may change within the record, or the layout may not match the columns",
                                ""));
    }

    private Optional<Notice> obstacle() {
        int usable = network.sensors().size();
        int flat = network.flat().size();
        int gappy = network.gappy().size();
        if (grid.size() < MIN_SAMPLES) {
            return Optional.of(Notice.of(
                    "too-short-for-motion",
                    "{samples} samples are too few",
                    "give at least {least}",
                    grid.size(),
                    MIN_SAMPLES));
        }
        if (usable < 3) {
            String counts =
                    "{flat} sensors are flat, {gappy} are mostly missing and {varying} vary, where 3 are needed";
            return Optional.of(
                    flat > gappy
                            ? Notice.of(
                                    "too-few-sensors-vary",
                                    "the sky is clear, overcast or dark: " + counts,
                                    "",
                                    flat,
                                    gappy,
                                    usable)
                            : Notice.of(
                                    "too-few-sensors-have-data",
                                    "too few sensors have data: " + counts,
                                    "",
                                    flat,
                                    gappy,
                                    usable));
        }
        return network.isInLine()
                ? Optional.of(Notice.of(
                        "sensors-in-line",
                        "the usable sensors lie in a line, which cannot tell speed from direction",
                        "add one to the side"))
                : Optional.empty();
    }

    private List<MotionFit> fitEachTimescale(Execution execution) {
        Heap.require(
                "cloud motion over the whole record",
                3L * Double.BYTES * grid.size() * network.sensors().size());
        List<int[]> pairs = network.pairs();
        List<Timescale> timescales = timescales();
        List<MotionFit> fits = new ArrayList<>();
        Tasks.run(
                execution,
                timescales.size(),
                index -> {
                    Timescale timescale = timescales.get(index);
                    PairDelays delays = new PairDelays(network.sensors(), pairs, timescale.halvings(), timescale.lag());
                    return MotionFit.of(delays.measure(), delays.leastMismatch());
                },
                fit -> fit.ifPresent(fits::add));
        return fits;
    }

    /**
     * Octaves from two steps up: after smoothing, one step would give the same fit again. A long record is thinned as
     * they grow, so that all cost about twice the first.
     */
    private List<Timescale> timescales() {
        double longest = Math.min(
                grid.size() / (double) TIMESCALES_PER_RECORD, LONGEST_TIMESCALE_S / Grids.seconds(grid.step()));
        List<Timescale> timescales = new ArrayList<>(List.of(new Timescale(0, 2)));
        int halvings = 0;
        for (int steps = 4; steps <= longest; steps *= 2) {
            if (grid.size() >> (halvings + 1) >= SAMPLES_AFTER_HALVING) {
                halvings++;
            }
            timescales.add(new Timescale(halvings, steps >> halvings));
        }
        return timescales;
    }

    private Finding judge(MeanMotion mean) {
        if (mean.quality() < MotionFit.LEAST_QUALITY) {
            return none(Notice.of(
                    "timescales-disagree",
                    "fast and slow changes move differently, as under two cloud layers or a changing wind",
                    ""));
        }
        double speed = mean.motion().speed();
        if (mean.pairs() < MotionFit.PAIRS_FOR_SHAPE) {
            notices.add(Notice.of(
                    "few-pairs-agree",
                    "only {pairs} pairs of sensors agree, so this is the motion square to the cloud edges, which can be"
                            + " far from the wind's",
                    "use more sensors",
                    mean.pairs()));
        }
        if (Grids.seconds(grid.step()) > Math.min(mean.longestDelay(), LONGEST_SAFE_STEP_S)) {
            notices.add(Notice.of(
                    "step-too-long-for-motion",
                    "clouds can pass several sensors within the step of {step}, so the estimate may be far off",
                    "use data that were measured at a finer step",
                    grid.step()));
        }
        if (grid.size() * Grids.seconds(grid.step()) > Duration.ofDays(1).toSeconds()) {
            notices.add(Notice.of(
                    "one-motion-for-days",
                    "one motion was fitted to more than a day, over which the wind changes",
                    "use `byWindow`"));
        }
        if (speed < UNUSUALLY_SLOW_M_S && mean.pairs() < MANY_PAIRS) {
            notices.add(Notice.of(
                    "motion-unusually-slow",
                    "{speed:2} m/s is unusually slow and rests on {pairs} pairs, as a chance match at a long delay would",
                    "compare with other windows",
                    speed,
                    mean.pairs()));
        }
        if (mean.slowing() > NOTABLE_SLOWING) {
            notices.add(Notice.of(
                    "clouds-change-fast",
                    "the clouds change much as they cross the network: the delays alone would give {apparentSpeed:3} m/s,"
                            + " not {speed:3}",
                    "try both ends of the speed's range",
                    speed * mean.slowing(),
                    speed));
        }
        return new Finding(mean, null, notices);
    }

    private Finding none(Notice obstacle) {
        return new Finding(null, obstacle, notices);
    }

    private void warnOfSensors() {
        if (!network.flat().isEmpty()) {
            notices.add(Notice.of(
                    "flat-sensors-left-out",
                    "left out as flat or stuck: {columns}",
                    "",
                    ColumnNotices.names(network.flat())));
        }
        if (!network.gappy().isEmpty()) {
            notices.add(Notice.of(
                    "gappy-sensors-left-out",
                    "left out as mostly missing or frozen: {columns}",
                    "`fillGaps` bridges longer gaps",
                    ColumnNotices.names(network.gappy())));
        }
    }
}
