package io.github.sunramp.study.internal.sizing;

/** How many {@linkplain Quantity#spread spreads} the real need lies below and above a simulated one, one time in ten each. */
public record Band(Quantity quantity, double below, double above) {
    /** For power. */
    public static final Band POWER = new Band(Quantity.POWER, 0.22, 0.42);

    /** For energy. */
    public static final Band ENERGY = new Band(Quantity.ENERGY, 0.36, 0.36);

    /** The low size, in kW or kWh. */
    public double low(Probes probes) {
        return quantity.back(Math.max(0, quantity.of(probes.need()) - below * quantity.spread(probes)));
    }

    /** The high size, in kW or kWh. */
    public double high(Probes probes) {
        return quantity.back(quantity.of(probes.need()) + above * quantity.spread(probes));
    }
}
