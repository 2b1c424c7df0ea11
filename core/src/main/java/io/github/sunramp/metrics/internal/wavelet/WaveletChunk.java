package io.github.sunramp.metrics.internal.wavelet;

import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.wavelet.TopHatPower;
import io.github.sunramp.metrics.internal.summary.ChunkNotices;
import io.github.sunramp.metrics.internal.summary.RecordSpan;
import io.github.sunramp.metrics.internal.summary.StoredForm;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;

/** The wavelet sums of part of a record, with what it takes to join it to its neighbours. Immutable. */
public record WaveletChunk(LevelSums sums, RecordSpan span) {
    public static WaveletChunk of(TimeSeries chunk, int levels) {
        return new WaveletChunk(
                LevelSums.of(chunk, levels, Execution.onCallerThread()),
                RecordSpan.of(chunk, TopHatPower.width(levels)));
    }

    /** Both parts, with the windows across their join. */
    public WaveletChunk merge(WaveletChunk other) {
        if (other.span.start().isBefore(span.start())) {
            return other.merge(this);
        }
        if (sums.levels() != other.sums.levels()) {
            throw Refusals.of(
                    "summary-levels-differ",
                    "cannot merge a summary of {levels} levels with one of {otherLevels}",
                    "summarise all chunks alike",
                    sums.levels(),
                    other.sums.levels());
        }
        // There is a second seam only after a gap, which no complete window crosses.
        TimeSeries seam = span.seamsWith(other.span).get(0);
        int join = span.tail().length;
        LevelSums across = LevelSums.ofWindows(seam, sums.levels(), join, join);
        return new WaveletChunk(sums.plus(across).plus(other.sums), span.followedBy(other.span));
    }

    /** Version 1 kept no notices. */
    public ChunkNotices noticesOfVersionOne() {
        return ChunkNotices.ofUnchecked(span, sums.count(1), Math.max(0, span.size() - TopHatPower.width(1) + 1), 0.5);
    }

    public void write(DataOutput out) throws IOException {
        sums.write(out);
        span.write(out);
    }

    public static WaveletChunk read(DataInputStream in) throws IOException {
        LevelSums sums = LevelSums.read(in);
        RecordSpan span = RecordSpan.read(in, TopHatPower.width(sums.levels()));
        StoredForm.require(sums.count(1) < span.size(), "its number of windows");
        return new WaveletChunk(sums, span);
    }
}
