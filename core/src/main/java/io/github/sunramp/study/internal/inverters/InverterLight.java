package io.github.sunramp.study.internal.inverters;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.internal.block.KnotCurves;
import io.github.sunramp.internal.block.Sink;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.smoothing.internal.Filtering;
import io.github.sunramp.smoothing.internal.Footprints;
import io.github.sunramp.synthesis.internal.profiles.DelayField;
import io.github.sunramp.synthesis.internal.profiles.ProfilePlan;
import io.github.sunramp.synthesis.internal.profiles.ProfileWindow;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The light on each inverter's modules: the record, smoothed over its block and delayed to the block's centre. Blocks of one
 * shape share the smoothing, which is the costly part. Thread-safe.
 */
public final class InverterLight {
    /** Each shape's table of pairs takes about 2 MiB, and among scattered points no two blocks are alike. */
    private static final int MOST_KEPT_SHAPES = 16;

    private final InverterBlocks blocks;
    private final ProfilePlan plan;

    /** One for each inverter; empty where each is a point. */
    private final List<Filtering> filters;

    InverterLight(InverterBlocks blocks, Filtering whole, DelayField field) {
        this.blocks = blocks;
        this.plan = new ProfilePlan(blocks.centres(), field, null, Math.min(whole.maxGap(), ProfilePlan.LONGEST_GAP));
        // A filter is costly to work out, and a regular plant's blocks have few shapes.
        Map<List<Long>, Filtering> byShape = new HashMap<>();
        this.filters = blocks.footprints().size() == 1
                ? List.of(whole)
                : blocks.footprints().stream()
                        .map(part -> byShape.computeIfAbsent(
                                shapeOf(part),
                                shape -> byShape.size() < MOST_KEPT_SHAPES
                                        ? whole.forPart(part)
                                        : whole.leanForPart(part)))
                        .toList();
    }

    /** A footprint's coordinates in millimetres, and its weights in millionths. */
    private static List<Long> shapeOf(PlantLayout part) {
        Interrupts.check();
        List<Long> shape = new ArrayList<>();
        for (PlantLayout points : Footprints.pointSets(part)) {
            shape.add((long) points.size());
            Arrays.stream(points.east()).forEach(east -> shape.add(Math.round(1e3 * east)));
            Arrays.stream(points.north()).forEach(north -> shape.add(Math.round(1e3 * north)));
            Arrays.stream(points.weights()).forEach(weight -> shape.add(Math.round(1e6 * weight)));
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
                .mapToLong(filter -> filter.margin(step))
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
        int reach = plan.reach(record.step());
        int start = Math.max(0, from - reach);
        int end = (int) Math.min(record.size(), (long) to + reach);
        Map<Filtering, ProfileWindow.Reader> byShape = new HashMap<>();
        ProfileWindow.Reader[] readers = new ProfileWindow.Reader[sinks.size()];
        Arrays.setAll(
                readers,
                i -> byShape.computeIfAbsent(
                        filters.isEmpty() ? Filtering.identity() : filters.get(first + i),
                        filter -> plan.reader(
                                filters.isEmpty() ? record.slice(start, end) : filter.over(record, start, end),
                                from - start,
                                to - start,
                                KnotCurves.TILE)));
        double[] east = plan.points().east(first, first + readers.length);
        double[] north = plan.points().north(first, first + readers.length);
        double[] values = new double[KnotCurves.TILE];
        long origin =
                KnotCurves.absoluteIndex(Grids.epochSeconds(Grids.centre(record, 0)), Grids.seconds(record.step()));
        for (int at = from; at < to; ) {
            Interrupts.check();
            int length = Math.min(to - at, KnotCurves.TILE - Math.floorMod(origin + at, KnotCurves.TILE));
            for (int i = 0; i < readers.length; i++) {
                readers[i].read(east[i], north[i], at - start, at - start + length, values);
                sinks.get(i).add(values, 0, length);
            }
            at += length;
        }
    }
}
