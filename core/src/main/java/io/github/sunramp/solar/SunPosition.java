package io.github.sunramp.solar;

import io.github.sunramp.solar.internal.SunTrack;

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

    /** Degrees from overhead, without refraction. */
    public double zenith() {
        return zenith;
    }

    /** Degrees from overhead as seen, with refraction. */
    public double apparentZenith() {
        return apparentZenith;
    }

    /** Degrees clockwise from north. */
    public double azimuth() {
        return azimuth;
    }

    @Override
    public String toString() {
        return "SunPosition[zenith " + zenith + ", apparent zenith " + apparentZenith + ", azimuth " + azimuth + "]";
    }
}
