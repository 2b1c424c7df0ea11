package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.series.internal.Quantity;
import io.github.sunramp.solar.internal.quality.Thresholds.Daylight;
import io.github.sunramp.solar.internal.quality.Thresholds.Days;
import io.github.sunramp.solar.internal.quality.Thresholds.Dropout;
import io.github.sunramp.solar.internal.quality.Thresholds.Jump;
import io.github.sunramp.solar.internal.quality.Thresholds.Light;
import io.github.sunramp.solar.internal.quality.Thresholds.Peak;
import io.github.sunramp.solar.internal.quality.Thresholds.Rounding;
import io.github.sunramp.solar.internal.quality.Thresholds.Spike;
import io.github.sunramp.solar.internal.quality.Thresholds.Step;

/**
 * Finds markers, absurd values, dropouts and spikes. Each begins with a jump by a factor of 1.5 or after a gap, so one
 * cheap test lets nearly all samples pass.
 */
final class JumpScan {
    private final Window window;
    private final Levels levels;
    private final Quantity quantity;
    private long next;
    private double most;
    private double highestSound;
    private double largestRise;
    private double largestFall;

    JumpScan(Window window, Levels levels, Quantity quantity) {
        this.window = window;
        this.levels = levels;
        this.quantity = quantity;
    }

    void scan() {
        double floor = levels.peak() / Jump.FLOOR_PART;
        int i = window.resume(next);
        most = 0;
        while (i < window.to) {
            i = Double.isNaN(window.values[i]) ? GapWalk.nextPresent(window.values, i, window.to) : examine(i);
            // What follows a gap or a bad sample has no jump to go by.
            if (window.isSound(i - 1)) {
                i = nextJump(window.values, i, window.to, floor);
            }
        }
        next = window.origin + i;
    }

    /** The greatest value to which the latest span jumps. */
    double most() {
        return most;
    }

    /** The greatest value to which the record has jumped without being suspect. */
    double highestSound() {
        return highestSound;
    }

    /** The size of the largest sound jump so far, up or down; 0 if the record has had none. */
    double largest(boolean up) {
        return up ? largestRise : largestFall;
    }

    /** Whether no bad sample borders a gap. */
    boolean isClean(GapWalk.Gap gap) {
        return gap.from() > window.origin
                && window.isSound((int) (gap.from() - window.origin) - 1)
                && window.isSound((int) (gap.to() - window.origin));
    }

    /** The first place whose value is missing, or differs from the one before by a factor of 1.5 and a floor. */
    static int nextJump(double[] values, int from, int to, double floor) {
        for (int i = from; i < to; i++) {
            if (isJump(values[i - 1], values[i], floor)) {
                return i;
            }
        }
        return Math.max(from, to);
    }

    static boolean isJump(double before, double value, double floor) {
        return !(Math.abs(value - before) <= floor + Jump.SUM_SHARE * Math.abs(value + before));
    }

    /** Judges what starts at a place, and returns the place after it. */
    private int examine(int start) {
        double value = window.values[start];
        most = Math.max(most, value);
        int end = LoggerMarkers.isCandidate(value) ? markers(start) : start;
        if (end > start) {
            return end;
        }
        double before = neighbour(start - 1, -1);
        if (isAbsurd(value) && !(Math.abs(before) > Math.abs(value) / Jump.ABSURD_LEAP_PART)) {
            while (end < window.filled && isAbsurd(window.values[end])) {
                end++;
            }
            window.flag(Fault.ABSURD, start, end);
        } else if (levels.hasCourse() && window.step <= Step.COARSE && quantity != Quantity.OTHER) {
            end = value > before ? start : dropout(start, before);
            end = end > start || value < before ? end : spike(start, before);
        }
        if (end == start && window.isSound(start - 1)) {
            highestSound = Math.max(highestSound, value);
            largestRise = Math.max(largestRise, value - before);
            largestFall = Math.max(largestFall, before - value);
        }
        return Math.max(end, start + 1);
    }

