package io.github.sunramp.study.internal.inverters;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.internal.block.Sink;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.internal.Filtering;
import io.github.sunramp.smoothing.internal.Footprints;
import io.github.sunramp.synthesis.internal.profiles.DelayField;
import io.github.sunramp.synthesis.internal.profiles.ProfilePlan;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The light on each inverter's modules: the profile at the centre of its block, smoothed over the block. Thread-safe. */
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
     * Hands samples {@code from} to {@code to} to the sinks of inverters {@code first} to {@code end}, one after the other.
     *
     * @param record holds the plan's reach and the smoothing's margin around them, unless the whole record ends there
     */
    void into(TimeSeries record, int from, int to, int first, int end, IntFunction<Sink> sinks) {
        long margin = IntStream.range(first, filters.isEmpty() ? first : end)
                .mapToLong(inverter -> filters.get(inverter).margin(record.step()))
                .max()
                .orElse(0);
        int start = (int) Math.max(0, from - margin);
        List<TimeSeries> profiles =
                plan.profiles(record, start, (int) Math.min(record.size(), to + margin), first, end);
        double[] values = new double[filters.isEmpty() ? to - from : 0];
        for (int inverter = first; inverter < end; inverter++) {
            TimeSeries profile = profiles.get(inverter - first);
            if (filters.isEmpty()) {
                profile.copyTo(0, values, 0, values.length);
                sinks.apply(inverter).add(values, 0, values.length);
            } else {
                filters.get(inverter).into(profile, from - start, to - start, sinks.apply(inverter));
            }
        }
    }
}
