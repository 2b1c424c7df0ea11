package io.github.sunramp.cli;

import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.RampSummary;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A record's ramps at several timescales. Exact percentiles need the whole series, so it is held while it fits in
 * memory. A longer one goes to a summary, whose percentiles have a small error that a note states.
 */
final class RampFeed implements Feed<TimeSeries, List<RampRow>> {
    private final List<Duration> asked;
    private final RampKind kind;
    private final long mostHeld;
    private @Nullable Feed<TimeSeries, TimeSeries> held;
    private @Nullable Feed<TimeSeries, List<RampSummary>> summary;
    private Duration step = Duration.ZERO;
    private long size;

    /** With no timescale given, it takes the {@linkplain RampTable#usualTimescales usual ones}. */
    RampFeed(List<Duration> timescales, RampKind kind, Terminal terminal) {
        this.asked = timescales;
        this.kind = kind;
        this.mostHeld = terminal.memory().heldSamples();
    }

    @Override
    public void accept(TimeSeries piece) {
        step = piece.step();
        size += piece.size();
        if (size <= mostHeld) {
            held = held == null ? Stage.collecting(piece) : held;
            held.accept(piece);
            return;
        }
        if (summary == null) {
            summary = RampSummary.feed(timescales(Long.MAX_VALUE), kind);
        }
        if (held != null) {
            summary.accept(held.finish());
            held = null;
        }
        summary.accept(piece);
    }

    @Override
    public List<RampRow> finish() {
        List<Duration> timescales = timescales(size);
        if (summary == null) {
            return RampRow.of(Objects.requireNonNull(held).finish(), timescales, kind);
        }
        return summary.finish().stream()
                .filter(ramps -> timescales.contains(ramps.timescale()))
                .map(RampRow::of)
                .toList();
    }

    private List<Duration> timescales(long samples) {
        return asked.isEmpty() ? RampTable.usualTimescales(step, samples) : asked;
    }
}
