package io.github.sunramp.smoothing.internal.index;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.smoothing.internal.OwnModel;
import io.github.sunramp.smoothing.internal.Smoothing;
import io.github.sunramp.smoothing.internal.UserModel;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.RecordCheck;
import java.util.List;
import java.util.function.Consumer;

/** A model applied to the clear-sky index, so that it takes and gives GHI. */
public final class IndexSmoothing implements SmoothingModel {
    private final SmoothingModel model;
    private final ClearSky sky;
    private final ClearReference reference;

    public IndexSmoothing(SmoothingModel model, ClearSky sky) {
        this.model = model;
        this.sky = sky;
        this.reference = new ClearReference(sky, null);
    }

    /** The model that smooths the index. */
    public SmoothingModel model() {
        return model;
    }

    /** The clear sky that the index is taken against. */
    public ClearReference reference() {
        return reference;
    }

    @Override
    public TimeSeries smooth(TimeSeries sensor) {
        return smooth(sensor, Execution.onCallerThread());
    }

    @Override
    public TimeSeries smooth(TimeSeries sensor, Execution execution) {
        Grids.requireValues("the series", sensor);
        return Smoothing.run(
                model, sensor, stage -> reference.index(sensor, stage), reference::around, doubts -> {}, execution);
    }

    @Override
    public Feed<TimeSeries, List<Notice>> feed(Consumer<TimeSeries> smoothed) {
        return OwnModel.of(model)
                .map(own -> own.feed(
                        sky.site(),
                        first -> reference
                                .around(own.filtering())
                                .along(first.step(), Execution.onCallerThread(), smoothed),
                        check -> check.asIrradiance().notices()))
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
        return Notices.logged(
                SmoothingModel.class, Notices.join(OwnModel.noticesOf(model, sensor, check), ofResult(sensor)));
    }

    /** What is wrong with the result of a user's model, which takes running it. */
    private List<Notice> ofResult(TimeSeries sensor) {
        if (OwnModel.of(model).isPresent() || sensor.presentCount() == 0) {
            return List.of();
        }
        UserModel user = UserModel.of(model);
        TimeSeries index = reference.index(sensor, Execution.onCallerThread());
        return user.notices(index, user.smooth(index, Execution.onCallerThread()));
    }

    @Override
    public String toString() {
        return model + " on the index of " + sky;
    }
}
