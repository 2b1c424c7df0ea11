package io.github.sunramp.metrics;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.wavelet.TopHatPower;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Tasks;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** The summed top-hat power and the number of complete windows at each level, from level 1. Unchanged once made. */
final class LevelSums {
    static final int DEFAULT_LEVELS = 12;
    static final int MAX_LEVELS = 22;

    /** With its overlap, a piece of this size stays in the second-level cache. */
    private static final int PIECE = 1 << 15;

    private static final int PIECES_A_TASK = 16;

    private final double[] powers;
    private final long[] counts;

    private LevelSums(int levels) {
        this.powers = new double[checkLevels(levels)];
        this.counts = new long[levels];
    }

    static int checkLevels(int levels) {
        return Checks.within("the number of levels", levels, 1, MAX_LEVELS);
    }

    static LevelSums of(TimeSeries series, int levels, Execution execution) {
        LevelSums total = new LevelSums(levels);
        int piece = pieceSize(levels);
        int span = Math.min(series.size(), piece + TopHatPower.width(levels) - 1);
        Heap.require("the index at " + levels + " levels", (2L * span + series.size()) * Double.BYTES);
        int task = (int) Math.min(series.size(), (long) PIECES_A_TASK * piece);
        Tasks.run(
                execution,
                (series.size() + task - 1) / task,
                index -> {
                    LevelSums sums = new LevelSums(levels);
                    TopHatPower kernel = new TopHatPower(span);
                    for (int from = index * task; from < Math.min(series.size(), (index + 1) * task); from += piece) {
                        sums.addWindows(series.slice(from, Math.min(series.size(), from + span)), kernel, piece, 0);
                    }
                    return sums;
                },
                total::add);
        return total;
    }

    /** The windows that start before one sample and reach another. */
    static LevelSums ofWindows(TimeSeries series, int levels, int startBefore, int reaching) {
        LevelSums sums = new LevelSums(levels);
        sums.addWindows(series, new TopHatPower(series.size()), startBefore, reaching);
        return sums;
    }

    private void addWindows(TimeSeries series, TopHatPower kernel, int startBefore, int reaching) {
        if (series.presentCount() > 0) {
            kernel.add(series::copyTo, series.size(), series.missingCount() > 0, startBefore, reaching, powers, counts);
        }
    }

    /** Long enough that the overlap with the next piece is a small part of the work. */
    static int pieceSize(int levels) {
        return Math.max(PIECE, 2 * TopHatPower.width(levels));
    }

    LevelSums plus(LevelSums other) {
        LevelSums total = new LevelSums(levels());
        total.add(this);
        total.add(other);
        return total;
    }

    int levels() {
        return powers.length;
    }

    long count(int level) {
        return counts[level - 1];
    }

    double meanPower(int level) {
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
        LevelSums sums = new LevelSums(in.readInt());
        for (int i = 0; i < sums.levels(); i++) {
            sums.counts[i] = in.readLong();
            sums.powers[i] = in.readDouble();
            StoredForm.require(sums.counts[i] >= 0 && sums.powers[i] >= 0, "a level's sums");
        }
        return sums;
    }

    private void add(LevelSums other) {
        for (int i = 0; i < levels(); i++) {
            powers[i] += other.powers[i];
            counts[i] += other.counts[i];
        }
    }
}
