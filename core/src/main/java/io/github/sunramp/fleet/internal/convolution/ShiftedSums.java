package io.github.sunramp.fleet.internal.convolution;

import io.github.sunramp.internal.fourier.RealFft;

/**
 * A mixture of cases, each a fixed shift plus the sum of so many independent draws from its own distribution. Unlike
 * {@link ExactSum} it keeps rises and falls apart. It holds the shifts, the sums and their totals. Not thread-safe.
 */
public final class ShiftedSums {
    /** A probability or a wave under this is the transform's rounding. */
    private static final double NEGLIGIBLE = 1e-14;

    private final int draws;
    private final double shiftReach;
    private final double sumReach;
    private final RealFft fft = new RealFft(Histogram.CELLS);
    private final Histogram shifts;
    private final Histogram sums;
    private final Histogram totals;

    /** An empty mixture, whose shifts and sums stay within the given sizes. */
    public ShiftedSums(int draws, double shiftReach, double sumReach) {
        this.draws = draws;
        this.shiftReach = shiftReach;
        this.sumReach = sumReach;
        this.shifts = new Histogram(shiftReach);
        this.sums = newDraw();
        this.totals = newDraw();
    }

    /** An empty mixture that can be {@linkplain #merge merged} into this one. */
    public ShiftedSums emptyCopy() {
        return new ShiftedSums(draws, shiftReach, sumReach);
    }

    /** An empty histogram for the distribution of one draw. */
    public Histogram newDraw() {
        return new Histogram(shiftReach + sumReach);
    }

    /** Adds a case. The draw's weights must add up to 1, and are used up. */
    public void add(double shift, Histogram draw, double weight) {
        convolve(draw.weights);
        shifts.add(shift, weight);
        sums.add(draw, weight);
        totals.addShifted(draw, shift, weight);
    }

    public void merge(ShiftedSums other) {
        shifts.add(other.shifts, 1);
        sums.add(other.sums, 1);
        totals.add(other.totals, 1);
    }

    public Histogram shifts() {
        return shifts;
    }

    public Histogram sums() {
        return sums;
    }

    public Histogram totals() {
        return totals;
    }

    /** Turns the distribution of one draw into that of their sum, whose spectrum is the draw's to that power. */
    private void convolve(double[] cells) {
        fft.forward(cells);
        // The first two entries are the real waves: the total, which is 1, and the shortest.
        cells[1] = Math.pow(cells[1], draws);
        double leastSquare = Math.pow(NEGLIGIBLE, 2.0 / draws);
        for (int k = 2; k < cells.length; k += 2) {
            if (cells[k] * cells[k] + cells[k + 1] * cells[k + 1] < leastSquare) {
                cells[k] = 0;
                cells[k + 1] = 0;
            } else {
                raise(cells, k);
            }
        }
        fft.inverse(cells);
        for (int i = 0; i < cells.length; i++) {
            cells[i] = cells[i] < NEGLIGIBLE ? 0 : cells[i];
        }
    }

    /** Raises one complex entry to the number of draws, by repeated squaring. */
    private void raise(double[] spectrum, int at) {
        double real = spectrum[at];
        double imaginary = spectrum[at + 1];
        for (int bit = Integer.highestOneBit(draws) >> 1; bit > 0; bit >>= 1) {
            double squared = real * real - imaginary * imaginary;
            imaginary *= 2 * real;
            real = squared;
            if ((draws & bit) != 0) {
                double product = real * spectrum[at] - imaginary * spectrum[at + 1];
                imaginary = real * spectrum[at + 1] + imaginary * spectrum[at];
                real = product;
            }
        }
        spectrum[at] = real;
        spectrum[at + 1] = imaginary;
    }
}
