package io.github.sunramp.metrics;

import io.github.sunramp.internal.statistics.Moments;
import io.github.sunramp.internal.statistics.Quantiles;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;

/** What a {@link RampSummary} knows of the ramps that it has seen. Changed only while the summary is being made. */
final class RampTotals {
    private final Moments moments = new Moments();
    private final MagnitudeHistogram magnitudes = new MagnitudeHistogram();
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;
    private Instant timeOfLeast = Instant.EPOCH;
    private Instant timeOfGreatest = Instant.EPOCH;

    /** Adds ramps that come after all those so far, so that the first of equal extremes is kept. */
    void add(Ramps ramps) {
        ramps.forEachBlock((from, values, length) -> {
            moments.add(values, length);
            for (int i = 0; i < length; i++) {
                double ramp = values[i];
                if (ramp < least || ramp > greatest) {
                    noteExtreme(ramp, ramps.timeOf(from + i));
                }
                if (!Double.isNaN(ramp)) {
                    magnitudes.add(Math.abs(ramp));
                }
            }
        });
    }

    /** Adds the totals of ramps that come after all those so far. */
    void add(RampTotals later) {
        if (later.count() > 0) {
            moments.add(later.count(), later.moments.mean(), later.moments.squares());
            magnitudes.add(later.magnitudes);
            noteExtreme(later.least, later.timeOfLeast);
            noteExtreme(later.greatest, later.timeOfGreatest);
        }
    }

    long count() {
        return moments.count();
    }

    double standardDeviation() {
        return moments.standardDeviation();
    }

    double least() {
        return least;
    }

    double greatest() {
        return greatest;
    }

    Instant timeOfLeast() {
        return timeOfLeast;
    }

    Instant timeOfGreatest() {
        return timeOfGreatest;
    }

    double quantile(double p) {
        double rank = Quantiles.rank(p, count());
        double low = magnitudeAt((long) rank);
        return low + (rank - Math.floor(rank)) * (magnitudeAt((long) Math.ceil(rank)) - low);
    }

    void write(DataOutput out) throws IOException {
        out.writeLong(count());
        out.writeDouble(moments.mean());
        out.writeDouble(moments.squares());
        out.writeDouble(least);
        StoredForm.writeInstant(out, timeOfLeast);
        out.writeDouble(greatest);
        StoredForm.writeInstant(out, timeOfGreatest);
        magnitudes.write(out);
    }

    static RampTotals read(DataInput in) throws IOException {
        RampTotals totals = new RampTotals();
        long count = in.readLong();
        totals.moments.add(count, in.readDouble(), in.readDouble());
        totals.least = in.readDouble();
        totals.timeOfLeast = StoredForm.readInstant(in);
        totals.greatest = in.readDouble();
        totals.timeOfGreatest = StoredForm.readInstant(in);
        totals.magnitudes.read(in);
        StoredForm.require(count >= 0 && count == totals.magnitudes.count(), "its number of ramps");
        return totals;
    }

    private double magnitudeAt(long rank) {
        double largest = Math.max(Math.abs(least), Math.abs(greatest));
        return rank == count() - 1 ? largest : Math.min(largest, magnitudes.atRank(rank));
    }

    private void noteExtreme(double ramp, Instant time) {
        if (ramp < least) {
            least = ramp;
            timeOfLeast = time;
        }
        if (ramp > greatest) {
            greatest = ramp;
            timeOfGreatest = time;
        }
    }
}
