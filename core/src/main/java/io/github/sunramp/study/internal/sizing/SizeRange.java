package io.github.sunramp.study.internal.sizing;

import java.time.Duration;
import java.util.Optional;

/** The low and the high size about a simulated one. */
public record SizeRange(IdealSize low, IdealSize high) {
    /** The range from the model's error, and from that of downscaling unless the record was measured. */
    public static SizeRange of(Sensitivity sensitivity, Optional<Duration> downscaledFrom) {
        Estimate power = Estimate.ofIdealPower(sensitivity, downscaledFrom);
        Estimate energy = Estimate.ofIdealEnergy(sensitivity, downscaledFrom);
        return new SizeRange(
                new IdealSize(SizeError.IDEAL_POWER.low(power), SizeError.IDEAL_ENERGY.low(energy)),
                new IdealSize(SizeError.IDEAL_POWER.high(power), SizeError.IDEAL_ENERGY.high(energy)));
    }

    /** With no more power than the plant's rating, which no ramp can pass. */
    public SizeRange atMostKw(double ratingKw) {
        return new SizeRange(low, new IdealSize(Math.min(high.powerKw(), ratingKw), high.energyKwh()));
    }

    /** Stretched, where needed, to hold a need. */
    public SizeRange holding(IdealSize need) {
        return new SizeRange(
                new IdealSize(Math.min(low.powerKw(), need.powerKw()), Math.min(low.energyKwh(), need.energyKwh())),
                new IdealSize(Math.max(high.powerKw(), need.powerKw()), Math.max(high.energyKwh(), need.energyKwh())));
    }

    /** Stretched, where needed, to hold another range. */
    public SizeRange holding(SizeRange other) {
        return holding(other.low).holding(other.high);
    }
}
