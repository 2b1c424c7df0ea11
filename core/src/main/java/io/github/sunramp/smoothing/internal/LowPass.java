package io.github.sunramp.smoothing.internal;

import io.github.sunramp.internal.block.Filter;
import io.github.sunramp.internal.block.Mirror;
import io.github.sunramp.internal.block.Sink;
import io.github.sunramp.series.TimeSeries;

/** A first-order low pass that starts from a run's first sample: y[i] = a·y[i−1] + (1 − a)·x[i]. */
public record LowPass(double memory) implements Filter {
    /** What is older than the reach counts for less than this, which rounding loses. */
    private static final double FORGOTTEN = 1e-20;

    private static final int BLOCK = 2048;

    /** The output that follows another. */
    public double after(double output, double input) {
        double left = memory * (output - input);
        // A night of zeros would otherwise decay into subnormal numbers, which are slow.
        return Math.abs(left) < 1e-290 ? input : input + left;
    }

    @Override
    public int reach() {
        return (int) Math.min(TimeSeries.MAX_SIZE, Math.ceil(Math.abs(Math.log(FORGOTTEN) / Math.log(memory))));
    }

    @Override
    public void apply(Mirror source, int from, int to, Sink sink) {
        int first = Math.max(source.start(), from - reach());
        double[] block = new double[Math.min(BLOCK, to - first)];
        source.copyTo(first, block, 0, 1);
        double output = block[0];
        for (int start = first; start < to; start += BLOCK) {
            int length = Math.min(BLOCK, to - start);
            source.copyTo(start, block, 0, length);
            for (int i = 0; i < length; i++) {
                output = after(output, block[i]);
                block[i] = output;
            }
            int unwanted = Math.max(0, from - start);
            if (unwanted < length) {
                sink.add(block, unwanted, length - unwanted);
            }
        }
    }
}
