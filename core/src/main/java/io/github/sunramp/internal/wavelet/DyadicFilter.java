package io.github.sunramp.internal.wavelet;

import io.github.sunramp.internal.block.Filter;
import io.github.sunramp.internal.block.Mirror;
import io.github.sunramp.internal.block.Sink;

/**
 * A {@link TopHatFilter} over the widths 1, 2, 4 … 4,096, written out so that the JIT vectorises it: it does so only
 * for offsets that are constants, multiples of 8 and not negative. The four narrowest means ride on the prefix sum.
 */
final class DyadicFilter implements Filter {
    static final int LEVELS = 13;

    private static final int BLOCK = 1 << 14;
    private static final int MOST_REACH = 2048;

    /** The prefix sum through a block's sample i stands at i + C, and its output at i: one array aligns both. */
    private static final int C = BLOCK + MOST_REACH;

    private static final int TILE = 2048;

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
        double[] sums = new double[C + Math.min(BLOCK, to - from) + MOST_REACH];
        for (int start = from; start < to; start += BLOCK) {
            int length = Math.min(BLOCK, to - start);
            source.copyTo(start - reach, sums, C - reach, length + 2 * reach);
            TopHatFilter.accumulate(sums, C - reach, C + 4);
            narrowMeans(sums, length);
            TopHatFilter.accumulate(sums, C + length + 3, C + length + reach);
            for (int tile = 0; tile < length; tile += TILE) {
                addWideMeans(sums, tile, Math.min(length, tile + TILE));
            }
            sink.add(sums, 0, length);
        }
    }

    /** Carries the prefix sum on, with its last nine values in registers. */
    private void narrowMeans(double[] sums, int length) {
        double f1 = factors[0];
        double f2 = factors[1];
        double f4 = factors[2];
        double f8 = factors[3];
        double before4 = sums[C - 4];
        double before3 = sums[C - 3];
        double before2 = sums[C - 2];
        double before1 = sums[C - 1];
        double here = sums[C];
        double after1 = sums[C + 1];
        double after2 = sums[C + 2];
        double after3 = sums[C + 3];
        for (int i = 0; i < length; i++) {
            double after4 = after3 + sums[i + C + 4];
            sums[i + C + 4] = after4;
            sums[i] = f1 * (here - before1)
                    + f2 * (after1 - before1)
                    + (f4 * (after2 - before2) + f8 * (after4 - before4));
            before4 = before3;
            before3 = before2;
            before2 = before1;
            before1 = here;
            here = after1;
            after1 = after2;
            after2 = after3;
            after3 = after4;
        }
    }

    /** Two widths a loop, since a longer body is not unrolled. Sums beyond the reach are 0, as are their factors. */
    private void addWideMeans(double[] sums, int from, int to) {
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
        if (reach >= 2048) {
            add4096(sums, factors[12], from, to);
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

    private static void add4096(double[] s, double f, int from, int to) {
        for (int i = from; i < to; i++) {
            s[i] += f * (s[i + C + 2048] - s[i + C - 2048]);
        }
    }
}
