package io.github.sunramp.study.internal.inverters;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.smoothing.internal.Filtering;
import io.github.sunramp.smoothing.internal.PlantModel;
import io.github.sunramp.synthesis.internal.profiles.DelayField;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a simulation was told of its inverters.
 *
 * @param count 0 for a plant that clips as one
 * @param sensorId the point at which the sensor stands; null for the centre
 * @param roofsUnrated whether they are those of rooftops whose weights are all 1, as when none were given
 */
public record Inverters(int count, @Nullable String sensorId, long seed, boolean roofsUnrated) {
    /** A plant that clips as one. */
    public static final Inverters NONE = new Inverters(0, null, 0, false);

    /** The power of a plant that clips as one, as that of its only inverter. */
    public static TimeSeriesTable asOnly(TimeSeries powerKw) {
        String id = InverterBlocks.idOf(1);
        return TimeSeriesTable.of(id, powerKw.withName(id).withUnit("kW"));
    }

    /** These settings with so many inverters. */
    public Inverters withCount(int wanted) {
        return new Inverters(
                Checks.within("the number of inverters", wanted, 1, TimeSeriesTable.MAX_COLUMNS),
                sensorId,
                seed,
                roofsUnrated);
    }

    /** These settings with the sensor at a point. */
    public Inverters withSensor(String id) {
        return new Inverters(count, Objects.requireNonNull(id, "id"), seed, roofsUnrated);
    }

    /** These settings with another seed. */
    public Inverters withSeed(long other) {
        return new Inverters(count, sensorId, other, roofsUnrated);
    }

    /** Whether the plant clips as one. */
    public boolean isNone() {
        return count == 0;
    }

    /** Refuses settings that do not suit the model's layout. */
    public void check(PlantModel model) {
        if (!isNone()) {
            blocks(model);
        }
    }

    /** Each inverter's rating under its id, in order. */
    public Map<String, Double> ratingsKw(PlantModel model, double capacityKw) {
        if (isNone()) {
            return Map.of(InverterBlocks.idOf(1), capacityKw);
        }
        InverterBlocks blocks = blocks(model);
        Map<String, Double> ratings = new LinkedHashMap<>();
        for (String id : blocks.centres().ids()) {
            ratings.put(id, blocks.partOf(capacityKw, ratings.size()));
        }
        return Collections.unmodifiableMap(ratings);
    }

    /** What holds for any record and is no fault. */
    public List<Notice> notes(PlantModel model) {
        return count < 2 ? List.of() : DelayField.notes(filtering(model).schedule(), seed);
    }

    /** The warnings for a step that is too coarse to tell the inverters apart, and for roofs with no ratings. */
    public List<Notice> doubts(PlantModel model, Duration step) {
        if (isNone()) {
            return List.of();
        }
        Notice unrated = Notice.of(
                "roofs-have-no-ratings",
                "each roof has the weight 1, as in a layout that was given no weights, and so a rating of 1 kW",
                "give their AC ratings in kW with `withWeights`");
        return Notices.join(
                roofsUnrated ? List.of(unrated) : List.of(),
                blocks(model).centres().coarseStep(filtering(model).schedule(), step));
    }

    /** The light on each inverter's modules, at a longitude in degrees. */
    public InverterLight light(PlantModel model, double longitude) {
        Filtering whole = filtering(model);
        InverterBlocks blocks = blocks(model);
        return new InverterLight(blocks, whole, new DelayField(whole.schedule(), seed, blocks.centres(), longitude));
    }

    private InverterBlocks blocks(PlantModel model) {
        return InverterBlocks.of(filtering(model).layout().orElseThrow(), count, sensorId);
    }

    private static Filtering filtering(PlantModel model) {
        return Optional.ofNullable(model.family())
                .orElseThrow(
                        () -> Refusals.of(
                                "inverters-need-cloud-motion",
                                "inverters need a layout and a cloud motion, which this smoothing model does not take",
                                "use the coherence, wavelet or time-average model, give one of your own to `withModelFactory`, or leave out `withInverters`"));
    }
}
