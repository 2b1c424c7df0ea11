package io.github.sunramp.metrics;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.metrics.internal.quality.InputNotices;
import io.github.sunramp.metrics.internal.summary.ChunkNotices;
import io.github.sunramp.metrics.internal.summary.StoredForm;
import io.github.sunramp.metrics.internal.wavelet.LevelSums;
import io.github.sunramp.metrics.internal.wavelet.WaveletChunk;
import io.github.sunramp.series.TimeSeries;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The {@link FluctuationPowerIndex} of a record that is too long for memory or is spread over machines: summarise each
 * chunk, then merge. For pieces that come in order, {@link FluctuationPowerIndex#feed} is simpler. Immutable and
 * thread-safe.
 *
 * <p>Windows across the edges of chunks are counted, however the record is cut, so the index is that of the whole
 * record up to rounding. A summary keeps one longest window of samples at each end: 132 kB at 12 levels.
 *
 * <p>Serialised summaries can be stored: every later release reads them, and a damaged one gives an {@link IOException}.
 */
public final class FluctuationPowerSummary implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient WaveletChunk windows;
    private final transient ChunkNotices found;

    private FluctuationPowerSummary(WaveletChunk windows, ChunkNotices found) {
        this.windows = windows;
        this.found = found;
    }

    /** The summary of a chunk, however short, at levels 1 to 12. */
    public static FluctuationPowerSummary of(TimeSeries chunk) {
        return of(chunk, LevelSums.DEFAULT_LEVELS);
    }

    /**
     * The summary of a chunk at levels 1 to {@code levels}, which may be up to 22.
     *
     * @throws IllegalArgumentException if the levels are not from 1 to 22
     */
    public static FluctuationPowerSummary of(TimeSeries chunk, int levels) {
        return new FluctuationPowerSummary(
                WaveletChunk.of(chunk, levels),
                ChunkNotices.of(chunk.start(), InputNotices.of(chunk, LevelSums.needs(chunk.step(), levels))));
    }

    /**
     * This summary {@linkplain #merge merged} with one more chunk.
     *
     * @throws IllegalArgumentException if the chunk overlaps this summary, or is on another grid
     */
    public FluctuationPowerSummary plus(TimeSeries chunk) {
        return merge(of(chunk, windows.sums().levels()));
    }

    /**
     * The summary of two parts of one record, given in either order. Any time between them becomes a gap and cannot be
     * filled in later, so merge neighbours first.
     *
     * @throws IllegalArgumentException if the parts overlap, or differ in grid or levels
     */
    public FluctuationPowerSummary merge(FluctuationPowerSummary other) {
        return new FluctuationPowerSummary(
                windows.merge(other.windows),
                found.plus(other.found).plus(windows.span().noticesBetween(other.windows.span())));
    }

    /**
     * The index of all the chunks so far, with the notices of each as {@link RampSummary#notices()} describes them.
     *
     * @throws IllegalArgumentException if the chunks hold no complete window
     */
    public FluctuationPowerIndex index() {
        return new FluctuationPowerIndex(windows.span().step(), windows.span().size(), windows.sums(), found::list);
    }

    @Override
    public String toString() {
        return Checks.text(
                "FluctuationPowerSummary[%d levels of %s]", windows.sums().levels(), windows.span());
    }

    static Function<Optional<ChunkNotices>, FluctuationPowerSummary> read(DataInputStream in) throws IOException {
        WaveletChunk windows = WaveletChunk.read(in);
        return found -> new FluctuationPowerSummary(windows, found.orElseGet(windows::noticesOfVersionOne));
    }

    private Object writeReplace() {
        return new StoredSummary(StoredSummary.FLUCTUATION_POWER, windows::write, found);
    }

    private void readObject(ObjectInputStream unused) throws InvalidObjectException {
        throw StoredForm.damaged("it is not in a stored form");
    }

    /** The serial form of version 1. Stored data names this class and its field, so neither may ever change. */
    @SuppressWarnings("UnusedNestedClass") // streams make it
    private static final class Stored implements Serializable {
        private static final long serialVersionUID = 1;

        private byte @Nullable [] bytes;

        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            StoredForm.readArrayField(in);
        }

        private Object readResolve() throws InvalidObjectException {
            return StoredForm.decode(bytes, 1, FluctuationPowerSummary::read);
        }
    }
}
