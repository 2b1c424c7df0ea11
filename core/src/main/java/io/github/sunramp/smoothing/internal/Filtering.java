package io.github.sunramp.smoothing.internal;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.internal.block.Filter;
import io.github.sunramp.internal.block.Mirror;
import io.github.sunramp.internal.block.Sink;
import io.github.sunramp.internal.wavelet.TopHatFilter;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.BridgedSeries;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.SmoothingModel;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs a model's filters by the rules that all models share: gaps, mirrored ends and changing cloud motion. */
public final class Filtering implements Smoothing {
    private static final int BLOCK = 2048;
    private static final int MOST_FILTERS = 32;

    /** The slowest motion's, which gives the margin, and those of two motions that fade into each other. */
    private static final int FEWEST_FILTERS = 3;

    private static final Filtering IDENTITY = of(step -> TopHatFilter.dyadic(new double[] {1}));

    private final CloudSchedule schedule;
    private final CloudMotion slowest;
    private final FilterCache filters;
    private final int maxGap;
    private final @Nullable Footprint footprint;
    private @Nullable Filtering byCoherence;

    private record Footprint(PlantLayout layout, Function<PlantLayout, Filtering> forPart) {}

    private Filtering(CloudSchedule schedule, FilterCache filters, int maxGap, @Nullable Footprint footprint) {
        this.schedule = schedule;
        this.slowest = Collections.min(schedule.motions().values(), Comparator.comparingDouble(CloudMotion::speed));
        this.filters = filters;
        this.maxGap = maxGap;
        this.footprint = footprint;
    }

    /** Filtering by a filter for each cloud motion and step, which reaches furthest under the slowest. */
    public static Filtering of(CloudSchedule schedule, BiFunction<CloudMotion, Duration, Filter> maker) {
        return new Filtering(schedule, new FilterCache(maker, MOST_FILTERS), BridgedSeries.DEFAULT_MAX_GAP, null);
    }

    /** Filtering by a filter for each step, whatever the clouds do. */
    public static Filtering of(Function<Duration, Filter> maker) {
        return of(CloudSchedule.ofConstant(CloudMotion.ofSpeed(1)), (motion, step) -> maker.apply(step));
    }

    /** Filtering that changes nothing. */
    public static Filtering identity() {
        return IDENTITY;
    }

    boolean isIdentity() {
        return filters == IDENTITY.filters;
    }

    /** Any model as one filter for a step. */
    public static Filter filterOf(SmoothingModel model, Duration step) {
        return OwnModel.of(model)
                .map(OwnModel::filtering)
                .filter(own -> own.schedule.motions().size() == 1)
                .map(own -> own.filter(own.slowest, step))
                .orElseGet(() -> UserFilter.of(model, step));
    }

    /** The filter under a motion. */
    public Filter filter(CloudMotion motion, Duration step) {
        return filters.get(motion, step);
    }

    /** The slowest of the cloud motions, under which the filter reaches furthest. */
    public CloudMotion slowest() {
        return slowest;
    }

    /** Whether a result is its sample alone, so that a gap cuts nothing. */
    boolean changesNothing(Duration step) {
        return filters.get(slowest, step).reach() == 0;
    }

    /** This filtering with gaps of up to this many steps bridged. */
    public Filtering withMaxGap(int steps) {
        return new Filtering(schedule, filters, BridgedSeries.checkMaxGap(steps), footprint);
    }

    /** This filtering as that of a layout, with the way to make the same model's for a part of it. */
    public Filtering withLayout(PlantLayout layout, Function<PlantLayout, Filtering> forPart) {
        return new Filtering(schedule, filters, maxGap, new Footprint(layout, forPart));
    }

    /** This filtering with each cloud speed changed, and the directions kept. */
    public Filtering withSpeeds(DoubleUnaryOperator change) {
        SortedMap<Instant, CloudMotion> motions = new TreeMap<>(schedule.motions());
        motions.replaceAll((start, motion) -> {
            double speed = change.applyAsDouble(motion.speed());
            return motion.toward().isPresent()
                    ? CloudMotion.of(speed, motion.toward().getAsDouble())
                    : CloudMotion.ofSpeed(speed);
        });
        Filtering changed = new Filtering(CloudSchedule.of(motions), filters, maxGap, null);
        return footprint == null
                ? changed
                : changed.withLayout(footprint.layout(), part -> forPart(part).withSpeeds(change));
    }

    /** The coherence model's filtering of the same {@link #layout()} and clouds, kept so that its filters are made once. */
    public synchronized Filtering byCoherence() {
        if (byCoherence == null) {
            byCoherence = OwnModel.of(CoherenceModel.of(layout().orElseThrow(), schedule))
                    .orElseThrow()
                    .filtering()
                    .withMaxGap(maxGap);
        }
        return byCoherence;
    }

    /** The layout; empty for a model that takes no cloud motion. */
    public Optional<PlantLayout> layout() {
        return Optional.ofNullable(footprint).map(Footprint::layout);
    }

    /** This model's filtering for a part of its {@link #layout()}. */
    public Filtering forPart(PlantLayout part) {
        return Objects.requireNonNull(footprint).forPart().apply(part).withMaxGap(maxGap);
    }

    /**
     * The filtering {@linkplain #forPart for a part}, in little memory. It keeps only the filters in use, and works out
     * the part's table of pairs, which takes megabytes, again for each new one.
     */
    public Filtering leanForPart(PlantLayout part) {
        FilterCache few =
                new FilterCache((motion, step) -> forPart(part).filters.get(motion, step), FEWEST_FILTERS);
        return new Filtering(schedule, few, maxGap, null);
    }

    /** The cloud motion. */
    public CloudSchedule schedule() {
        return schedule;
    }

    /** The longest gap that is bridged, in steps. */
    public int maxGap() {
        return maxGap;
    }

    @Override
    public long margin(Duration step) {
        return (long) filters.get(slowest, step).reach() + maxGap + 1;
    }

    @Override
    public void into(TimeSeries window, int from, int to, Sink sink) {
        OutlierGuard.check(window);
        BridgedSeries bridged = new BridgedSeries(window, maxGap);
        MotionTimetable timetable = new MotionTimetable(schedule, window);
        int[] next = {from};
        Sink withGaps = (values, offset, length) -> {
            bridged.restoreGaps(next[0], values, offset, length);
            next[0] += length;
            sink.add(values, offset, length);
        };
        for (int run = bridged.firstRunEndingAfter(from);
                run < bridged.runCount() && bridged.runStart(run) < to;
                run++) {
            Interrupts.check();
            int start = Math.max(from, bridged.runStart(run));
            addMissing(start - next[0], withGaps);
            Mirror mirrored = new Mirror(bridged, bridged.runStart(run), bridged.runEnd(run));
            timetable.apply(
                    motion -> filterOn(window, motion), mirrored, start, Math.min(to, bridged.runEnd(run)), withGaps);
        }
        addMissing(to - next[0], withGaps);
    }

    /** A user's model sees the stamps. */
    private Filter filterOn(TimeSeries window, CloudMotion motion) {
        Filter filter = filter(motion, window.step());
        return filter instanceof UserFilter user ? new UserFilter(user.model(), window) : filter;
    }

    /** The sink marks them as missing. */
    private static void addMissing(int count, Sink withGaps) {
        double[] block = new double[Math.min(BLOCK, count)];
        for (int left = count; left > 0; left -= BLOCK) {
            withGaps.add(block, 0, Math.min(BLOCK, left));
        }
    }
}
