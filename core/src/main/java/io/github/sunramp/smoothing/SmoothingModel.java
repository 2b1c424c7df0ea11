package io.github.sunramp.smoothing;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Feeds;
import io.github.sunramp.smoothing.internal.Filtering;
import io.github.sunramp.smoothing.internal.OwnModel;
import io.github.sunramp.smoothing.internal.index.IndexSmoothing;
import io.github.sunramp.solar.ClearSky;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Turns one sensor's record into the mean over a plant's footprint. Implement it to use a model of your own in a
 * simulation or a comparison.
 *
 * <p>A model smooths the values as they are. For irradiance use {@link #onClearSkyIndex}, so that the sun's own course
 * is left alone; {@code PlantSimulation} does that itself when it has a site.
 *
 * <p>The models of this package bridge gaps of up to 5 steps by straight lines and treat longer ones as ends of the
 * record. They refuse a series with no value at all, or with a sample such as 9.9e37 that dwarfs the rest.
 */
@FunctionalInterface
public interface SmoothingModel {
    /**
     * The footprint's mean, in the sensor's unit, on its grid and missing exactly where it is.
     *
     * @throws IllegalArgumentException from this package's models, if the sensor has no value or one that dwarfs the
     *     rest
     */
    TimeSeries smooth(TimeSeries sensor);

    /**
     * The {@linkplain #smooth(TimeSeries) footprint's mean}, with an executor or a progress listener.
     *
     * @throws IllegalArgumentException from this package's models, if the sensor has no value or one that dwarfs the
     *     rest
     */
    default TimeSeries smooth(TimeSeries sensor, Execution execution) {
        TimeSeries smoothed = smooth(sensor);
        execution.progress().accept(1);
        return smoothed;
    }

    /** Where this model's plant or clouds lie outside what it was checked on; empty if nowhere. */
    default List<String> warnings() {
        return List.of();
    }

    /**
     * The model's own {@link #warnings()}, and the reasons to doubt its result on a record: bad samples, gaps that cut
     * the record, or a schedule that misses it.
     */
    default List<String> warnings(TimeSeries sensor) {
        return warnings();
    }

    /**
     * The model's own {@link #warnings()} as data. A model of your own that gives only sentences gets the code
     * {@code model-warning}.
     */
    default List<Notice> notices() {
        return asNotices(warnings());
    }

    /** The {@linkplain #warnings(TimeSeries) reasons to doubt the result on a record}, as data. */
    default List<Notice> notices(TimeSeries sensor) {
        List<String> known = Notices.sentences(notices());
        return Notices.join(
                notices(),
                asNotices(warnings(sensor).stream()
                        .filter(text -> !known.contains(text))
                        .toList()));
    }

    /**
     * Smooths a record that arrives in pieces, with the result of smoothing it whole. The models of this package keep
     * only a few hundred thousand samples, and hand on their result in stretches of about that length; any other keeps
     * the whole record until the end.
     *
     * @param smoothed takes the result in order, cut elsewhere than the input
     * @return a feed that ends with the record's {@link #notices(TimeSeries)}
     */
    default Feed<TimeSeries, List<Notice>> feed(Consumer<TimeSeries> smoothed) {
        return Feeds.whole(sensor -> {
            smoothed.accept(smooth(sensor));
            return notices(sensor);
        });
    }

    /** This model for GHI in W/m²: it takes the clear-sky index, smooths that, and turns it back. */
    default SmoothingModel onClearSkyIndex(ClearSky clearSky) {
        return new IndexSmoothing(this, Objects.requireNonNull(clearSky, "clearSky"));
    }

    /**
     * No smoothing: the sensor stands for the plant, with every sample as it is. It overstates the fast ramps of any
     * real plant.
     */
    static SmoothingModel none() {
        return new OwnModel(Filtering.identity(), List.of());
    }

    private static List<Notice> asNotices(List<String> sentences) {
        return sentences.stream()
                .map(text -> Notice.of("model-warning", "{text}", "", text))
                .toList();
    }
}
