package io.github.sunramp.fleet;

import io.github.sunramp.Notice;
import io.github.sunramp.fleet.internal.measured.WeightedPlants;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.internal.quality.CommonSamples;
import io.github.sunramp.metrics.internal.ramps.RampSpread;
import io.github.sunramp.metrics.internal.ramps.Ramps;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
    private final Notices notices;

    OutputVariability(WeightedPlants plants, Notices ofRecords, Duration interval) {
        TimeSeries ensemble = plants.ensemble();
        Ramps ramps = Ramps.of(ensemble, interval, RampKind.LAGGED);
        RampSpread spread = ramps.spread();
        ramps.requireCount(spread.count(), 2);
        double variances = 0;
        double weights = 0;
        for (int i = 0; i < plants.size(); i++) {
            Ramps atSameTimes = new Ramps(CommonSamples.of(plants.plant(i), ensemble), ramps.definition());
            double own = atSameTimes.spread().standardDeviation() / plants.capacity(i);
            variances += plants.weight(i) * own * own;
            weights += plants.weight(i);
        }
        List<Notice> doubts = new ArrayList<>(ramps.definition().gapNotices(ensemble));
        if (variances == 0) {
            doubts.add(Notice.of(
                    "fleet-never-varies",
                    "no plant's ramps at {interval} vary, so there is no relative variability",
                    "choose a period with clouds",
                    interval));
        }
        this.interval = interval;
        this.value = spread.standardDeviation();
        this.relative = variances == 0 ? Double.NaN : Math.min(1, value / Math.sqrt(variances / weights));
        this.count = (int) spread.count();
        this.notices = Notices.deferred(OutputVariability.class, () -> Notices.join(ofRecords.list(), doubts));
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

    /** Reasons to doubt the result, with those of the fleet's records; usually none. */
    public List<Notice> notices() {
        return notices.list();
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    /** Equal results have the same figures; their notices do not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OutputVariability that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return Checks.text(
                "OutputVariability[%.4g of capacity at %s, relative %.4g, %s]",
                value, interval, relative, Descriptions.checksum(parts()));
    }

    private List<?> parts() {
        return List.of(interval, value, relative, count);
    }
}
