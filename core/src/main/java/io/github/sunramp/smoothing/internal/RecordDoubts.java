package io.github.sunramp.smoothing.internal;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.FeedOrder;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.internal.quality.GapWalk;
import io.github.sunramp.solar.internal.quality.LevelTally;
import io.github.sunramp.solar.internal.quality.Thresholds.Loss;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** What in a record, as against a plant, gives reason to doubt its smoothing: gaps that cut it, or a schedule that misses it. */
public final class RecordDoubts implements Feed<TimeSeries, List<Notice>>, GapWalk.Listener {

    private final Filtering filtering;
    private final FeedOrder order = new FeedOrder();
    private final GapWalk walk = new GapWalk(this);
    private final LevelTally levels = LevelTally.ofOctaves();
    /** Which cuts were in daylight is known only with the peak, so they are tallied by their brightness. */
    private final NavigableMap<Integer, IntSummaryStatistics> cutsByLevel = new TreeMap<>();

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
        order.admit(piece);
        walk.add(piece);
    }

    @Override
    public void values(double[] values, int from, int to) {
        levels.addAll(values, from, to);
    }

    @Override
    public void gap(GapWalk.Gap gap) {
        if (gap.length() > filtering.maxGap()
                && gap.brighterSide() > 0
                && Grids.seconds(order.first().step().multipliedBy(gap.length())) <= Loss.SHORT_CUT) {
            cutsByLevel
                    .computeIfAbsent(levels.bin(gap.brighterSide()), bin -> new IntSummaryStatistics())
                    .accept((int) gap.length());
        }
    }

    @Override
    public List<Notice> finish() {
        order.finish();
        order.requireValues("the series");
        List<Notice> found = new ArrayList<>();
        IntSummaryStatistics cuts = new IntSummaryStatistics();
        cutsByLevel.tailMap(levels.firstDaylightBin(), true).values().forEach(cuts::combine);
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
        found.addAll(scheduleMiss(filtering.schedule(), order.time(0), order.lastTime()));
        return found;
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
