package io.github.sunramp.study;

import io.github.sunramp.study.internal.sizing.Estimate;
import io.github.sunramp.study.internal.sizing.SizeError;

/**
 * What one sensor says of a plant's need, beside the true need.
 *
 * @param powerKw the simulated power, by which a case is small or large
 * @param truth in kW or kWh
 * @param most what the high size cannot pass
 * @param label the strategy, or the means' length, for a closer look
 */
record RangeCase(Source source, String label, double powerKw, Estimate estimate, double truth, double most) {
    /** Where a case comes from. Each source weighs the same. */
    record Source(Quantity quantity, String site, Kind kind) {}

    enum Quantity {
        IDEAL_POWER,
        IDEAL_ENERGY,
        BATTERY_POWER;

        SizeError inLibrary() {
            return switch (this) {
                case IDEAL_POWER -> SizeError.IDEAL_POWER;
                case IDEAL_ENERGY -> SizeError.IDEAL_ENERGY;
                case BATTERY_POWER -> SizeError.BATTERY_POWER;
            };
        }
    }

    enum Kind {
        /** Against the mean of a whole network. */
        WHOLE,
        /** Against the mean of a part of one, or over a part of a day. */
        PART,
        /** Against the simulation under the measured seconds, so that the plant model has no error. */
        SIMULATED
    }

    /** Sizes by their share of full sun. */
    enum Size {
        TINY,
        SMALL,
        MIDDLE,
        LARGE
    }

    /** The two ends of a range. */
    enum End {
        LOW,
        HIGH
    }

    /** The share of the cases that each end should leave outside. */
    private static final double TAIL = 0.1;

    /** About what a ramp of the floor's power takes, at 10% a minute. */
    private static final double FLOOR_KWH = 0.1;

    private static final double FLOOR_KW = Estimate.TINY * MeasuredNetwork.DC_KW;

    Size size() {
        double share = powerKw / MeasuredNetwork.DC_KW;
        return share < Estimate.TINY ? Size.TINY : share < 0.1 ? Size.SMALL : share < 0.3 ? Size.MIDDLE : Size.LARGE;
    }

    double bound(SizeError error, End end) {
        return end == End.LOW ? error.low(estimate) : Math.min(most, error.high(estimate));
    }

    /** How far the truth lies beyond an end, in ln(size); negative on the range's side of it. */
    double beyond(SizeError error, End end) {
        double floor = estimate.isRoot() ? FLOOR_KWH : FLOOR_KW;
        double over = Math.log(Math.max(floor, truth) / Math.max(floor, bound(error, end)));
        return end == End.HIGH ? over : -over;
    }

    /**
     * One end's part of the interval score of Gneiting and Raftery (2007). The two parts add up to the range's width, plus
     * ten times the distance of a truth outside it, so each end can be fitted alone.
     */
    double score(SizeError error, End end) {
        double beyond = beyond(error, end);
        return Math.max(0, beyond) / TAIL - beyond;
    }
}
