package io.github.sunramp.study.internal.sizing;

/** A side of storage, and the scale on which its errors are alike for small and large sizes. */
public enum Quantity {
    /** As it is. */
    POWER,
    /** By its root, since the energy of a ramp grows with the square of its depth. */
    ENERGY;

    /** This side of a need, on its scale. */
    public double of(Need need) {
        return this == POWER ? need.powerKw() : Math.sqrt(need.energyKwh());
    }

    /** From the scale back to kW or kWh. */
    public double back(double scaled) {
        return this == POWER ? scaled : scaled * scaled;
    }
}
