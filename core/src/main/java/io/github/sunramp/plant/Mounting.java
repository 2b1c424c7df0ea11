package io.github.sunramp.plant;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.plant.internal.Orientation;
import io.github.sunramp.plant.internal.Transposition;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the modules face the sky, and so how horizontal irradiance becomes irradiance on them. Immutable and thread-safe.
 *
 * <p>GHI is split into beam and diffuse light. In a real sky the beam comes and goes, and the diffuse light changes
 * slowly. So the diffuse light of Erbs et al. (1982), as a share of the level irradiance above the atmosphere, is averaged
 * with the weight exp(−age / 20 minutes) over the samples so far that have the sun over 3°. It is capped at the GHI, and
 * the rest is beam. Under a steady sky that is Erbs, and at steps of 20 minutes or more Erbs splits each sample.
 *
 * <p>The sky's diffuse light follows Hay and Davies (1980); the ground reflects evenly. Erbs is usually cut off at a
 * zenith of 87°, which puts a false step into each dawn and dusk; here the beam fades out between 85° and 87°. Rows do not
 * shade each other.
 */
public final class Mounting {
    private static final double DEFAULT_ALBEDO = 0.25;
    private static final Mounting HORIZONTAL = fixed(0, 180);

    static {
        Transposition.OF_MOUNTING.grant(Mounting::transposition);
    }

    private final Orientation orientation;
    private final double albedo;
    private final boolean slowSplit;

    private Mounting(Orientation orientation, double albedo, boolean slowSplit) {
        this.orientation = orientation;
        this.albedo = albedo;
        this.slowSplit = slowSplit;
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
        return new Mounting(new Orientation.Fixed(tilt, azimuth), DEFAULT_ALBEDO, true);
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
        return new Mounting(new Orientation.Tracker(maxAngle, groundCover), DEFAULT_ALBEDO, true);
    }

    /**
     * This mounting over ground that reflects a share of the light, from 0 to 1; 0.25 by default.
     *
     * @throws IllegalArgumentException if the share is out of range
     */
    public Mounting withAlbedo(double albedo) {
        return new Mounting(orientation, Checks.within("the albedo", albedo, 0, 1), slowSplit);
    }

    /**
     * This mounting with each sample split by Erbs on its own, as pvlib does. Erbs was fitted to hourly means: at finer
     * steps every shadow then changes the diffuse light too, which overstates the ramps on a tilted plane.
     */
    public Mounting withErbsSplit() {
        return new Mounting(orientation, albedo, false);
    }

    /** Whether the modules are always level, so that neither site nor sun matters. */
    public boolean isHorizontal() {
        return orientation instanceof Orientation.Fixed fixed && fixed.tilt() == 0;
    }

    /**
     * Irradiance on the modules in W/m² from GHI in W/m². Missing stays missing. An interval mean takes the sun at the
     * interval's middle, so intervals over an hour are refused. The diffuse light remembers earlier samples, so give the
     * record whole, or cut it at night.
     *
     * @throws IllegalArgumentException if the modules are not level and the values are means over more than an hour
     */
    public TimeSeries planeOfArray(TimeSeries ghi, Site site) {
        if (isHorizontal()) {
            return ghi;
        }
        Transposition.requireShortIntervals(ghi);
        return transposition().of(ghi, site);
    }

    /** Equal mountings have the same angles, albedo and split. */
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
        return "Mounting[" + orientation + ", albedo " + albedo + (slowSplit ? "" : ", split by Erbs") + "]";
    }

    private List<?> parts() {
        return List.of(orientation, albedo, slowSplit);
    }

    private Transposition transposition() {
        return new Transposition(orientation, albedo, slowSplit);
    }
}
