package io.github.sunramp.metrics;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.wavelet.TopHatPower;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;

/**
 * The {@link FluctuationPowerIndex} of a record that is too long for memory or is spread over machines: summarise each
 * chunk, then merge. Immutable and thread-safe.
 *
 * <p>Windows across the edges of chunks are counted, however the record is cut, so the index is that of the whole
 * record up to rounding. A summary keeps one longest window of samples at each end: 131 kB at 12 levels.
 *
 * <p>Serialised summaries can be stored: every later release reads them.
 */
public final class FluctuationPowerSummary implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient LevelSums sums;
    private final transient Stretch stretch;

    private FluctuationPowerSummary(LevelSums sums, Stretch stretch) {
        this.sums = sums;
        this.stretch = stretch;
    }

    /** The summary of a chunk, however short, at levels 1 to 12. */
    public static FluctuationPowerSummary of(TimeSeries chunk) {
        return of(chunk, LevelSums.DEFAULT_LEVELS);
    }

    /** The summary of a chunk at levels 1 to {@code levels}, which may be up to 22. */
    public static FluctuationPowerSummary of(TimeSeries chunk, int levels) {
        LevelSums sums = LevelSums.of(chunk, levels, Execution.onCallerThread());
        return new FluctuationPowerSummary(sums, Stretch.of(chunk, TopHatPower.width(levels)));
    }

    /** This summary {@linkplain #merge merged} with one more chunk. */
    public FluctuationPowerSummary plus(TimeSeries chunk) {
        return merge(of(chunk, sums.levels()));
    }

    /**
     * The summary of two parts of one record, given in either order. Any time between them becomes a gap and cannot be
     * filled in later, so merge neighbours first. Parts that overlap, or that differ in grid or levels, are refused.
     */
    public FluctuationPowerSummary merge(FluctuationPowerSummary other) {
        if (other.stretch.start().isBefore(stretch.start())) {
            return other.merge(this);
        }
        if (sums.levels() != other.sums.levels()) {
            throw Checks.refusal(
                    "cannot merge a summary of %d levels with one of %d; summarise all chunks alike",
                    sums.levels(), other.sums.levels());
        }
        // There is a second seam only after a gap, which no complete window crosses.
        TimeSeries seam = stretch.seamsWith(other.stretch).get(0);
        LevelSums across = LevelSums.ofWindows(seam, sums.levels(), stretch.tailSize(), stretch.tailSize());
        return new FluctuationPowerSummary(sums.plus(across).plus(other.sums), stretch.followedBy(other.stretch));
    }

    /** The index of all the chunks so far; refused if they hold no complete window. */
    public FluctuationPowerIndex index() {
        return new FluctuationPowerIndex(stretch.step(), stretch.size(), sums);
    }

    @Override
    public String toString() {
        return Checks.text("FluctuationPowerSummary[%d levels of %s]", sums.levels(), stretch);
    }

    private void write(DataOutput out) throws IOException {
        sums.write(out);
        stretch.write(out);
    }

    private static FluctuationPowerSummary read(DataInputStream in) throws IOException {
        LevelSums sums = LevelSums.read(in);
        return new FluctuationPowerSummary(sums, Stretch.read(in, TopHatPower.width(sums.levels())));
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
            return StoredForm.decode(bytes, FluctuationPowerSummary::read);
        }
    }
}
