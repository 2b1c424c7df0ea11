package io.github.sunramp.internal.block;

/** A stretch of a source, continued without end on both sides by reflection, the end sample repeated. */
public final class Mirror implements Source {
    private final Source source;
    private final int start;
    private final int size;

    /** Mirrors {@code source} at {@code start} (included) and {@code end} (excluded); indices keep their meaning. */
    public Mirror(Source source, int start, int end) {
        this.source = source;
        this.start = start;
        this.size = end - start;
    }

    /** The index of the stretch's first value. */
    public int start() {
        return start;
    }

    /** The number of values after which the mirrored sequence repeats. */
    public int period() {
        return 2 * size;
    }

    @Override
    public void copyTo(int from, double[] target, int offset, int length) {
        int period = period();
        int done = 0;
        while (done < Math.min(length, period)) {
            int phase = Math.floorMod(from + done - start, period);
            int count = Math.min(length - done, (phase < size ? size : period) - phase);
            if (phase < size) {
                source.copyTo(start + phase, target, offset + done, count);
            } else {
                source.copyTo(start + period - phase - count, target, offset + done, count);
                reverse(target, offset + done, count);
            }
            done += count;
        }
        while (done < length) {
            int whole = done - done % period;
            int count = Math.min(length - done, whole);
            System.arraycopy(target, offset + done - whole, target, offset + done, count);
            done += count;
        }
    }

    private static void reverse(double[] values, int offset, int length) {
        for (int low = offset, high = offset + length - 1; low < high; low++, high--) {
            double swapped = values[low];
            values[low] = values[high];
            values[high] = swapped;
        }
    }
}
