package io.github.sunramp.study.internal.storage;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Ideal storage on a record that arrives in pieces. It works in chunks of a fixed length, so that no result depends on
 * where the pieces were cut, and keeps enough samples on both sides of a chunk to bridge its gaps and look ahead.
 */
public final class IdealPieces {
    /** Long enough to show the nights at a step of a second. */
    public static final int CHUNK = 1 << 20;

    private final StudyTerms terms;
    private final @Nullable TimeSeries forecast;
    private final @Nullable ZoneId zone;
    private final int chunk;
    private final long before;
    private final long after;

    private TimeSeries.Builder waiting;
    private long firstWaiting;
    private long done;
    private @Nullable IdealSizing sizing;

    /** For a record that begins as the origin does. Without a zone, the first chunk shows the nights. */
    public IdealPieces(
            TimeSeries origin, StudyTerms terms, @Nullable TimeSeries forecast, @Nullable ZoneId zone, int chunk) {
        this.terms = terms;
        this.forecast = forecast;
        this.zone = zone;
        this.chunk = chunk;
        this.before = terms.maxGap() + 1L;
        this.after = before + terms.lookAhead();
        this.waiting = Chunks.builderAt(origin, 0);
    }

    /** Takes the next piece. */
    public void add(TimeSeries piece) {
        for (int from = 0; from < piece.size(); ) {
            long wanted = done + chunk + after - firstWaiting - waiting.size();
            int to = (int) Math.min(piece.size(), from + wanted);
            waiting.add(piece.slice(from, to));
            if (to - from == wanted) {
                TimeSeries series = waiting.build();
                run(series, chunk, false);
                int kept = (int) Math.max(0, done - before - firstWaiting);
                waiting = Chunks.builderAt(series, kept).add(series.slice(kept, series.size()));
                firstWaiting += kept;
            }
            from = to;
        }
    }

    /** Ends the record. */
    public IdealSizing finish() {
        TimeSeries series = waiting.build();
        IdealSizing finished = run(series, (int) (firstWaiting + series.size() - done), true);
        finished.survey().finish();
        return finished;
    }

    private IdealSizing run(TimeSeries series, int count, boolean last) {
        PowerRecord record = new PowerRecord(series, terms, forecastFor(series, last), zone);
        if (sizing == null) {
            ZoneId days = zone != null || series.presentCount() > 0 ? record.zone() : ZoneOffset.UTC;
            sizing = new IdealSizing(record, days, new RecordSurvey(terms, 0, last));
        }
        sizing.survey().raisePeak(series.max());
        int from = (int) (done - firstWaiting);
        for (PowerBlocks block = record.blocks(from, from + count, firstWaiting); block.next(); ) {
            sizing.add(block);
        }
        done += count;
        return sizing;
    }

    private @Nullable TimeSeries forecastFor(TimeSeries series, boolean last) {
        if (forecast == null) {
            return null;
        }
        long end = firstWaiting + series.size();
        if (end > forecast.size()) {
            Grids.requireSame(series, forecast);
        }
        return forecast.slice((int) firstWaiting, last ? forecast.size() : (int) end);
    }
}
