package io.github.sunramp.solar.internal.quality;

/** Tells an energy counter, which only rises or rests until it is reset, from a rate. */
final class CounterScan {
    private static final double SPACING_SECONDS = 1200;

    /** A clear morning only rises too, but not for so long. */
    private static final double LONGEST_MORNING_SECONDS = 13 * 3600;

    private final Window window;
    private final long stride;
    private long next;
    private double last = Double.NaN;
    private long rises;
    private long risesAtFall;
    private long rests;
    private long falls;
    private long resets;
    private long risingSince = -1;
    private long longestRise;

    CounterScan(Window window) {
        this.window = window;
        this.stride = (long) Math.ceil(SPACING_SECONDS / window.step);
    }

    void scan() {
        for (; next < window.origin + window.to && !isRuledOut(); next += stride) {
            int place = (int) (next - window.origin);
            if (window.isSound(place)) {
                add(window.values[place]);
            } else {
                rests++;
            }
        }
    }

    /** Whether so many falls have been seen that the rest of the record need not be looked at. */
    boolean isRuledOut() {
        return falls > 50 + rises / 10;
    }

    private void add(double value) {
        if (value > last) {
            rises++;
            risingSince = risingSince < 0 ? next : risingSince;
        } else if (value < last) {
            // A sensor's noise at night falls to nothing too, but after no long rise.
            boolean reset = value >= 0 && value < last / 5 && rises >= risesAtFall + 3;
            resets += reset ? 1 : 0;
            falls += reset ? 0 : 1;
            risesAtFall = rises;
            risingSince = -1;
        } else {
            rests++;
        }
        longestRise = risingSince < 0 ? longestRise : Math.max(longestRise, next - risingSince);
        last = value;
    }

    /** Whether the values count energy; labels that say so need less proof. */
    boolean isCounter(boolean labelledEnergy) {
        boolean rising = rises >= 6 && falls <= rises / 50 && resets <= rises / 4 && window.step <= 3 * 3600;
        boolean overnight = longestRise * window.step > LONGEST_MORNING_SECONDS && rests >= rises / 10;
        return rising && (labelledEnergy || overnight || resets >= 2);
    }
}
