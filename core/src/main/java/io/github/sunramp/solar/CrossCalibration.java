package io.github.sunramp.solar;

import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.internal.clear.RenoHansen;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The straight line that brings one pyranometer to the scale of a neighbour, as in section 2 of Lave, Kleissl and
 * Arias-Castro (2012). Immutable and thread-safe.
 *
 * <pre>reference ≈ gain · sensor + offset</pre>
 *
 * <p>It is fitted by least squares to the times at which both sensors are {@linkplain ClearPeriods clear} and the sun
 * is at 10° or more; finer data is first averaged to one minute.
 */
public final class CrossCalibration {
    /** Over a narrower range of W/m², gain and offset cannot be told apart. */
    private static final double LEAST_RANGE = 200;

    private final TimeSeries sensor;
    private final double gain;
    private final double offset;
    private final Duration clearDuration;

    private CrossCalibration(TimeSeries sensor, SimpleRegression line, Duration step) {
        this.sensor = sensor;
        this.gain = line.getSlope();
        this.offset = line.getIntercept();
        this.clearDuration = step.multipliedBy(line.getN());
    }

    /**
     * Fits a sensor to a reference; both are GHI in W/m² on one grid.
     *
     * @throws IllegalArgumentException if the grids differ, the step is over an hour, or the values at which both are
     *     clear span less than 200 W/m²
     */
    public static CrossCalibration of(TimeSeries sensor, TimeSeries reference, ClearSky clearSky) {
        Grids.requireSame(sensor, reference);
        Duration step = RenoHansen.averagingStep(sensor);
        // Both means must rest on the same samples.
        TimeSeries x = meansWhereBothAre(sensor, reference, step);
        TimeSeries y = meansWhereBothAre(reference, sensor, step);
        TimeSeries bothClear = ClearPeriods.of(x, clearSky)
                .flags()
                .times(ClearPeriods.of(y, clearSky).flags());
        TimeSeries used = QualityControl.maskLowSun(y, clearSky.site())
                .series()
                .combine(bothClear, (value, clear) -> clear > 0 ? value : Double.NaN);
        double range = used.presentCount() == 0 ? 0 : used.max() - used.min();
        if (range < LEAST_RANGE) {
            throw Refusals.of(
                    "too-little-clear-sky",
                    "cannot cross-calibrate: both sensors are clear for {clear}, over a range of {range:3} W/m²",
                    "give a record whose clear periods span {least} W/m² or more",
                    step.multipliedBy(used.presentCount()),
                    range,
                    LEAST_RANGE);
        }
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, used.size())
                .filter(i -> !Double.isNaN(used.value(i)))
                .forEach(i -> line.addData(x.value(i), used.value(i)));
        return new CrossCalibration(sensor, line, step);
    }

    /** The factor on the sensor's values. */
    public double gain() {
        return gain;
    }

    /** What is added to the sensor's values after the gain, in W/m², by night as by day. */
    public double offset() {
        return offset;
    }

    /** The clear time that the fit rests on. */
    public Duration clearDuration() {
        return clearDuration;
    }

    /** The sensor's whole record on the reference's scale, with its own name and unit. Missing stays missing. */
    public TimeSeries series() {
        return Chunks.labelledLike(sensor, sensor.map(value -> gain * value + offset));
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "CrossCalibration[gain %.4f, offset %.2f W/m², from %s clear]",
                gain,
                offset,
                clearDuration);
    }

    private static TimeSeries meansWhereBothAre(TimeSeries series, TimeSeries other, Duration step) {
        return (other.missingCount() == 0 ? series : series.combine(other, (value, present) -> value)).blockMeans(step);
    }
}
