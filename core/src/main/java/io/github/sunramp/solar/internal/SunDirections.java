package io.github.sunramp.solar.internal;

import io.github.sunramp.internal.Refusals;
import io.github.sunramp.solar.Site;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import net.e175.klaus.solarpositioning.DeltaT;
import net.e175.klaus.solarpositioning.SPA;
import net.e175.klaus.solarpositioning.SolarPosition;

/** The sun's true direction from a site, as a unit vector {east, north, up}. */
@FunctionalInterface
interface SunDirections {
    int LAST_YEAR = 6000;

    double[] at(Instant time);

    /** Writes the direction at a whole second since 1970. */
    default void at(long epochSecond, double[] target) {
        System.arraycopy(at(Instant.ofEpochSecond(epochSecond)), 0, target, 0, 3);
    }

    /** Directions by NREL's Solar Position Algorithm, which takes microseconds for each. */
    static SunDirections bySpa(Site site) {
        return time -> {
            ZonedDateTime utc = time.atZone(ZoneOffset.UTC);
            if (utc.getYear() > LAST_YEAR) {
                throw Refusals.of(
                        "sun-position-unknown",
                        "the sun's position at {time} is unknown",
                        "give a time up to the year {lastYear}",
                        time,
                        LAST_YEAR);
            }
            SolarPosition position = SPA.calculateSolarPosition(
                    utc, site.latitude(), site.longitude(), site.altitude(), DeltaT.estimate(utc.toLocalDate()));
            double zenith = Math.toRadians(position.zenithAngle());
            double azimuth = Math.toRadians(position.azimuth());
            return new double[] {
                Math.sin(zenith) * Math.sin(azimuth), Math.sin(zenith) * Math.cos(azimuth), Math.cos(zenith)
            };
        };
    }
}
