package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** What a user must know of a downscaled series. */
public final class DownscaleNotices {
    private static final double FASTEST_FITTED = 20;
    private static final Duration COARSEST_FITTED = Duration.ofHours(1);

    private DownscaleNotices() {}

    /** What holds for the series made from a record, and is no fault. */
    public static List<Notice> notes(TimeSeries means) {
        List<Notice> notes = new ArrayList<>();
        if (means.stamp() == Stamp.INSTANT) {
            notes.add(Notice.of(
                    "instants-as-means",
                    "each value is taken as the mean over the {step} centred on its stamp",
                    "if the stamps mark an interval's start or end, say so with `withStamp`",
                    means.step()));
        }
        notes.add(Notice.of(
                "downscaled-at-random",
                "the series has the statistics of real clouds, not their value at a given time",
                "where a file of it is read, give `withDownscaledFrom` {coarseStep}, so that results allow for that",
                means.downscaledFrom().orElse(means.step())));
        return List.copyOf(notes);
    }

    /** Where the model is known to err, or was not tried. */
    public static List<Notice> limits(Ladder ladder, double cloudSpeed) {
        List<Notice> notices = new ArrayList<>();
        if (ladder.coarse().compareTo(COARSEST_FITTED) > 0) {
            notices.add(Notice.of(
                    "downscale-step-untried",
                    "the model was fitted on means over {limit} or less, and means over {step} hide more of the weather",
                    "use finer means if there are any",
                    COARSEST_FITTED,
                    ladder.coarse()));
        }
        if (cloudSpeed > FASTEST_FITTED) {
            notices.add(Notice.of(
                    "downscale-fast-clouds",
                    "a cloud speed of {speed} m/s is over the {limit} m/s up to which the model was tried, and fast cloud is often thin and ramps less",
                    "calibrate on a fine record of such skies with `withReference`",
                    cloudSpeed,
                    FASTEST_FITTED));
        }
        return notices;
    }
}
