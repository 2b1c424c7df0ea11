package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a user must know of a downscaled series. */
public final class DownscaleNotices {
    private static final double FASTEST_FITTED = 20;
    private static final Duration COARSEST_FITTED = Duration.ofHours(1);

    /**
     * From means over each of some steps, the 10th and 90th percentiles of an ideal battery's size over that from the
     * measured seconds: the power's, then the energy's. docs/downscaling.md gives the method.
     */
    private static final double[][] SIZE_RATIOS = {
        {300, 0.87, 1.13, 0.56, 1.11}, {900, 0.72, 1.14, 0.28, 1.26}, {3600, 0.83, 1.20, 0.33, 1.20}
    };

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
                "where a file of it is read, give its coarse step of {coarseStep} to `withDownscaledFrom`, so that results allow for that",
                means.downscaledFrom().orElse(means.step())));
        return List.copyOf(notes);
    }

    /** Where the model is known to err, or was not tried. */
    public static List<Notice> limits(TimeSeries means, double cloudSpeed) {
        List<Notice> notices = new ArrayList<>();
        Duration coarse = means.downscaledFrom().orElse(means.step());
        if (coarse.compareTo(Duration.ofMinutes(1)) > 0) {
            notices.add(sizeError(Grids.seconds(coarse)));
        }
        if (coarse.compareTo(COARSEST_FITTED) > 0) {
            notices.add(Notice.of(
                    "downscale-step-untried",
                    "the model was fitted on means over {limit} or less, and means over {step} hide more of the weather",
                    "use finer means if there are any",
                    COARSEST_FITTED,
                    coarse));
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

    private static Notice sizeError(double step) {
        double[] tried = Arrays.stream(SIZE_RATIOS)
                .filter(row -> row[0] >= step)
                .findFirst()
                .orElse(SIZE_RATIOS[SIZE_RATIOS.length - 1]);
        return Notice.of(
                "downscale-size-error",
                "in 8 of 10 trials from means over {step}, a battery had {powerLow:%} to {powerHigh:%} of the power and {energyLow:%} to {energyHigh:%} of the energy that the measured seconds needed",
                "size on a month or more, try several values of `withSeed`, and allow for more energy",
                Duration.ofSeconds((long) tried[0]),
                tried[1],
                tried[2],
                tried[3],
                tried[4]);
    }
}
