package io.github.sunramp.smoothing.internal.index;

import io.github.sunramp.internal.block.Sink;
import io.github.sunramp.plant.internal.Transposition;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.LocalWork;
import io.github.sunramp.smoothing.internal.Smoothing;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.internal.IneichenPerez;
import io.github.sunramp.solar.internal.SunTrack;
import io.github.sunramp.solar.internal.Turbidity;
import java.time.Duration;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a sensor would read under a clear sky, and the ways to smooth a record relative to that. Immutable.
 *
 * @param plane how the sensor is tilted; null for a level one
 */
public record ClearReference(ClearSky sky, @Nullable Transposition plane) {
    /** Samples on either side that an index reads, beyond what its smoothing does. */
    public long margin(Duration step) {
        return NightLevel.margin(step);
    }

    /** The index of a whole record, for a model that needs it whole. */
    public TimeSeries index(TimeSeries sensor, Execution execution) {
        LocalWork indexing = new LocalWork() {
            @Override
            public long margin(Duration step) {
                return ClearReference.this.margin(step);
            }

            @Override
            public TimeSeries over(TimeSeries window, int from, int to) {
                return new WindowIndex(window, ClearReference.this, false).index(from, to);
            }
        };
        return indexing.run(sensor, execution);
    }

    /** Smoothing of irradiance that applies the given one to the index. */
    public Smoothing around(Smoothing ofIndex) {
        return new Smoothing() {
            @Override
            public long margin(Duration step) {
                return ofIndex.margin(step) + ClearReference.this.margin(step);
            }

            @Override
            public void into(TimeSeries window, int from, int to, Sink sink) {
                new WindowIndex(window, ClearReference.this, false).smooth(ofIndex, from, to, sink);
            }
        };
    }

    /** The reading in W/m² by the time at the centre of a sample of this grid. For one thread. */
    DoubleUnaryOperator along(TimeSeries grid, SunTrack sun) {
        IneichenPerez level = new IneichenPerez(sun, sky.site(), Turbidity.OF_SKY.of(sky));
        DoubleUnaryOperator ghi = level.along(grid);
        if (plane == null) {
            return ghi;
        }
        Transposition.Cursor tilted = plane.cursor(sun);
        return time -> tilted.underSteadySky(ghi.applyAsDouble(time), time);
    }
}
