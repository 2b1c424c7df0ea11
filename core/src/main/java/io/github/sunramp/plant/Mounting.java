package io.github.sunramp.plant;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.plant.internal.Orientation;
import io.github.sunramp.plant.internal.Transposition;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.solar.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the modules face the sky, and so how horizontal irradiance becomes irradiance on them. Immutable and thread-safe.
 *
 * <p>GHI is split into beam and diffuse by Erbs et al. (1982); the sky's diffuse light follows Hay and Davies (1980);
 * the ground reflects evenly. Erbs is usually cut off at a zenith of 87°, which puts a false step into each dawn and
 * dusk; here the beam fades out between 85° and 87°. Rows do not shade each other. Erbs was fitted to hourly means, so
 * at seconds the split is an approximation.
 */
public final class Mounting {
    private static final double DEFAULT_ALBEDO = 0.25;
    private static final Mounting HORIZONTAL = fixed(0, 180);

    static {
        Transposition.OF_MOUNTING.grant(mounting -> new Transposition(mounting.orientation, mounting.albedo));
    }

    private final Orientation orientation;
    private final double albedo;

    private Mounting(Orientation orientation, double albedo) {
        this.orientation = orientation;
        this.albedo = albedo;
    }

    /** Level modules, which receive the GHI as it is. */
    public static Mounting horizontal() {
        return HORIZONTAL;
    }

    /**
     * Modules that do not move.
     *
     * @param tilt degrees from level, 0 to 90
     * @param azimuth where they face, in degrees clockwise from north, 0 to 360; south is 180
     * @throws IllegalArgumentException if an angle is out of range
     */
    public static Mounting fixed(double tilt, double azimuth) {
        Checks.within("the tilt in degrees", tilt, 0, 90);
        Checks.within("the azimuth in degrees clockwise from north", azimuth, 0, 360);
        return new Mounting(new Orientation.Fixed(tilt, azimuth), DEFAULT_ALBEDO);
    }

    /** Trackers on level north–south axes that turn up to 60° and backtrack for a ground cover of 0.35. */
    public static Mounting singleAxisTracker() {
        return singleAxisTracker(60, 0.35);
    }

    /**
     * Trackers on level north–south axes, which turn back when the sun is low so that no row shades the next.
     *
     * @param maxAngle how far they turn either way, in degrees from 0 to 90
     * @param groundCover a row's width over the distance between rows, from 0.01 to 1
     * @throws IllegalArgumentException if a value is out of range
     */
    public static Mounting singleAxisTracker(double maxAngle, double groundCover) {
        Checks.within("the tracker's largest angle in degrees", maxAngle, 0, 90);
        Checks.within("the ground cover ratio", groundCover, 0.01, 1);
        return new Mounting(new Orientation.Tracker(maxAngle, groundCover), DEFAULT_ALBEDO);
    }

    /**
     * This mounting over ground that reflects a share of the light, from 0 to 1; 0.25 by default.
     *
     * @throws IllegalArgumentException if the share is out of range
     */
    public Mounting withAlbedo(double albedo) {
        return new Mounting(orientation, Checks.within("the albedo", albedo, 0, 1));
    }

    /** Whether the modules are always level, so that neither site nor sun matters. */
    public boolean isHorizontal() {
        return orientation instanceof Orientation.Fixed fixed && fixed.tilt() == 0;
    }

    /**
     * Irradiance on the modules in W/m² from GHI in W/m². Missing stays missing. An interval mean takes the sun at the
     * interval's middle, so intervals over an hour are refused.
     *
     * @throws IllegalArgumentException if the modules are not level and the values are means over more than an hour
     */
    public TimeSeries planeOfArray(TimeSeries ghi, Site site) {
        if (isHorizontal()) {
            return ghi;
        }
        Transposition.requireShortIntervals(ghi);
        Transposition plane = new Transposition(orientation, albedo);
        return Chunks.map(ghi, Execution.onCallerThread(), part -> plane.of(part, site));
    }

    /** Equal mountings have the same angles and albedo. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mounting that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "Mounting[" + orientation + ", albedo " + albedo + "]";
    }

    private List<?> parts() {
        return List.of(orientation, albedo);
    }
}
