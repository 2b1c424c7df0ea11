package io.github.sunramp.fleet;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.statistics.Moments;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * How much a {@link MeasuredFleet}'s output changes over an interval, as Hoff and Perez (2010) define it. Immutable.
 *
 * <p>The output variability is σ = √Var(Σ ΔP) / C (Eq. 1), with C the fleet's capacity and n − 1 in the variance. The
 * relative variability is σ over that of the same fleet in one place (§2.1.3), for which we take the weighted root mean
 * square of the plants' own σ, over the same times. Every sample counts, so nights lower σ but hardly change the ratio.
 */
public final class OutputVariability {
    private final Duration interval;
    private final double value;
    private final double relative;
    private final int count;
    private final List<String> warnings;

    OutputVariability(MeasuredFleet fleet, Duration interval) {
        LaggedRamps ramps = new LaggedRamps(fleet.ensemble(), interval);
        Moments moments = ramps.moments();
        List<String> doubts = new ArrayList<>(ramps.checkCount(moments.count(), 2));
        double variances = 0;
        double weights = 0;
        for (int i = 0; i < fleet.size(); i++) {
            double own = ramps.atSameTimes(fleet.plant(i)).moments().standardDeviation() / fleet.capacity(i);
            variances += fleet.weight(i) * own * own;
            weights += fleet.weight(i);
        }
        if (variances == 0) {
            doubts.add("no plant's ramps at " + interval
                    + " vary, so there is no relative variability; choose a period with clouds");
        }
        this.interval = interval;
        this.value = moments.standardDeviation();
        this.relative = variances == 0 ? Double.NaN : Math.min(1, value / Math.sqrt(variances / weights));
        this.count = (int) moments.count();
        this.warnings = Validity.warnings(OutputVariability.class, fleet.warnings(), doubts);
    }

    /** The interval Δt. */
    public Duration interval() {
        return interval;
    }

    /** The standard deviation of the fleet's ramps, as a share of its capacity. */
    public double value() {
        return value;
    }

    /** The relative output variability, from 0 to 1; NaN, with a warning, if no plant's ramps vary. */
    public double relativeVariability() {
        return relative;
    }

    /** The number of ramps that the result rests on; at least 2. */
    public int count() {
        return count;
    }

    /** Reasons to doubt the result; usually none. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return Checks.text("OutputVariability[%.4g of capacity at %s, relative %.4g]", value, interval, relative);
    }
}
