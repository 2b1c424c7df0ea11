package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Downscales a record in spans of about five weeks, each with a margin of its neighbours, and a span in blocks of about a
 * day. Both are counted from the record's first sample, so the way in which it arrives changes nothing. Not thread-safe.
 */
public final class SpanFeed {
    private static final int BLOCK_CELLS = 1440;
    private static final int MOST_REACH = 16_384;

    private final Recipe recipe;
    private final Ladder ladder;
    private final TimeSeries first;
    private final Instant start;
    private final Execution execution;
    private final long expected;
    private final Consumer<? super TimeSeries> sink;
    private final int reach;
    private final int margin;
    private final int span;

    /** The means from interval {@code heldFrom} on. */
    private final double[] held;

    private long heldFrom;
    private int heldCount;
    private long done;

    /**
     * A feed for the record that begins with a piece, which is not yet added.
     *
     * @param expected the record's length, for the progress listener; 0 if it is not known
     */
    public SpanFeed(
            Recipe recipe,
            Ladder ladder,
            TimeSeries first,
            long expected,
            Execution execution,
            Consumer<? super TimeSeries> sink) {
        this.recipe = recipe;
        this.ladder = ladder;
        this.first = first.slice(0, 1);
        this.start = startOf(first);
        this.expected = expected;
        this.execution = execution;
        this.sink = sink;
        double step = Grids.seconds(ladder.coarse());
        int hour = LocalSky.intervalsInHour(step);
        reach = (int) Math.min(MOST_REACH, LocalSky.REACH / step) / hour * hour;
        margin = 2 * reach + (2 * Refiner.REACH / hour + 8) * hour;
        span = 6 * reach;
        held = new double[span + 2 * margin];
    }

    /** The start of a record's first interval; an instant is taken as its middle. */
    public static Instant startOf(TimeSeries record) {
        return Grids.centre(record, 0).minus(record.step().dividedBy(2));
    }

    /** Takes the next means, and hands on the blocks that need no later ones. */
    public void add(TimeSeries piece) {
        for (int from = 0; from < piece.size(); ) {
            int wanted = (int) (done + span + margin - heldFrom);
            int count = Math.min(piece.size() - from, wanted - heldCount);
            piece.copyTo(from, held, heldCount, count);
            from += count;
            heldCount += count;
            if (heldCount == wanted) {
                nextSpan();
            }
        }
    }

    /** Hands on the rest. */
    public void finish() {
        while (done < heldFrom + heldCount) {
            nextSpan();
        }
    }

    private void nextSpan() {
        Duration step = ladder.coarse();
        int cells = ladder.cells();
        int offset = (int) (done - heldFrom);
        int count = Math.min(span, heldCount - offset);
        int lead = Math.min(offset, Refiner.REACH);
        Intervals coarse = LocalSky.over(
                        Arrays.copyOf(held, heldCount),
                        start.plus(step.multipliedBy(heldFrom)),
                        step,
                        cells,
                        reach,
                        recipe.sky())
                .slice(offset - lead, offset + count + Refiner.REACH);
        Intervals minutes = cells == 1
                ? coarse
                : coarse.refined(
                        recipe.refiner(Stage.MINUTES, coarse.step(), cells).refine(coarse));
        int block = Math.max(1, BLOCK_CELLS * Stage.MINUTES.unit() / (int) Math.ceil(coarse.step()));
        long base = done;
        Tasks.run(
                expected == 0
                        ? execution.withProgress(share -> {})
                        : Tasks.stage(execution, (double) done / expected, (double) (done + count) / expected),
                (count + block - 1) / block,
                i -> piece(
                        base + (long) i * block, block(minutes, lead + i * block, Math.min(block, count - i * block))),
                sink::accept);
        done += count;
        int dropped = Math.max(0, offset + count - margin);
        System.arraycopy(held, dropped, held, 0, heldCount - dropped);
        heldFrom += dropped;
        heldCount -= dropped;
    }

    /** The fine values of some intervals, from the means of their cells. */
    private double[] block(Intervals minutes, int from, int count) {
        int cells = ladder.cells();
        int samples = ladder.samples();
        int lead = Math.min(from * cells, Refiner.REACH);
        Intervals part = minutes.slice(from * cells - lead, (from + count) * cells + Refiner.REACH);
        double[] made;
        if (samples == 1) {
            made = new double[part.size()];
            Arrays.setAll(made, part::mean);
        } else {
            made = recipe.refiner(Stage.SECONDS, part.step(), samples).refine(part);
        }
        double[] values = new double[count * ladder.outputs()];
        Ladder.average(made, lead * samples, count * cells * samples, values, 0, values.length);
        return values;
    }

    private TimeSeries piece(long interval, double[] values) {
        return TimeSeries.of(start.plus(ladder.coarse().multipliedBy(interval)), ladder.fine(), values)
                .withStamp(Stamp.INTERVAL_START)
                .withName(first.name().orElse(""))
                .withUnit(Irradiance.labelled(first).unit().orElse(""))
                .withDownscaledFrom(first.downscaledFrom().orElse(ladder.coarse()));
    }
}
