package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.quality.Thresholds.Bsrn;

/** The sun's height over one day from solar midnight to the next, in closed form and good to about 0.2°. */
final class SunDay {
    static final double SECONDS = Thresholds.DAY;
    static final double SECONDS_A_DEGREE = SECONDS / 360;
    private static final double TURN = 2 * Math.PI / SECONDS;
    private static final double J2000 = 10_957.5;
    private static final double SINE_OF_TILT = sine(23.439);

    /** The day's number, as {@link #number} gives it. */
    final long number;

    /** Solar noon, in seconds since 1970. */
    final double noon;

    /** The irradiance above the atmosphere, in W/m². */
    final double extraterrestrial;

    private final double mean;
    private final double swing;

    SunDay(Site site, long number) {
        double meanNoon = (number + 0.5) * SECONDS - site.longitude() * SECONDS_A_DEGREE;
        // The Astronomical Almanac's short formulas: SPA would cost more than the rest of a coarse day's check.
        double days = meanNoon / SECONDS - J2000;
        double meanLongitude = Math.toRadians((280.460 + 0.9856474 * days) % 360);
        double anomaly = Math.toRadians((357.528 + 0.9856003 * days) % 360);
        double centre = Math.toRadians(1.915 * Math.sin(anomaly) + 0.020 * Math.sin(2 * anomaly));
        double longitude = meanLongitude + centre;
        double toEquator = Math.toRadians(2.466 * Math.sin(2 * longitude) - 0.053 * Math.sin(4 * longitude));
        double sine = SINE_OF_TILT * Math.sin(longitude);
        double latitude = Math.toRadians(site.latitude());
        this.number = number;
        this.noon = meanNoon + (centre - toEquator) / TURN;
        this.extraterrestrial = 1366.1 * (1 + 0.0334 * Math.cos(anomaly));
        this.mean = Math.sin(latitude) * sine;
        this.swing = Math.cos(latitude) * Math.sqrt(1 - sine * sine);
    }

    static long number(Site site, double epochSeconds) {
        return (long) Math.floor((epochSeconds + site.longitude() * SECONDS_A_DEGREE) / SECONDS);
    }

    /** The cosine of the zenith at a time, or at the one nearest to noon within some seconds of it. */
    double height(double epochSeconds, double slack) {
        return mean + swing * Math.cos(TURN * Math.max(0, Math.abs(epochSeconds - noon) - slack));
    }

    /** The seconds from noon until the cosine of the zenith falls to a value: from 0 to half a day. */
    double halfWidth(double height) {
        return Math.acos(Math.max(-1, Math.min(1, (height - mean) / swing))) / TURN;
    }

    /** BSRN's physically possible limit of GHI in W/m², at a cosine of the zenith. */
    double possible(double height) {
        return Bsrn.POSSIBLE_FACTOR * extraterrestrial * Math.pow(Math.max(0, height), Bsrn.EXPONENT)
                + Bsrn.POSSIBLE_WATTS;
    }

    /** The least cosine of the zenith at which a GHI of over 50 W/m² is within BSRN's limit for extremely rare values. */
    double heightFor(double ghi) {
        return Math.pow((ghi - Bsrn.RARE_WATTS) / (Bsrn.RARE_FACTOR * extraterrestrial), 1 / Bsrn.EXPONENT);
    }

    /** The least seconds of an interval at dawn or dusk for which the sun must be up, to give a mean GHI in W/m². */
    double riseNeeded(double meanGhi, double interval) {
        double wattsPerSecond = Bsrn.RARE_FACTOR * extraterrestrial * TURN * Math.sqrt(swing * swing - mean * mean);
        return meanGhi > 0 && wattsPerSecond > 0
                ? Math.min(interval, Math.sqrt(2 * interval * meanGhi / wattsPerSecond))
                : 0;
    }

    static double sine(double degrees) {
        return Math.sin(Math.toRadians(degrees));
    }
}
