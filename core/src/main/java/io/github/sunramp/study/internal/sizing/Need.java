package io.github.sunramp.study.internal.sizing;

/** The power and the energy of ideal storage. */
public record Need(double powerKw, double energyKwh) {
    Need times(double factor) {
        return new Need(factor * powerKw, factor * energyKwh);
    }
}
