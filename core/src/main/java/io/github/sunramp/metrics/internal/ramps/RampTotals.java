package io.github.sunramp.metrics.internal.ramps;

import io.github.sunramp.internal.statistics.Moments;
import io.github.sunramp.internal.statistics.Quantiles;
import io.github.sunramp.metrics.internal.summary.RecordSpan;
import io.github.sunramp.metrics.internal.summary.StoredForm;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;

/** What a summary knows of the ramps that it has seen. Changed only while the summary is being made. */
public final class RampTotals {
    private final Moments moments = new Moments();
    private final MagnitudeHistogram magnitudes = new MagnitudeHistogram();
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;
    private Instant timeOfLeast = Instant.EPOCH;
    private Instant timeOfGreatest = Instant.EPOCH;

    /** Adds ramps that come after all those so far, so that the first of equal extremes is kept. */
    void add(Ramps ramps) {
        ramps.forEachBlock((from, values, starts, length) -> {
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

    public long count() {
        return moments.count();
    }

    public double standardDeviation() {
        return moments.standardDeviation();
    }

    public double least() {
        return least;
    }

    public double greatest() {
        return greatest;
    }

    public Instant timeOfLeast() {
        return timeOfLeast;
    }

    public Instant timeOfGreatest() {
        return timeOfGreatest;
    }

    public double quantile(double p) {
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

    static RampTotals read(DataInput in, RecordSpan span) throws IOException {
        RampTotals totals = new RampTotals();
        long count = in.readLong();
        totals.moments.add(count, in.readDouble(), in.readDouble());
        totals.least = in.readDouble();
        totals.timeOfLeast = StoredForm.readInstant(in);
        totals.greatest = in.readDouble();
        totals.timeOfGreatest = StoredForm.readInstant(in);
        totals.magnitudes.read(in);
        StoredForm.require(
                count >= 0 && count < span.size() && count == totals.magnitudes.count(), "its number of ramps");
        boolean sound = totals.least <= totals.greatest
                && Double.isFinite(totals.greatest - totals.least)
                && Math.abs(totals.moments.mean()) <= 2 * totals.largest()
                && totals.moments.squares() >= 0
                && Double.isFinite(totals.moments.squares())
                && span.holds(totals.timeOfLeast)
                && span.holds(totals.timeOfGreatest);
        StoredForm.require(
                count == 0
                        ? totals.least > totals.greatest
                                && Double.isInfinite(totals.least)
                                && Double.isInfinite(totals.greatest)
                        : sound,
                "its extremes or its spread");
        return totals;
    }

    private double largest() {
        return Math.max(Math.abs(least), Math.abs(greatest));
    }

    private double magnitudeAt(long rank) {
        return rank >= count() - 1 ? largest() : Math.min(largest(), magnitudes.atRank(rank));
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
