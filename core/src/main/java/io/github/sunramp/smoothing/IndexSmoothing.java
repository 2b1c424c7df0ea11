package io.github.sunramp.smoothing;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Feeds;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.series.internal.Windows;
import io.github.sunramp.smoothing.internal.Filtering;
import io.github.sunramp.smoothing.internal.ModelNotices;
import io.github.sunramp.smoothing.internal.Smoothing;
import io.github.sunramp.smoothing.internal.index.ClearReference;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.RecordCheck;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A model applied to the clear-sky index, so that it takes and gives GHI. */
final class IndexSmoothing implements SmoothingModel {
    private final SmoothingModel model;
    private final ClearSky sky;
    private final ClearReference reference;

    IndexSmoothing(SmoothingModel model, ClearSky sky) {
        this.model = model;
        this.sky = sky;
        this.reference = new ClearReference(sky, null);
    }

    @Override
    public TimeSeries smooth(TimeSeries sensor) {
        return smooth(sensor, Execution.onCallerThread());
    }

    @Override
    public TimeSeries smooth(TimeSeries sensor, Execution execution) {
        Grids.requireValues("the series", sensor);
        Optional<Filtering> own = Filtering.ofModel(model);
        if (own.isPresent()) {
            return Windows.join(sensor, reference.around(own.get()), execution);
        }
        Smoothing done = Smoothing.done(
                model, reference.index(sensor, Tasks.stage(execution, 0, 0.3)), Tasks.stage(execution, 0.3, 0.7));
        return Windows.join(sensor, reference.around(done), Tasks.stage(execution, 0.7, 1));
    }

    @Override
    public Feed<TimeSeries, List<Notice>> feed(Consumer<TimeSeries> smoothed) {
        return Filtering.ofModel(model)
                .map(own -> Feeds.local(
                        reference.around(own),
                        Execution.onCallerThread(),
                        smoothed,
                        ModelNotices.feed(
                                model,
                                own,
                                RecordCheck.feed(sky.site()),
                                check -> check.asIrradiance().notices())))
                .orElseGet(() -> SmoothingModel.super.feed(smoothed));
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
        return model.notices();
    }

    @Override
    public List<Notice> notices(TimeSeries sensor) {
        RecordCheck check = RecordCheck.of(sensor).withSite(sky.site()).asIrradiance();
        return Notices.of(SmoothingModel.class, ModelNotices.of(model, sensor, check))
                .list();
    }

    @Override
    public String toString() {
        return model + " on the index of " + sky;
    }
}
