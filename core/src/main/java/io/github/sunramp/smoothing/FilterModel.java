package io.github.sunramp.smoothing;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Feeds;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Windows;
import io.github.sunramp.smoothing.internal.Filtering;
import io.github.sunramp.smoothing.internal.ModelNotices;
import io.github.sunramp.solar.RecordCheck;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What the library's own models share: each is a filter of limited reach, with its warnings. */
abstract class FilterModel implements SmoothingModel {
    static {
        Filtering.OF_MODEL.open(
                model -> model instanceof FilterModel ours ? Optional.of(ours.filtering) : Optional.empty());
    }

    final Filtering filtering;
    private final List<Notice> own;

    FilterModel(Filtering filtering, List<Notice> own) {
        this.filtering = filtering;
        this.own = own;
    }

    @Override
    public TimeSeries smooth(TimeSeries sensor) {
        return smooth(sensor, Execution.onCallerThread());
    }

    @Override
    public TimeSeries smooth(TimeSeries sensor, Execution execution) {
        return Windows.join(Grids.requireValues("the series", sensor), filtering, execution);
    }

    @Override
    public Feed<TimeSeries, List<Notice>> feed(Consumer<TimeSeries> smoothed) {
        return Feeds.local(
                filtering,
                Execution.onCallerThread(),
                smoothed,
                ModelNotices.feed(this, filtering, RecordCheck.feed(), RecordCheck::notices));
    }

    @Override
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    @Override
    public List<String> warnings(TimeSeries sensor) {
        return Notices.sentences(notices(sensor));
    }

    @Override
    public List<Notice> notices() {
        return own;
    }

    @Override
    public List<Notice> notices(TimeSeries sensor) {
        return Notices.of(SmoothingModel.class, ModelNotices.of(this, sensor, RecordCheck.of(sensor)))
                .list();
    }
}
