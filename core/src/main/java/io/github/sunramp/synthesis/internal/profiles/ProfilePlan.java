package io.github.sunramp.synthesis.internal.profiles;

import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.series.internal.Windows;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides a layout's profiles, and the work of making them block by block.
 *
 * @param clearSky gives the clear sky at the sensor on a series' grid; null to take the values as they are
 * @param maxGap the longest gap, in steps, that a delay reads across
 */
public record ProfilePlan(
        Points points, DelayField field, @Nullable UnaryOperator<TimeSeries> clearSky, int maxGap) {
    /** Bounds the samples held around a block; a day of seconds is far beyond any gap worth a straight line. */
    public static final int LONGEST_GAP = 86_400;

    private static final int SHORTEST_WINDOW = 1 << 15;

    /** The values in a block of all points, 16 MiB, unless that leaves it under {@link #FEWEST_ROWS}. */
    private static final int BLOCK_VALUES = 1 << 21;

    private static final int FEWEST_ROWS = 1 << 8;
    private static final int TASK_VALUES = 1 << 17;

    /** This plan for some of its points. */
    public ProfilePlan select(List<String> ids) {
        return new ProfilePlan(points.select(ids), field, clearSky, maxGap);
    }

    /** Refuses more points than a table has columns. */
    public ProfilePlan requireTable() {
        if (points.size() > TimeSeriesTable.MAX_COLUMNS) {
            throw Refusals.of(
                    "too-many-profiles",
                    "{points} profiles are over the limit of {limit} columns in a table",
                    "make them in groups with `select`; the values are the same",
                    points.size(),
                    TimeSeriesTable.MAX_COLUMNS);
        }
        return this;
    }

    /** The rows of a block whose memory does not grow with the record. */
    public int blockRows() {
        return Math.max(FEWEST_ROWS, Integer.highestOneBit(BLOCK_VALUES / points.size()));
    }

    /** Hands the profiles of a whole record to a sink, in blocks of at most so many rows: a series for each point. */
    public void make(TimeSeries record, int rows, Execution execution, Consumer<List<TimeSeries>> sink) {
        for (Windows.Window window : Windows.of(record, shape(record.step()))) {
            make(window, rows, window.stage(execution, record.size()), sink);
        }
    }

    /** Hands the profiles of one window of this plan's {@link #shape} to a sink, in blocks of at most so many rows. */
    public void make(Windows.Window window, int rows, Execution execution, Consumer<List<TimeSeries>> sink) {
        ProfileWindow prepared = prepare(window.samples(), window.from(), window.to());
        double length = window.to() - window.from();
        for (int start = window.from(); start < window.to(); ) {
            int end = start + Math.min(window.to() - start, rows);
            Execution stage = Tasks.stage(execution, (start - window.from()) / length, (end - window.from()) / length);
            sink.accept(block(prepared, start, end, stage));
            start = end;
        }
    }

    /** Samples {@code from} to {@code to} of a record that holds their {@link #reach}, for the points with these numbers. */
    public List<TimeSeries> profiles(TimeSeries record, int from, int to, List<Integer> chosen) {
        int reach = reach(record.step());
        int first = Math.max(0, from - reach);
        TimeSeries samples = record.slice(first, (int) Math.min(record.size(), (long) to + reach));
        return prepare(samples, from - first, to - first)
                .profiles(
                        chosen.stream()
                                .mapToDouble(p -> points.east(p, p + 1)[0])
                                .toArray(),
                        chosen.stream()
                                .mapToDouble(p -> points.north(p, p + 1)[0])
                                .toArray(),
                        from - first,
                        to - first);
    }

    /** Joins the blocks that a maker hands over into whole series on a record's grid, as a {@link #table}. */
    public TimeSeriesTable wholeTable(TimeSeries record, String unit, Consumer<Consumer<List<TimeSeries>>> maker) {
        int count = points.size();
        Heap.require(
                "a table of " + count + " series, unless it is made in blocks,",
                (long) count * record.size() * Double.BYTES);
        List<TimeSeries.Builder> columns =
                Stream.generate(() -> Chunks.builderAt(record, 0)).limit(count).toList();
        maker.accept(block -> {
            for (int p = 0; p < count; p++) {
                columns.get(p).add(block.get(p));
            }
        });
        return table(columns.stream().map(TimeSeries.Builder::build).toList(), unit);
    }

    /** One series for each point as a table, each under its id and in this unit. */
    public TimeSeriesTable table(List<TimeSeries> profiles, String unit) {
        Map<String, TimeSeries> columns = new LinkedHashMap<>(2 * profiles.size());
        for (int p = 0; p < profiles.size(); p++) {
            String id = points.ids().get(p);
            columns.put(id, profiles.get(p).withName(id).withUnit(unit));
        }
        return TimeSeriesTable.of(columns);
    }

    private ProfileWindow prepare(TimeSeries samples, int from, int to) {
        return new ProfileWindow(this, samples, clearSky == null ? null : clearSky.apply(samples), from, to);
    }

    private List<TimeSeries> block(ProfileWindow window, int from, int to, Execution execution) {
        int group = Math.max(1, TASK_VALUES / (to - from));
        List<TimeSeries> block = new ArrayList<>(points.size());
        Tasks.run(
                execution,
                (points.size() + group - 1) / group,
                index -> {
                    int first = index * group;
                    int end = Math.min(points.size(), first + group);
                    return window.profiles(points.east(first, end), points.north(first, end), from, to);
                },
                block::addAll);
        return block;
    }

    /** A bound on any point's delay, in steps. */
    int longestDelay(Duration step) {
        return field.longestDelay(points.farthest(), step);
    }

    /** How many samples on each side of a stretch can bear on its profiles. */
    public int reach(Duration step) {
        return longestDelay(step) + 2 * DelayField.span(step) + maxGap + 2;
    }

    /** The windows of a record. Each is several times the reach, or reading around it would be most of the work. */
    public Windows.Shape shape(Duration step) {
        int reach = reach(step);
        return new Windows.Shape(Math.max(SHORTEST_WINDOW, Integer.highestOneBit(4 * reach)), reach, reach);
    }
}
