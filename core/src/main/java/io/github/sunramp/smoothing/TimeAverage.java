package io.github.sunramp.smoothing;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Warnings;
import io.github.sunramp.internal.block.Filter;
import io.github.sunramp.internal.wavelet.TopHatFilter;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.BridgedSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.List;

/**
 * The centred mean over the time that a cloud takes to cross the plant (Lave 2015, §2). Immutable and thread-safe.
 *
 * <pre>window = max(1, round(√A / V / step)) samples</pre>
 *
 * <p>A is the plant's area and V the cloud speed. The ends of the record are mirrored. It ignores the plant's shape and
 * weights. Lave found that it overstates large ramps at a plant of 19 MW; it warns for layouts over 5 km across.
 */
public final class TimeAverage implements SmoothingModel {
    private static final int WIDEST = 1 << 24;

    private final double side;
    private final CloudSchedule schedule;
    private final int maxGap;
    private final List<String> warnings;

    private TimeAverage(double side, CloudSchedule schedule, int maxGap, List<String> warnings) {
        this.side = side;
        this.schedule = schedule;
        this.maxGap = maxGap;
        this.warnings = warnings;
    }

    /** The model for a plant under one cloud speed. */
    public static TimeAverage of(PlantLayout layout, CloudMotion motion) {
        return of(layout, CloudSchedule.ofConstant(motion));
    }

    /** The model for a plant under a cloud speed that changes. */
    public static TimeAverage of(PlantLayout layout, CloudSchedule schedule) {
        double hectares = layout.areaHectares();
        List<String> warnings = Footprints.warnings(layout, schedule);
        warnings.addAll(Footprints.areaWarnings(layout, hectares));
        return new TimeAverage(
                100 * Math.sqrt(hectares),
                schedule,
                BridgedSeries.DEFAULT_MAX_GAP,
                Warnings.logged(TimeAverage.class, warnings));
    }

    /** The same, bridging gaps of up to this many steps; 5 by default. */
    public TimeAverage withMaxGap(int steps) {
        return new TimeAverage(side, schedule, BridgedSeries.checkMaxGap(steps), warnings);
    }

    @Override
    public TimeSeries smooth(TimeSeries sensor) {
        return smooth(sensor, Execution.onCallerThread());
    }

    @Override
    public TimeSeries smooth(TimeSeries sensor, Execution execution) {
        return new Filtering(sensor, maxGap, schedule, motion -> filter(motion, sensor.step())).run(execution);
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public List<String> warnings(TimeSeries sensor) {
        return RecordChecks.warnings(
                warnings, sensor, maxGap, schedule.motions().keySet());
    }

    @Override
    public String toString() {
        return Checks.text("TimeAverage[%.4g m a side, %s]", side, schedule);
    }

    private Filter filter(CloudMotion motion, Duration step) {
        long width = Math.max(1, Math.round(side / motion.speed() / Grids.seconds(step)));
        if (width > WIDEST) {
            throw Checks.refusal(
                    "at %s m/s a cloud takes %d steps of %s to cross the plant, over the limit of %d; check the speed and the area",
                    motion.speed(), width, step, WIDEST);
        }
        return new TopHatFilter(new int[] {(int) width}, new double[] {1});
    }
}
