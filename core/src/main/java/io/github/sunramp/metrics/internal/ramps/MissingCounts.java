package io.github.sunramp.metrics.internal.ramps;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.series.TimeSeries;

/** The number of missing samples in any range of a series, in constant time and under two bits a sample. Immutable. */
final class MissingCounts {
    private static final int BLOCK = 2048;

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
