package io.github.sunramp.solar.internal.quality;

/** Bad samples in a row, from one index of the record up to another, with the value of the first. */
public record Stretch(Fault fault, long from, long to, double value) {}
