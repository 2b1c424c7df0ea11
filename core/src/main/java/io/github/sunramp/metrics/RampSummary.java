package io.github.sunramp.metrics;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.metrics.internal.quality.DaylightLoss;
import io.github.sunramp.metrics.internal.quality.InputNotices;
import io.github.sunramp.metrics.internal.ramps.RampChunk;
import io.github.sunramp.metrics.internal.ramps.RampDefinition;
import io.github.sunramp.metrics.internal.ramps.RampTotals;
import io.github.sunramp.metrics.internal.summary.ChunkNotices;
import io.github.sunramp.metrics.internal.summary.StoredForm;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.FeedOrder;
import io.github.sunramp.series.internal.Windows;
import io.github.sunramp.solar.internal.quality.CheckedFeed;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The {@linkplain RampStatistics ramp statistics} of a record that is too long for memory or is spread over machines.
 * Hand its pieces to a {@link #feed}, or summarise each chunk and merge. Immutable and thread-safe.
 *
 * <p>Ramps across the edges of chunks are counted, however the record is cut. The count, the extremes and their times
 * are those of the whole record, and the standard deviation is too, up to rounding. A {@link #quantile} is within 0.4%.
 * A summary takes about 1 kB for each doubling in the range of its ramps, and up to four timescales of samples.
 *
 * <p>A chunk may hold no ramp. While {@link #count()} is 0, asking for a statistic throws {@link IllegalStateException}.
 *
 * <p>Serialised summaries can be stored: every later release reads them, and a damaged one gives an {@link IOException}.
 */
public final class RampSummary implements Serializable {
    private static final long serialVersionUID = 1;

    /** A bin of the histogram is this wide on either side of its middle. */
    private static final double QUANTILE_ERROR = 0x1p-8;

    private final transient RampChunk ramps;
    private final transient ChunkNotices found;

    private RampSummary(RampChunk ramps, ChunkNotices found) {
        this.ramps = ramps;
        this.found = found;
    }

    /**
     * The block ramps of a record's first chunk. Go on with {@link #plus}, or summarise others by {@link #ofBlocks}.
     *
     * @throws IllegalArgumentException if the timescale is no multiple of the step
     */
    public static RampSummary of(TimeSeries chunk, Duration timescale) {
        return of(chunk, timescale, RampKind.BLOCK);
    }

    /**
     * A chunk's ramps of one kind. Blocks are counted from the chunk's first sample.
     *
     * @throws IllegalArgumentException if the timescale is no multiple of the step
     */
    public static RampSummary of(TimeSeries chunk, Duration timescale, RampKind kind) {
        return checked(RampChunk.of(chunk, RampDefinition.of(kind, chunk.step(), timescale), chunk.start()), chunk);
    }

    /**
     * The block ramps of any chunk, with blocks counted from {@code recordStart}, the stamp of the record's start.
     *
     * @throws IllegalArgumentException if the timescale is no multiple of the step, or the start is off the chunk's grid
     */
    public static RampSummary ofBlocks(TimeSeries chunk, Duration timescale, Instant recordStart) {
        return ofBlocks(chunk, timescale, recordStart, RampDefinition.DEFAULT_COVERAGE);
    }

    /**
     * The block ramps of any chunk, with blocks that are counted from {@code recordStart} and need the share {@code
     * minCoverage} of their samples, from 0 to 1, in place of 0.75.
     *
     * @throws IllegalArgumentException if the timescale is no multiple of the step, the start is off the chunk's grid,
     *     or the share is out of range
     */
    public static RampSummary ofBlocks(TimeSeries chunk, Duration timescale, Instant recordStart, double minCoverage) {
        RampDefinition definition = RampDefinition.of(RampKind.BLOCK, chunk.step(), timescale, minCoverage);
        return checked(RampChunk.of(chunk, definition, recordStart), chunk);
    }

    /**
     * Summarises a record piece by piece, and gives a summary for each timescale in their order. The record is checked
     * as one, so they have the notices that {@link RampStatistics} would. Nothing depends on where the pieces are cut.
     * A record with no value is refused. A timescale with no ramp does not cost the others: its summary is empty, and
     * its {@link #notices()} end with the reason.
     *
     * @param timescales multiples of the step; the feed refuses the first piece if one is not
     */
    public static Feed<TimeSeries, List<RampSummary>> feed(List<Duration> timescales, RampKind kind) {
        List<Duration> asked = List.copyOf(timescales);
        Objects.requireNonNull(kind, "kind");
        return CheckedFeed.of(null, order -> startFeed(order, asked, kind));
    }

    /**
     * This summary {@linkplain #merge merged} with one more chunk, summarised in the same way.
     *
     * @throws IllegalArgumentException if the chunk overlaps this summary, or is on another grid
     */
    public RampSummary plus(TimeSeries chunk) {
        return merge(checked(ramps.alike(chunk), chunk));
    }

    /**
     * The summary of two parts of one record, given in either order. Any time between them becomes a gap and cannot be
     * filled in later, so merge neighbours first.
     *
     * @throws IllegalArgumentException if the parts overlap, or differ in grid or settings
     */
    public RampSummary merge(RampSummary other) {
        return new RampSummary(
                ramps.merge(other.ramps),
                found.plus(other.found).plus(ramps.span().noticesBetween(other.ramps.span())));
    }

    /** The timescale of the ramps. */
    public Duration timescale() {
        return ramps.definition().timescale();
    }

    /** The definition of the ramps. */
    public RampKind kind() {
        return ramps.definition().kind();
    }

    /** The number of ramps so far, which may be 0. */
    public long count() {
        return ramps.totals().count();
    }

    /**
     * The least ramp, in the record's unit: negative, unless the record never falls.
     *
     * @throws IllegalStateException if there is no ramp yet
     */
    public double largestDown() {
        return totals().least();
    }

    /**
     * The greatest ramp, in the record's unit: positive, unless the record never rises.
     *
     * @throws IllegalStateException if there is no ramp yet
     */
    public double largestUp() {
        return totals().greatest();
    }

    /**
     * The time of {@link #largestDown()}; the first, if several are equal.
     *
     * @throws IllegalStateException if there is no ramp yet
     */
    public Instant largestDownTime() {
        return totals().timeOfLeast();
    }

    /**
     * The time of {@link #largestUp()}; the first, if several are equal.
     *
     * @throws IllegalStateException if there is no ramp yet
     */
    public Instant largestUpTime() {
        return totals().timeOfGreatest();
    }

    /**
     * The standard deviation of the signed ramps, in the record's unit and with n − 1; NaN if there is only one.
     *
     * @throws IllegalStateException if there is no ramp yet
     */
    public double standardDeviation() {
        return totals().standardDeviation();
    }

    /**
     * The quantile of |ramp|, in the record's unit. It is within 0.4% of {@link RampStatistics#quantile}, and does not
     * depend on how the record was cut. A summary stored by release 0.1.0 has taken ramps under 10⁻¹² of its largest as
     * 0.
     *
     * @throws IllegalArgumentException if {@code p} is not from 0 to 1
     * @throws IllegalStateException if there is no ramp yet
     */
    public double quantile(double p) {
        return totals().quantile(p);
    }

    /** What to say beside a {@link #quantile}: that it comes from a summary, and its largest relative error. */
    public List<Notice> notes() {
        return List.of(Notice.of(
                "quantiles-from-summary",
                "the percentiles come from a summary of the record, and are within {error:%} of the exact ones",
                "",
                QUANTILE_ERROR));
    }

    /**
     * Reasons to doubt the results so far; usually none. They are not logged. Each merged chunk was checked on its own,
     * so one under a day long can miss a fault or raise a false alarm. Time between chunks brings a warning unless it
     * may be a night. After serialisation a notice keeps its code, sentence and calls, but not its named values.
     */
    public List<Notice> notices() {
        return Notices.join(found.list(), ramps.definition().noticesOfCount(count(), ramps.size()));
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    @Override
    public String toString() {
        return Checks.text("RampSummary[%d %s ramps at %s in %s]", count(), kind(), timescale(), ramps.span());
    }

    static Function<Optional<ChunkNotices>, RampSummary> read(DataInputStream in) throws IOException {
        RampChunk ramps = RampChunk.read(in);
        return found -> new RampSummary(ramps, found.orElseGet(ramps::noticesOfVersionOne));
    }

    /** Summarises the record in batches of one size, so that rounding does not depend on the cuts, and merges those. */
    private static CheckedFeed.Work<List<RampSummary>> startFeed(
            FeedOrder order, List<Duration> timescales, RampKind kind) {
        TimeSeries first = order.first();
        List<RampDefinition> definitions = timescales.stream()
                .map(timescale -> RampDefinition.of(kind, first.step(), timescale))
                .toList();
        DaylightLoss loss = new DaylightLoss(
                first.step(), definitions.stream().map(RampDefinition::need).toList());
        // Each batch also costs a join, which is as long as a ramp's window.
        int longest =
                definitions.stream().mapToInt(RampDefinition::window).max().orElse(1);
        int batch = (int) Math.min(TimeSeries.MAX_SIZE, Math.max(Chunks.SIZE, 2L * longest));
        RampChunk[] soFar = new RampChunk[definitions.size()];
        Windows batches = Windows.each(new Windows.Shape(batch, 0, 0), window -> {
            loss.accept(window.samples());
            for (int i = 0; i < soFar.length; i++) {
                RampChunk next = RampChunk.of(window.samples(), definitions.get(i), first.start());
                soFar[i] = window.origin() == 0 ? next : soFar[i].merge(next);
            }
        });
        return new CheckedFeed.Work<>(batches, check -> {
            if (definitions.stream().anyMatch(definition -> definition.countIn(order.count()) > 0)) {
                order.requireValues("the series");
            }
            batches.finish();
            return IntStream.range(0, soFar.length)
                    .mapToObj(i -> new RampSummary(
                            soFar[i], ChunkNotices.of(first.start(), Notices.join(check.notices(), loss.notices(i)))))
                    .toList();
        });
    }

    private static RampSummary checked(RampChunk ramps, TimeSeries chunk) {
        return new RampSummary(
                ramps,
                ChunkNotices.of(
                        chunk.start(),
                        InputNotices.of(chunk, List.of(ramps.definition().need()))));
    }

    private RampTotals totals() {
        if (count() == 0) {
            Notice none = ramps.definition().none(ramps.size());
            throw none.attachTo(new IllegalStateException("there is no ramp: " + none.message()));
        }
        return ramps.totals();
    }

    private Object writeReplace() {
        return new StoredSummary(StoredSummary.RAMPS, ramps::write, found);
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
            return StoredForm.decode(bytes, 1, RampSummary::read);
        }
    }
}
