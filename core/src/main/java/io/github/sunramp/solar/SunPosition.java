package io.github.sunramp.solar;

import io.github.sunramp.solar.internal.SunTrack;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the sun stands at one instant, from {@link Site#sunAt}. Immutable. */
public final class SunPosition {
    private final double zenith;
    private final double apparentZenith;
    private final double azimuth;

    SunPosition(SunTrack sun) {
        this.zenith = sun.zenith();
        this.apparentZenith = sun.apparentZenith();
        this.azimuth = sun.azimuth();
    }

    /** Degrees from overhead, from 0 to 180, without refraction. Over 90 the sun is below the horizon. */
    public double zenith() {
        return zenith;
    }

    /** Degrees from overhead as seen, with refraction. */
    public double apparentZenith() {
        return apparentZenith;
    }

    /** Degrees clockwise from north, from 0 to 360. */
    public double azimuth() {
        return azimuth;
    }

    /** Equal positions have the same three angles. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SunPosition that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "SunPosition[zenith " + zenith + ", apparent zenith " + apparentZenith + ", azimuth " + azimuth + "]";
    }

    private List<?> parts() {
        return List.of(zenith, apparentZenith, azimuth);
    }
}
