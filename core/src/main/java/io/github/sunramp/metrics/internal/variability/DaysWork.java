package io.github.sunramp.metrics.internal.variability;

import io.github.sunramp.metrics.internal.summary.BatchedFeed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.RecordCheck;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The days of a record, batch by batch. */
public final class DaysWork<R> implements BatchedFeed.Work<R> {
    private final SummaryDays soFar;
    private final Function<TimeSeries, SummaryDays> daysOf;
    private final BiFunction<SummaryDays, RecordCheck, R> result;

    public DaysWork(
            DayGrid grid, Function<TimeSeries, SummaryDays> daysOf, BiFunction<SummaryDays, RecordCheck, R> result) {
        this.soFar = new SummaryDays(grid);
        this.daysOf = daysOf;
        this.result = result;
    }

    @Override
    public int window() {
        return 1;
    }

    @Override
    public void add(TimeSeries batch) {
        soFar.add(daysOf.apply(batch));
        soFar.closeWholeDays();
    }

    @Override
    public R finish(RecordCheck check) {
        return result.apply(soFar, check);
    }
}
