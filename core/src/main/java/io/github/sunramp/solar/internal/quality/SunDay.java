package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.SunTrack;
import java.time.Instant;

/** The sun's height over one day from solar midnight to the next, in closed form and good to about 0.2°. */
final class SunDay {
    static final double SECONDS = 86_400;
    private static final double TURN = 2 * Math.PI / SECONDS;

    /** The day's number, as {@link #number} gives it. */
    final long number;

    /** Solar noon, in seconds since 1970. */
    final double noon;

    /** The irradiance above the atmosphere, in W/m². */
    final double extraterrestrial;

    private final double mean;
    private final double swing;

    SunDay(Site site, long number) {
        double meanNoon = (number + 0.5) * SECONDS - site.longitude() * 240;
        // Seen from the equator, north is the declination and east the hour angle.
        SunTrack sun = new SunTrack(Site.of(0, site.longitude(), 0))
                .moveExactlyTo(Instant.ofEpochSecond(Math.round(meanNoon)));
        double sine = sun.north();
        double latitude = Math.toRadians(site.latitude());
        this.number = number;
        this.noon = meanNoon + Math.atan2(sun.east(), sun.up()) / TURN;
        this.extraterrestrial = sun.extraterrestrial();
        this.mean = Math.sin(latitude) * sine;
        this.swing = Math.cos(latitude) * Math.sqrt(1 - sine * sine);
    }

    static long number(Site site, double epochSeconds) {
        return (long) Math.floor((epochSeconds + site.longitude() * 240) / SECONDS);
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
        return 1.5 * extraterrestrial * Math.pow(Math.max(0, height), 1.2) + 100;
    }

    /** The least cosine of the zenith at which a GHI of over 50 W/m² is within BSRN's limit for extremely rare values. */
    double heightFor(double ghi) {
        return Math.pow((ghi - 50) / (1.2 * extraterrestrial), 1 / 1.2);
    }

    static double sine(double degrees) {
        return Math.sin(Math.toRadians(degrees));
    }
}
