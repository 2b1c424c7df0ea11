package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.series.internal.Quantity;

/**
 * Finds markers, absurd values, dropouts and spikes. Each begins with a jump by a factor of 1.5 or after a gap, so one
 * cheap test lets nearly all samples pass.
 */
final class JumpScan {
    private static final int BRIEF = 3;
    private static final int REACH = 16;
    private static final double MINUTE = 60;
    private static final double HOUR = 3600;
    private static final double DAY = 86_400;

    /** At steps up to so many seconds, a break in the clouds lasts more than three samples. */
    private static final double FASTEST_CLOUD = 2;

    /** On a plane that faces the sun, as modules do, a cloud can leave a fifteenth of the light, but not this share. */
    private static final double DEEPEST_SHADOW = 1.0 / 18;

    /** No sensor on the ground reads more than this many W/m² for a moment between far lower values. */
    private static final double BRIGHTEST_CLOUD_EDGE = 1600;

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
        double floor = levels.peak() / 100;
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
        return !(Math.abs(value - before) <= floor + 0.19 * Math.abs(value + before));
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
        if (isAbsurd(value) && !(Math.abs(before) > Math.abs(value) / 20)) {
            while (end < window.filled && isAbsurd(window.values[end])) {
                end++;
            }
            window.flag(Fault.ABSURD, start, end);
        } else if (levels.hasCourse() && window.step <= HOUR && quantity != Quantity.OTHER) {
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
        double before = LoggerMarkers.before(values, 0, start);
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
        return size > 0 && (Math.abs(value) > 25 * size || (levels.hasCourse() && value < -size && size > 50));
    }

    private int dropout(int start, double before) {
        double peak = levels.peak();
        double[] values = window.values;
        double level = Double.isNaN(before) ? peak / 5 : before;
        if (quantity == Quantity.BEAM_IRRADIANCE || level < peak / 50 || values[start] >= level / 10) {
            return start;
        }
        int last =
                Math.min(window.filled, start + (int) Math.max(BRIEF, Math.min(window.margin, 4 * HOUR / window.step)));
        int end = start;
        double highest = values[start];
        while (end < last && values[end] < level / 10) {
            highest = Math.max(highest, values[end++]);
        }
        double after = neighbour(end, 1);
        boolean enclosed = !Double.isNaN(before) && !Double.isNaN(after);
        double sides = enclosed ? Math.min(before, after) : Double.isNaN(before) ? after : before;
        // A sensor's offset at night wanders about zero.
        double offset = -levels.trough() * (quantity.isIrradiance() && sides > 20 ? 2 : 8);
        if (!(highest < sides / 10 && sides > peak / 50 && sides > offset)) {
            return start;
        }
        // Clouds leave the diffuse light, so only a fault brings darkness.
        boolean dark = highest < sides / 50;
        // An inverter may stop in dim light, but a sensor does not go dark, and nothing does within seconds.
        boolean abrupt = dark && (quantity.isIrradiance() || window.step <= FASTEST_CLOUD);
        boolean lit = sides > peak / 7 || (abrupt && sides > (sides > peak / 20 ? 10 : 20));
        boolean fine = window.step <= 5 * MINUTE;
        Surroundings around = new Surroundings(window, start, end, REACH);
        boolean found;
        if (end - start > BRIEF) {
            found = dark && lit && enclosed && window.step <= 15 * MINUTE && !around.movesBy(sides);
        } else if (!enclosed) {
            found = dark && lit && fine;
        } else if (dark) {
            found = lit || (sides > peak / 20 && sides > 8 * around.step(0.5));
        } else {
            found = sides > peak / 5 && highest < deepestCloud(around, sides) * sides;
        }
        return flagIf(found && !isCoarse(around, sides), Fault.DROPOUT, start, end);
    }

    /** The least share of its neighbours' light that a cloud can leave a few samples. */
    private double deepestCloud(Surroundings around, double sides) {
        if (window.step > 5 * MINUTE) {
            // A whole storm fits between two sunny samples.
            return window.step > 15 * MINUTE ? 1.0 / 25 : DEEPEST_SHADOW;
        }
        // Clipping hides the clouds about a shadow.
        boolean cloudy = sides < 100 * around.step(1) || (quantity == Quantity.POWER && around.step(0.5) == 0);
        return cloudy && (quantity.facesTheSun() || quantity == Quantity.POWER) ? DEEPEST_SHADOW : 0.1;
    }

    private int spike(int start, double before) {
        double peak = levels.peak();
        double[] values = window.values;
        if (values[start] < peak / 10) {
            return start;
        }
        double lowest = values[start];
        double highest = lowest;
        for (int end = start + 1; end <= start + BRIEF && window.isSound(end - 1); end++) {
            lowest = Math.min(lowest, values[end - 1]);
            highest = Math.max(highest, values[end - 1]);
            if (values[start] < Math.min(highest / 1.5, 1.6 * peak)) {
                // A cloud's edge came just before whatever follows.
                return start;
            }
            double after = neighbour(end, 1);
            double sides = Double.isNaN(before) ? after : Double.isNaN(after) ? before : Math.max(before, after);
            if (lowest > 1.5 * sides && isSpike(start, end, highest, sides, !Double.isNaN(before + after))) {
                return flagIf(true, Fault.SPIKE, start, end);
            }
        }
        return longSpike(start, before);
    }

