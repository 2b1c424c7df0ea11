package io.github.sunramp.internal.fourier;

import io.github.sunramp.internal.block.Filter;
import io.github.sunramp.internal.block.Mirror;
import io.github.sunramp.internal.block.Sink;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A zero-phase filter of given gains, applied by FFT in overlapping blocks so that cost and memory grow linearly. */
public final class FftFilter implements Filter {
    /** Up to this period of the mirrored input, a direct sum is cheaper than a transform. */
    private static final int DIRECT_PERIOD = 128;

    /** The sizes of a {@link LaneFft}: under them its rows are too short to vectorise, over them its tables too large. */
    private static final int LEAST_PAIRED = 1 << 15;

    private static final int MOST_PAIRED = 1 << 17;

    /** A plant of many inverters has thousands of short filters, which share the tables of their transforms. */
    private static final int MOST_SHARED = 1 << 13;

    private static final Map<Integer, RealFft> SHARED = new ConcurrentHashMap<>();

    private final int reach;
    private final double[] taps;
    private final Map<Integer, RealFft> transforms = new ConcurrentHashMap<>();
    private final double[] spectrum;
    private final int pairedSize;
    private volatile double @Nullable [][] pairedGains;

    /** The last long stretch's room, for the next. Clearing 1.5 MB anew for each day is costly; the collector may take it. */
    private final AtomicReference<@Nullable WeakReference<Workspace>> spare = new AtomicReference<>();

    @SuppressWarnings("ArrayRecordComponent") // never compared or printed
    private record Workspace(LaneFft fft, double[] first, double[] second) {}

    /** {@code gains[k]} is the gain at k/(2n) cycles a sample, for k from 0 to n, a power of two. */
    public FftFilter(double[] gains) {
        this.reach = gains.length - 1;
        this.taps = tapsOf(gains);
        this.spectrum = spectrumOf(taps, 8 * reach);
        this.pairedSize = Math.max(LEAST_PAIRED, 8 * reach);
    }

    /** The taps at lags 0 to n; the last is halved because it stands on both sides. */
    private static double[] tapsOf(double[] gains) {
        int n = gains.length - 1;
        double[] packed = new double[2 * n];
        for (int k = 0; k < n; k++) {
            packed[2 * k] = gains[k];
        }
        packed[1] = gains[n];
        new RealFft(2 * n).inverse(packed);
        packed[n] /= 2;
        return Arrays.copyOf(packed, n + 1);
    }

    @Override
    public int reach() {
        return reach;
    }

    @Override
    public void apply(Mirror source, int from, int to, Sink sink) {
        int period = source.period();
        if (period <= DIRECT_PERIOD) {
            applyDirectly(foldedTaps(period), source, from, to, sink);
        } else if (period < reach) {
            applyInBlocks(
                    spectrumOf(foldedTaps(period), Integer.highestOneBit(3 * period)),
                    period / 2,
                    source,
                    from,
                    to,
                    sink);
        } else if (pairedSize <= MOST_PAIRED && to - from >= pairedSize / 2) {
            applyInPairs(source, from, to, sink);
        } else {
            applyInBlocks(spectrum, reach, source, from, to, sink);
        }
    }

    /** A short run repeats within the reach, so taps a period apart meet the same value and can be joined. */
    private double[] foldedTaps(int period) {
        double[] folded = new double[period / 2 + 1];
        for (int lag = 1, slot = 1; lag <= reach; lag++) {
            folded[Math.min(slot, period - slot)] += taps[lag];
            slot = slot + 1 == period ? 0 : slot + 1;
        }
        folded[0] = 2 * folded[0] + taps[0];
        return folded;
    }

    private static double[] wrapped(double[] halfTaps, int size) {
        double[] values = new double[size];
        for (int lag = 0; lag < halfTaps.length; lag++) {
            values[lag] = halfTaps[lag];
            values[-lag & (size - 1)] = halfTaps[lag];
        }
        return values;
    }

    private double[] spectrumOf(double[] halfTaps, int size) {
        double[] values = wrapped(halfTaps, size);
        transform(size).forward(values);
        // The spectrum is real; each value then scales both parts of its frequency. Slot 1 holds the highest one.
        for (int k = 2; k < size; k += 2) {
            values[k + 1] = values[k];
        }
        return values;
    }

    private void applyInBlocks(double[] gains, int margin, Mirror source, int from, int to, Sink sink) {
        RealFft fft = transform(gains.length);
        double[] block = new double[gains.length];
        double[] scratch = fft.scratch();
        int fresh = block.length - 2 * margin;
        for (int start = from; start < to; start += fresh) {
            int length = Math.min(fresh, to - start);
            load(source, start - margin, length + 2 * margin, block);
            fft.forward(block, scratch);
            LaneFft.multiply(block, gains);
            fft.inverse(block, scratch);
            sink.add(block, margin, length);
        }
    }

    /** A long stretch goes two blocks at a time, as the parts of one complex transform. */
    private void applyInPairs(Mirror source, int from, int to, Sink sink) {
        WeakReference<Workspace> left = spare.getAndSet(null);
        Workspace room = Objects.requireNonNullElseGet(
                left == null ? null : left.get(),
                () -> new Workspace(new LaneFft(pairedSize), new double[pairedSize], new double[pairedSize]));
        LaneFft fft = room.fft();
        double[][] gains = pairedGains;
        if (gains == null) {
            gains = fft.gainsOf(wrapped(taps, pairedSize));
            pairedGains = gains;
        }
        double[] first = room.first();
        double[] second = room.second();
        int fresh = pairedSize - 2 * reach;
        for (int start = from; start < to; start += 2 * fresh) {
            int firstLength = Math.min(fresh, to - start);
            int secondLength = Math.min(fresh, to - start - firstLength);
            load(source, start - reach, firstLength + 2 * reach, first);
            load(source, start + firstLength - reach, secondLength + 2 * reach, second);
            fft.convolve(first, second, gains);
            sink.add(first, reach, firstLength);
            sink.add(second, reach, secondLength);
        }
        spare.set(new WeakReference<>(room));
    }

    private RealFft transform(int size) {
        return (size <= MOST_SHARED ? SHARED : transforms).computeIfAbsent(size, RealFft::new);
    }

    private static void load(Mirror source, int from, int length, double[] block) {
        source.copyTo(from, block, 0, length);
        Arrays.fill(block, length, block.length, 0);
    }

    private static void applyDirectly(double[] halfTaps, Mirror source, int from, int to, Sink sink) {
        int margin = halfTaps.length - 1;
        double[] values = new double[to - from + 2 * margin];
        source.copyTo(from - margin, values, 0, values.length);
        for (int i = 0; i < to - from; i++) {
            double sum = halfTaps[0] * values[i + margin];
            for (int lag = 1; lag <= margin; lag++) {
                sum += halfTaps[lag] * (values[i + margin - lag] + values[i + margin + lag]);
            }
            values[i] = sum;
        }
        sink.add(values, 0, to - from);
    }
}
