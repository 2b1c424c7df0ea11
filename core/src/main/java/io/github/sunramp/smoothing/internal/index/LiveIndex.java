package io.github.sunramp.smoothing.internal.index;

import io.github.sunramp.internal.Checkpoint;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.internal.IndexFloor;
import io.github.sunramp.solar.internal.SunTrack;
import java.util.function.DoubleUnaryOperator;

/**
 * The clear-sky index of samples as they come, for one thread. It gives the index's changes, and turns a plant's lag behind
 * them back to irradiance under the sun of that moment.
 *
 * <p>{@link WindowIndex} gives dim hours the clearness of the nearest daylight, which at dawn is still to come. Here each
 * change is taken under the clearness of the sample before it. So a constant share of the clear sky makes no change, and
 * thus no lag, at any hour.
 */
public final class LiveIndex {
    private final SunTrack sun;
    private final DoubleUnaryOperator clearSky;
    private final boolean darkAtNight;
    private double value;
    private double clear;
    private double denominator;
    private double kept;

    /**
     * The index on the grid that begins as the origin does.
     *
     * @param darkAtNight whether what is turned back fades to 0 as the sun sinks from 2° to 6° below the horizon
     */
    public LiveIndex(ClearReference reference, TimeSeries origin, SunTrack sun, boolean darkAtNight) {
        this.sun = sun;
        this.clearSky = reference.along(origin, sun);
        this.darkAtNight = darkAtNight;
    }

    /** Takes a sample at a time in seconds since 1970, and gives the index's change since the last one. */
    public double next(double irradiance, double epochSeconds) {
        double clearNow = clearSky.applyAsDouble(epochSeconds);
        double lift = IndexFloor.lift(clearNow);
        double liftBefore = IndexFloor.lift(clear);
        double share = clear > 0 ? value / clear : clearNow > 0 ? irradiance / clearNow : 0;
        double level = Math.max(0, Math.min(NightLevel.HIGHEST, share));
        denominator = clearNow + lift;
        double change = (irradiance + level * lift) / denominator - (value + level * liftBefore) / (clear + liftBefore);
        value = irradiance;
        clear = clearNow;
        kept = darkAtNight && clearNow == 0 ? WindowIndex.twilight(sun.cosZenith()) : 1;
        return change;
    }

    /** The irradiance at the last sample of a place whose index is so much under the sensor's. */
    public double behind(double lag) {
        return (value - lag * denominator) * kept;
    }

    /** Takes on the state of an index with the same settings. */
    public void set(LiveIndex other) {
        value = other.value;
        clear = other.clear;
    }

    /** Passes the state to or from a checkpoint. */
    public void transfer(Checkpoint checkpoint) {
        value = checkpoint.of(value);
        clear = checkpoint.of(clear);
    }
}
