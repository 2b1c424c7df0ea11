package io.github.sunramp.metrics.internal.ramps;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.internal.summary.ChunkNotices;
import io.github.sunramp.metrics.internal.summary.RecordSpan;
import io.github.sunramp.series.TimeSeries;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;

/**
 * The ramps of part of a record, with what it takes to join it to its neighbours. Unchanged once made.
 *
 * @param lead the samples before the first block starts; 0 for the kinds without blocks
 */
public record RampChunk(RampDefinition definition, RecordSpan span, int lead, RampTotals totals) {
    /** Blocks are counted from the record's start. */
    public static RampChunk of(TimeSeries chunk, RampDefinition definition, Instant recordStart) {
        RecordSpan span = RecordSpan.of(chunk, definition.window());
        long origin = span.indexOf("the record's start", recordStart);
        int lead = definition.hasBlocks() ? Math.floorMod(origin, definition.steps()) : 0;
        RampChunk ramps = new RampChunk(definition, span, lead, new RampTotals());
        ramps.addRampsOf(chunk);
        return ramps;
    }

    /** The ramps of another part of the same record. */
    public RampChunk alike(TimeSeries chunk) {
        return of(
                chunk,
                RampDefinition.of(definition.kind(), chunk.step(), definition.timescale(), definition.coverage()),
                firstBlockStart());
    }

    /** Both parts, with the ramps across their join. */
    public RampChunk merge(RampChunk other) {
        if (other.span.start().isBefore(span.start())) {
            return other.merge(this);
        }
        if (definition.kind() != other.definition.kind()
                || !definition.timescale().equals(other.definition.timescale())
                || definition.coverage() != other.definition.coverage()) {
            throw Refusals.of(
                    "ramp-summaries-differ",
                    "cannot merge {kind} ramps at {timescale} (coverage {coverage}) with {otherKind} ramps at {otherTimescale} ({otherCoverage})",
                    "summarise all chunks alike",
                    definition.kind(),
                    definition.timescale(),
                    definition.coverage(),
                    other.definition.kind(),
                    other.definition.timescale(),
                    other.definition.coverage());
        }
        RecordSpan both = span.followedBy(other.span);
        if (leadAt(other.span.start()) != other.lead) {
            throw Refusals.of(
                    "blocks-out-of-line",
                    "blocks of {timescale} that start at {first} and at {second} do not line up",
                    "give `ofBlocks` the same record start for every chunk",
                    definition.timescale(),
                    firstBlockStart(),
                    other.firstBlockStart());
        }
        RampChunk merged = new RampChunk(definition, both, lead, new RampTotals());
        merged.totals.add(totals);
        span.seamsWith(other.span).forEach(merged::addRampsOf);
        merged.totals.add(other.totals);
        return merged;
    }

    /** The number of samples from the first block on. */
    public long size() {
        return Math.max(0, span.size() - lead);
    }

    /** Version 1 kept no notices, and took no lagged ramp or moving average across a gap. */
    public ChunkNotices noticesOfVersionOne() {
        return ChunkNotices.ofUnchecked(
                span, totals.count(), definition.countIn(size()), definition.hasBlocks() ? 0.5 : 0.05);
    }

    public void write(DataOutput out) throws IOException {
        out.writeUTF(definition.kind().name());
        out.writeInt(definition.steps());
        out.writeDouble(definition.coverage());
        out.writeInt(lead);
        span.write(out);
        totals.write(out);
    }

    public static RampChunk read(DataInputStream in) throws IOException {
        RampKind kind = RampKind.valueOf(in.readUTF());
        int steps = Checks.within("the steps in a timescale", in.readInt(), 1, TimeSeries.MAX_SIZE);
        double coverage = in.readDouble();
        int lead = Checks.within("the samples before a block", in.readInt(), 0, kind == RampKind.BLOCK ? steps - 1 : 0);
        RecordSpan span = RecordSpan.read(in, RampDefinition.window(kind, steps));
        return new RampChunk(
                new RampDefinition(kind, span.step(), steps, coverage), span, lead, RampTotals.read(in, span));
    }

    private void addRampsOf(TimeSeries part) {
        int from = leadAt(part.start());
        if (from < part.size()) {
            totals.add(new Ramps(part.slice(from, part.size()), definition));
        }
    }

    private int leadAt(Instant time) {
        return definition.hasBlocks()
                ? Math.floorMod(lead - span.indexOf("the chunk's start", time), definition.steps())
                : 0;
    }

    private Instant firstBlockStart() {
        return span.start().plus(span.step().multipliedBy(lead));
    }
}
