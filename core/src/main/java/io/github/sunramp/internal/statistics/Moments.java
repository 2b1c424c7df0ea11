package io.github.sunramp.internal.statistics;

/** The count, mean and sum of squared deviations of values added block by block. NaN is skipped. Not thread-safe. */
public final class Moments {
    private long count;
    private double mean;
    private double squares;

    /** Adds the first {@code length} values. */
    public void add(double[] values, int length) {
        int first = 0;
        while (first < length && Double.isNaN(values[first])) {
            first++;
        }
        if (first < length && !addIfComplete(values, first, length)) {
            addPresent(values, first, length);
        }
    }

    /** Adds a group of values, given by its own moments (the pairwise update of Chan, Golub and LeVeque). */
    public void add(long groupCount, double groupMean, double groupSquares) {
        if (groupCount > 0) {
            double shift = groupMean - mean;
            double share = (double) groupCount / (count + groupCount);
            squares += groupSquares + shift * shift * count * share;
            mean += shift * share;
            count += groupCount;
        }
    }

    /** The number of values. */
    public long count() {
        return count;
    }

    /** Their mean; 0 without values. */
    public double mean() {
        return mean;
    }

    /** The sum of their squared deviations from the mean. */
    public double squares() {
        return squares;
    }

    /** Their standard deviation, with n − 1; NaN for fewer than two. */
    public double standardDeviation() {
        return count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1));
    }

    /** Sums are taken about the first value, so that a large mean cannot cancel a small spread. */
    private boolean addIfComplete(double[] values, int from, int to) {
        double origin = values[from];
        double sum0 = 0;
        double sum1 = 0;
        double squares0 = 0;
        double squares1 = 0;
        // The origin itself adds nothing, so leaving it out makes an odd count even.
        for (int i = from + ((to - from) & 1); i < to - 1; i += 2) {
            double a = values[i] - origin;
            double b = values[i + 1] - origin;
            sum0 += a;
            sum1 += b;
            squares0 += a * a;
            squares1 += b * b;
        }
        if (Double.isNaN(sum0 + sum1)) {
            return false;
        }
        addSums(to - from, origin, sum0 + sum1, squares0 + squares1);
        return true;
    }

    private void addPresent(double[] values, int from, int to) {
        double origin = values[from];
        double sum = 0;
        double sumOfSquares = 0;
        int present = 0;
        for (int i = from; i < to; i++) {
            if (!Double.isNaN(values[i])) {
                double deviation = values[i] - origin;
                sum += deviation;
                sumOfSquares += deviation * deviation;
                present++;
            }
        }
        addSums(present, origin, sum, sumOfSquares);
    }

    void addSums(int present, double origin, double sum, double sumOfSquares) {
        add(present, origin + sum / present, Math.max(0, sumOfSquares - sum * sum / present));
    }
}
