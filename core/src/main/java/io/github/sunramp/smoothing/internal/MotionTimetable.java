package io.github.sunramp.smoothing.internal;

import io.github.sunramp.internal.block.Filter;
import io.github.sunramp.internal.block.Mirror;
import io.github.sunramp.internal.block.Sink;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.nio.DoubleBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** A cloud schedule on a series' grid: stretches of one motion, and stretches that fade from one to the next. */
final class MotionTimetable {
    private static final double HALF_FADE_SECONDS = 300;

    private final List<CloudMotion> motions = new ArrayList<>();

    /** Motion m alone holds from {@code edges[2m]} to {@code edges[2m + 1]}, then fades until {@code edges[2m + 2]}. */
    private final long[] edges;

    MotionTimetable(CloudSchedule schedule, TimeSeries grid) {
        NavigableMap<Long, CloudMotion> byIndex = new TreeMap<>();
        near(schedule.motions(), grid)
                .forEach((time, motion) -> byIndex.put(Grids.firstCentredFrom(grid, time), motion));
        List<Long> starts = new ArrayList<>();
        byIndex.forEach((index, motion) -> {
            if (motions.isEmpty() || !motion.equals(motions.get(motions.size() - 1))) {
                starts.add(motions.isEmpty() ? Long.MIN_VALUE / 4 : index);
                motions.add(motion);
            }
        });
        starts.add(Long.MAX_VALUE / 4);
        edges = new long[2 * motions.size()];
        edges[0] = starts.get(0);
        edges[edges.length - 1] = starts.get(motions.size());
        for (int m = 1; m < motions.size(); m++) {
            long start = starts.get(m);
            long room = Math.min(start - starts.get(m - 1), starts.get(m + 1) - start) / 2;
            long half = Math.min(room, Math.round(HALF_FADE_SECONDS / Grids.seconds(grid.step())));
            edges[2 * m - 1] = start - half;
            edges[2 * m] = start + half;
        }
    }

    /** The motions that hold or fade within the grid, and their neighbours, which limit the fades. */
    private static SortedMap<Instant, CloudMotion> near(SortedMap<Instant, CloudMotion> all, TimeSeries grid) {
        Duration around = Duration.ofSeconds((long) (4 * HALF_FADE_SECONDS))
                .plus(grid.step().multipliedBy(4));
        SortedMap<Instant, CloudMotion> earlier = all.headMap(grid.start().minus(around));
        Instant from = earlier.isEmpty() ? all.firstKey() : earlier.lastKey();
        Instant until = grid.time(grid.size() - 1).plus(around);
        return all.subMap(from, until.isAfter(from) ? until : from.plusNanos(1));
    }

    /** Filters samples {@code from} to {@code to} of a run, each stretch under its own motion. */
    void apply(Function<CloudMotion, Filter> filters, Mirror run, int from, int to, Sink sink) {
        int found = Arrays.binarySearch(edges, from);
        for (int k = found >= 0 ? found : -found - 2; k + 1 < edges.length && edges[k] < to; k++) {
            int start = (int) Math.max(from, edges[k]);
            int end = (int) Math.min(to, edges[k + 1]);
            if (start < end && k % 2 == 0) {
                filters.apply(motions.get(k / 2)).apply(run, start, end, sink);
            } else if (start < end) {
                double[] before = collect(filters.apply(motions.get(k / 2)), run, start, end);
                double[] after = collect(filters.apply(motions.get(k / 2 + 1)), run, start, end);
                for (int i = 0; i < before.length; i++) {
                    double share = (start + i + 0.5 - (double) edges[k]) / (double) (edges[k + 1] - edges[k]);
                    before[i] += share * (after[i] - before[i]);
                }
                sink.add(before, 0, before.length);
            }
        }
    }

    private static double[] collect(Filter filter, Mirror run, int from, int to) {
        DoubleBuffer values = DoubleBuffer.allocate(to - from);
        filter.apply(run, from, to, values::put);
        return values.array();
    }
}
