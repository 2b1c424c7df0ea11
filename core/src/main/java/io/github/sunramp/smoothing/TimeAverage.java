package io.github.sunramp.smoothing;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.block.Filter;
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
import java.util.List;
import java.util.function.Consumer;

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

    final OwnModel own;

    private TimeAverage(double side, OwnModel own) {
        this.own = own;
        this.side = side;
    }

    /** The model for a plant under one cloud speed. */
    public static TimeAverage of(PlantLayout layout, CloudMotion motion) {
        return of(layout, CloudSchedule.ofConstant(motion));
    }

    /** The model for a plant under a cloud speed that changes. */
    public static TimeAverage of(PlantLayout layout, CloudSchedule schedule) {
        double hectares = layout.areaHectares();
        double side = sideOf(hectares);
        List<Notice> notices = Footprints.notices(layout, schedule);
        notices.addAll(Footprints.areaNotices(layout, hectares));
        return new TimeAverage(side, OwnModels.of(TimeAverage.class, filtering(layout, side, schedule), notices));
    }

    /**
     * This model with gaps of up to this many steps bridged; 5 by default.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public TimeAverage withMaxGap(int steps) {
        return new TimeAverage(side, own.withMaxGap(steps));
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
        return Checks.text(
                "TimeAverage[%.4g m a side, %s]", side, own.filtering().schedule());
    }

    private static double sideOf(double hectares) {
        return 100 * Math.sqrt(hectares);
    }

    private static Filtering filtering(PlantLayout layout, double side, CloudSchedule schedule) {
        return Filtering.of(schedule, (motion, step) -> filter(side, motion, step))
                .withLayout(layout, part -> filtering(part, sideOf(part.areaHectares()), schedule));
    }

    private static Filter filter(double side, CloudMotion motion, Duration step) {
        long width = Math.max(1, Math.round(side / motion.speed() / Grids.seconds(step)));
        if (width > WIDEST) {
            throw Refusals.of(
                    "crossing-too-long",
                    "at {speed} m/s a cloud takes {steps} steps of {step} to cross the plant, over the limit of {limit}",
                    "check the speed and the area",
                    motion.speed(),
                    width,
                    step,
                    WIDEST);
        }
        return new TopHatFilter(new int[] {(int) width}, new double[] {1});
    }
}
