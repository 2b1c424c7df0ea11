package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.series.internal.Quantity;
import io.github.sunramp.solar.internal.quality.Thresholds.Frozen;
import io.github.sunramp.solar.internal.quality.Thresholds.Index;
import io.github.sunramp.solar.internal.quality.Thresholds.Jump;
import io.github.sunramp.solar.internal.quality.Thresholds.Light;
import io.github.sunramp.solar.internal.quality.Thresholds.Step;
import java.math.BigDecimal;

/** Finds one value held for 30 minutes and 6 samples, unless a limit, the night or a coarse logger explains it. */
final class FrozenScan {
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
        this.shortest =
                (int) Math.min(window.margin, Math.max(Frozen.LEAST_SAMPLES, Math.ceil(Frozen.SHORTEST / window.step)));
    }

    void scan() {
        if (window.step > Step.COARSE || quantity == Quantity.OTHER) {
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
        double least = levels.peak() / Frozen.LEAST_PART;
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
        if (!levels.hasCourse() || (index && value > Index.LEAST_CLEAR && value < Index.MOST_CLEAR)) {
            return false;
        }
        double entry = window.isSound(start - 1) ? Math.abs(window.values[start - 1] - value) : 0;
        double exit = window.isSound(end) ? Math.abs(window.values[end] - value) : 0;
        if (value < peak / Frozen.DIM_PART && (exit < peak / Frozen.LEAP_PART || window.step > Step.MEDIUM)) {
            return false;
        }
        if (seconds >= Frozen.ENDLESS) {
            // A sensor's offset holds through a polar night.
            return value > Light.OFFSET_WATTS || !quantity.mayBeIrradiance() || entry + exit > peak / Frozen.LEAP_PART;
        }
        NearbySteps around = new NearbySteps(
                window, start, end, Math.max(Jump.NEARBY_STEPS, Math.min(shortest, Frozen.MOST_NEARBY_STEPS)));
        double resolution = around.resolution();
        double edge = Math.max(entry, exit);
        boolean gentle = edge <= Frozen.GENTLE_FACTOR * resolution || around.movesBy(edge / 2);
        boolean rounded = around.isFlat()
                || gentle
                || (value <= Frozen.COARSE_FACTOR * resolution
                        && (exit <= Frozen.COARSE_EXIT_FACTOR * resolution || seconds < Frozen.COARSE_LONGEST));
        return !rounded && !isLimit(start, end, value);
    }

    /** Whether the value is one at which an inverter clips, a plant is curtailed, or a sensor rests at night. */
    private boolean isLimit(int start, int end, double value) {
        int reach = (int) Math.min(window.margin, Frozen.NEARBY / window.step);
        double least = value;
        double most = value;
        int digits = 0;
        for (int i = start - reach; i < end + reach; i = i == start ? end : i + 1) {
            if (window.isSound(i)) {
                least = Math.min(least, window.values[i]);
                most = Math.max(most, window.values[i]);
                // Counting digits is slow, so the nearest values and a few of the others stand for all.
                boolean sampled =
                        Math.abs(i - start) <= Jump.BRIEF_SAMPLES || (i - start) % (1 + reach / Jump.NEARBY_STEPS) == 0;
                digits = sampled ? Math.max(digits, digits(window.values[i])) : digits;
            }
        }
        if (least >= Frozen.FLOOR_SHARE * value && value < levels.peak() / Frozen.FLOOR_PART) {
            return value < levels.peak() / Frozen.NIGHT_PART;
        }
        if (quantity.isIrradiance()) {
            return most <= value && value >= Light.FULL_SUN_WATTS;
        }
        boolean setPoint = quantity == Quantity.POWER
                && digits(value) <= Math.min(Frozen.SET_POINT_DIGITS, digits - Frozen.SPARE_DIGITS);
        return most <= Frozen.CEILING_FACTOR * value || setPoint;
    }

    private static int digits(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().precision();
    }
}