    private int markers(int start) {
        double[] values = window.values;
        int end = LoggerMarkers.endOfRun(values, start, window.filled);
        double before = LoggerMarkers.before(values, start);
        double after = end < window.filled ? values[end] : Double.NaN;
        for (int i = start; i < end; i++) {
            double reach = values[i] < 0 ? levels.trough() : levels.peak() > 0 ? levels.peak() : Double.NaN;
            if (!Double.isNaN(values[i]) && LoggerMarkers.isFar(values[i], before, after, reach)) {
                window.flag(Fault.MARKER, i, i + 1);
            }
        }
        // A lone candidate that is no marker may still be a spike or a dropout.
        return end == start + 1 && window.isSound(start) ? start : end;
    }

    private boolean isAbsurd(double value) {
        double size = Math.max(levels.peak(), -levels.trough());
        return size > 0
                && (Math.abs(value) > Jump.ABSURD_FACTOR * size
                        || (levels.hasCourse() && value < -size && size > Jump.ABSURD_NEGATIVE_PEAK));
    }

    private int dropout(int start, double before) {
        double peak = levels.peak();
        double[] values = window.values;
        double level = Double.isNaN(before) ? peak / Peak.BRIGHT_PART : before;
        if (quantity == Quantity.BEAM_IRRADIANCE
                || level < peak / Daylight.PEAK_PART
                || values[start] >= level / Dropout.DEPTH_PART) {
            return start;
        }
        int last = Math.min(
                window.filled,
                start + (int) Math.max(Jump.BRIEF_SAMPLES, Math.min(window.margin, Dropout.LONGEST / window.step)));
        int end = start;
        double highest = values[start];
        while (end < last && values[end] < level / Dropout.DEPTH_PART) {
            highest = Math.max(highest, values[end++]);
        }
        double after = neighbour(end, 1);
        boolean enclosed = !Double.isNaN(before) && !Double.isNaN(after);
        double sides = enclosed ? Math.min(before, after) : Double.isNaN(before) ? after : before;
        // A sensor's offset at night wanders about zero.
        double offset = -levels.trough()
                * (quantity.isIrradiance() && sides > Light.OFFSET_WATTS
                        ? Dropout.SENSOR_OFFSET_FACTOR
                        : Dropout.OFFSET_FACTOR);
        if (!(highest < sides / Dropout.DEPTH_PART && sides > peak / Daylight.PEAK_PART && sides > offset)) {
            return start;
        }
        // Clouds leave the diffuse light, so only a fault brings darkness.
        boolean dark = highest < sides / Dropout.DARK_PART;
        // An inverter may stop in dim light, but a sensor does not go dark, and nothing does within seconds.
        boolean abrupt = dark && (quantity.isIrradiance() || window.step <= Step.FASTEST_CLOUD);
        boolean dim = sides > peak / Dropout.DIM_PART;
        boolean lit =
                sides > peak / Dropout.LIT_PART || (abrupt && sides > (dim ? Dropout.DIM_SIDES : Dropout.FAINT_SIDES));
        boolean fine = window.step <= Step.FINE;
        NearbySteps around = new NearbySteps(window, start, end, Jump.NEARBY_STEPS);
        boolean found;
        if (end - start > Jump.BRIEF_SAMPLES) {
            found = dark && lit && enclosed && window.step <= Step.MEDIUM && !around.movesBy(sides);
        } else if (!enclosed) {
            found = dark && lit && fine;
        } else if (dark) {
            found = lit || (dim && sides > Dropout.CALM_FACTOR * around.median());
        } else {
            found = sides > peak / Peak.BRIGHT_PART && highest < deepestCloud(around, sides) * sides;
        }
        return flagIf(found && !isRounding(around, sides), Fault.DROPOUT, start, end);
    }

