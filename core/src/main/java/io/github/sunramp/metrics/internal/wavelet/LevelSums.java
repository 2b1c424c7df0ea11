package io.github.sunramp.metrics.internal.wavelet;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.wavelet.TopHatPower;
import io.github.sunramp.metrics.internal.quality.SampleNeed;
import io.github.sunramp.metrics.internal.summary.StoredForm;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.series.internal.Windows;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The summed top-hat power and the number of complete windows at each level, from level 1. Changed only while it is being summed. */
@SuppressWarnings("ArrayRecordComponent") // never compared or printed
public record LevelSums(double[] powers, long[] counts) {
    public static final int DEFAULT_LEVELS = 12;
    public static final int MAX_LEVELS = 22;

    private static final int SHORTEST_PART = 1 << 19;

    private static final int BLOCK = 2048;

    public static LevelSums empty(int levels) {
        return new LevelSums(new double[checkLevels(levels)], new long[levels]);
    }

    public static int checkLevels(int levels) {
        return Checks.within("the number of levels", levels, 1, MAX_LEVELS);
    }

    /** The sums of all the complete windows of a series. */
    public static LevelSums of(TimeSeries series, int levels, Execution execution) {
        LevelSums total = empty(levels);
        List<Windows.Window> parts = Windows.of(series, total.shape());
        Tasks.run(execution, parts.size(), index -> of(parts.get(index), levels), total::add);
        return total;
    }

    /** The sums of the wavelet windows that end in one part of a record. */
    public static LevelSums of(Windows.Window part, int levels) {
        int size = part.samples().size();
        Heap.require(
                "the index at " + levels + " levels", 3L * Double.BYTES * Math.min(size, TopHatPower.width(levels)));
        return ofWindows(part.samples(), levels, size, part.from());
    }

    /** How a record is cut into parts. Each also reads the longest wavelet window before it. */
    public Windows.Shape shape() {
        int width = TopHatPower.width(levels());
        return new Windows.Shape(Math.max(SHORTEST_PART, 8 * width), width - 1L, 0);
    }

    /** The complete windows that start before one sample and reach another. */
    static LevelSums ofWindows(TimeSeries series, int levels, int startBefore, int reaching) {
        TopHatPower kernel = new TopHatPower(levels);
        int runStart = 0;
        if (series.missingCount() > 0) {
            double[] block = new double[Math.min(BLOCK, series.size())];
            for (int from = 0; from < series.size(); from += BLOCK) {
                int length = Math.min(BLOCK, series.size() - from);
                series.copyTo(from, block, 0, length);
                for (int i = 0; i < length; i++) {
                    if (Double.isNaN(block[i])) {
                        if (from + i - runStart >= TopHatPower.width(1)) {
                            kernel.add(series::copyTo, runStart, from + i, startBefore, reaching);
                        }
                        runStart = from + i + 1;
                    }
                }
            }
        }
        kernel.add(series::copyTo, runStart, series.size(), startBefore, reaching);
        LevelSums sums = empty(levels);
        Arrays.setAll(sums.powers, i -> kernel.power(i + 1));
        Arrays.setAll(sums.counts, i -> kernel.count(i + 1));
        return sums;
    }

    /** What the windows of each level need, from level 1. */
    public static List<SampleNeed> needs(Duration step, int levels) {
        return IntStream.rangeClosed(1, levels)
                .mapToObj(level ->
                        SampleNeed.ofAll("wavelet windows", step.multipliedBy(1L << level), TopHatPower.width(level)))
                .toList();
    }

    public LevelSums plus(LevelSums other) {
        LevelSums total = empty(levels());
        total.add(this);
        total.add(other);
        return total;
    }

    public int levels() {
        return powers.length;
    }

    public long count(int level) {
        return counts[level - 1];
    }

    public double meanPower(int level) {
        return powers[level - 1] / counts[level - 1];
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(levels());
        for (int i = 0; i < levels(); i++) {
            out.writeLong(counts[i]);
            out.writeDouble(powers[i]);
        }
    }

    static LevelSums read(DataInput in) throws IOException {
        LevelSums sums = empty(in.readInt());
        for (int i = 0; i < sums.levels(); i++) {
            sums.counts[i] = in.readLong();
            sums.powers[i] = in.readDouble();
            StoredForm.require(
                    sums.counts[i] >= 0
                            && sums.powers[i] >= 0
                            && Double.isFinite(sums.powers[i])
                            && (i == 0 || sums.counts[i] <= sums.counts[i - 1]),
                    "a level's sums");
        }
        return sums;
    }

    public void add(LevelSums other) {
        for (int i = 0; i < levels(); i++) {
            powers[i] += other.powers[i];
            counts[i] += other.counts[i];
        }
    }
}
