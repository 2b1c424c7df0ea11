package io.github.sunramp.study.internal.sizing;

import io.github.sunramp.study.internal.sizing.IdealSize.Dimension;

/** How far the low size lies under a simulated one, and the high size over it, on a {@link Dimension}'s scale. */
public record Margins(double down, double up) {
    /** The low size in kW or kWh; never under 0. */
    public double low(Sensitivity sensitivity, Dimension dimension) {
        return dimension.unscaled(Math.max(0, sensitivity.size(dimension) - down));
    }

    /** The high size in kW or kWh. */
    public double high(Sensitivity sensitivity, Dimension dimension) {
        return dimension.unscaled(sensitivity.size(dimension) + up);
    }

    /** The margins of this error and an independent one together. */
    Margins and(Margins other) {
        return new Margins(Math.hypot(down, other.down), Math.hypot(up, other.up));
    }

    Margins times(double factor) {
        return new Margins(factor * down, factor * up);
    }
}
