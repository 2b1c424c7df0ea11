package io.github.sunramp.study.internal.sizing;

import java.time.Duration;
import java.util.Optional;

/** How far the power of the battery that a real plant needs may lie from that of the simulated plant's. */
public record BatteryError(Optional<Duration> downscaledFrom) {
    /**
     * What the range of one battery rests on. Its strategy, duration and compliance tell no more.
     *
     * @param powerKw the smallest battery for the simulated plant; may be 0
     * @param fullSunKw what the plant would give at 1,000 W/m² if it did not clip
     */
    public record Evidence(double powerKw, double fullSunKw) {}

    /** The error for a record that was measured, or downscaled from a step. */
    public static BatteryError of(Optional<Duration> downscaledFrom) {
        return new BatteryError(downscaledFrom);
    }

    /** The power that the real plant's need is under about 1 time in 10; 0 or more. */
    public double lowKw(Evidence battery) {
        return SizeError.BATTERY_POWER.low(estimate(battery));
    }

    /** The power that the real plant's need is over about 1 time in 10; above 0 even for a size of 0. */
    public double highKw(Evidence battery) {
        return SizeError.BATTERY_POWER.high(estimate(battery));
    }

    private Estimate estimate(Evidence battery) {
        return Estimate.ofBattery(battery.powerKw(), battery.fullSunKw(), downscaledFrom);
    }
}
