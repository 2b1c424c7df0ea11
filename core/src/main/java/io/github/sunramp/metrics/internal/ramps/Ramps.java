package io.github.sunramp.metrics.internal.ramps;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.block.Source;
import io.github.sunramp.internal.wavelet.MovingMeans;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.series.TimeSeries;
import java.nio.DoubleBuffer;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The ramps of a series, computed as they are read; NaN where a gap leaves none. Immutable. */
public final class Ramps {
    /** The most ramps that one call of {@link #read} should take. */
    public static final int BLOCK = 1024;

    /** From this width on, block means are small enough to keep, which spares later passes the whole series. */
    private static final int KEEP_MEANS_FROM = 8;

    private final TimeSeries series;
    private final RampDefinition definition;
    private final int lag;
    private final int size;
    private final Source levels;

    /** Only for a moving average that gaps could leave without enough samples. */
    private final @Nullable MissingCounts gaps;

    public Ramps(TimeSeries series, RampDefinition definition) {
        this.series = series;
        this.definition = definition;
        int steps = definition.steps();
        this.lag = definition.hasBlocks() ? 1 : steps;
        this.size = (int) definition.countIn(series.size());
        this.levels = definition.hasBlocks() && steps > 1 && size > 0
                ? blockMeans(series, steps, definition.coverage())
                : series::copyTo;
        boolean sparse = definition.kind() == RampKind.MOVING_AVERAGE
                && series.missingCount() > definition.spare(definition.window());
        this.gaps = sparse && steps > 1 ? new MissingCounts(series) : null;
    }

    /** Refuses a timescale that is no multiple of the step. */
    public static Ramps of(TimeSeries series, Duration timescale, RampKind kind) {
        return new Ramps(series, RampDefinition.of(kind, series.step(), timescale));
    }

    /** Takes the ramps from index {@code from} onward, with the values that they start from; the arrays are used again. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int from, double[] ramps, double[] starts, int length);
    }

    /** The number of ramps that the series would have without gaps. */
    public int size() {
        return size;
    }

    public TimeSeries series() {
        return series;
    }

    public RampDefinition definition() {
        return definition;
    }

    /** The time from one ramp to the next. */
    public Duration spacing() {
        return definition.hasBlocks() ? definition.timescale() : series.step();
    }

    /** The sample that dates a ramp: the later of the two, or the first of the later block. */
    public int sampleOf(int ramp) {
        return definition.hasBlocks() ? (ramp + 1) * definition.steps() : ramp + lag;
    }

    Instant timeOf(int ramp) {
        return series.time(sampleOf(ramp));
    }

    public void forEachBlock(Visitor visitor) {
        double[] ramps = new double[Math.min(BLOCK, size)];
        double[] scratch = new double[ramps.length];
        for (int from = 0; from < size; from += BLOCK) {
            int length = Math.min(BLOCK, size - from);
            read(from, length, ramps, scratch);
            visitor.visit(from, ramps, scratch, length);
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

    /** The spread of all the ramps. */
    public RampSpread spread() {
        RampSpread spread = new RampSpread();
        forEachBlock((from, ramps, starts, length) -> spread.add(ramps, starts, length));
        return spread;
    }

    /** Refuses a result that rests on fewer of these ramps than it needs. */
    public void requireCount(long count, int needed) {
        if (count < needed) {

            throw Refusals.of(definition.tooFew(count, needed, series.size()));
        }
    }

    /** Puts the ramps from index {@code from} onward in one array, and the values that they start from in the other. */
    public void read(int from, int length, double[] ramps, double[] starts) {
        Interrupts.check();
        // Two copies line the operands up at the same index, which lets the compiler vectorise the subtraction.
        levels.copyTo(from, starts, 0, length);
        levels.copyTo(from + lag, ramps, 0, length);
        for (int i = 0; i < length; i++) {
            ramps[i] -= starts[i];
        }
        if (definition.kind() == RampKind.MOVING_AVERAGE) {
            double width = lag;
            for (int i = 0; i < length; i++) {
                ramps[i] /= width;
            }
        }
        if (gaps != null) {
            dropSparse(gaps, from, length, ramps);
        }
    }

    private void dropSparse(MissingCounts missing, int from, int length, double[] ramps) {
        int window = definition.window();
        int spare = definition.spare(window);
        if (missing.between(from, from + length - 1 + window) > spare) {
            for (int i = 0; i < length; i++) {
                if (missing.between(from + i, from + i + window) > spare) {
                    ramps[i] = Double.NaN;
                }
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

    /** The number of missing samples in any range of a series, in constant time and under two bits a sample. Immutable. */
    private static final class MissingCounts {

        private final long[] bits;
        private final int[] beforeWord;

        MissingCounts(TimeSeries series) {
            bits = new long[series.size() / Long.SIZE + 1];
            beforeWord = new int[bits.length];
            double[] block = new double[Math.min(BLOCK, series.size())];
            for (int from = 0; from < series.size(); from += BLOCK) {
                Interrupts.check();
                int length = Math.min(BLOCK, series.size() - from);
                series.copyTo(from, block, 0, length);
                for (int i = 0; i < length; i++) {
                    if (Double.isNaN(block[i])) {
                        bits[(from + i) / Long.SIZE] |= 1L << (i % Long.SIZE);
                    }
                }
            }
            for (int word = 1; word < bits.length; word++) {
                beforeWord[word] = beforeWord[word - 1] + Long.bitCount(bits[word - 1]);
            }
        }

        int between(int fromInclusive, int toExclusive) {
            return before(toExclusive) - before(fromInclusive);
        }

        private int before(int index) {
            int word = index / Long.SIZE;
            return beforeWord[word] + Long.bitCount(bits[word] & ((1L << (index % Long.SIZE)) - 1));
        }
    }
}
