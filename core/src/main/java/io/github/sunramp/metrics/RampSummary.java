package io.github.sunramp.metrics;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/**
 * The {@linkplain RampStatistics ramp statistics} of a record that is too long for memory or is spread over machines:
 * summarise each chunk, then merge. Immutable and thread-safe.
 *
 * <p>Ramps across the edges of chunks are counted, however the record is cut. The count, the extremes and their times
 * are those of the whole record, and the standard deviation is too, up to rounding. A {@link #quantile} is within 0.4%.
 * A summary takes 41 kB and up to four timescales of samples, whatever the record's length.
 *
 * <p>A chunk may hold no ramp. While {@link #count()} is 0, asking for a statistic throws {@link IllegalStateException}.
 *
 * <p>Serialised summaries can be stored: every later release reads them.
 */
public final class RampSummary implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient RampKind kind;
    private final transient int steps;
    private final transient double coverage;
    private final transient Stretch stretch;

    /** The samples before the first block starts; 0 for the kinds without blocks. */
    private final transient int lead;

    private final transient RampTotals totals;

    private RampSummary(RampKind kind, int steps, double coverage, Stretch stretch, int lead, RampTotals totals) {
        this.kind = kind;
        this.steps = steps;
        this.coverage = coverage;
        this.stretch = stretch;
        this.lead = lead;
        this.totals = totals;
    }

    /** The block ramps of a record's first chunk. Go on with {@link #plus}, or summarise others by {@link #ofBlocks}. */
    public static RampSummary of(TimeSeries chunk, Duration timescale) {
        return of(chunk, timescale, RampKind.BLOCK);
    }

    /** A chunk's ramps of one kind at a multiple of the step. Blocks are counted from the chunk's first sample. */
    public static RampSummary of(TimeSeries chunk, Duration timescale, RampKind kind) {
        return summarise(chunk, timescale, Objects.requireNonNull(kind, "kind"), Ramps.DEFAULT_COVERAGE, chunk.start());
    }

    /** The block ramps of any chunk, with blocks counted from {@code recordStart}, the stamp of the record's start. */
    public static RampSummary ofBlocks(TimeSeries chunk, Duration timescale, Instant recordStart) {
        return ofBlocks(chunk, timescale, recordStart, Ramps.DEFAULT_COVERAGE);
    }

    /** The same, with blocks that need the share {@code minCoverage} of their samples in place of 0.75. */
    public static RampSummary ofBlocks(TimeSeries chunk, Duration timescale, Instant recordStart, double minCoverage) {
        Checks.within("the coverage of a block", minCoverage, 0, 1);
        return summarise(chunk, timescale, RampKind.BLOCK, minCoverage, recordStart);
    }

    /** This summary {@linkplain #merge merged} with one more chunk, summarised in the same way. */
    public RampSummary plus(TimeSeries chunk) {
        return merge(summarise(chunk, timescale(), kind, coverage, firstBlockStart()));
    }

    /**
     * The summary of two parts of one record, given in either order. Any time between them becomes a gap and cannot be
     * filled in later, so merge neighbours first. Parts that overlap, or that differ in grid or settings, are refused.
     */
    public RampSummary merge(RampSummary other) {
        if (other.stretch.start().isBefore(stretch.start())) {
            return other.merge(this);
        }
        if (kind != other.kind || !timescale().equals(other.timescale()) || coverage != other.coverage) {
            throw Checks.refusal(
                    "cannot merge %s ramps at %s (block coverage %s) with %s ramps at %s (%s); summarise all chunks alike",
                    kind, timescale(), coverage, other.kind, other.timescale(), other.coverage);
        }
        Stretch both = stretch.followedBy(other.stretch);
        if (leadAt(other.stretch.start()) != other.lead) {
            throw Checks.refusal(
                    "blocks of %s that start at %s and at %s do not line up; give ofBlocks the same record start for"
                            + " every chunk",
                    timescale(), firstBlockStart(), other.firstBlockStart());
        }
        RampSummary merged = new RampSummary(kind, steps, coverage, both, lead, new RampTotals());
        merged.totals.add(totals);
        stretch.seamsWith(other.stretch).forEach(merged::addRampsOf);
        merged.totals.add(other.totals);
        return merged;
    }

    /** The timescale of the ramps. */
    public Duration timescale() {
        return stretch.step().multipliedBy(steps);
    }

    /** The definition of the ramps. */
    public RampKind kind() {
        return kind;
    }

    /** The number of ramps so far, which may be 0. */
    public long count() {
        return totals.count();
    }

    /** The least ramp: negative, unless the record never falls. */
    public double largestDown() {
        return found().least();
    }

    /** The greatest ramp: positive, unless the record never rises. */
    public double largestUp() {
        return found().greatest();
    }

    /** The time of {@link #largestDown()}; the first, if several are equal. */
    public Instant largestDownTime() {
        return found().timeOfLeast();
    }

    /** The time of {@link #largestUp()}; the first, if several are equal. */
    public Instant largestUpTime() {
        return found().timeOfGreatest();
    }

    /** The standard deviation of the signed ramps, with n − 1; NaN if there is only one. */
    public double standardDeviation() {
        return found().standardDeviation();
    }

    /**
     * The quantile of |ramp|, with {@code p} from 0 to 1. It differs from {@link RampStatistics#quantile} by at most
     * 0.4% of that value plus 10⁻¹² of the largest ramp, and does not depend on how the record was cut.
     */
    public double quantile(double p) {
        return found().quantile(p);
    }

    /** Reasons to doubt the results so far. They are not logged, since a later chunk may remove them. */
    public List<String> warnings() {
        long possible = kind == RampKind.BLOCK ? (stretch.size() - lead) / steps - 1 : stretch.size() - steps;
        return GapWarning.ofRamps(count(), possible, timescale());
    }

    @Override
    public String toString() {
        return Checks.text("RampSummary[%d %s ramps at %s in %s]", count(), kind, timescale(), stretch);
    }

    private static RampSummary summarise(
            TimeSeries chunk, Duration timescale, RampKind kind, double coverage, Instant recordStart) {
        int steps = Grids.steps("timescale", timescale, chunk.step());
        Stretch stretch = Stretch.of(chunk, window(kind, steps));
        long origin = stretch.indexOf("the record's start", recordStart);
        int lead = kind == RampKind.BLOCK ? Math.floorMod(origin, steps) : 0;
        RampSummary summary = new RampSummary(kind, steps, coverage, stretch, lead, new RampTotals());
        summary.addRampsOf(chunk);
        return summary;
    }

    /** The number of samples that one ramp rests on. */
    private static int window(RampKind kind, int steps) {
        return kind == RampKind.BLOCK ? 2 * steps : steps + 1;
    }

    private void addRampsOf(TimeSeries part) {
        int from = leadAt(part.start());
        if (from < part.size()) {
            totals.add(new Ramps(part.slice(from, part.size()), timescale(), kind, coverage));
        }
    }

    private int leadAt(Instant time) {
        return kind == RampKind.BLOCK ? Math.floorMod(lead - stretch.indexOf("the chunk's start", time), steps) : 0;
    }

    private Instant firstBlockStart() {
        return stretch.start().plus(stretch.step().multipliedBy(lead));
    }

    private RampTotals found() {
        if (count() == 0) {
            throw new IllegalStateException("there is no ramp at timescale " + timescale() + " in " + stretch
                    + "; add more chunks, or fill short gaps with fillGaps");
        }
        return totals;
    }

    private void write(DataOutput out) throws IOException {
        out.writeUTF(kind.name());
        out.writeInt(steps);
        out.writeDouble(coverage);
        out.writeInt(lead);
        stretch.write(out);
        totals.write(out);
    }

    private static RampSummary read(DataInputStream in) throws IOException {
        RampKind kind = RampKind.valueOf(in.readUTF());
        int steps = Checks.within("the steps in a timescale", in.readInt(), 1, TimeSeries.MAX_SIZE);
        double coverage = Checks.within("the coverage of a block", in.readDouble(), 0, 1);
        int lead = Checks.within("the samples before a block", in.readInt(), 0, steps - 1);
        return new RampSummary(kind, steps, coverage, Stretch.read(in, window(kind, steps)), lead, RampTotals.read(in));
    }

    private Object writeReplace() {
        return new Stored(StoredForm.encode(this::write));
    }

    private void readObject(ObjectInputStream unused) throws InvalidObjectException {
        throw new InvalidObjectException("a summary is read only through its stored form");
    }

    /** The serial form. Stored data names this class and its field, so neither may ever change. */
    private static final class Stored implements Serializable {
        private static final long serialVersionUID = 1;

        private final byte[] bytes;

        Stored(byte[] bytes) {
            this.bytes = bytes;
        }

        private Object readResolve() throws InvalidObjectException {
            return StoredForm.decode(bytes, RampSummary::read);
        }
    }
}
