package io.github.sunramp.io.internal.export;

import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * The block means of {@link TimeSeries#blockMeans(Duration)} for columns that arrive in pieces, the same wherever those
 * are cut. It keeps one running sum a column.
 */
final class StepMeans {
    private static final double COVERAGE = 0.75;
    private static final int CHUNK = 4096;

    private final Duration width;
    private final int steps;
    private final double[] sums;
    private final int[] present;
    private final double[] chunk = new double[CHUNK];
    private int leftOver;

    StepMeans(Duration width, Duration step, int columns) {
        this.width = width;
        this.steps = Grids.steps("the step to write", width, step);
        this.sums = new double[columns];
        this.present = new int[columns];
    }

    /** The means that these pieces complete: a series for each column, or none. */
    List<TimeSeries> add(List<TimeSeries> pieces) {
        if (steps == 1) {
            return pieces;
        }
        TimeSeries grid = pieces.get(0);
        // A simulator holds an instant's value until the next, so it counts toward the interval that it starts.
        boolean atEnd = grid.stamp() == Stamp.INTERVAL_END;
        Instant first = grid.start().plus(grid.step().multipliedBy((atEnd ? steps - 1L : 0L) - leftOver));
        List<TimeSeries> completed = new ArrayList<>();
        for (int column = 0; column < pieces.size(); column++) {
            TimeSeries.Builder means =
                    TimeSeries.builder(first, width).stamp(atEnd ? Stamp.INTERVAL_END : Stamp.INTERVAL_START);
            sum(pieces.get(column), column, means);
            if (means.size() > 0) {
                completed.add(means.build());
            }
        }
        leftOver = (int) (((long) leftOver + grid.size()) % steps);
        return completed;
    }

    /** The samples of a column that fill no whole step yet. */
    int leftOver() {
        return leftOver;
    }

    private void sum(TimeSeries piece, int column, TimeSeries.Builder means) {
        double sum = sums[column];
        int count = present[column];
        int left = steps - leftOver;
        for (int from = 0; from < piece.size(); from += CHUNK) {
            int length = Math.min(CHUNK, piece.size() - from);
            piece.copyTo(from, chunk, 0, length);
            for (int i = 0; i < length; i++) {
                if (!Double.isNaN(chunk[i])) {
                    sum += chunk[i];
                    count++;
                }
                if (--left == 0) {
                    means.add(count >= COVERAGE * steps ? sum / count : Double.NaN);
                    sum = 0;
                    count = 0;
                    left = steps;
                }
            }
        }
        sums[column] = sum;
        present[column] = count;
    }
}
