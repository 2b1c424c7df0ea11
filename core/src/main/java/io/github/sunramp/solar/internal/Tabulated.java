package io.github.sunramp.solar.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A smooth function on an interval, read from a table by linear interpolation. */
final class Tabulated {
    private static final int CELLS = 8192;

    private final double[] values = new double[CELLS + 2];
    private final double from;
    private final double cellsPerUnit;

    Tabulated(double from, double to, DoubleUnaryOperator function) {
        this.from = from;
        this.cellsPerUnit = CELLS / (to - from);
        Arrays.setAll(values, i -> function.applyAsDouble(Math.min(to, from + i / cellsPerUnit)));
    }

    double at(double x) {
        double position = (x - from) * cellsPerUnit;
        int cell = (int) position;
        return values[cell] + (position - cell) * (values[cell + 1] - values[cell]);
    }
}