    /** The least share of its neighbours' light that a cloud can leave a few samples. */
    private double deepestCloud(NearbySteps around, double sides) {
        if (window.step > Step.FINE) {
            // A whole storm fits between two sunny samples.
            return window.step > Step.MEDIUM ? Dropout.STORM_SHARE : Dropout.TILTED_SHADOW_SHARE;
        }
        // Clipping hides the clouds about a shadow.
        boolean cloudy = sides < Dropout.CLOUDY_FACTOR * around.largest()
                || (quantity == Quantity.POWER && around.median() == 0);
        return cloudy && (quantity.facesTheSun() || quantity == Quantity.POWER)
                ? Dropout.TILTED_SHADOW_SHARE
                : Dropout.SHADOW_SHARE;
    }

    private int spike(int start, double before) {
        double peak = levels.peak();
        double[] values = window.values;
        if (values[start] < peak / Spike.LEAST_PART) {
            return start;
        }
        double lowest = values[start];
        double highest = lowest;
        for (int end = start + 1; end <= start + Jump.BRIEF_SAMPLES && window.isSound(end - 1); end++) {
            lowest = Math.min(lowest, values[end - 1]);
            highest = Math.max(highest, values[end - 1]);
            if (values[start] < Math.min(highest / Spike.SIDES_FACTOR, Spike.OVER_PEAK_FACTOR * peak)) {
                // A cloud's edge came just before whatever follows.
                return start;
            }
            double after = neighbour(end, 1);
            double sides = Double.isNaN(before) ? after : Double.isNaN(after) ? before : Math.max(before, after);
            if (lowest > Spike.SIDES_FACTOR * sides
                    && isSpike(start, end, highest, sides, !Double.isNaN(before + after))) {
                return flagIf(true, Fault.SPIKE, start, end);
            }
        }
        return longSpike(start, before);
    }

    /** A spell at many times the peak with sudden ends, as from a wrong multiplier. */
    private int longSpike(int start, double before) {
        double least = Spike.SPELL_FACTOR * Math.max(levels.peak(), before);
        int end = start;
        while (end < window.filled && window.values[end] > least) {
            end++;
        }
        return flagIf(
                end > start + Jump.BRIEF_SAMPLES && neighbour(end, 1) < least / Spike.SPELL_END_PART,
                Fault.SPIKE,
                start,
                end);
    }

    /** Sun through a hole in a dull day's clouds also tops the record's peak, so that alone is not enough. */
    private boolean isSpike(int start, int end, double value, double sides, boolean enclosed) {
        double peak = levels.peak();
        boolean overPeak = value > Spike.OVER_PEAK_FACTOR * peak;
        boolean fine = window.step <= Step.FINE;
        if (enclosed
                ? !overPeak && quantity == Quantity.BEAM_IRRADIANCE
                : !fine || value < Spike.ONE_SIDED_FACTOR * peak) {
            return false;
        }
        boolean inWatts =
                quantity.isIrradiance() || (quantity == Quantity.UNKNOWN && fine && peak < Light.CLOUD_EDGE_WATTS);
        boolean overAnyEdge = inWatts && value > Math.max(Light.CLOUD_EDGE_WATTS, Spike.OVER_EDGE_FACTOR * peak);
        // A bright record's cloud edges come near that limit, but take longer than a few seconds.
        boolean sheer =
                value > Spike.SHEER_FACTOR * sides && (window.step <= Step.FASTEST_CLOUD || value > Spike.SHEER_WATTS);
        if ((overPeak && days() >= Days.YEAR) || (overAnyEdge && (overPeak || sheer))) {
            return true;
        }
        boolean outOfDarkness =
                value > Spike.DARKNESS_FACTOR * sides && (end - start) * window.step <= Spike.DARKNESS_LONGEST;
        if (!overPeak && !outOfDarkness && window.step > Step.CLOUD_EDGES) {
            return false;
        }
        double rise = value - sides;
        double calm = overPeak || window.step <= Step.FASTEST_CLOUD ? Spike.FAST_CALM_FACTOR : Spike.CALM_FACTOR;
        // Most are a cloud's edge, which the nearest step shows.
        boolean restless = window.isSound(start - 2)
                && rise < calm * Math.abs(window.values[start - 1] - window.values[start - 2]);
        if (!overPeak && !outOfDarkness && (restless || rise <= peak / Spike.RISE_PART)) {
            return false;
        }
        NearbySteps around = new NearbySteps(window, start, end, Jump.NEARBY_STEPS);
        boolean found = value > brightestBreak() * peak
                || (overPeak
                        && enclosed
                        && value > Spike.SHEER_FACTOR * Math.min(sides, peak)
                        && isPeakTheSun()
                        && standsAlone(start, value))
                || (outOfDarkness && rise > Spike.DARKNESS_CALM_FACTOR * around.upperQuartile())
                || (enclosed && fine && rise > calm * around.largest() && rise > peak / Spike.RISE_PART);
        return found && !isRounding(around, rise);
    }

