package io.github.sunramp.study.internal.stepping;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checkpoint;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.smoothing.internal.causal.CausalFiltering;
import io.github.sunramp.smoothing.internal.index.LiveIndex;
import io.github.sunramp.solar.internal.SunTrack;
import io.github.sunramp.solar.internal.quality.LiveCheck;
import io.github.sunramp.synthesis.internal.profiles.LiveProfiles;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plant's state from one sample to the next, for one thread. Each step takes the batch's stages in the batch's order:
 * the index, each inverter's profile, the smoothing over its block, the modules' plane and the electrics.
 */
public final class LivePlant {
    /** Within this time the weather and the sun's height change little, so the power is still that of its hour. */
    private static final Duration LONG_HOLD = Duration.ofMinutes(30);

    private final LiveDesign design;
    private final double firstSeconds;
    private final double stepSeconds;
    private final LiveCheck check;
    private final @Nullable SunTrack sun;
    private final @Nullable LiveIndex index;
    private final LiveModules modules;
    private final @Nullable LiveProfiles profiles;
    private final CausalFiltering.Lag[] smoothings;

    /** For each inverter, the index at its centre less the sensor's, at the last step. */
    private final double[] differences;

    private final double[] powerKw;

    // Room for a step to work in.
    private final double[] earlier;
    private final double[] lags;

    private long count;

    /** The last sample that had a value, and how many have had none since; NaN at the start and after a long gap. */
    private double last = Double.NaN;

    private int missed;

    /** A plant before its first sample. */
    public LivePlant(LiveDesign design) {
        this(design, design.profiles == null ? null : new LiveProfiles(design.profiles, design.origin));
    }

    private LivePlant(LiveDesign design, @Nullable LiveProfiles profiles) {
        this.design = design;
        this.profiles = profiles;
        firstSeconds = Grids.epochSeconds(design.origin.start());
        stepSeconds = Grids.seconds(design.origin.step());
        check = new LiveCheck(design.origin);
        LiveDesign.Sky sky = design.sky;
        if (sky == null) {
            sun = null;
            index = null;
        } else {
            sun = sky.suns().get();
            index = new LiveIndex(sky.reference(), design.origin, sun, sky.darkAtNight());
        }
        modules = new LiveModules(design.modules, design.origin, sun);
        smoothings = design.smoothings.stream().map(CausalFiltering::newLag).toArray(CausalFiltering.Lag[]::new);
        differences = new double[design.inverters.length];
        earlier = new double[differences.length];
        lags = new double[differences.length];
        powerKw = new double[differences.length];
        Arrays.fill(powerKw, Double.NaN);
    }

    /** A plant in this one's state that goes on apart from it. */
    public LivePlant copy() {
        LivePlant copy = new LivePlant(design, profiles == null ? null : profiles.copy());
        copy.check.set(check);
        copy.modules.set(modules);
        if (copy.index != null && index != null) {
            copy.index.set(index);
        }
        for (int i = 0; i < smoothings.length; i++) {
            copy.smoothings[i].set(smoothings[i]);
        }
        System.arraycopy(differences, 0, copy.differences, 0, differences.length);
        System.arraycopy(powerKw, 0, copy.powerKw, 0, powerKw.length);
        copy.count = count;
        copy.last = last;
        copy.missed = missed;
        return copy;
    }

    /** Takes a finite sample or NaN, and gives the plant's AC power. */
    public double next(double sample) {
        modules.requireCovered(count);
        long number = count++;
        if (Double.isNaN(sample)) {
            return miss();
        }
        double value = check.admit(number, sample, last);
        double time = firstSeconds + (double) number * stepSeconds;
        double change = index == null ? value - last : index.next(value, time);
        if (sun != null) {
            check.compareWithSun(number, value, sun.cosZenith());
        }
        if (Double.isNaN(last)) {
            reset();
            change = 0;
        }
        // The steps of a short gap are made up along a straight line.
        for (long step = number - missed; step <= number; step++) {
            advance(step, change / (missed + 1));
        }
        last = value;
        missed = 0;
        modules.next(number, value, time);
        return power(number);
    }

    /** Each inverter's AC power at the last step. The array is the plant's own. */
    public double[] inverterPowerKw() {
        return powerKw;
    }

    /** The time of the next sample. */
    public Instant nextTime() {
        return design.origin.start().plus(design.origin.step().multipliedBy(count));
    }

    /** How late the clouds are on the inverters. */
    public Duration heldBack() {
        return design.origin.step().multipliedBy(profiles == null ? 0 : profiles.heldBack());
    }

    /** What is wrong with the samples so far, and with holding the clouds back. */
    public List<Notice> notices() {
        List<Notice> ofSamples = Notices.join(check.notices(), modules.notices());
        if (heldBack().compareTo(LONG_HOLD) <= 0) {
            return ofSamples;
        }
        Notice late = Notice.of(
                "clouds-held-back-long",
                "the inverters see the sensor's sky {heldBack} late, under another sun, which can shift the energy and the ramps",
                "step a smaller layout or at a finer step, give the site with `withSite`, or use `run` on the whole record",
                heldBack());
        return Notices.join(ofSamples, List.of(late));
    }

    /** What a checkpoint must have been made under. */
    public Checkpoint.Settings settings() {
        return design.settings;
    }

    /** Passes the state to or from a checkpoint. */
    public void transfer(Checkpoint checkpoint) {
        count = checkpoint.of(count);
        last = checkpoint.of(last);
        missed = checkpoint.of(missed, 0, design.maxGap);
        check.transfer(checkpoint);
        modules.transfer(checkpoint);
        if (index != null) {
            index.transfer(checkpoint);
        }
        if (profiles != null) {
            profiles.transfer(checkpoint);
        }
        for (CausalFiltering.Lag smoothing : smoothings) {
            smoothing.transfer(checkpoint);
        }
        checkpoint.of(differences);
        checkpoint.of(powerKw);
    }

    private double miss() {
        modules.miss();
        if (missed < design.maxGap && !Double.isNaN(last)) {
            missed++;
        } else {
            check.longGap(count - 1 - missed, last);
            missed = 0;
            last = Double.NaN;
        }
        Arrays.fill(powerKw, Double.NaN);
        return Double.NaN;
    }

    /** Starts as if the sample had always held. */
    private void reset() {
        if (profiles != null) {
            profiles.reset();
        }
        for (CausalFiltering.Lag smoothing : smoothings) {
            smoothing.reset();
        }
        Arrays.fill(differences, 0);
    }

    /** Takes a change of the sensor's index, and sets how far each inverter's is behind it. */
    private void advance(long number, double change) {
        if (profiles != null) {
            System.arraycopy(differences, 0, earlier, 0, earlier.length);
            profiles.next(number, change, differences);
        }
        double time = firstSeconds + (double) number * stepSeconds;
        for (int i = 0; i < lags.length; i++) {
            double atCentre = profiles == null ? change : change + differences[i] - earlier[i];
            lags[i] = (smoothings.length == 0 ? 0 : smoothings[i].next(atCentre, time)) - differences[i];
        }
    }

    private double power(long number) {
        double total = 0;
        for (int i = 0; i < lags.length; i++) {
            double level = index == null ? last - lags[i] : index.behind(lags[i]);
            powerKw[i] = design.inverters[i].acKw(design.dc.dcKw(modules.effective(level), number));
            total += powerKw[i];
        }
        return design.electrics.ofInverters(total);
    }
}
