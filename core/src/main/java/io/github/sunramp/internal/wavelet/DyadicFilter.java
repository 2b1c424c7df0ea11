package io.github.sunramp.internal.wavelet;

import io.github.sunramp.internal.block.Filter;
import io.github.sunramp.internal.block.Mirror;
import io.github.sunramp.internal.block.Sink;

/**
 * A {@link TopHatFilter} over the widths 1, 2, 4 … 4,096, written out so that the JIT vectorises it: it does so only
 * for offsets that are constants, multiples of 8 and not negative. The three narrowest means are taken in the loop
 * that makes the prefix sum.
 */
final class DyadicFilter implements Filter {
    static final int LEVELS = 13;

    private static final int BLOCK = 1 << 14;
    private static final int MOST_REACH = 2048;

    /** Keeps the output and the sums from lying a multiple of 4 KiB apart, which confuses the processor's caches. */
    private static final int STAGGER = 264;

    /** The prefix sum through a block's sample i stands at i + C, and its output at i: one array aligns both. */
    private static final int C = BLOCK + MOST_REACH + STAGGER;

    private static final int TILE = 1024;

    /** A copy of the prefix sums, moved by 4 so that the mean over 8 has such offsets too, stands this far after the output. */
    private static final int MOVED = C + BLOCK + MOST_REACH;

    private final int reach;
    private final double[] factors = new double[LEVELS];

    /** {@code weights[j]} belongs to the centred mean over 2^j samples. */
    DyadicFilter(double[] weights) {
        this.reach = Math.max(8, 1 << weights.length >> 2);
        for (int level = 0; level < weights.length; level++) {
            factors[level] = Math.scalb(weights[level], -level);
        }
    }

    @Override
    public int reach() {
        return reach;
    }

    @Override
    public void apply(Mirror source, int from, int to, Sink sink) {
        double[] sums = new double[MOVED + Math.min(BLOCK, to - from) + 8];
        for (int start = from; start < to; start += BLOCK) {
            int length = Math.min(BLOCK, to - start);
            source.copyTo(start - reach, sums, C - reach, length + 2 * reach);
            narrowMeans(sums, length);
            TopHatFilter.accumulate(sums, C + length - 1, C + length + reach);
            for (int tile = 0; tile < length; tile += TILE) {
                addWideMeans(sums, tile, Math.min(length, tile + TILE));
            }
            sink.add(sums, 0, length);
        }
    }

    /** Makes the prefix sum up to the block's end, with the samples around the current one in registers. */
    private void narrowMeans(double[] sums, int length) {
        double ofOuter = factors[2];
        double ofNext = factors[1] + ofOuter;
        double ofHere = factors[0] + ofNext;
        double before = sums[C - 1];
        double here = sums[C];
        double next = sums[C + 1];
        TopHatFilter.accumulate(sums, C - reach, C);
        double sum = sums[C - 1];
        for (int i = 0; i < length; i++) {
            double after = sums[i + C + 2];
            sum += here;
            sums[i + C] = sum;
            sums[i] = (ofHere * here + ofNext * next) + ofOuter * (before + after);
            before = here;
            here = next;
            next = after;
        }
    }

    /** Two widths a loop, since a longer body is not unrolled. Sums beyond the reach are 0, as are their factors. */
    private void addWideMeans(double[] sums, int from, int to) {
        System.arraycopy(sums, from + C - 4, sums, from + MOVED, to - from + 8);
        add8And4096(sums, factors[3], factors[12], from, to);
        add16And32(sums, factors[4], factors[5], from, to);
        if (reach >= 32) {
            add64And128(sums, factors[6], factors[7], from, to);
        }
        if (reach >= 128) {
            add256And512(sums, factors[8], factors[9], from, to);
        }
        if (reach >= 512) {
            add1024And2048(sums, factors[10], factors[11], from, to);
        }
    }

    private static void add16And32(double[] s, double f, double g, int from, int to) {
        for (int i = from; i < to; i++) {
            s[i] += f * (s[i + C + 8] - s[i + C - 8]) + g * (s[i + C + 16] - s[i + C - 16]);
        }
    }

    private static void add64And128(double[] s, double f, double g, int from, int to) {
        for (int i = from; i < to; i++) {
            s[i] += f * (s[i + C + 32] - s[i + C - 32]) + g * (s[i + C + 64] - s[i + C - 64]);
        }
    }

    private static void add256And512(double[] s, double f, double g, int from, int to) {
        for (int i = from; i < to; i++) {
            s[i] += f * (s[i + C + 128] - s[i + C - 128]) + g * (s[i + C + 256] - s[i + C - 256]);
        }
    }

    private static void add1024And2048(double[] s, double f, double g, int from, int to) {
        for (int i = from; i < to; i++) {
            s[i] += f * (s[i + C + 512] - s[i + C - 512]) + g * (s[i + C + 1024] - s[i + C - 1024]);
        }
    }

    private static void add8And4096(double[] s, double f, double g, int from, int to) {
        for (int i = from; i < to; i++) {
            s[i] += f * (s[i + MOVED + 8] - s[i + MOVED]) + g * (s[i + C + 2048] - s[i + C - 2048]);
        }
    }
}
