package io.github.sunramp.metrics.internal.quality;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.internal.quality.GapWalk;
import io.github.sunramp.solar.internal.quality.LevelTally;
import io.github.sunramp.solar.internal.quality.Thresholds.Loss;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The share of a metric's daylight windows that holes cost it, from one pass over a record's pieces. Not thread-safe.
 *
 * <p>A window is daylight if it ends on a value in daylight, so windows are tallied by the level of that value. A gap of
 * hours is no hole but an end of the record: it may be a night, and the record's check reports it if it is not.
 */
public final class DaylightLoss implements Consumer<TimeSeries>, GapWalk.Listener {

    private final List<SampleNeed> needs;
    private final int longest;
    private final Duration step;
    private final long longGap;

    private final GapWalk walk = new GapWalk(this);

    /** The samples that end a whole window of every need, with no hole in it. */
    private final LevelTally calm = LevelTally.ofOctaves();

    private final LevelTally nearHoles = LevelTally.ofOctaves();

    /** For each need, the other windows, and those of them that it cannot use. */
    private final LevelTally[] possible;

    private final LevelTally[] lost;

    /** A ring of the number of missing samples before each position, kept up only near holes. */
    private int[] missingBefore = {};

    private int missing;
    private long position;
    private long ringFrom;
    private long calmFrom;

    /** The bin of the latest value. */
    private int level;

    private boolean lacksNights;

    /** For a record at this step. */
    public DaylightLoss(Duration step, List<SampleNeed> needs) {
        this.needs = needs;
        this.step = step;
        this.longest = needs.stream().mapToInt(SampleNeed::window).max().orElse(1);
        this.longGap = Math.max(Loss.LONG_GAP_STEPS, (long) (Loss.LONG_GAP / Grids.seconds(step)));
        this.possible = needs.stream().map(need -> LevelTally.ofOctaves()).toArray(LevelTally[]::new);
        this.lost = needs.stream().map(need -> LevelTally.ofOctaves()).toArray(LevelTally[]::new);
        this.calmFrom = longest;
    }

    /** The {@link #notices()} of a whole record. */
    public static List<Notice> of(TimeSeries series, List<SampleNeed> needs) {
        if (series.missingCount() == 0) {
            return List.of();
        }
        DaylightLoss loss = new DaylightLoss(
                series.step(),
                needs.stream().filter(need -> need.window() <= series.size()).toList());
        loss.accept(series);
        return loss.notices();
    }

    @Override
    public void accept(TimeSeries piece) {
        walk.add(piece);
    }

    @Override
    public void values(double[] values, int from, int to) {
        int i = from;
        for (; i < to && position < calmFrom; i++) {
            level = nearHoles.bin(values[i]);
            nearHoles.add(level, 1);
            position++;
            judgeWindows();
        }
        calm.addAll(values, i, to);
        position += to - i;
        level = calm.bin(values[to - 1]);
    }

    @Override
    public void gap(GapWalk.Gap gap) {
        if (gap.length() >= longGap || gap.isAtAnEnd()) {
            lacksNights = true;
            position = 0;
            missing = 0;
        } else {
            openRing();
            for (long i = 0; i < gap.length(); i++) {
                position++;
                missing++;
                judgeWindows();
            }
        }
        calmFrom = position + longest;
    }

    /** A warning for the first need that has lost over a twentieth, or of samples that stop in daylight. */
    public List<Notice> notices() {
        return needs.isEmpty()
                ? noticesOfEnd()
                : IntStream.range(0, needs.size())
                        .mapToObj(this::notices)
                        .flatMap(List::stream)
                        .limit(1)
                        .toList();
    }

    /** A warning if the need at this index has lost over a twentieth. */
    public List<Notice> notices(int need) {
        int darkest = calm.plus(nearHoles).firstDaylightBin();
        double share =
                (double) lost[need].countFrom(darkest) / (possible[need].countFrom(darkest) + calm.countFrom(darkest));
        if (!(share > Loss.WINDOW_SHARE)) {
            return noticesOfEnd();
        }
        return List.of(Notice.of(
                "gaps-cost-daylight",
                "gaps cost {share:%} of the daylight {what} at {timescale}, and can hide the largest changes",
                "fill short gaps with `fillGaps`",
                share,
                needs.get(need).what(),
                needs.get(need).timescale()));
    }

    /** Missing samples at the end are no hole. After daylight they are a loss, unless nights are missing too. */
    private List<Notice> noticesOfEnd() {
        LevelTally samples = calm.plus(nearHoles);
        int darkest = samples.firstDaylightBin();
        long pending = walk.gapAtEnd().map(GapWalk.Gap::length).orElse(0L);
        return lacksNights || level < darkest || pending <= Loss.WINDOW_SHARE * samples.countFrom(darkest)
                ? List.of()
                : List.of(Notice.of(
                        "record-stops-in-daylight",
                        "the samples stop in daylight, so the result leaves out the last {missing} of the record",
                        "",
                        step.multipliedBy(pending)));
    }

    private void openRing() {
        if (missingBefore.length == 0) {
            int length = Integer.highestOneBit(longest) * 2;
            Heap.require("counting gaps over " + longest + " samples", (long) Integer.BYTES * length);
            missingBefore = new int[length];
        }
        if (missing == 0 || position > calmFrom) {
            ringFrom = position;
            missing = 0;
        }
    }

    private void judgeWindows() {
        if (missing != 0) {
            missingBefore[(int) position & (missingBefore.length - 1)] = missing;
        }
        for (int i = 0; i < needs.size(); i++) {
            SampleNeed need = needs.get(i);
            long start = position - need.window();
            if (start >= 0) {
                possible[i].add(level, 1);
                if (missing != 0 && !need.isMet().test((from, to) -> before(start + to) - before(start + from))) {
                    lost[i].add(level, 1);
                }
            }
        }
    }

    private int before(long index) {
        return index <= ringFrom ? 0 : missingBefore[(int) index & (missingBefore.length - 1)];
    }
}
