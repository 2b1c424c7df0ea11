package io.github.sunramp.smoothing;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.block.Filter;
import io.github.sunramp.internal.footprint.ExactDecay;
import io.github.sunramp.internal.footprint.Separations;
import io.github.sunramp.internal.wavelet.TopHatFilter;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.smoothing.internal.Filtering;
import io.github.sunramp.smoothing.internal.Footprints;
import io.github.sunramp.smoothing.internal.OwnModel;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The wavelet variability model, or WVM (Lave, Kleissl and Stein 2012; Lave 2015, §2). It splits the record by
 * timescale and damps each part by how little the plant's points have in common at that timescale. Immutable and
 * thread-safe.
 *
 * <pre>
 * mode j = m(j) − m(j+1),   m(j) the centred mean over 2^j samples,   t(j) = 2^j · step
 * VR(j)  = N² / ΣΣ exp(−d / (½ · V · t(j)))
 * plant  = Σ mode j / √VR(j)</pre>
 *
 * <p>d is the distance within each ordered pair of points, and V the cloud speed; the direction is not used. There are
 * 13 − ⌈log₂(step in s)⌉ levels, at least one. The last mode is the widest mean itself and is not damped. The ends of
 * the record are mirrored. Pair sums are exact up to 2,000 points, and within 0.1% beyond that and for surfaces.
 *
 * <p>Its authors checked it on plants of up to 48 MW; it warns for layouts over 5 km across.
 */
public final class WaveletVariabilityModel implements SmoothingModel {
    private static final int EXACT_POINTS = 2000;

    /** With many cloud speeds, exact sums stop at this many pairs in all. */
    private static final double EXACT_PAIRS = 2e7;

    private final PlantLayout layout;
    private final Optional<Separations> separations;

    final OwnModel own;

    private WaveletVariabilityModel(PlantLayout layout, Optional<Separations> separations, OwnModel own) {
        this.own = own;
        this.layout = layout;
        this.separations = separations;
    }

    /** The model for a plant under one cloud speed. */
    public static WaveletVariabilityModel of(PlantLayout layout, CloudMotion motion) {
        return of(layout, CloudSchedule.ofConstant(motion));
    }

    /** The model for a plant under a cloud speed that changes. */
    public static WaveletVariabilityModel of(PlantLayout layout, CloudSchedule schedule) {
        Optional<Separations> separations = separations(layout, schedule);
        return new WaveletVariabilityModel(
                layout,
                separations,
                OwnModels.of(
                        WaveletVariabilityModel.class,
                        filtering(layout, separations, schedule),
                        Footprints.pairNotices(layout, schedule)));
    }

    /**
     * This model with gaps of up to this many steps bridged; 5 by default.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public WaveletVariabilityModel withMaxGap(int steps) {
        return new WaveletVariabilityModel(layout, separations, own.withMaxGap(steps));
    }

    /**
     * The sensor's modes by timescale, before damping. They sum to the sensor; each takes as much memory as it does.
     *
     * @throws IllegalArgumentException if the sensor has no value or one that dwarfs the rest, or the heap cannot hold
     *     the modes
     */
    public SortedMap<Duration, TimeSeries> modes(TimeSeries sensor) {
        int levels = levels(Grids.requireValues("the series", sensor).step());
        Heap.require(levels + " modes", (long) levels * sensor.size() * Double.BYTES);
        return byTimescale(sensor.step(), level -> {
            double[] weights = new double[Math.min(levels, level + 2)];
            weights[weights.length - 1] = -1;
            weights[level] = 1;
            Filter mode = TopHatFilter.dyadic(weights);
            return Filtering.of(step -> mode)
                    .withMaxGap(own.filtering().maxGap())
                    .run(sensor, Execution.onCallerThread());
        });
    }

