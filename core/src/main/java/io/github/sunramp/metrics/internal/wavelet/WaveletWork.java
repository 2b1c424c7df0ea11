package io.github.sunramp.metrics.internal.wavelet;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.wavelet.TopHatPower;
import io.github.sunramp.metrics.internal.quality.DaylightLoss;
import io.github.sunramp.metrics.internal.summary.BatchedFeed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.RecordCheck;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The wavelet sums of a record, batch by batch. */
public final class WaveletWork<R> implements BatchedFeed.Work<R> {
    private final int levels;
    private final DaylightLoss loss;
    private final BiFunction<WaveletChunk, List<Notice>, R> result;
    private @Nullable WaveletChunk soFar;

    /** For a record at this step. */
    public WaveletWork(Duration step, int levels, BiFunction<WaveletChunk, List<Notice>, R> result) {
        this.levels = levels;
        this.loss = new DaylightLoss(step, LevelSums.needs(step, levels));
        this.result = result;
    }

    @Override
    public int window() {
        return TopHatPower.width(levels);
    }

    @Override
    public void add(TimeSeries batch) {
        loss.accept(batch);
        WaveletChunk next = WaveletChunk.of(batch, levels);
        soFar = soFar == null ? next : soFar.merge(next);
    }

    @Override
    public R finish(RecordCheck check) {
        return result.apply(Objects.requireNonNull(soFar), Notices.join(check.notices(), loss.notices()));
    }
}
