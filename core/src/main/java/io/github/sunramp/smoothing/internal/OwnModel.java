package io.github.sunramp.smoothing.internal;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.FriendAccess;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Windows;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.quality.CheckedFeed;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What each of the library's own models is: filters of limited reach, with the warnings about their plant. A public model
 * holds one and passes its calls on, since a user's compiler would infer a shared superclass and could not reach it.
 */
public final class OwnModel implements SmoothingModel {
    /** The way from a public model to the one that it holds. */
    public static final FriendAccess<SmoothingModel, Optional<OwnModel>> HELD = new FriendAccess<>();

    private final Filtering filtering;
    private final List<Notice> notices;

    /** A model that runs this filtering, and has these warnings whatever the record. */
    public OwnModel(Filtering filtering, List<Notice> notices) {
        this.filtering = filtering;
        this.notices = notices;
    }

    /** One of the library's own models as such; empty for a user's. */
    public static Optional<OwnModel> of(SmoothingModel model) {
        if (model instanceof OwnModel own) {
            return Optional.of(own);
        }
        return HELD.isGranted() ? HELD.of(model) : Optional.empty();
    }

    /** Any model's reasons to doubt its result on a whole record: the faults that the check found, then the model's. */
    public static List<Notice> noticesOf(SmoothingModel model, TimeSeries sensor, RecordCheck check) {
        return Notices.join(
                check.notices(),
                of(model)
                        .map(own -> Notices.join(own.notices, RecordDoubts.of(own.filtering, sensor)))
                        .orElseGet(() -> model.notices(sensor)));
    }

    /** The filters, with the rules for gaps and changing clouds. */
    public Filtering filtering() {
        return filtering;
    }

    /** This model with gaps of up to this many steps bridged. */
    public OwnModel withMaxGap(int steps) {
        return new OwnModel(filtering.withMaxGap(steps), notices);
    }

    @Override
    public TimeSeries smooth(TimeSeries sensor) {
        return smooth(sensor, Execution.onCallerThread());
    }

    @Override
    public TimeSeries smooth(TimeSeries sensor, Execution execution) {
        Grids.requireValues("the series", sensor);
        if (filtering.isIdentity()) {
            execution.progress().accept(1);
            return sensor;
        }
        return filtering.run(sensor, execution);
    }

    @Override
    public Feed<TimeSeries, List<Notice>> feed(Consumer<TimeSeries> smoothed) {
        return feed(
                null,
                first -> filtering.along(first.step(), Execution.onCallerThread(), smoothed),
                RecordCheck::notices);
    }

    /**
     * A feed for work that smooths with this model. It ends with the notices that the whole record has.
     *
     * @param work makes the work's windows from the record's first sample
     * @param faults gives the faults of the finished check, for the use that the record is put to
     */
    public Feed<TimeSeries, List<Notice>> feed(
            @Nullable Site site, Function<TimeSeries, Windows> work, Function<RecordCheck, List<Notice>> faults) {
        return CheckedFeed.of(site, order -> {
            Windows windows = work.apply(order.first());
            RecordDoubts doubts = new RecordDoubts(filtering);
            return new CheckedFeed.Work<>(doubts.andThen(windows), check -> {
                List<Notice> ofRecord = doubts.finish();
                List<Notice> all = Notices.join(faults.apply(check), notices, ofRecord);
                windows.finish();
                return Notices.logged(SmoothingModel.class, all);
            });
        });
    }

    @Override
    public List<String> warnings() {
        return Notices.sentences(notices);
    }

    @Override
    public List<String> warnings(TimeSeries sensor) {
        return Notices.sentences(notices(sensor));
    }

    @Override
    public List<Notice> notices() {
        return notices;
    }

    @Override
    public List<Notice> notices(TimeSeries sensor) {
        return Notices.logged(SmoothingModel.class, noticesOf(this, sensor, RecordCheck.of(sensor)));
    }

    @Override
    public String toString() {
        return filtering.isIdentity() ? "no smoothing" : "smoothing under " + filtering.schedule();
    }
}