    /**
     * The variability reduction VR at each timescale of a series with this step: 1 where the plant varies as one point
     * does, and N where its N points are independent.
     *
     * @throws IllegalStateException if the cloud speed changes, since each speed has its own
     * @throws IllegalArgumentException unless the step is from 1 ms to 366 days
     */
    public SortedMap<Duration, Double> variabilityReductions(Duration step) {
        double[] speeds = own.filtering().schedule().motions().values().stream()
                .mapToDouble(CloudMotion::speed)
                .distinct()
                .toArray();
        if (speeds.length > 1) {
            throw Refusals.ofState(
                    "many-cloud-speeds",
                    "the schedule has {speeds} cloud speeds, each with its own reductions",
                    "ask a model made with one CloudMotion",
                    speeds.length);
        }
        double[] correlations = meanCorrelations(layout, separations, speeds[0], step);
        return byTimescale(step, level -> 1 / correlations[level]);
    }

    @Override
    public TimeSeries smooth(TimeSeries sensor) {
        return own.smooth(sensor);
    }

    @Override
    public TimeSeries smooth(TimeSeries sensor, Execution execution) {
        return own.smooth(sensor, execution);
    }

    @Override
    public Feed<TimeSeries, List<Notice>> feed(Consumer<TimeSeries> smoothed) {
        return own.feed(smoothed);
    }

    @Override
    public List<String> warnings() {
        return own.warnings();
    }

    @Override
    public List<String> warnings(TimeSeries sensor) {
        return own.warnings(sensor);
    }

    @Override
    public List<Notice> notices() {
        return own.notices();
    }

    @Override
    public List<Notice> notices(TimeSeries sensor) {
        return own.notices(sensor);
    }

    @Override
    public String toString() {
        return "WaveletVariabilityModel[" + layout + ", " + own.filtering().schedule() + "]";
    }

    private static Optional<Separations> separations(PlantLayout layout, CloudSchedule schedule) {
        double pairs =
                layout.size() * (layout.size() / 2.0) * schedule.motions().size();
        boolean exact = !layout.isSurface() && layout.size() <= EXACT_POINTS && pairs <= EXACT_PAIRS;
        return exact ? Optional.empty() : Optional.of(Footprints.separationsForDecay(layout));
    }

    private static Filtering filtering(PlantLayout layout, Optional<Separations> separations, CloudSchedule schedule) {
        return Filtering.of(
                        schedule, (motion, step) -> filter(meanCorrelations(layout, separations, motion.speed(), step)))
                .withLayout(layout, part -> filtering(part, separations(part, schedule), schedule));
    }

    private static int levels(Duration step) {
        double seconds = Checks.within("the step in seconds", Grids.seconds(step), 0.001, 366 * 86_400);
        int ceilingOfLog = Math.getExponent(Math.nextDown(seconds)) + 1;
        return Math.max(1, 13 - ceilingOfLog);
    }

    private static <T> SortedMap<Duration, T> byTimescale(Duration step, IntFunction<T> atLevel) {
        SortedMap<Duration, T> values = new TreeMap<>();
        for (int level = 0; level < levels(step); level++) {
            values.put(step.multipliedBy(1L << level), atLevel.apply(level));
        }
        return Collections.unmodifiableSortedMap(values);
    }

    private static double[] meanCorrelations(
            PlantLayout layout, Optional<Separations> separations, double speed, Duration step) {
        double shortest = speed * Grids.seconds(step) / 2;
        if (separations.isEmpty()) {
            return ExactDecay.means(layout.east(), layout.north(), layout.weights(), shortest, levels(step));
        }
        return IntStream.range(0, levels(step))
                .mapToDouble(level -> separations.get().meanDecay(Math.scalb(shortest, level)))
                .toArray();
    }

    /** Collecting the modes' terms by mean leaves one weighted sum of means, and no mode need be stored. */
    private static Filter filter(double[] correlations) {
        double[] weights = new double[correlations.length];
        double previous = 0;
        for (int level = 0; level < weights.length; level++) {
            double gain = level == weights.length - 1 ? 1 : Math.sqrt(Math.min(1, correlations[level]));
            weights[level] = gain - previous;
            previous = gain;
        }
        return TopHatFilter.dyadic(weights);
    }
}
