package io.github.sunramp.smoothing.internal;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Feeds;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.solar.RecordCheck;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A model's reasons to doubt its result on a record: the record's own faults first, then the model's. */
public final class ModelNotices {
    private ModelNotices() {}

    /** Those of a whole record, whose check the caller has told what the record is used as. */
    public static List<Notice> of(SmoothingModel model, TimeSeries sensor, RecordCheck check) {
        List<Notice> ofModel = Filtering.ofModel(model)
                .map(filtering -> joined(model.notices(), RecordDoubts.of(filtering, sensor)))
                .orElseGet(() -> model.notices(sensor));
        return joined(check.notices(), ofModel);
    }

    /** Those of a record that arrives in pieces; {@code asUsed} gives the notices of its finished check. */
    public static Feed<TimeSeries, List<Notice>> feed(
            SmoothingModel model,
            Filtering filtering,
            Feed<TimeSeries, RecordCheck> check,
            Function<RecordCheck, List<Notice>> asUsed) {
        RecordDoubts doubts = new RecordDoubts(filtering);
        return Feeds.of(doubts.andThen(check), () -> {
            List<Notice> ofModel = joined(model.notices(), doubts.finish());
            return Notices.of(SmoothingModel.class, joined(asUsed.apply(check.finish()), ofModel))
                    .list();
        });
    }

    /** Two lists of notices as one, each notice once. */
    public static List<Notice> joined(List<Notice> first, List<Notice> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
