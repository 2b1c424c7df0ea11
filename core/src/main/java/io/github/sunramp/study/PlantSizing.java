package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.internal.Filtering;
import io.github.sunramp.smoothing.internal.OwnModel;
import io.github.sunramp.study.internal.sizing.IdealSize;
import io.github.sunramp.study.internal.sizing.Sensitivity;
import io.github.sunramp.study.internal.sizing.SizeRange;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Simulates a plant under one sensor's record and sizes its ideal storage: as given, and under other clouds. */
final class PlantSizing {
    /** The sensor's record, the plant's power and another's, with room to work. */
    private static final long RECORDS_IN_HEAP = 5;

    private final PlantSimulation plant;
    private final StorageStudy study;
    private final TimeSeries sensor;
    private final boolean heapIsShort;

    /** The model's own; null unless it takes a layout and a cloud motion. */
    private final @Nullable Filtering filtering;

    PlantSizing(PlantSimulation plant, StorageStudy study, TimeSeries sensor) {
        this(
                plant,
                study,
                sensor,
                RECORDS_IN_HEAP * Double.BYTES * sensor.size()
                        > Runtime.getRuntime().maxMemory());
    }

    PlantSizing(PlantSimulation plant, StorageStudy study, TimeSeries sensor, boolean heapIsShort) {
        this.heapIsShort = heapIsShort;
        this.plant = plant;
        this.study = study.withDefaultCapacityKw(plant.capacityKw());
        this.sensor = sensor;
        this.filtering = plant.model().family();
    }

    TimeSeries sensor() {
        return sensor;
    }

    PlantSimulation plant() {
        return plant;
    }

    /** Whether the model takes a layout and a cloud motion, as the one that the range is calibrated on does. */
    boolean hasCloudMotion() {
        return filtering != null;
    }

    /** The size for a simulated power, as a result to hand out: it does not keep the power alive. */
    StorageSize size(TimeSeries powerKw, Execution execution) {
        return study.idealSizeCheckedNow(powerKw, execution);
    }

    /** The range about the need of the plant as given. */
    SizeRange range(IdealSize need, Execution execution) {
        return SizeRange.of(sensitivity(need, execution), sensor.downscaledFrom())
                .atMostKw(plant.capacityKw())
                .holding(need);
    }

    /** The range of the same plant under clouds of one speed, in m/s. */
    SizeRange rangeAt(double speed, Execution execution) {
        PlantSimulation other = plant.atCloudSpeed(speed);
        return new PlantSizing(other, study, sensor, heapIsShort)
                .range(need(other, Tasks.stage(execution, 0, 0.25)), Tasks.stage(execution, 0.25, 1));
    }

    OptionalDouble cloudSpeed() {
        if (filtering == null) {
            return OptionalDouble.empty();
        }
        DoubleSummaryStatistics speeds = filtering.schedule().motions().values().stream()
                .mapToDouble(CloudMotion::speed)
                .summaryStatistics();
        return speeds.getMin() == speeds.getMax() ? OptionalDouble.of(speeds.getMin()) : OptionalDouble.empty();
    }

    SortedMap<Double, StorageSize> byCloudSpeed(StorageSize given, double[] speeds, Execution execution) {
        List<CloudMotion> others =
                Arrays.stream(speeds).mapToObj(CloudMotion::ofSpeed).toList();
        SortedMap<Double, StorageSize> sizes = new TreeMap<>();
        cloudSpeed().ifPresent(speed -> sizes.put(speed, given));
        for (int i = 0; i < others.size() && !sizes.isEmpty(); i++) {
            Execution stage = Tasks.stage(execution, (double) i / others.size(), (i + 1.0) / others.size());
            sizes.computeIfAbsent(others.get(i).speed(), speed -> sizeOf(plant.atCloudSpeed(speed), stage, this::size));
        }
        execution.progress().accept(1);
        return Collections.unmodifiableSortedMap(sizes);
    }

    /** The range is calibrated on the coherence model, so that one runs in the place of another that has its inputs. */
    private Sensitivity sensitivity(IdealSize need, Execution execution) {
        double fullSunKw = plant.fullSunKw(sensor);
        if (filtering == null) {
            execution.progress().accept(1);
            return new Sensitivity(need, need, need, fullSunKw);
        }
        boolean own =
                plant.model().whole() instanceof CoherenceModel && plant.model().factory() == null;
        Filtering coherence = own ? filtering : filtering.byCoherence();
        double first = own ? 0 : 1.0 / 3;
        double second = (first + 1) / 2;
        return new Sensitivity(
                own ? need : need(coherence, Tasks.stage(execution, 0, first)),
                need(coherence.withSpeeds(v -> v / Sensitivity.SPEED), Tasks.stage(execution, first, second)),
                need(coherence.withSpeeds(v -> v * Sensitivity.SPEED), Tasks.stage(execution, second, 1)),
                fullSunKw);
    }

    private IdealSize need(Filtering other, Execution execution) {
        return need(plant.withModel(new OwnModel(other, List.of())), execution);
    }

    private IdealSize need(PlantSimulation other, Execution execution) {
        return need(sizeOf(other, execution, study::idealSize));
    }

    /** The size for another plant under the same record. Where the heap is short, its power is sized as it is made. */
    private StorageSize sizeOf(
            PlantSimulation other, Execution execution, BiFunction<TimeSeries, Execution, StorageSize> whole) {
        if (!heapIsShort) {
            return whole.apply(
                    other.run(sensor, Tasks.stage(execution, 0, 0.5)).powerKw(), Tasks.stage(execution, 0.5, 1));
        }
        Feed<TimeSeries, StorageSize> sizing = study.idealSizeFeed();
        Feed<TimeSeries, List<Notice>> simulation = other.feed(sizing, execution);
        for (int from = 0; from < sensor.size(); from += Chunks.SIZE) {
            simulation.accept(sensor.slice(from, Math.min(sensor.size(), from + Chunks.SIZE)));
            execution.progress().accept((double) from / sensor.size());
        }
        simulation.finish();
        return sizing.finish();
    }

    static IdealSize need(StorageSize size) {
        return new IdealSize(size.powerKw(), size.energyKwh());
    }
}
