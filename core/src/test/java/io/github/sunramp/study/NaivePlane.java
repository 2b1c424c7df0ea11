package io.github.sunramp.study;

import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.internal.Transposition;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.SunTrack;
import java.util.Arrays;

/** The naive twin of the slow split and of the tiles' transposition: whole records, and SPA's sun for each sample. */
final class NaivePlane {
    private NaivePlane() {}

    /** The slowly changing diffuse light under a sensor; NaN where the sun is low or the sample missing. */
    static TimeSeries slowDiffuse(TimeSeries ghi, Site site) {
        SunTrack sun = new SunTrack(site);
        double[] diffuse = new double[ghi.size()];
        double sum = 0;
        double weight = 0;
        int last = 0;
        for (int i = 0; i < diffuse.length; i++) {
            diffuse[i] = Double.NaN;
            if (sun.moveTo(time(ghi, i)).zenith() < 87 && !Double.isNaN(ghi.value(i))) {
                double above = sun.extraterrestrial() * sun.cosZenith();
                double light = Math.max(0, ghi.value(i));
                double k = light / (sun.extraterrestrial() * Math.max(0.065, sun.cosZenith()));
                double aged = Math.exp(-(i - last) * Grids.seconds(ghi.step()) / 1200);
                sum = aged * sum + light * erbs(k) / above;
                weight = aged * weight + 1;
                last = i;
                diffuse[i] = above * sum / weight;
            }
        }
        return ghi.withValues(diffuse);
    }

    /** The light on the modules, for a GHI of which so much is diffuse. */
    static TimeSeries of(TimeSeries ghi, TimeSeries diffuse, Site site, Mounting mounting) {
        Transposition.Cursor plane = Transposition.OF_MOUNTING.of(mounting).cursor(new SunTrack(site));
        double[] values = ghi.toArray();
        Arrays.setAll(values, i -> {
            plane.moveTo(time(ghi, i));
            return plane.onPlane(values[i], diffuse.value(i));
        });
        return ghi.withValues(values);
    }

    /** The cosine of the true zenith at each sample. */
    static TimeSeries cosZenith(TimeSeries grid, Site site) {
        SunTrack sun = new SunTrack(site);
        double[] values = new double[grid.size()];
        Arrays.setAll(values, i -> sun.moveTo(time(grid, i)).cosZenith());
        return grid.withValues(values);
    }

    private static double erbs(double k) {
        double quartic = 0.9511 - 0.1604 * k + 4.388 * k * k - 16.638 * k * k * k + 12.336 * k * k * k * k;
        return k <= 0.22 ? 1 - 0.09 * k : k <= 0.8 ? quartic : 0.165;
    }

    private static double time(TimeSeries grid, int index) {
        return Grids.epochSeconds(Grids.centre(grid, 0)) + index * Grids.seconds(grid.step());
    }
}
