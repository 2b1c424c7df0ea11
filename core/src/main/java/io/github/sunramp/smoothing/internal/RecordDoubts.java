package io.github.sunramp.smoothing.internal;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.FeedOrder;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** What in a record, as against a plant, gives reason to doubt its smoothing: gaps that cut it, or a schedule that misses it. */
public final class RecordDoubts implements Feed<TimeSeries, List<Notice>> {
    /** Across a longer gap the plant itself would have moved on, so the jump is no surprise. */
    private static final Duration SHORT_GAP = Duration.ofMinutes(5);

    private static final double LIT_SHARE = 0.05;
    private static final int BLOCK = 2048;

    private final Filtering filtering;
    private final FeedOrder order = new FeedOrder();
    /** Which cuts were in daylight is known only with the peak, so they are tallied by their brightness. */
    private final NavigableMap<Integer, IntSummaryStatistics> cutsByLevel = new TreeMap<>();

    private double peak = Double.NEGATIVE_INFINITY;
    private double last = Double.NaN;
    private long lastIndex;

    /** The doubts of a record under this filtering. */
    public RecordDoubts(Filtering filtering) {
        this.filtering = filtering;
    }

    /** The doubts of a whole record. */
    public static List<Notice> of(Filtering filtering, TimeSeries sensor) {
        if (sensor.missingCount() == 0 || sensor.presentCount() == 0) {
            return scheduleMiss(filtering.schedule(), sensor.start(), sensor.time(sensor.size() - 1));
        }
        RecordDoubts doubts = new RecordDoubts(filtering);
        doubts.accept(sensor);
        return doubts.finish();
    }

    @Override
    public void accept(TimeSeries piece) {
        long first = order.admit(piece);
        long longest = SHORT_GAP.dividedBy(piece.step());
        double[] block = new double[Math.min(BLOCK, piece.size())];
        for (int from = 0; from < piece.size(); from += BLOCK) {
            int length = Math.min(BLOCK, piece.size() - from);
            piece.copyTo(from, block, 0, length);
            for (int i = 0; i < length; i++) {
                double value = block[i];
                if (!Double.isNaN(value)) {
                    long gap = first + from + i - lastIndex - 1;
                    if (gap > filtering.maxGap() && gap <= longest && Math.max(last, value) > 0) {
                        cutsByLevel
                                .computeIfAbsent(level(Math.max(last, value)), level -> new IntSummaryStatistics())
                                .accept((int) gap);
                    }
                    peak = value > peak ? value : peak;
                    last = value;
                    lastIndex = first + from + i;
                }
            }
        }
    }

    @Override
    public List<Notice> finish() {
        order.finish();
        if (Double.isNaN(last)) {
            throw Grids.allMissing("the series", order.count());
        }
        List<Notice> found = new ArrayList<>();
        IntSummaryStatistics cuts = new IntSummaryStatistics();
        cutsByLevel.tailMap(level(LIT_SHARE * peak), true).values().forEach(cuts::combine);
        if (cuts.getCount() > 0 && !filtering.changesNothing(order.first().step())) {
            found.add(Notice.of(
                    "gaps-cut-smoothing",
                    "gaps of {shortest} to {longest} steps cut the record in daylight ({count} of them); each part is smoothed on its own,"
                            + " so the result jumps across them, which can inflate its longer ramps",
                    "bridge them with `fillGaps`",
                    cuts.getMin(),
                    cuts.getMax(),
                    cuts.getCount()));
        }
        found.addAll(scheduleMiss(filtering.schedule(), order.time(0), order.time(order.count() - 1)));
        return found;
    }

    private static int level(double brightness) {
        return (int) Math.floor(16 * Math.log(brightness));
    }

    /** A schedule's last motion holds on, but not for long beyond the period that the schedule covers. */
    public static List<Notice> scheduleMiss(CloudSchedule schedule, Instant start, Instant end) {
        Instant first = schedule.motions().firstKey();
        Instant latest = schedule.motions().lastKey();
        Instant spent = latest.plus(Duration.between(first, latest)).plus(Duration.ofDays(1));
        if (first.equals(latest) || !(first.isAfter(end) || spent.isBefore(start))) {
            return List.of();
        }
        return List.of(Notice.of(
                "schedule-misses-record",
                "the cloud schedule runs from {scheduleStart} to {scheduleEnd} and the record from {start} to {end}, so one motion holds throughout",
                "check their dates",
                first,
                latest,
                start,
                end));
    }
}
