package io.github.sunramp.study;

import io.github.sunramp.plant.Mounting;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.internal.IndexFloor;
import io.github.sunramp.solar.internal.SunTrack;

/** The clear-sky index of a sensor at a site, and the way back from it to irradiance on the modules. */
record SunlitPlane(ClearSky sky, Mounting mounting, boolean sensorInPlane) {
    private static final double DIM = Math.sin(Math.toRadians(-2));
    private static final double DARK = Math.sin(Math.toRadians(-6));

    TimeSeries toIndex(TimeSeries sensor) {
        return sensor.combine(clearAtSensor(sensor), IndexFloor::index);
    }

    TimeSeries toPlaneOfArray(TimeSeries index) {
        double[] clear = clearAtSensor(index).toArray();
        double[] values = index.toArray();
        SunTrack sun = new SunTrack(sky.site());
        double first = Grids.epochSeconds(Grids.centre(index, 0));
        double step = Grids.seconds(index.step());
        for (int i = 0; i < values.length; i++) {
            values[i] = IndexFloor.value(values[i], clear[i]);
            // Smoothing carries a trace of the day into the night, where a plant gives nothing.
            if (clear[i] == 0) {
                values[i] *=
                        Math.max(0, Math.min(1, (sun.moveTo(first + i * step).cosZenith() - DARK) / (DIM - DARK)));
            }
        }
        TimeSeries smoothed = index.withValues(values);
        return sensorInPlane ? smoothed : mounting.planeOfArray(smoothed, sky.site());
    }

    private TimeSeries clearAtSensor(TimeSeries grid) {
        return sensorInPlane ? mounting.planeOfArray(sky.ghi(grid), sky.site()) : sky.ghi(grid);
    }
}
