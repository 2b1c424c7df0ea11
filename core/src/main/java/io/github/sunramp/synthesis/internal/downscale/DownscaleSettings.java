package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.statistics.SplitMix;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.ClearSky;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Everything but the record that decides a downscaled series.
 *
 * @param cloudSpeed in m/s
 */
public record DownscaleSettings(ClearSky sky, FittedConstants constants, double cloudSpeed, long seed) {
    /** The speed, in m/s, that the constants stand for. */
    public static final double USUAL_SPEED = 10;

    /**
     * The noise speeds up by this power of the cloud speed. It is well under 1, since faster clouds are larger too and
     * the means already show part of their speed.
     */
    private static final double SPEED_EXPONENT = 0.25;

    private static final double FASTEST_FITTED = 20;

    private static final Duration COARSEST_FITTED = Duration.ofHours(1);

    /**
     * From means over each of some steps, the 10th and 90th percentiles of an ideal battery's size over that from the
     * measured seconds: the power's, then the energy's. docs/downscaling.md gives the method.
     */
    private static final double[][] SIZE_RATIOS = {
        {300, 0.87, 1.13, 0.56, 1.11}, {900, 0.72, 1.14, 0.28, 1.26}, {3600, 0.83, 1.20, 0.33, 1.20}
    };

    public DownscaleSettings withConstants(FittedConstants fitted) {
        return new DownscaleSettings(sky, fitted, cloudSpeed, seed);
    }

    public DownscaleSettings withCloudSpeed(double speed) {
        return new DownscaleSettings(sky, constants, speed, seed);
    }

    public DownscaleSettings withSeed(long other) {
        return new DownscaleSettings(sky, constants, cloudSpeed, other);
    }

    Refiner refiner(RefinementStage stage, double step, int width) {
        // Two plants with one seed must not share their clouds.
        long place = SplitMix.at(
                SplitMix.at(seed, Math.round(sky.site().latitude() * 1e4)),
                Math.round(sky.site().longitude() * 1e4));
        double speedFactor = Math.pow(cloudSpeed / USUAL_SPEED, SPEED_EXPONENT);
        return new Refiner(stage, constants.of(stage), step, width, speedFactor, place);
    }

    /** Where the model is known to err, or was not tried. */
    public List<Notice> limits(TimeSeries means) {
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
