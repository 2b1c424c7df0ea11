package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.series.internal.Quantity;
import java.math.BigDecimal;

/** Finds one value held for 30 minutes and 6 samples, unless a limit, the night or a coarse logger explains it. */
final class FrozenScan {
    private static final double SHORTEST_SECONDS = 1800;

    /** No limit is held for so long, since night comes first. */
    private static final double ENDLESS_SECONDS = 20 * 3600;

    private static final double NEARBY_SECONDS = 6 * 3600;

    private final Window window;
    private final Levels levels;
    private final Quantity quantity;
    private final int shortest;
    private long next;

    /** The run that reached the end of the last view. */
    private double openValue = Double.NaN;

    private long openStart;
    private boolean openFrozen;

    FrozenScan(Window window, Levels levels, Quantity quantity) {
        this.window = window;
        this.levels = levels;
        this.quantity = quantity;
        this.shortest = (int) Math.min(window.margin, Math.max(6, Math.ceil(SHORTEST_SECONDS / window.step)));
    }

    void scan() {
        if (window.step > 3600 || quantity == Quantity.OTHER) {
            return;
        }
        double[] values = window.values;
        int i = window.resume(next);
        if (i < window.filled && values[i] == openValue) {
            i = judge(openStart, i, openFrozen);
        } else {
            openValue = Double.NaN;
        }
        // Every run that is long enough holds two probes.
        int half = shortest / 2;
        double least = levels.peak() / 200;
        while (i < window.to + half && i + half < window.filled) {
            if (values[i] == values[i + half] && values[i] > least) {
                int start = i;
                while (start > 0 && values[start - 1] == values[i]) {
                    start--;
                }
                i = judge(window.origin + start, i, false);
            } else {
                i += half;
            }
        }
        next = window.origin + i;
    }

    /** Judges the run that began at an index of the record and holds a place, and returns the place after it. */
    private int judge(long began, int place, boolean known) {
        double value = window.values[place];
        int end = place;
        while (end < window.filled && window.values[end] == value) {
            end++;
        }
        int start = (int) Math.max(0, began - window.origin);
        long length = window.origin + end - began;
        boolean frozen = known || (length >= shortest && isFrozen(start, end, length * window.step));
        if (frozen) {
            window.flag(Fault.FROZEN, Math.max(start, window.from), end);
        }
        openValue = end == window.filled ? value : Double.NaN;
        openStart = began;
        openFrozen = frozen;
        return end;
    }

    private boolean isFrozen(int start, int end, double seconds) {
        double value = window.values[start];
        double peak = levels.peak();
        boolean index = quantity == Quantity.INDEX || (quantity == Quantity.UNKNOWN && levels.isIndexLike());
        if (!levels.hasCourse() || (index && value > 0.4 && value < 1.6)) {
            return false;
        }
        double entry = window.isSound(start - 1) ? Math.abs(window.values[start - 1] - value) : 0;
        double exit = window.isSound(end) ? Math.abs(window.values[end] - value) : 0;
        if (value < peak / 20 && (exit < peak / 5 || window.step > 900)) {
            return false;
        }
        if (seconds >= ENDLESS_SECONDS) {
            // A sensor's offset holds through a polar night.
            return value > 20 || !quantity.mayBeIrradiance() || entry + exit > peak / 5;
        }
        Surroundings around = new Surroundings(window, start, end, Math.max(16, Math.min(shortest, 256)));
        double quantum = around.quantum();
        double edge = Math.max(entry, exit);
        boolean gentle = edge <= 2.5 * quantum || around.movesBy(edge / 2);
        boolean rounded = around.isFlat()
                || gentle
                || (value <= 50 * quantum && (exit <= 10 * quantum || seconds < 4 * SHORTEST_SECONDS));
        return !rounded && !isLimit(start, end, value);
    }

    /** Whether the value is one at which an inverter clips, a plant is curtailed, or a sensor rests at night. */
    private boolean isLimit(int start, int end, double value) {
        int reach = (int) Math.min(window.margin, NEARBY_SECONDS / window.step);
        double least = value;
        double most = value;
        int digits = 0;
        for (int i = start - reach; i < end + reach; i = i == start ? end : i + 1) {
            if (window.isSound(i)) {
                least = Math.min(least, window.values[i]);
                most = Math.max(most, window.values[i]);
                digits = Math.abs(i - start) <= 3 || (i - start) % (1 + reach / 16) == 0
                        ? Math.max(digits, digits(window.values[i]))
                        : digits;
            }
        }
        if (least >= 0.9 * value && value < levels.peak() / 2) {
            return value < levels.peak() / 5;
        }
        if (quantity.isIrradiance()) {
            return most <= value && value >= 1000;
        }
        boolean setPoint = quantity == Quantity.POWER && digits(value) <= Math.min(3, digits - 2);
        return most <= 1.02 * value || setPoint;
    }

    private static int digits(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().precision();
    }
}
