package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.solar.internal.quality.Thresholds.Counter;
import io.github.sunramp.solar.internal.quality.Thresholds.Step;

/** Tells an energy counter, which only rises or rests until it is reset, from a rate. */
final class CounterScan {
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
        this.stride = (long) Math.ceil(Counter.SPACING / window.step);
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
        return falls > Counter.SETTLING_FALLS + rises / Counter.SETTLING_PART;
    }

    private void add(double value) {
        if (value > last) {
            rises++;
            risingSince = risingSince < 0 ? next : risingSince;
        } else if (value < last) {
            // A sensor's noise at night falls to nothing too, but after no long rise.
            boolean reset = value >= 0
                    && value < last / Counter.RESET_DEPTH_PART
                    && rises >= risesAtFall + Counter.RISES_BEFORE_RESET;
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
        boolean rising = rises >= Counter.LEAST_RISES
                && falls <= rises / Counter.FALL_PART
                && resets <= rises / Counter.RESET_PART
                && window.step <= Step.TIME_OF_DAY;
        boolean overnight = longestRise * window.step > Counter.LONGEST_MORNING && rests >= rises / Counter.REST_PART;
        return rising && (labelledEnergy || overnight || resets >= Counter.LEAST_RESETS);
    }
}
