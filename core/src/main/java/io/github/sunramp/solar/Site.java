package io.github.sunramp.solar;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.internal.Coordinates;
import io.github.sunramp.solar.internal.SunTrack;
import io.github.sunramp.solar.internal.quality.NightLight;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place on Earth. Immutable. */
public final class Site {
    private final double latitude;
    private final double longitude;
    private final double altitude;

    private Site(double latitude, double longitude, double altitude) {
        this.latitude = latitude;
        this.longitude = longitude;
        this.altitude = altitude;
    }

    /**
     * A site.
     *
     * @param latitude degrees north, from −90 to 90
     * @param longitude degrees east, from −180 to 180; west is negative
     * @param altitude metres above sea level, from −500 to 9,000
     * @throws IllegalArgumentException if one is out of its range
     */
    public static Site of(double latitude, double longitude, double altitude) {
        Coordinates.check(latitude, longitude);
        return new Site(latitude, longitude, Checks.within("the altitude in metres", altitude, -500, 9000));
    }

    /** The latitude in degrees north, from −90 to 90. */
    public double latitude() {
        return latitude;
    }

    /** The longitude in degrees east, from −180 to 180. */
    public double longitude() {
        return longitude;
    }

    /** Metres above sea level. */
    public double altitude() {
        return altitude;
    }

    /** Mean solar time: the offset whose midnight is the middle of the night here. */
    public ZoneOffset solarZone() {
        return ZoneOffset.ofTotalSeconds((int) Math.round(longitude * 240));
    }

    /** The sun's position by NREL's Solar Position Algorithm, refracted at 12 °C and the altitude's standard pressure. */
    public SunPosition sunAt(Instant time) {
        return new SunPosition(new SunTrack(this).moveExactlyTo(time));
    }

    /**
     * The sun's apparent elevation in degrees on a series' grid; for an interval mean, at the interval's middle. Within
     * 0.001° of {@link #sunAt}, and far faster.
     */
    public TimeSeries sunElevation(TimeSeries grid) {
        return Chunks.map(grid, Execution.onCallerThread(), part -> {
            SunTrack sun = new SunTrack(this);
            double first = Grids.epochSeconds(Grids.centre(part, 0));
            double step = Grids.seconds(part.step());
            double[] degrees = new double[part.size()];
            Arrays.setAll(degrees, i -> 90 - sun.moveTo(first + i * step).apparentZenith());
            return part.withValues(degrees);
        });
    }

    /**
     * Checks that a record of irradiance in W/m² can be from this site, by the share of its light that arrives while
     * the sun is down here. Over 1% gives a warning. {@link RecordCheck#withSite} gives that warning as a notice, and
     * finds far smaller errors of the clock.
     *
     * @return the warnings, usually none
     * @throws IllegalArgumentException if the share is over 10% and swapped coordinates, a wrong sign or a wrong zone
     *     would explain it
     */
    public List<String> checkDaylight(TimeSeries irradiance) {
        return Notices.sentences(Notices.logged(Site.class, NightLight.check(irradiance, this)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Site that
                && Double.compare(latitude, that.latitude) == 0
                && Double.compare(longitude, that.longitude) == 0
                && Double.compare(altitude, that.altitude) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(latitude, longitude, altitude);
    }

    @Override
    public String toString() {
        return "Site[latitude " + latitude + ", longitude " + longitude + ", altitude " + altitude + " m]";
    }
}
