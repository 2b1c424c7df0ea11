package io.github.sunramp.plant;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.SunTrack;

/** From horizontal irradiance to a tilted plane: the Erbs split, then the Hay–Davies sky. */
final class Transposition {
    private static final double FULL_BEAM = Math.cos(Math.toRadians(85));
    private static final double NO_BEAM = Math.cos(Math.toRadians(87));
    private static final double LEAST_COS_ZENITH = 0.065;

    private Transposition() {}

    static TimeSeries of(TimeSeries ghi, Site site, Orientation orientation, double albedo) {
        SunTrack sun = new SunTrack(site);
        Orientation.Normal aiming = orientation.normal();
        double first = Grids.epochSeconds(Grids.centre(ghi, 0));
        double step = Grids.seconds(ghi.step());
        double[] normal = new double[3];
        double[] values = ghi.toArray();
        for (int i = 0; i < values.length; i++) {
            if (values[i] > 0) {
                double east = sun.moveTo(first + i * step).east();
                aiming.aim(east, sun.up(), normal);
                double incidence = Math.max(0, normal[0] * east + normal[1] * sun.north() + normal[2] * sun.up());
                values[i] = onPlane(values[i], sun, incidence, normal[2], albedo);
            } else if (values[i] < 0) {
                values[i] = 0;
            }
        }
        return ghi.withValues(values);
    }

    private static double onPlane(double ghi, SunTrack sun, double cosIncidence, double cosTilt, double albedo) {
        double skyView = (1 + cosTilt) / 2;
        double ground = ghi * albedo * (1 - skyView);
        double cosZenith = sun.cosZenith();
        if (cosZenith <= NO_BEAM) {
            return ghi * skyView + ground;
        }
        double clearness = ghi / (sun.extraterrestrial() * Math.max(cosZenith, LEAST_COS_ZENITH));
        double fade = Math.min(1, (cosZenith - NO_BEAM) / (FULL_BEAM - NO_BEAM));
        double beam = ghi * (1 - diffuseFraction(clearness)) * fade;
        double dni = beam / cosZenith;
        double circumsolar = dni / sun.extraterrestrial();
        double sky = (ghi - beam) * (Math.max(0, 1 - circumsolar) * skyView + circumsolar * cosIncidence / sun.up());
        return dni * cosIncidence + sky + ground;
    }

    private static double diffuseFraction(double k) {
        if (k <= 0.22) {
            return 1 - 0.09 * k;
        }
        return k > 0.8 ? 0.165 : 0.9511 + k * (-0.1604 + k * (4.388 + k * (-16.638 + k * 12.336)));
    }
}