    /** A spell at many times the peak with sudden ends, as from a wrong multiplier. */
    private int longSpike(int start, double before) {
        double least = 5 * Math.max(levels.peak(), before);
        int end = start;
        while (end < window.filled && window.values[end] > least) {
            end++;
        }
        return flagIf(end > start + BRIEF && neighbour(end, 1) < least / 3, Fault.SPIKE, start, end);
    }

    /** Sun through a hole in a dull day's clouds also tops the record's peak, so that alone is not enough. */
    private boolean isSpike(int start, int end, double value, double sides, boolean enclosed) {
        double peak = levels.peak();
        boolean overPeak = value > 1.6 * peak;
        boolean fine = window.step <= 5 * MINUTE;
        if (enclosed ? !overPeak && quantity == Quantity.BEAM_IRRADIANCE : !fine || value < 2 * peak) {
            return false;
        }
        boolean inWatts = quantity.isIrradiance() || (quantity == Quantity.UNKNOWN && fine && peak < 1600);
        boolean overAnyEdge = inWatts && value > Math.max(BRIGHTEST_CLOUD_EDGE, 1.25 * peak);
        // A bright record's cloud edges come near that limit, but take longer than a few seconds.
        boolean sheer = value > 2 * sides && (window.step <= FASTEST_CLOUD || value > 1.1 * BRIGHTEST_CLOUD_EDGE);
        if ((overPeak && days() >= 300) || (overAnyEdge && (overPeak || sheer))) {
            return true;
        }
        boolean outOfDarkness = value > 30 * sides && (end - start) * window.step <= HOUR;
        if (!overPeak && !outOfDarkness && window.step > MINUTE) {
            return false;
        }
        double rise = value - sides;
        double calm = overPeak || window.step <= FASTEST_CLOUD ? 15 : 100;
        // Most are a cloud's edge, which the nearest step shows.
        boolean restless = window.isSound(start - 2)
                && rise < calm * Math.abs(window.values[start - 1] - window.values[start - 2]);
        if (!overPeak && !outOfDarkness && (restless || rise <= peak / 5)) {
            return false;
        }
        Surroundings around = new Surroundings(window, start, end, REACH);
        boolean found = value > highestBreak() * peak
                || (overPeak
                        && enclosed
                        && value > 2 * Math.min(sides, peak)
                        && isPeakTheSun()
                        && standsAlone(start, value))
                || (outOfDarkness && rise > 5 * around.step(0.75))
                || (enclosed && fine && rise > calm * around.step(1) && rise > peak / 5);
        return found && !isCoarse(around, rise);
    }

    /** How many times a dull day's peak a brief break in its clouds can reach. */
    private double highestBreak() {
        if (window.step <= FASTEST_CLOUD) {
            return 1.6;
        }
        // The longer the record, the surer that it has seen full sun. Irradiance has its own limit in W/m².
        double days = quantity.isIrradiance() ? 0 : days();
        if (days >= 14) {
            return days >= 28 ? 1.9 : 2.2;
        }
        boolean steep = quantity.facesTheSun() || window.step > (days >= 7 ? 15 : 5) * MINUTE;
        return steep ? 4 : 2.7;
    }

    /** Whether the peak has to stand for full sun, in a record that cannot be held to a limit in W/m². */
    private boolean isPeakTheSun() {
        boolean inOtherUnit = quantity == Quantity.POWER || levels.peak() > BRIGHTEST_CLOUD_EDGE || levels.peak() < 20;
        return !quantity.isIrradiance()
                && !levels.isIndexLike()
                && (days() >= 14 || window.step <= 15 || (inOtherUnit && window.step <= MINUTE));
    }

    /** Whether nothing within a day lies well over the peak and near a spike. Breaks in a dull sky come in all sizes. */
    private boolean standsAlone(int start, double value) {
        double peak = levels.peak();
        double near = Math.max(1.2 * peak, value / 1.5);
        int end = Math.min(window.filled, start + window.margin);
        for (int i = Math.max(0, start - window.margin); i < end; i++) {
            if (window.values[i] > near && window.values[i] < 1.6 * peak) {
                return false;
            }
        }
        return true;
    }

    /** The days in view so far, less those that lack light. A clear-sky index has no full sun to see. */
    private double days() {
        double seconds = Math.min(window.origin + window.filled, 5 * levels.positiveCount()) * window.step;
        return levels.isIndexLike() ? 0 : seconds / DAY;
    }

    /** Whether a change is one that a logger of few digits makes by rounding. */
    private static boolean isCoarse(Surroundings around, double change) {
        return around.isFlat()
                ? change <= 1 && Math.abs(Math.IEEEremainder(Math.log10(change), 1)) < 1e-6
                : change < 8 * around.quantum() && around.quantum() < 100;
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
        int reach = window.step <= 5 * MINUTE ? BRIEF : 0;
        for (int k = 0, i = place; k <= reach; k++, i += direction) {
            if (window.isSound(i) && (direction < 0 || !LoggerMarkers.isCandidate(window.values[i]))) {
                return window.values[i];
            }
        }
        return Double.NaN;
    }
}
