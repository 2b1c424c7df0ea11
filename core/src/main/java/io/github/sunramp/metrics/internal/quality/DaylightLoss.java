package io.github.sunramp.metrics.internal.quality;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The share of a metric's daylight windows that holes cost it, from one pass over a record's pieces. Not thread-safe.
 *
 * <p>A window is daylight if it ends on a value within 32 times the record's peak. The peak is known only at the end, so
 * windows are counted by the binary exponent of that value. A gap of hours is no hole but an end of the record: it may be
 * a night, and the record's check reports it if it is not.
 */
public final class DaylightLoss implements Consumer<TimeSeries> {
    private static final double MOST_LOST = 0.05;
    private static final double LONG_GAP_SECONDS = 4 * 3600;
    private static final int LONG_GAP_STEPS = 4;
    private static final int DAYLIGHT_DOUBLINGS = 5;
    private static final int SIZES = 128;
    private static final int BLOCK = 2048;

    private final List<SampleNeed> needs;
    private final int longest;
    private final Duration step;
    private final long longGap;

    /** By size: the samples, and those that end a window of every need with no hole near. */
    private final long[] samples = new long[SIZES];

    private final long[] calm = new long[SIZES];
    private final long[][] possible;
    private final long[][] lost;

    /** A ring of the number of missing samples before each position, kept up only near holes. */
    private int[] missingBefore = {};

    private int missing;
    private long position;
    private long ringFrom;
    private long calmFrom;
    private long pending;
    private int size;
    private boolean lacksNights;

    /** For a record at this step. */
    public DaylightLoss(Duration step, List<SampleNeed> needs) {
        this.needs = needs;
        this.step = step;
        this.longest = needs.stream().mapToInt(SampleNeed::window).max().orElse(1);
        this.longGap = Math.max(LONG_GAP_STEPS, (long) (LONG_GAP_SECONDS / Grids.seconds(step)));
        this.possible = new long[needs.size()][SIZES];
        this.lost = new long[needs.size()][SIZES];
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
        double[] block = new double[Math.min(BLOCK, piece.size())];
        for (int from = 0; from < piece.size(); from += BLOCK) {
            Interrupts.check();
            int length = Math.min(BLOCK, piece.size() - from);
            piece.copyTo(from, block, 0, length);
            if (piece.missingCount() == 0 && pending == 0 && position >= calmFrom) {
                addCalm(block, length);
                continue;
            }
            for (int i = 0; i < length; i++) {
                if (Double.isNaN(block[i])) {
                    pending++;
                } else {
                    addPresent(block[i]);
                }
            }
        }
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
        int darkest = darkest();
        double share =
                (double) sumFrom(lost[need], darkest) / (sumFrom(possible[need], darkest) + sumFrom(calm, darkest));
        if (!(share > MOST_LOST)) {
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
        int darkest = darkest();
        return lacksNights || size < darkest || pending <= MOST_LOST * sumFrom(samples, darkest)
                ? List.of()
                : List.of(Notice.of(
                        "record-stops-in-daylight",
                        "the samples stop in daylight, so the result leaves out the last {missing} of the record",
                        "",
                        step.multipliedBy(pending)));
    }

    /** Counts samples far from any hole in runs of one size, since adding to one counter again and again is slow. */
    private void addCalm(double[] values, int length) {
        for (int from = 0, to = 0; from < length; from = to) {
            long exponent = Double.doubleToRawLongBits(values[from]) >>> 52;
            do {
                to++;
            } while (to < length && Double.doubleToRawLongBits(values[to]) >>> 52 == exponent);
            size = sizeOf(values[from]);
            samples[size] += to - from;
            calm[size] += to - from;
        }
        position += length;
    }

    private static int sizeOf(double value) {
        return Math.abs(value) < Double.MIN_NORMAL
                ? 0
                : Math.max(DAYLIGHT_DOUBLINGS + 1, Math.min(SIZES - 1, Math.getExponent(value) + SIZES / 2));
    }

    private void addPresent(double value) {
        if (pending > 0) {
            closeGap();
        }
        size = sizeOf(value);
        samples[size]++;
        if (++position > calmFrom) {
            calm[size]++;
        } else {
            judgeWindows();
        }
    }

    private void closeGap() {
        if (pending >= longGap || position == 0) {
            lacksNights = true;
            position = 0;
            calmFrom = longest;
            missing = 0;
        } else {
            openRing();
            for (long i = 0; i < pending; i++) {
                position++;
                missing++;
                judgeWindows();
            }
            calmFrom = position + longest;
        }
        pending = 0;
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
                possible[i][size]++;
                if (missing != 0 && !need.isMet().test((from, to) -> before(start + to) - before(start + from))) {
                    lost[i][size]++;
                }
            }
        }
    }

    private int before(long index) {
        return index <= ringFrom ? 0 : missingBefore[(int) index & (missingBefore.length - 1)];
    }

    private int darkest() {
        return Math.max(0, peak() - DAYLIGHT_DOUBLINGS);
    }

    /** The size of the 99th percentile, which a few bad samples cannot move. */
    private int peak() {
        long above = sumFrom(samples, 0) / 100;
        int peak = SIZES - 1;
        while (peak > 0 && sumFrom(samples, peak) <= above) {
            peak--;
        }
        return peak;
    }

    private static long sumFrom(long[] counts, int from) {
        return Arrays.stream(counts, from, SIZES).sum();
    }
}
