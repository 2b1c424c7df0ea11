package io.github.sunramp.solar.internal.quality;

/**
 * Finds markers, absurd values, dropouts and spikes. Each begins with a jump by a factor of 1.5 or after a gap, so one
 * cheap test lets nearly all samples pass.
 */
final class JumpScan {
    private static final int BRIEF = 3;
    private static final int REACH = 16;
    private static final double MINUTE = 60;
    private static final double HOUR = 3600;

    /** At steps up to so many seconds, a break in the clouds lasts more than three samples. */
    private static final double FASTEST_CLOUD = 2;

    /** No sensor on the ground reads more than this many W/m² for a moment between far lower values. */
    private static final double BRIGHTEST_CLOUD_EDGE = 1600;

    private final Window window;
    private final Levels levels;
    private final Quantity quantity;
    private long next;
    private double most;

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

    /** The first place whose value is missing, or differs from the one before by a factor of 1.5 and a floor. */
    static int nextJump(double[] values, int from, int to, double floor) {
        for (int i = from; i < to; i++) {
            double before = values[i - 1];
            double value = values[i];
            if (!(Math.abs(value - before) <= floor + 0.19 * Math.abs(value + before))) {
                return i;
            }
        }
        return Math.max(from, to);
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
        if (!(highest < sides / 10 && sides > peak / 50 && sides > -8 * levels.trough())) {
            return start;
        }
        // Clouds leave the diffuse light, so only a fault brings darkness.
        boolean dark = highest < sides / 50;
        // An inverter may stop in dim light, but a sensor does not go dark, and nothing does within seconds.
        boolean abrupt = dark && (quantity.isIrradiance() || window.step <= FASTEST_CLOUD);
        boolean lit = sides > peak / (abrupt && sides > 20 ? 20 : 5);
        boolean fine = window.step <= 5 * MINUTE;
        Surroundings around = new Surroundings(window, start, end, REACH);
        boolean found;
        if (end - start > BRIEF) {
            found = dark && lit && enclosed && window.step <= 15 * MINUTE && !around.isFlat();
        } else if (!enclosed) {
            found = dark && lit && fine;
        } else if (fine) {
            // On a plane that faces the sun, as modules do, a cloud can take over nine tenths of the light.
            boolean cloud = quantity.facesTheSun()
                    || (quantity == Quantity.POWER && highest > sides / 16 && sides < 8 * around.step(1));
            found = dark ? lit || (sides > peak / 20 && sides > 8 * around.step(0.5)) : lit && !cloud;
        } else {
            found = highest < sides / 200 && sides > peak / 10;
        }
        return flagIf(found && !isCoarse(around, sides), Fault.DROPOUT, start, end);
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
        // Until the record has seen a summer, the sun may yet outdo its peak.
        boolean seenFullSun = (window.origin + window.filled) * window.step >= 300 * 86_400.0 && !levels.isIndexLike();
        boolean fine = window.step <= 5 * MINUTE;
        if (enclosed ? !overPeak && quantity == Quantity.BEAM_IRRADIANCE : !fine || value < 2 * peak) {
            return false;
        }
        boolean inWatts = quantity.isIrradiance() || (quantity == Quantity.UNKNOWN && fine && peak < 1600);
        boolean overAnyEdge = inWatts && value > Math.max(BRIGHTEST_CLOUD_EDGE, 1.25 * peak);
        if ((overPeak && seenFullSun) || (overAnyEdge && (overPeak || value > 2 * sides))) {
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
                || (outOfDarkness && rise > 5 * around.step(0.75))
                || (enclosed && fine && rise > calm * around.step(1) && rise > peak / 5);
        return found && !isCoarse(around, rise);
    }

    /** How many times a dull day's peak a brief break in its clouds can reach. */
    private double highestBreak() {
        if (window.step <= FASTEST_CLOUD) {
            return 1.6;
        }
        return window.step > 5 * MINUTE || quantity.facesTheSun() ? 4 : 2.7;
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
