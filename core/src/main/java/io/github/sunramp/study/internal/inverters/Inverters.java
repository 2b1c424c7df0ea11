package io.github.sunramp.study.internal.inverters;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.smoothing.internal.Filtering;
import io.github.sunramp.smoothing.internal.OwnModel;
import io.github.sunramp.synthesis.internal.profiles.DelayField;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a simulation was told of its inverters.
 *
 * @param count 0 for a plant that clips as one
 * @param sensorId the point at which the sensor stands; null for the centre
 */
public record Inverters(int count, @Nullable String sensorId, long seed) {
    /** A plant that clips as one. */
    public static final Inverters NONE = new Inverters(0, null, 0);

    /** The power of a plant that clips as one, as that of its only inverter. */
    public static TimeSeriesTable asOnly(TimeSeries powerKw) {
        String id = InverterBlocks.idOf(1);
        return TimeSeriesTable.of(id, powerKw.withName(id).withUnit("kW"));
    }

    /** These settings with so many inverters. */
    public Inverters withCount(int wanted) {
        return new Inverters(
                Checks.within("the number of inverters", wanted, 1, TimeSeriesTable.MAX_COLUMNS), sensorId, seed);
    }

    /** Whether the plant clips as one. */
    public boolean isNone() {
        return count == 0;
    }

    /** Refuses settings that do not suit the model's layout. */
    public void check(SmoothingModel model) {
        if (!isNone()) {
            blocks(model);
        }
    }

    /** Each inverter's rating under its id, in order. */
    public Map<String, Double> ratingsKw(SmoothingModel model, double capacityKw) {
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
    public List<Notice> notes(SmoothingModel model) {
        return count < 2 ? List.of() : DelayField.notes(filtering(model).schedule(), seed);
    }

    /** The warning for a step that is too coarse to tell the inverters apart. */
    public List<Notice> doubts(SmoothingModel model, Duration step) {
        return isNone()
                ? List.of()
                : blocks(model).centres().coarseStep(filtering(model).schedule(), step);
    }

    /** The light on each inverter's modules, at a longitude in degrees. */
    public InverterLight light(SmoothingModel model, double longitude) {
        Filtering whole = filtering(model);
        InverterBlocks blocks = blocks(model);
        return new InverterLight(blocks, whole, new DelayField(whole.schedule(), seed, blocks.centres(), longitude));
    }

    private InverterBlocks blocks(SmoothingModel model) {
        return InverterBlocks.of(filtering(model).layout().orElseThrow(), count, sensorId);
    }

    private static Filtering filtering(SmoothingModel model) {
        return OwnModel.of(model)
                .map(OwnModel::filtering)
                .filter(own -> own.layout().isPresent())
                .orElseThrow(() -> Refusals.of(
                        "inverters-need-cloud-motion",
                        "inverters need a layout and a cloud motion, which this smoothing model does not take",
                        "use the coherence, wavelet or time-average model, or leave out `withInverters`"));
    }
}
