package io.github.sunramp.internal.statistics;

/** Straight lines through the entries of a table, held level beyond its ends. */
public final class Interpolation {
    private Interpolation() {}

    /** The value at a fractional index. */
    public static double interpolate(double[] table, double place) {
        if (place <= 0 || place >= table.length - 1) {
            return table[place <= 0 ? 0 : table.length - 1];
        }
        int left = (int) place;
        return table[left] + (place - left) * (table[left + 1] - table[left]);
    }

    /** The fractional index at which a rising table has a value. */
    public static double place(double[] rising, double value) {
        int left = 0;
        int right = rising.length - 1;
        if (value <= rising[left] || value >= rising[right]) {
            return value <= rising[left] ? left : right;
        }
        while (right - left > 1) {
            int middle = (left + right) >>> 1;
            if (rising[middle] <= value) {
                left = middle;
            } else {
                right = middle;
            }
        }
        return left + (value - rising[left]) / (rising[right] - rising[left]);
    }

    /** The value, or the nearer bound if it lies outside them. */
    public static double clamp(double value, double least, double most) {
        return value < least ? least : value > most ? most : value;
    }
}
