package io.github.sunramp.cli;

import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.RampSummary;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.List;

/**
 * A record's ramps at several timescales. Exact percentiles need the whole series, so it is held while it fits in
 * memory. A longer one goes to a summary, whose percentiles have a small error that a note states.
 */
final class RampFeed implements Feed<TimeSeries, List<RampRow>> {
    private final List<Duration> asked;
    private final Feed<TimeSeries, List<RampRow>> rows;
    private Duration step = Duration.ZERO;
    private long size;

    /** With no timescale given, it takes the {@linkplain RampTable#usualTimescales usual ones}. */
    RampFeed(List<Duration> timescales, RampKind kind, Terminal terminal) {
        this.asked = timescales;
        this.rows = Stage.wholeWhileItFits(
                terminal.memory().heldSamples(),
                whole -> RampRow.of(whole, timescales(size), kind),
                () -> Stage.of(RampSummary.feed(timescales(Long.MAX_VALUE), kind))
                        .giving(summaries -> summaries.stream()
                                .filter(ramps -> timescales(size).contains(ramps.timescale()))
                                .map(RampRow::of)
                                .toList()));
    }

    @Override
    public void accept(TimeSeries piece) {
        step = piece.step();
        size += piece.size();
        rows.accept(piece);
    }

    @Override
    public List<RampRow> finish() {
        return rows.finish();
    }

    private List<Duration> timescales(long samples) {
        return asked.isEmpty() ? RampTable.usualTimescales(step, samples) : asked;
    }
}
