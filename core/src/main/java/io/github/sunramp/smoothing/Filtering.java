package io.github.sunramp.smoothing;

import io.github.sunramp.internal.block.Filter;
import io.github.sunramp.internal.block.Mirror;
import io.github.sunramp.internal.block.Sink;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.BridgedSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import java.util.function.Function;

/** Runs a filter over a series by the rules that all models share: gaps, mirrored ends and changing cloud motion. */
final class Filtering {
    private final TimeSeries series;
    private final BridgedSeries bridged;
    private final Timetable timetable;
    private final Function<CloudMotion, Filter> filters;

    Filtering(TimeSeries series, int maxGap, CloudSchedule schedule, Function<CloudMotion, Filter> filters) {
        this.series = Grids.requireValues("the series", series);
        this.bridged = new BridgedSeries(series, maxGap);
        this.timetable = new Timetable(schedule, series);
        this.filters = filters;
    }

    TimeSeries run(Execution execution) {
        // A piece is several times the filter's reach, or reading around it would be most of the work.
        long reach = filters.apply(timetable.slowest()).reach();
        int size = (int) Math.min(series.size(), Chunks.SIZE * Math.max(1, 6 * reach / Chunks.SIZE));
        TimeSeries.Builder whole = Chunks.builderAt(series, 0);
        Tasks.run(
                execution,
                (series.size() + size - 1) / size,
                index -> piece(index * size, Math.min(series.size(), (index + 1) * size)),
                whole::add);
        return whole.build();
    }

    private TimeSeries piece(int from, int to) {
        TimeSeries.Builder piece = Chunks.builderAt(series, from);
        Sink sink = (values, offset, length) -> {
            bridged.restoreGaps(from + piece.size(), values, offset, length);
            piece.add(values, offset, length);
        };
        for (int run = bridged.firstRunEndingAfter(from);
                run < bridged.runCount() && bridged.runStart(run) < to;
                run++) {
            Tasks.checkInterrupt();
            int start = Math.max(from, bridged.runStart(run));
            piece.addMissing(start - from - piece.size());
            Mirror mirrored = new Mirror(bridged, bridged.runStart(run), bridged.runEnd(run));
            timetable.apply(filters, mirrored, start, Math.min(to, bridged.runEnd(run)), sink);
        }
        return piece.addMissing(to - from - piece.size()).build();
    }
}