    /** How many times a dull day's peak a brief break in its clouds can reach. */
    private double brightestBreak() {
        if (window.step <= Step.FASTEST_CLOUD) {
            return Spike.OVER_PEAK_FACTOR;
        }
        // The longer the record, the surer that it has seen full sun. Irradiance has its own limit in W/m².
        double days = quantity.isIrradiance() ? 0 : days();
        if (days >= Days.FORTNIGHT) {
            return days >= Days.MONTH ? Spike.MONTH_BREAK_FACTOR : Spike.FORTNIGHT_BREAK_FACTOR;
        }
        boolean steep = quantity.facesTheSun() || window.step > (days >= Days.WEEK ? Step.MEDIUM : Step.FINE);
        return steep ? Spike.TILTED_BREAK_FACTOR : Spike.BREAK_FACTOR;
    }

    /** Whether the peak has to stand for full sun, in a record that cannot be held to a limit in W/m². */
    private boolean isPeakTheSun() {
        boolean inOtherUnit = quantity == Quantity.POWER
                || levels.peak() > Light.CLOUD_EDGE_WATTS
                || levels.peak() < Light.OFFSET_WATTS;
        return !quantity.isIrradiance()
                && !levels.isIndexLike()
                && (days() >= Days.FORTNIGHT
                        || window.step <= Spike.ALONE_STEP
                        || (inOtherUnit && window.step <= Step.CLOUD_EDGES));
    }

    /** Whether nothing within a day lies well over the peak and near a spike. Breaks in a dull sky come in all sizes. */
    private boolean standsAlone(int start, double value) {
        double peak = levels.peak();
        double near = Math.max(Spike.ALONE_FACTOR * peak, value / Spike.SIDES_FACTOR);
        int end = Math.min(window.filled, start + window.margin);
        for (int i = Math.max(0, start - window.margin); i < end; i++) {
            if (window.values[i] > near && window.values[i] < Spike.OVER_PEAK_FACTOR * peak) {
                return false;
            }
        }
        return true;
    }

    /** The days in view so far, less those that lack light. A clear-sky index has no full sun to see. */
    private double days() {
        double seconds = Math.min(window.origin + window.filled, Days.LIT_PART * levels.positiveCount()) * window.step;
        return levels.isIndexLike() ? 0 : seconds / Thresholds.DAY;
    }

    /** Whether a change is one that a logger of few digits makes by rounding. */
    private static boolean isRounding(NearbySteps around, double change) {
        return around.isFlat()
                ? change <= 1 && Math.abs(Math.IEEEremainder(Math.log10(change), 1)) < 1e-6
                : change < Rounding.JUMP_FACTOR * around.resolution() && around.resolution() < Rounding.COARSEST;
    }

    private int flagIf(boolean found, Fault fault, int start, int end) {
        if (!found) {
            return start;
        }
        window.flag(fault, start, end);
        return end;
    }

    /** The nearest sound value from a place on, across a brief gap; NaN if there is none. */
    private double neighbour(int place, int direction) {
        int reach = window.step <= Step.FINE ? Jump.BRIEF_SAMPLES : 0;
        for (int k = 0, i = place; k <= reach; k++, i += direction) {
            if (window.isSound(i) && (direction < 0 || !LoggerMarkers.isCandidate(window.values[i]))) {
                return window.values[i];
            }
        }
        return Double.NaN;
    }
}
