package io.github.sunramp.internal.wavelet;

import io.github.sunramp.internal.block.Filter;
import io.github.sunramp.internal.block.Mirror;
import io.github.sunramp.internal.block.Sink;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A weighted sum of centred means. Each mean is a difference of prefix sums, so its cost does not depend on its width;
 * the sums restart in each block, so the end of a record is as precise as its start.
 */
public final class TopHatFilter implements Filter {
    private static final int MIN_BLOCK = 1 << 14;
    private static final int TILE = 1024;
    private static final int GROUP = 4;

    private final double ownWeight;
    private final int reach;
    private final int[] firsts;
    private final int[] ends;
    private final double[] factors;

    /** The sum of {@code weights[j]} times the centred mean over {@code widths[j]} samples. */
    public TopHatFilter(int[] widths, double[] weights) {
        int[] wide = IntStream.range(0, widths.length)
                .filter(j -> widths[j] > 1 && weights[j] != 0)
                .toArray();
        int padded = (wide.length + GROUP - 1) / GROUP * GROUP;
        this.ownWeight = IntStream.range(0, widths.length)
                .filter(j -> widths[j] == 1)
                .mapToDouble(j -> weights[j])
                .sum();
        this.reach = Arrays.stream(wide).map(j -> widths[j] / 2).max().orElse(0);
        this.firsts = new int[padded];
        this.ends = new int[padded];
        this.factors = new double[padded];
        for (int k = 0; k < wide.length; k++) {
            int width = widths[wide[k]];
            firsts[k] = reach - (width - 1) / 2;
            ends[k] = firsts[k] + width;
            factors[k] = weights[wide[k]] / width;
        }
    }

    /** The sum of {@code weights[j]} times the centred mean over 2^j samples. */
    public static Filter dyadic(double[] weights) {
        // The first weight alone must give the input back exactly, which differences of sums do not.
        boolean smooths = Arrays.stream(weights).skip(1).anyMatch(weight -> weight != 0);
        return smooths && weights.length <= DyadicFilter.LEVELS
                ? new DyadicFilter(weights)
                : new TopHatFilter(
                        IntStream.range(0, weights.length).map(j -> 1 << j).toArray(), weights);
    }

    @Override
    public int reach() {
        return reach;
    }

    @Override
    public void apply(Mirror source, int from, int to, Sink sink) {
        int block = Math.min(to - from, Math.max(MIN_BLOCK, 4 * reach));
        double[] sums = new double[block + 2 * reach + 1];
        double[] tile = new double[Math.min(TILE, block)];
        for (int start = from; start < to; start += block) {
            int length = Math.min(block, to - start);
            source.copyTo(start - reach, sums, 1, length + 2 * reach);
            accumulate(sums, 0, length + 2 * reach + 1);
            for (int done = 0; done < length; done += TILE) {
                int count = Math.min(TILE, length - done);
                source.copyTo(start + done, tile, 0, count);
                scale(tile, count, ownWeight);
                for (int k = 0; k < factors.length; k += GROUP) {
                    addGroup(sums, done, k, tile, count);
                }
                sink.add(tile, 0, count);
            }
        }
    }

    /** Replaces a range of values by their running sum. */
    static void accumulate(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
            values[i] = sum;
        }
    }

    private static void scale(double[] values, int length, double factor) {
        for (int i = 0; i < length; i++) {
            values[i] *= factor;
        }
    }

    private void addGroup(double[] sums, int offset, int k, double[] tile, int count) {
        int a0 = offset + firsts[k];
        int a1 = offset + firsts[k + 1];
        int a2 = offset + firsts[k + 2];
        int a3 = offset + firsts[k + 3];
        int b0 = offset + ends[k];
        int b1 = offset + ends[k + 1];
        int b2 = offset + ends[k + 2];
        int b3 = offset + ends[k + 3];
        double f0 = factors[k];
        double f1 = factors[k + 1];
        double f2 = factors[k + 2];
        double f3 = factors[k + 3];
        for (int i = 0; i < count; i++) {
            tile[i] += f0 * (sums[b0 + i] - sums[a0 + i])
                    + f1 * (sums[b1 + i] - sums[a1 + i])
                    + (f2 * (sums[b2 + i] - sums[a2 + i]) + f3 * (sums[b3 + i] - sums[a3 + i]));
        }
    }
}
