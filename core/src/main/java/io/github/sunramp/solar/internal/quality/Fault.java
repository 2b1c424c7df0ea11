package io.github.sunramp.solar.internal.quality;

/** The ways in which a sample can be bad, gravest first. */
public enum Fault {
    /** A logger's marker. */
    MARKER("marker"),
    /** Far outside anything that the record holds. */
    ABSURD("impossible"),
    /** More than the sun can give at any time or place, if the record is irradiance in W/m². */
    OVER_FULL_SUN("impossible"),
    /** More than the sun can give on a level plane, if the record is irradiance in W/m². */
    TOO_BRIGHT("impossible"),
    /** Those of the last that no tilt explains either. */
    TOO_BRIGHT_FOR_ANY_PLANE("impossible"),
    /** A sudden fall to darkness and back. */
    DROPOUT("dropout"),
    /** A sudden rise and fall. */
    SPIKE("spike"),
    /** One value for too long. */
    FROZEN("frozen");

    private final String word;

    Fault(String word) {
        this.word = word;
    }

    /** Whether this is a fault in some uses only. */
    boolean dependsOnUse() {
        return this == OVER_FULL_SUN || dependsOnClock();
    }

    /** Whether sound samples have this fault under a wrong clock. */
    boolean dependsOnClock() {
        return this == TOO_BRIGHT || this == TOO_BRIGHT_FOR_ANY_PLANE;
    }

    /** The kind as users see it. */
    public String word() {
        return word;
    }

    /** Bad samples in a row, from one index of the record up to another, with the value of the first. */
    public record Stretch(Fault fault, long from, long to, double value) {}
}
