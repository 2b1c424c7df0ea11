package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How fast a plant's power may change, up and down apart. A limit of r kW a minute allows r·step from each sample to
 * the next, which on fine data is stricter than a rule that compares values a minute apart. Immutable.
 */
public final class RampLimit {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final double up;
    private final double down;

    private RampLimit(double up, double down) {
        if (up == NONE && down == NONE) {
            throw Checks.refusal("the ramp limit would hold neither up nor down; keep one direction limited");
        }
        this.up = up;
        this.down = down;
    }

    /**
     * A share of the plant's capacity a minute, both ways.
     *
     * @param percent above 0; 10 means 10%
     * @param capacityKw above 0
     */
    public static RampLimit ofPercentPerMinute(double percent, double capacityKw) {
        return ofKwPerMinute(Checks.positive("the ramp limit in percent a minute", percent)
                * Checks.positive("the capacity in kW", capacityKw)
                / 100);
    }

    /** A number of kW a minute, above 0, both ways. */
    public static RampLimit ofKwPerMinute(double kw) {
        return new RampLimit(Checks.positive("the ramp limit in kW a minute", kw), kw);
    }

    /** A number of MW a minute, above 0, both ways. Power series are in kW all the same. */
    public static RampLimit ofMwPerMinute(double mw) {
        return ofKwPerMinute(1000 * Checks.positive("the ramp limit in MW a minute", mw));
    }

    /** This limit on falling power, and the other's on rising power. */
    public RampLimit withUp(RampLimit other) {
        return new RampLimit(other.up, down);
    }

    /** This limit on rising power, and the other's on falling power. */
    public RampLimit withDown(RampLimit other) {
        return new RampLimit(up, other.down);
    }

    /** This limit on rising power only. */
    public RampLimit upOnly() {
        return new RampLimit(up, NONE);
    }

    /** This limit on falling power only. */
    public RampLimit downOnly() {
        return new RampLimit(NONE, down);
    }

    /** The fastest rise allowed, in kW a minute; infinite if there is no limit. */
    public double upKwPerMinute() {
        return up;
    }

    /** The fastest fall allowed, in kW a minute, as a positive number; infinite if there is no limit. */
    public double downKwPerMinute() {
        return down;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RampLimit that && up == that.up && down == that.down;
    }

    @Override
    public int hashCode() {
        return Objects.hash(up, down);
    }

    @Override
    public String toString() {
        return "RampLimit[up " + describe(up) + ", down " + describe(down) + "]";
    }

    private static String describe(double rate) {
        return rate == NONE ? "free" : Checks.show(rate) + " kW a minute";
    }
}
