package io.github.sunramp.study.internal.sizing;

import java.time.Duration;
import java.util.Optional;

/** A low and a high need. */
public record Bounds(Need low, Need high) {
    /** The bounds for a record that was measured, or downscaled from a step. */
    public static Bounds of(Probes probes, Optional<Duration> downscaledFrom) {
        Margins power = Band.POWER.around(probes);
        Margins energy = Band.ENERGY.around(probes);
        return new Bounds(
                new Need(power.low(probes, Quantity.POWER), energy.low(probes, Quantity.ENERGY)),
                new Need(power.high(probes, Quantity.POWER), energy.high(probes, Quantity.ENERGY)));
    }

    /** With no more power than the plant's rating, which no ramp can pass. */
    public Bounds atMostKw(double ratingKw) {
        return new Bounds(low, new Need(Math.min(high.powerKw(), ratingKw), high.energyKwh()));
    }

    /** Stretched, where needed, to hold a need. */
    public Bounds holding(Need need) {
        return new Bounds(
                new Need(Math.min(low.powerKw(), need.powerKw()), Math.min(low.energyKwh(), need.energyKwh())),
                new Need(Math.max(high.powerKw(), need.powerKw()), Math.max(high.energyKwh(), need.energyKwh())));
    }
}
