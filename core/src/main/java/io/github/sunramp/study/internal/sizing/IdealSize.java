package io.github.sunramp.study.internal.sizing;

/** The power and the energy of ideal storage. */
public record IdealSize(double powerKw, double energyKwh) {}
