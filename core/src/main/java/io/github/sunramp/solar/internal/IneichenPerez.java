package io.github.sunramp.solar.internal;

import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.solar.Site;
import java.util.function.DoubleUnaryOperator;

/** Evaluates the clear-sky formula along the sun's path. Not thread-safe. */
public final class IneichenPerez {
    /** An interval's mean is taken over points at most this many seconds apart. */
    private static final double MEAN_SPACING = 30;

    /** Turbidity is looked up on whole UTC hours and interpolated between them. */
    private static final double HOUR = 3600;

    private static final int BLOCK = 2048;

    private final SunTrack sun;
    private final Turbidity turbidity;
    private final double cg1;
    private final double extinction;
    private final double fh1;
    private final double fh2;
    private double hourStart = Double.NEGATIVE_INFINITY;
    private double turbidityAtHour;
    private double turbidityPerSecond;

    public IneichenPerez(Site site, Turbidity turbidity) {
        this(new SunTrack(site), site, turbidity);
    }

    public IneichenPerez(SunTrack sun, Site site, Turbidity turbidity) {
        double altitude = site.altitude();
        this.sun = sun;
        this.turbidity = turbidity;
        this.cg1 = 5.09e-5 * altitude + 0.868;
        this.extinction = (3.92e-5 * altitude + 0.0387) * Atmosphere.pressure(altitude) / 101_325;
        this.fh1 = Math.exp(-altitude / 8000);
        this.fh2 = Math.exp(-altitude / 1250);
    }

    /** GHI in W/m² by the time at the centre of a sample of this grid: the mean, where the grid holds means. */
    public DoubleUnaryOperator along(TimeSeries grid) {
        double step = Grids.seconds(grid.step());
        int points = grid.stamp() == Stamp.INSTANT ? 1 : (int) Math.ceil(step / MEAN_SPACING);
        double spacing = step / points;
        return centre -> {
            double first = centre - (points - 1) * spacing / 2;
            double sum = 0;
            for (int point = 0; point < points; point++) {
                sum += at(first + point * spacing);
            }
            return sum / points;
        };
    }

    /** GHI in W/m² on a grid. */
    public TimeSeries over(TimeSeries grid) {
        double step = Grids.seconds(grid.step());
        double first = Grids.epochSeconds(Grids.centre(grid, 0));
        DoubleUnaryOperator sample = along(grid);
        TimeSeries.Builder ghi = Chunks.builderAt(grid, 0);
        double[] block = new double[Math.min(BLOCK, grid.size())];
        for (int from = 0; from < grid.size(); from += BLOCK) {
            Tasks.checkInterrupt();
            int length = Math.min(BLOCK, grid.size() - from);
            for (int i = 0; i < length; i++) {
                block[i] = sample.applyAsDouble(first + (from + i) * step);
            }
            ghi.add(block, 0, length);
        }
        return ghi.build();
    }

    /** GHI in W/m² at a time in seconds since 1970. */
    public double at(double epochSeconds) {
        double cosZenith = sun.moveTo(epochSeconds).up();
        if (cosZenith <= 0) {
            return 0;
        }
        double depth = extinction * Atmosphere.airMass(cosZenith) * (fh1 + fh2 * (turbidityAt(epochSeconds) - 1));
        return cg1 * sun.extraterrestrial() * cosZenith * Math.exp(-depth);
    }

    private double turbidityAt(double time) {
        if (!(time >= hourStart && time < hourStart + HOUR)) {
            hourStart = Math.floor(time / HOUR) * HOUR;
            turbidityAtHour = turbidity.at(hourStart);
            turbidityPerSecond = (turbidity.at(hourStart + HOUR) - turbidityAtHour) / HOUR;
        }
        return turbidityAtHour + (time - hourStart) * turbidityPerSecond;
    }
}
