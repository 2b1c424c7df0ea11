package io.github.sunramp.fleet.internal.planned;

import io.github.sunramp.internal.statistics.Interpolation;
import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.SunPosition;
import java.time.Instant;

/**
 * One day at one place, with a clock that makes all such days alike. Its phase is 0 at midnight, 1/4 at sunrise, 1/2 at
 * noon and 3/4 at sunset, so a plant's course can be moved to another longitude, latitude or date.
 *
 * @param noon in seconds since 1970
 * @param halfDay the seconds from noon to sunset
 */
record SolarDay(double noon, double halfDay) {
    static final int SECONDS = 86_400;

    private static final double HALF = SECONDS / 2.0;
    private static final double SECONDS_A_DEGREE = 240;
    /** Even a polar day or night keeps this many seconds on each side of midnight and noon, so that the clock runs. */
    private static final double SHORTEST_HALF = 1800;

    /**
     * The sun on one date, which serves every place.
     *
     * @param noonAtGreenwich in seconds since 1970
     */
    record Sun(double noonAtGreenwich, double tanDeclination) {
        static Sun on(long epochDay) {
            // Seen from the equator, the sun's northward part is the sine of its declination.
            long meanNoon = epochDay * SECONDS + SECONDS / 2;
            SunPosition sun = Site.of(0, 0, 0).sunAt(Instant.ofEpochSecond(meanNoon));
            double zenith = Math.toRadians(sun.zenith());
            double azimuth = Math.toRadians(sun.azimuth());
            double degreesToGo = Math.toDegrees(Math.atan2(Math.sin(zenith) * Math.sin(azimuth), Math.cos(zenith)));
            return new Sun(
                    meanNoon + degreesToGo * SECONDS_A_DEGREE,
                    Math.tan(Math.asin(Math.sin(zenith) * Math.cos(azimuth))));
        }

        SolarDay at(Site site) {
            double cosine = -tanDeclination * Math.tan(Math.toRadians(site.latitude()));
            double halfDay = Math.acos(Interpolation.clamp(cosine, -1, 1)) / Math.PI * HALF;
            return new SolarDay(
                    noonAtGreenwich - site.longitude() * SECONDS_A_DEGREE,
                    Interpolation.clamp(halfDay, SHORTEST_HALF, HALF - SHORTEST_HALF));
        }
    }

    /** The phase, from 0 to 1, at a time in seconds since 1970. The days before and after are taken to be like this one. */
    double phase(double time) {
        double sinceNoon = time - noon - SECONDS * Math.rint((time - noon) / SECONDS);
        double away = Math.abs(sinceNoon);
        double quarters = away <= halfDay ? away / halfDay : 1 + (away - halfDay) / (HALF - halfDay);
        return 0.5 + Math.copySign(quarters / 4, sinceNoon);
    }

    /** The time of a phase, in seconds since 1970. */
    double time(double phase) {
        double quarters = 4 * Math.abs(phase - 0.5);
        double away = quarters <= 1 ? quarters * halfDay : halfDay + (quarters - 1) * (HALF - halfDay);
        return noon + Math.copySign(away, phase - 0.5);
    }

    static boolean isDaylight(double phase) {
        return phase > 0.25 && phase < 0.75;
    }
}
