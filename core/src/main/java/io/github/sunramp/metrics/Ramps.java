package io.github.sunramp.metrics;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.block.Source;
import io.github.sunramp.internal.wavelet.MovingMeans;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.BridgedSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import java.nio.DoubleBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The ramps of a series, computed as they are read; NaN where a gap leaves none. Immutable. */
final class Ramps {
    static final double DEFAULT_COVERAGE = 0.75;
    static final int BLOCK = 1024;

    /** From this width on, block means are small enough to keep, which spares later passes the whole series. */
    private static final int KEEP_MEANS_FROM = 8;

    private final TimeSeries series;
    private final RampKind kind;
    private final int steps;
    private final int lag;
    private final int size;
    private final Source levels;
    private final @Nullable BridgedSeries runs;

    Ramps(TimeSeries series, Duration timescale, RampKind kind, double coverage) {
        this.series = series;
        this.kind = Objects.requireNonNull(kind, "kind");
        this.steps = Grids.steps("timescale", timescale, series.step());
        boolean blocks = kind == RampKind.BLOCK;
        this.lag = blocks ? 1 : steps;
        this.size = Math.max(0, (blocks ? series.size() / steps : series.size()) - lag);
        this.levels = blocks && steps > 1 && size > 0 ? blockMeans(series, steps, coverage) : series::copyTo;
        this.runs = lag > 1 && series.missingCount() > 0 ? new BridgedSeries(series, 0) : null;
    }

    /** Takes the ramps from index {@code from} onward; the array is used again afterwards. */
    @FunctionalInterface
    interface Visitor {
        void visit(int from, double[] ramps, int length);
    }

    /** The number of ramps that the series would have without gaps. */
    int size() {
        return size;
    }

    TimeSeries series() {
        return series;
    }

    RampKind kind() {
        return kind;
    }

    Duration timescale() {
        return series.step().multipliedBy(steps);
    }

    /** The time from one ramp to the next. */
    Duration spacing() {
        return kind == RampKind.BLOCK ? timescale() : series.step();
    }

    /** The sample that dates a ramp: the later of the two, or the first of the later block. */
    int sampleOf(int ramp) {
        return kind == RampKind.BLOCK ? (ramp + 1) * steps : ramp + steps;
    }

    Instant timeOf(int ramp) {
        return series.time(sampleOf(ramp));
    }

    void forEachBlock(Visitor visitor) {
        double[] ramps = new double[Math.min(BLOCK, size)];
        double[] scratch = new double[ramps.length];
        for (int from = 0; from < size; from += BLOCK) {
            int length = Math.min(BLOCK, size - from);
            read(from, length, ramps, scratch);
            visitor.visit(from, ramps, length);
        }
    }

    /** |ramp| as a source for one thread. */
    Source magnitudes() {
        double[] ramps = new double[Math.min(BLOCK, size)];
        double[] scratch = new double[ramps.length];
        return (from, target, offset, length) -> {
            for (int done = 0; done < length; done += BLOCK) {
                int count = Math.min(BLOCK, length - done);
                read(from + done, count, ramps, scratch);
                for (int i = 0; i < count; i++) {
                    ramps[i] = Math.abs(ramps[i]);
                }
                System.arraycopy(ramps, 0, target, offset + done, count);
            }
        };
    }

    /** The error for a series that has no ramp at all. */
    IllegalArgumentException noneFound() {
        if (size == 0) {
            return Checks.refusal(
                    "the series %s is too short for a ramp at timescale %s; use a shorter timescale or a longer record",
                    Grids.describe(series), timescale());
        }
        Grids.requireValues("the series", series);
        return Checks.refusal(
                "gaps leave none of the %d ramps at timescale %s (%d of %d samples are missing); fill short gaps with"
                        + " fillGaps, or use another timescale",
                size, timescale(), series.missingCount(), series.size());
    }

    /** Two copies line the operands up at the same index, which lets the compiler vectorise the subtraction. */
    private void read(int from, int length, double[] ramps, double[] earlier) {
        Tasks.checkInterrupt();
        levels.copyTo(from, earlier, 0, length);
        levels.copyTo(from + lag, ramps, 0, length);
        for (int i = 0; i < length; i++) {
            ramps[i] -= earlier[i];
        }
        if (kind == RampKind.MOVING_AVERAGE) {
            double width = steps;
            for (int i = 0; i < length; i++) {
                ramps[i] /= width;
            }
        }
        if (runs != null) {
            dropAcrossGaps(runs, from, length, ramps);
        }
    }

    private void dropAcrossGaps(BridgedSeries present, int from, int length, double[] ramps) {
        int to = from + length;
        for (int run = present.firstRunEndingAfter(from);
                run < present.runCount() && present.runStart(run) < to;
                run++) {
            int end = Math.min(to, present.runEnd(run));
            int first = Math.max(Math.max(from, present.runStart(run)), present.runEnd(run) - lag);
            if (first < end) {
                Arrays.fill(ramps, first - from, end - from, Double.NaN);
            }
        }
    }

    private static Source blockMeans(TimeSeries series, int width, double coverage) {
        if (width >= KEEP_MEANS_FROM) {
            return series.blockMeans(series.step().multipliedBy(width), coverage)::copyTo;
        }
        int needed = MovingMeans.needed(width, coverage);
        return (from, target, offset, length) -> {
            DoubleBuffer means = DoubleBuffer.wrap(target, offset, length);
            Source part = (at, values, start, count) -> series.copyTo(from * width + at, values, start, count);
            MovingMeans.ofBlocks(part, length * width, width, needed, means::put);
        };
    }
}
