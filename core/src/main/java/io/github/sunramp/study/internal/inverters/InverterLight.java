package io.github.sunramp.study.internal.inverters;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.internal.block.KnotCurves;
import io.github.sunramp.internal.block.Sink;
import io.github.sunramp.internal.block.Source;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.smoothing.internal.Filtering;
import io.github.sunramp.smoothing.internal.Footprints;
import io.github.sunramp.synthesis.internal.profiles.DelayField;
import io.github.sunramp.synthesis.internal.profiles.ProfilePlan;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The light on each inverter's modules: the profile at the centre of its block, smoothed over the block. Thread-safe. */
public final class InverterLight {
    /** Each shape's table of pairs takes about 2 MiB, and among scattered points no two blocks are alike. */
    private static final int MOST_KEPT_SHAPES = 16;

    private final InverterBlocks blocks;
    private final ProfilePlan plan;

    /** One for each inverter; empty where each is a point. */
    private final List<Filtering> filters;

    /** For each filter that several blocks can share. */
    private final Map<Filtering, SharedSmoothing> shared = new HashMap<>();

    InverterLight(InverterBlocks blocks, Filtering whole, DelayField field) {
        this.blocks = blocks;
        this.plan = new ProfilePlan(blocks.centres(), field, null, Math.min(whole.maxGap(), ProfilePlan.LONGEST_GAP));
        // A filter is costly to work out, and a regular plant's blocks have few shapes.
        Map<List<List<Corner>>, Filtering> byShape = new HashMap<>();
        this.filters = blocks.footprints().size() == 1
                ? List.of(whole)
                : blocks.footprints().stream()
                        .map(part -> byShape.computeIfAbsent(
                                shapeOf(part),
                                shape -> byShape.size() < MOST_KEPT_SHAPES
                                        ? whole.forPart(part)
                                        : whole.leanForPart(part)))
                        .toList();
        Set<Filtering> seen = new HashSet<>();
        for (int i = 0; i < filters.size(); i++) {
            if (!seen.add(filters.get(i))) {
                SharedSmoothing.of(blocks.footprints().get(i), filters.get(i))
                        .ifPresent(once -> shared.putIfAbsent(once.filter(), once));
            }
        }
    }

    /** A point of a footprint in millimetres, with its weight in millionths. */
    private record Corner(long east, long north, long weight) {}

    private static List<List<Corner>> shapeOf(PlantLayout part) {
        Interrupts.check();
        List<List<Corner>> shape = new ArrayList<>();
        for (PlantLayout points : Footprints.pointSets(part)) {
            double[] east = points.east();
            double[] north = points.north();
            double[] weights = points.weights();
            List<Corner> corners = IntStream.range(0, points.size())
                    .mapToObj(i -> new Corner(
                            Math.round(1e3 * east[i]), Math.round(1e3 * north[i]), Math.round(1e6 * weights[i])))
                    .collect(Collectors.toCollection(ArrayList::new));
            // The cuts start a ring at any of its corners.
            Collections.rotate(
                    corners,
                    -corners.indexOf(Collections.min(
                            corners, Comparator.comparingLong(Corner::east).thenComparingLong(Corner::north))));
            shape.add(corners);
        }
        return shape;
    }

    /** The inverters' blocks. */
    public InverterBlocks blocks() {
        return blocks;
    }

    /** The smoothing over each inverter's block; none where each is a point. */
    public List<Filtering> filters() {
        return filters;
    }

    /** The profiles at the blocks' centres. */
    public ProfilePlan plan() {
        return plan;
    }

    /** The most samples on either side that any block's smoothing reads. */
    long smoothingMargin(Duration step) {
        return filters.stream()
                .distinct()
                .mapToLong(filter -> filter.margin(step)
                        + (shared.containsKey(filter) ? shared.get(filter).warmUp(step) : 0))
                .max()
                .orElse(0);
    }

    /**
     * Hands samples {@code from} to {@code to} to the sinks of the inverters from {@code first} on. Each gets a tile in turn,
     * so that what they share in that tile is worked out once.
     *
     * @param record holds the plan's reach and the smoothing's margin around them, unless the whole record ends there
     */
    void into(TimeSeries record, int from, int to, int first, List<Sink> sinks) {
        // The inverters whose blocks share no smoothing go under none.
        Map<Optional<SharedSmoothing>, List<Integer>> alike = IntStream.range(first, first + sinks.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> Optional.ofNullable(filters.isEmpty() ? null : shared.get(filters.get(i)))));
        Source[] light = new Source[sinks.size()];
        alike.forEach((sharing, inverters) -> {
            List<Source> made = sharing.map(once -> smoothedOnce(once, record, from, to, inverters))
                    .orElseGet(() -> smoothedApart(record, from, to, inverters));
            for (int i = 0; i < inverters.size(); i++) {
                light[inverters.get(i) - first] = made.get(i);
            }
        });
        double[] values = new double[KnotCurves.TILE];
        int phase = KnotCurves.phaseOf(Grids.epochSeconds(Grids.centre(record, 0)), Grids.seconds(record.step()));
        for (int at = from; at < to; ) {
            Interrupts.check();
            int length = Math.min(to - at, KnotCurves.TILE - (phase + at) % KnotCurves.TILE);
            for (int i = 0; i < sinks.size(); i++) {
                light[i].copyTo(at - from, values, 0, length);
                sinks.get(i).add(values, 0, length);
            }
            at += length;
        }
    }

    /** Each inverter's light, with sample {@code from} first. */
    private List<Source> smoothedApart(TimeSeries record, int from, int to, List<Integer> inverters) {
        long margin = inverters.stream()
                .filter(inverter -> !filters.isEmpty())
                .mapToLong(inverter -> filters.get(inverter).margin(record.step()))
                .max()
                .orElse(0);
        int start = (int) Math.max(0, from - margin);
        List<TimeSeries> profiles = plan.profiles(record, start, (int) Math.min(record.size(), to + margin), inverters);
        List<Source> light = new ArrayList<>();
        for (TimeSeries profile : profiles) {
            TimeSeries own = filters.isEmpty()
                    ? profile
                    : filters.get(inverters.get(light.size())).over(profile, from - start, to - start);
            light.add(own::copyTo);
        }
        return light;
    }

    private List<Source> smoothedOnce(
            SharedSmoothing once, TimeSeries record, int from, int to, List<Integer> inverters) {
        int warm = Math.max(0, from - once.warmUp(record.step()));
        int reach = plan.reach(record.step());
        int start = Math.max(0, warm - reach);
        TimeSeries smoothed = once.filter().over(record, start, (int) Math.min(record.size(), (long) to + reach));
        Map<Integer, List<TimeSeries>> starts = new HashMap<>();
        List<Source> light = new ArrayList<>();
        for (TimeSeries profile : plan.profiles(once.sharpened(smoothed), warm - start, to - start, inverters)) {
            double[] values = profile.toArray();
            int place = light.size();
            once.lag(
                    values,
                    record.step(),
                    i -> starts.computeIfAbsent(warm - start + i, at -> plan.profiles(smoothed, at, at + 1, inverters))
                            .get(place)
                            .value(0));
            light.add(
                    (at, target, offset, length) -> System.arraycopy(values, from - warm + at, target, offset, length));
        }
        return light;
    }
}
