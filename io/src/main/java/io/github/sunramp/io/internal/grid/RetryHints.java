package io.github.sunramp.io.internal.grid;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an abandoned attempt at reading in blocks found out late in a record, for the next to know from the start. */
public final class RetryHints {
    private static final int MAX_ATTEMPTS = 6;

    private final Map<String, double[]> reaches = new HashMap<>();
    private int attempts;
    private boolean whole;
    private boolean mixedOffsets;

    @Nullable
    Duration step;

    @Nullable
    Grid grid;

    /** Ends an attempt, because the blocks handed over are not those of the whole record. */
    public static final class Restart extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Restart() {
            super(null, null, false, false);
        }
    }

    /** Whether the record has to be read whole. */
    public boolean needsWhole() {
        return whole || attempts >= MAX_ATTEMPTS;
    }

    /** Whether the stamps are known to carry several offsets. */
    public boolean hasMixedOffsets() {
        return mixedOffsets;
    }

    /** The end of an attempt on a record that cannot be read in blocks. */
    public Restart restartWhole() {
        whole = true;
        return restart();
    }

    /** The end of an attempt that took the first stamps' offset for that of all. */
    public Restart restartWithMixedOffsets() {
        mixedOffsets = true;
        return restart();
    }

    Restart restart() {
        attempts++;
        return new Restart();
    }

    /** The least and the most that a column has shown in any attempt; the caller widens it. */
    double[] reach(String column) {
        return reaches.computeIfAbsent(
                column, name -> new double[] {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY});
    }
}
