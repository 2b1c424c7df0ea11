package io.github.sunramp.metrics.internal.ramps;

import io.github.sunramp.internal.Notices;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.internal.quality.DaylightLoss;
import io.github.sunramp.metrics.internal.summary.BatchedFeed;
import io.github.sunramp.metrics.internal.summary.ChunkNotices;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.RecordCheck;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The ramps of a record at several timescales, batch by batch. */
public final class RampWork<R> implements BatchedFeed.Work<List<R>> {
    private final Instant start;
    private final List<RampDefinition> definitions;
    private final List<RampChunk> soFar = new ArrayList<>();
    private final DaylightLoss loss;
    private final BiFunction<RampChunk, ChunkNotices, R> result;

    /** For the record that starts with this sample. */
    public RampWork(
            TimeSeries first, List<Duration> timescales, RampKind kind, BiFunction<RampChunk, ChunkNotices, R> result) {
        this.start = first.start();
        this.definitions = timescales.stream()
                .map(timescale -> RampDefinition.of(kind, first.step(), timescale, RampDefinition.DEFAULT_COVERAGE))
                .toList();
        this.loss = new DaylightLoss(
                first.step(), definitions.stream().map(RampDefinition::need).toList());
        this.result = result;
    }

    @Override
    public int window() {
        return definitions.stream().mapToInt(RampDefinition::window).max().orElse(1);
    }

    @Override
    public void add(TimeSeries batch) {
        loss.accept(batch);
        for (int i = 0; i < definitions.size(); i++) {
            RampChunk ramps = RampChunk.of(batch, definitions.get(i), start);
            if (i < soFar.size()) {
                soFar.set(i, soFar.get(i).merge(ramps));
            } else {
                soFar.add(ramps);
            }
        }
    }

    @Override
    public List<R> finish(RecordCheck check) {
        return IntStream.range(0, soFar.size())
                .mapToObj(i -> result.apply(
                        soFar.get(i), ChunkNotices.of(start, Notices.join(check.notices(), loss.notices(i)))))
                .toList();
    }
}
