package io.github.sunramp.study.internal.sizing;

import io.github.sunramp.study.internal.sizing.IdealSize.Dimension;
import java.util.Optional;

/** The low and the high size about a simulated one. */
public record SizeRange(IdealSize low, IdealSize high) {
    /** The range from the model's error, and from that of downscaling unless the record was measured. */
    public static SizeRange of(Sensitivity sensitivity, Optional<DownscalingError> downscaling) {
        Margins power = margins(sensitivity, Dimension.POWER, downscaling);
        Margins energy = margins(sensitivity, Dimension.ENERGY, downscaling);
        return new SizeRange(
                new IdealSize(power.low(sensitivity, Dimension.POWER), energy.low(sensitivity, Dimension.ENERGY)),
                new IdealSize(power.high(sensitivity, Dimension.POWER), energy.high(sensitivity, Dimension.ENERGY)));
    }

    /** One dimension's margins from both errors. */
    public static Margins margins(
            Sensitivity sensitivity, Dimension dimension, Optional<DownscalingError> downscaling) {
        Margins model = ModelError.of(dimension).around(sensitivity);
        return downscaling
                .map(error -> model.and(error.around(sensitivity, dimension)))
                .orElse(model);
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
}
