package io.github.sunramp.study.internal.sizing;

import java.util.Optional;

/** A low and a high need. */
public record Bounds(Need low, Need high) {
    /** The bounds from the model's error, and from that of downscaling unless the record was measured. */
    public static Bounds of(Probes probes, Optional<DownscalingError> downscaling) {
        Margins power = margins(probes, Quantity.POWER, downscaling);
        Margins energy = margins(probes, Quantity.ENERGY, downscaling);
        return new Bounds(
                new Need(power.low(probes, Quantity.POWER), energy.low(probes, Quantity.ENERGY)),
                new Need(power.high(probes, Quantity.POWER), energy.high(probes, Quantity.ENERGY)));
    }

    /** One quantity's margins from both errors. */
    public static Margins margins(Probes probes, Quantity quantity, Optional<DownscalingError> downscaling) {
        Margins model = Band.of(quantity).around(probes);
        return downscaling
                .map(error -> model.and(error.around(probes, quantity)))
                .orElse(model);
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
