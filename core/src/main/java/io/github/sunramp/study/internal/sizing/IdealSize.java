package io.github.sunramp.study.internal.sizing;

/** The power and the energy of ideal storage. */
public record IdealSize(double powerKw, double energyKwh) {
    IdealSize times(double factor) {
        return new IdealSize(factor * powerKw, factor * energyKwh);
    }

    /** Power or energy, each with the scale on which its errors are alike for small and large sizes. */
    public enum Dimension {
        /** As it is. */
        POWER,
        /** By its root, since the energy of a ramp grows with the square of its depth. */
        ENERGY;

        /** This dimension of a size, on its scale. */
        public double of(IdealSize size) {
            return this == POWER ? size.powerKw() : Math.sqrt(size.energyKwh());
        }

        /** From the scale back to kW or kWh. */
        public double unscaled(double scaled) {
            return this == POWER ? scaled : scaled * scaled;
        }
    }
}
