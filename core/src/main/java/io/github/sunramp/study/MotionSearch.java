package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Estimates cloud motion in one record. No one timescale suits all networks (short ones give sharp peaks, long ones
 * outlast noise and distance), so each octave is fitted on its own and those that agree are averaged.
 */
final class MotionSearch {
    static final int MIN_SAMPLES = 30;

    private static final int SAMPLES_AFTER_HALVING = 256;
    private static final int TIMESCALES_PER_RECORD = 5;
    private static final double LONGEST_TIMESCALE_S = 900;
    private static final double LONGEST_SAFE_STEP_S = 20;
    private static final double UNUSUALLY_SLOW_M_S = 3;
    private static final int MANY_PAIRS = 40;
    private static final double FASTEST_M_S = 60;
    private static final double MOST_ERROR = 0.3;

    /** Two velocities agree if they differ by under this share of the speed. */
    private static final double AGREEMENT = 0.5;

    private static final int NAMES_SHOWN = 5;

    private record Timescale(int halvings, int lag) {}

    private final TimeSeries grid;
    private final SensorNetwork network;
    private final List<String> warnings = new ArrayList<>();

    MotionSearch(TimeSeriesTable table, PlantLayout layout) {
        this.grid = table.column(0);
        this.network = new SensorNetwork(table, layout);
    }

    CloudMotionEstimate estimate(Execution execution) {
        Optional<String> obstacle = obstacle();
        if (obstacle.isPresent()) {
            execution.progress().accept(1);
            return none(obstacle.get());
        }
        warnOfSensors(network.flat(), "flat or stuck");
        warnOfSensors(network.gappy(), "mostly missing (fillGaps bridges longer gaps)");
        List<MotionFit> fits = fitEachTimescale(execution);
        if (fits.isEmpty()) {
            return none("too few sensors see the same changes one after another: the sky is clear or overcast, or the"
                    + " sensors are too far apart for these clouds");
        }
        List<MotionFit> sound = fits.stream()
                .filter(fit -> fit.quality() >= MotionFit.LEAST_QUALITY
                        && fit.error() <= MOST_ERROR
                        && fit.speed() <= FASTEST_M_S)
                .toList();
        if (!sound.isEmpty()) {
            return average(sound);
        }
        return none(
                fits.stream().allMatch(fit -> fit.speed() > FASTEST_M_S)
                        ? "changes reach all sensors at once: the sky is clear or overcast, or the step is too long for so small a network"
                        : "the delays between sensors fit no single motion: the sky may be clear or overcast, the wind may"
                                + " change within the record, or the layout may not match the columns");
    }

    private Optional<String> obstacle() {
        int usable = network.sensors().size();
        if (grid.size() < MIN_SAMPLES) {
            return Optional.of(Checks.text("%d samples are too few; give at least %d", grid.size(), MIN_SAMPLES));
        }
        if (usable < 3) {
            return Optional.of(Checks.text(
                    "%s: %d sensors are flat, %d are mostly missing and %d vary, where 3 are needed",
                    network.flat().size() > network.gappy().size()
                            ? "the sky is clear, overcast or dark"
                            : "too few sensors have data",
                    network.flat().size(),
                    network.gappy().size(),
                    usable));
        }
        return network.isInLine()
                ? Optional.of(
                        "the usable sensors lie in a line, which cannot tell speed from direction; add one to the side")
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
     * Octaves from two steps up: after smoothing, one step would give the same fit again. A long record is thinned as they grow, so that all cost about twice the first.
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

    private CloudMotionEstimate average(List<MotionFit> fits) {
        List<MotionFit> agreeing = fits.stream()
                .map(centre -> fits.stream().filter(fit -> agree(centre, fit)).toList())
                .max(Comparator.comparingDouble(MotionSearch::weight))
                .orElseThrow();
        double east = mean(agreeing, MotionFit::east);
        double north = mean(agreeing, MotionFit::north);
        double quality = mean(agreeing, MotionFit::quality) * weight(agreeing) / weight(fits);
        if (quality < MotionFit.LEAST_QUALITY) {
            return none("fast and slow changes move differently, as under two cloud layers or a changing wind");
        }
        MotionFit best = Collections.min(agreeing, Comparator.comparingDouble(MotionFit::error));
        if (best.pairs() < MotionFit.PAIRS_FOR_SHAPE) {
            warnings.add(Checks.text(
                    "only %d pairs of sensors agree, so this is the motion square to the cloud edges, which can be far"
                            + " from the wind's; use more sensors",
                    best.pairs()));
        }
        if (Grids.seconds(grid.step()) > Math.min(best.longestDelay(), LONGEST_SAFE_STEP_S)) {
            warnings.add(Checks.text(
                    "clouds can pass several sensors within the step %s, so the estimate may be far off; use finer data",
                    grid.step()));
        }
        if (grid.size() * Grids.seconds(grid.step()) > Duration.ofDays(1).toSeconds()) {
            warnings.add("one motion was fitted to more than a day, over which the wind changes; use byWindow");
        }
        CloudMotion motion = CloudMotion.of(Math.hypot(east, north), Math.toDegrees(Math.atan2(east, north)));
        if (motion.speed() < UNUSUALLY_SLOW_M_S && best.pairs() < MANY_PAIRS) {
            warnings.add(Checks.text(
                    "%.1f m/s is unusually slow and rests on %d pairs, as a chance match at a long delay would; compare with other windows",
                    motion.speed(), best.pairs()));
        }
        return CloudMotionEstimate.found(grid, motion, Math.min(1, quality), best.pairs(), warnings);
    }

    private CloudMotionEstimate none(String reason) {
        return CloudMotionEstimate.none(grid, reason, warnings);
    }

    private void warnOfSensors(List<String> names, String fault) {
        if (!names.isEmpty()) {
            warnings.add(Checks.text(
                    "left out as %s: %s%s",
                    fault,
                    String.join(", ", names.subList(0, Math.min(NAMES_SHOWN, names.size()))),
                    names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : ""));
        }
    }

    private static boolean agree(MotionFit centre, MotionFit other) {
        return Math.hypot(other.east() - centre.east(), other.north() - centre.north()) < AGREEMENT * centre.speed();
    }

    private static double mean(List<MotionFit> fits, ToDoubleFunction<MotionFit> value) {
        return fits.stream()
                        .mapToDouble(fit -> value.applyAsDouble(fit) * weight(List.of(fit)))
                        .sum()
                / weight(fits);
    }

    private static double weight(List<MotionFit> fits) {
        return fits.stream().mapToDouble(fit -> 1 / (fit.error() * fit.error())).sum();
    }
}
