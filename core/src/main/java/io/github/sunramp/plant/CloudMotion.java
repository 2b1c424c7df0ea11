package io.github.sunramp.plant;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** How fast cloud shadows move over the ground and, if known, where to. Immutable. */
public final class CloudMotion {
    /** In m/s. Clouds are hardly ever faster, and most directions in degrees are a larger number. */
    private static final double FASTEST_LIKELY = 40;

    private final double speed;
    private final OptionalDouble toward;

    private CloudMotion(double speed, OptionalDouble toward) {
        this.speed = Checks.positive("the cloud speed in m/s", speed);
        this.toward = toward;
    }

    /**
     * A speed in m/s, in an unknown direction. Speeds of 3 to 25 m/s are usual.
     *
     * @throws IllegalArgumentException unless the speed is finite and above 0
     */
    public static CloudMotion ofSpeed(double speed) {
        return new CloudMotion(speed, OptionalDouble.empty());
    }

    /**
     * A speed and a direction. If the two look swapped, the {@link #notices()} say so.
     *
     * @param speed m/s, above 0
     * @param toward where the clouds move <em>to</em>, in degrees clockwise from north; a west wind is 90
     * @throws IllegalArgumentException if the speed is not above 0, or either is not finite
     */
    public static CloudMotion of(double speed, double toward) {
        double degrees = Checks.finite("the cloud direction in degrees", toward) % 360;
        return new CloudMotion(speed, OptionalDouble.of(degrees < 0 ? (degrees + 360) % 360 : Math.abs(degrees)));
    }

    /** The speed in m/s. */
    public double speed() {
        return speed;
    }

    /** Where the clouds move to, in degrees clockwise from north, from 0 up to 360; empty if unknown. */
    public OptionalDouble toward() {
        return toward;
    }

    /**
     * Reasons to doubt the motion: a speed over 40 m/s that would do as a direction, with a direction that would do as a
     * speed. The models that use the motion repeat them.
     */
    public List<Notice> notices() {
        double degrees = toward.orElse(0);
        return speed > FASTEST_LIKELY && speed <= 360 && degrees > 0 && degrees <= FASTEST_LIKELY
                ? List.of(Notice.of(
                        "cloud-motion-looks-swapped",
                        "the clouds move at {speed} m/s toward {toward} degrees, so the two look swapped",
                        "if you mean {toward} m/s toward {speed} degrees, give the speed first",
                        speed,
                        degrees))
                : List.of();
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CloudMotion that && speed == that.speed && toward.equals(that.toward);
    }

    @Override
    public int hashCode() {
        return Objects.hash(speed, toward);
    }

    @Override
    public String toString() {
        return "CloudMotion[" + describe() + "]";
    }

    String describe() {
        return speed + " m/s" + (toward.isPresent() ? " toward " + toward.getAsDouble() : "");
    }
}
