package io.github.sunramp.smoothing.internal;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.smoothing.SmoothingModel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model that the library did not write, under a name for messages. What it returns is checked.
 *
 * @param name such as the model's own {@code toString}
 */
public record UserModel(String name, SmoothingModel model) {
    /** Smoothing keeps the mean; over a short record its ends can move it by a few percent. */
    private static final double MEAN_SHIFT = 0.1;

    /** The model under its {@code toString}, or under its class if it has none of its own. */
    public static UserModel of(SmoothingModel model) {
        return new UserModel(Descriptions.nameOf(model), model);
    }

    /** Runs the model, and refuses a result that is none or lies on another grid. */
    public TimeSeries smooth(TimeSeries series, Execution execution) {
        @Nullable TimeSeries smoothed = model.smooth(series, execution);
        if (smoothed == null) {
            throw Refusals.of(
                    "model-returned-null",
                    "the smoothing model \"{model}\" returned null",
                    "return a series on the grid of the one that it is given",
                    name);
        }
        if (!series.hasSameGrid(smoothed)) {
            throw Refusals.of(Grids.differ(series, smoothed).about("model", "the smoothing model \"" + name + "\""));
        }
        return smoothed;
    }

    /** The warnings of a result that is not missing exactly where its input is. */
    public List<Notice> gapNotices(TimeSeries series, TimeSeries smoothed) {
        int both = series.missingCount() + smoothed.missingCount() == 0
                ? series.size()
                : series.combine(smoothed, (given, made) -> given).presentCount();
        List<Notice> notices = new ArrayList<>();
        if (both < series.presentCount()) {
            notices.add(Notice.of(
                    "model-blanks-samples",
                    "the smoothing model \"{model}\" left {blanked} of {present} samples missing, so their ramps are not seen",
                    "return a value wherever the input has one",
                    name,
                    series.presentCount() - both,
                    series.presentCount()));
        }
        if (both < smoothed.presentCount()) {
            notices.add(Notice.of(
                    "model-fills-gaps",
                    "the smoothing model \"{model}\" gave values for {filled} samples that are missing in its input",
                    "return NaN there, since made-up values can hide ramps or make them",
                    name,
                    smoothed.presentCount() - both));
        }
        return notices;
    }

    /** The warnings of a result that is no smoothing of its input: it has other gaps, or another mean. */
    public List<Notice> notices(TimeSeries series, TimeSeries smoothed) {
        double shift =
                Math.abs(smoothed.combine(series, (made, given) -> made - given).mean());
        double size = series.map(Math::abs).mean();
        return Notices.join(
                gapNotices(series, smoothed),
                shift > MEAN_SHIFT * size && size > 0
                        ? List.of(Notice.of(
                                "model-shifts-mean",
                                "the smoothing model \"{model}\" moved the mean by {share:%}",
                                "return the input's own unit: with a site, a model is given the clear-sky index",
                                name,
                                shift / size))
                        : List.of());
    }
}
