package io.github.sunramp.smoothing;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.block.Filter;
import io.github.sunramp.internal.footprint.PairCoherence;
import io.github.sunramp.internal.fourier.FftFilter;
import io.github.sunramp.internal.wavelet.TopHatFilter;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.smoothing.internal.Filtering;
import io.github.sunramp.smoothing.internal.Footprints;
import io.github.sunramp.smoothing.internal.OwnModel;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Sunramp's own model: a zero-phase filter whose gain comes from the coherence of each pair of the plant's points.
 * Immutable and thread-safe.
 *
 * <pre>|H(f)|² = (1/N²) ΣΣ cos(2π·f·a/V) · exp(−f·√(a² + (4·c)²) / V)</pre>
 *
 * <p>a and c are a pair's separations along and across the clouds' path, and V the cloud speed. The cosine is the delay
 * of a drifting cloud; the exponential is how clouds change on the way and differ from side to side. Without a
 * direction, |H|² is averaged over all of them. Weights count as in the wavelet model, and the ends of the record are
 * mirrored.
 *
 * <p>It is not from a published paper. It was checked on eight records from three networks of up to about 2 km, at 3 to
 * 20 m/s, where it errs a third less than the wavelet model on the whole and somewhat more on one of them
 * (HOPE-Melpitz). It warns for layouts over 5 km across. Next to a very sharp edge the result can pass the input's
 * range slightly.
 */
public final class CoherenceModel implements SmoothingModel {
    /** The response falls off as 1/t²; beyond this many decay times lies under 0.2% of it. */
    private static final double DECAY_TIMES = 32;

    private static final int FEW_MOTIONS = 100;
    private static final int SHORTEST_REACH = 1 << 8;
    private static final int LONGEST_REACH = 1 << 18;

    final OwnModel own;

    private CoherenceModel(OwnModel own) {
        this.own = own;
    }

    /** The model for a plant under one cloud motion, whose direction is used if it has one. */
    public static CoherenceModel of(PlantLayout layout, CloudMotion motion) {
        return of(layout, CloudSchedule.ofConstant(motion));
    }

    /** The model for a plant under a cloud motion that changes. */
    public static CoherenceModel of(PlantLayout layout, CloudSchedule schedule) {
        return new CoherenceModel(OwnModels.of(
                CoherenceModel.class, filtering(layout, schedule), Footprints.pairNotices(layout, schedule)));
    }

    /**
     * This model with gaps of up to this many steps bridged; 5 by default.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public CoherenceModel withMaxGap(int steps) {
        return new CoherenceModel(own.withMaxGap(steps));
    }

    @Override
    public TimeSeries smooth(TimeSeries sensor) {
        return own.smooth(sensor);
    }

    @Override
    public TimeSeries smooth(TimeSeries sensor, Execution execution) {
        return own.smooth(sensor, execution);
    }

    @Override
    public Feed<TimeSeries, List<Notice>> feed(Consumer<TimeSeries> smoothed) {
        return own.feed(smoothed);
    }

    @Override
    public List<String> warnings() {
        return own.warnings();
    }

    @Override
    public List<String> warnings(TimeSeries sensor) {
        return own.warnings(sensor);
    }

    @Override
    public List<Notice> notices() {
        return own.notices();
    }

    @Override
    public List<Notice> notices(TimeSeries sensor) {
        return own.notices(sensor);
    }

    @Override
    public String toString() {
        return "CoherenceModel[" + own.filtering().schedule() + "]";
    }

    private static Filtering filtering(PlantLayout layout, CloudSchedule schedule) {
        PairCoherence coherence = new PairCoherence(
                Footprints.separations(layout), schedule.motions().size() > FEW_MOTIONS);
        return Filtering.of(schedule, (motion, step) -> filter(coherence, motion, step))
                .withLayout(layout, part -> filtering(part, schedule));
    }

    private static Filter filter(PairCoherence coherence, CloudMotion motion, Duration step) {
        double metersAStep = motion.speed() * Grids.seconds(step);
        double wanted = DECAY_TIMES * coherence.meanDecayLength() / metersAStep;
        if (wanted == 0) {
            return TopHatFilter.dyadic(new double[] {1});
        }
        int reach = Integer.highestOneBit(2 * (int) Math.max(SHORTEST_REACH, Math.min(LONGEST_REACH, wanted)) - 1);
        double[] waveNumbers = new double[reach + 1];
        Arrays.setAll(waveNumbers, k -> k / (2.0 * reach) / metersAStep);
        double[] gains = motion.toward().isPresent()
                ? coherence.at(waveNumbers, 90 - motion.toward().getAsDouble())
                : coherence.at(waveNumbers);
        Arrays.setAll(gains, k -> Math.sqrt(Math.max(0, Math.min(1, gains[k]))));
        return new FftFilter(gains);
    }
}
