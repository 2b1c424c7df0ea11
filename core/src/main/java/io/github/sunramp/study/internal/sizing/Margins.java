package io.github.sunramp.study.internal.sizing;

/** How far the low size lies under a simulated one, and the high size over it, on a {@link Quantity}'s scale. */
public record Margins(double down, double up) {
    /** The low size in kW or kWh; never under 0. */
    public double low(Probes probes, Quantity quantity) {
        return quantity.back(Math.max(0, probes.size(quantity) - down));
    }

    /** The high size in kW or kWh. */
    public double high(Probes probes, Quantity quantity) {
        return quantity.back(probes.size(quantity) + up);
    }

    /** The margins of this error and an independent one together. */
    Margins and(Margins other) {
        return new Margins(Math.hypot(down, other.down), Math.hypot(up, other.up));
    }

    Margins times(double factor) {
        return new Margins(factor * down, factor * up);
    }
}
