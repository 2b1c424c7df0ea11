package io.github.sunramp.study.internal.sizing;

import java.time.Duration;
import java.util.Optional;

/** How far the power of the battery that a real plant needs may lie from that of the simulated plant's. */
public final class BatteryError {
    private final Optional<DownscalingError> downscaling;

    private BatteryError(Optional<DownscalingError> downscaling) {
        this.downscaling = downscaling;
    }

    /**
     * What is known of one battery.
     *
     * @param powerKw the smallest battery for the simulated plant; may be 0
     * @param fullSunKw what the plant would give at 1,000 W/m² if it did not clip
     * @param sensorKw the ideal power that the sensor would need beyond the plant's, from {@code PlantSizing.sensorKw};
     *     the same for every battery of one plant and rule
     */
    public record Evidence(double powerKw, double fullSunKw, Duration duration, double compliance, double sensorKw) {}

    /** The error for a record that was measured, or downscaled from a step. */
    public static BatteryError of(Optional<Duration> downscaledFrom) {
        return new BatteryError(downscaledFrom.map(DownscalingError::new));
    }

    /** The power that the real plant's need is under about 1 time in 10. */
    public double lowKw(Evidence battery) {
        return Math.max(0, battery.powerKw() - margins(battery).down());
    }

    /** The power that the real plant's need is over about 1 time in 10. */
    public double highKw(Evidence battery) {
        return battery.powerKw() + margins(battery).up();
    }

    private Margins margins(Evidence battery) {
        Margins model = new Margins(
                0.137 * battery.sensorKw() + 0.189 * battery.powerKw(),
                0.128 * battery.sensorKw() + 0.163 * battery.powerKw());
        return downscaling
                .map(error -> model.and(error.ofPower().times(battery.sensorKw())))
                .orElse(model);
    }
}
