package io.github.sunramp.study;

import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.internal.Filtering;
import io.github.sunramp.smoothing.internal.OwnModel;
import io.github.sunramp.study.internal.sizing.IdealSize;
import io.github.sunramp.study.internal.sizing.Sensitivity;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Simulates a plant under one sensor's record and sizes its ideal storage: as given, and under other clouds and limits. */
final class PlantSizing {
    private final PlantSimulation plant;
    private final StorageStudy study;
    private final TimeSeries sensor;

    /** The model's own; null unless it takes a layout and a cloud motion. */
    private final @Nullable Filtering filtering;

    PlantSizing(PlantSimulation plant, StorageStudy study, TimeSeries sensor) {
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

    /** The range is calibrated on the coherence model, so that one runs in the place of another that has its inputs. */
    Sensitivity sensitivity(TimeSeries powerKw, IdealSize need, Execution execution) {
        if (filtering == null) {
            return sensitivity(powerKw, need, need, need, execution);
        }
        boolean own =
                plant.model().whole() instanceof CoherenceModel && plant.model().factory() == null;
        Filtering coherence = own ? filtering : filtering.byCoherence();
        IdealSize slower = need(coherence.withSpeeds(v -> v / Sensitivity.SPEED), Tasks.stage(execution, 0, 0.25));
        IdealSize faster = need(coherence.withSpeeds(v -> v * Sensitivity.SPEED), Tasks.stage(execution, 0.25, 0.5));
        TimeSeries centreKw = own ? powerKw : power(coherence, Tasks.stage(execution, 0.5, 0.625));
        IdealSize centre = own ? need : need(study.idealSize(centreKw, Tasks.stage(execution, 0.625, 0.75)));
        return sensitivity(centreKw, centre, slower, faster, Tasks.stage(execution, 0.75, 1));
    }

    /** The ideal power that the plant's smoothing saves: a clue to the error of every battery for this plant and rule. */
    double sensorKw(TimeSeries powerKw, Execution execution) {
        TimeSeries unsmoothedKw =
                plant.unsmoothed().run(sensor, Tasks.stage(execution, 0, 0.5)).powerKw();
        return Math.max(
                0,
                study.idealSize(unsmoothedKw, Tasks.stage(execution, 0.5, 0.75)).powerKw()
                        - study.idealSize(powerKw, Tasks.stage(execution, 0.75, 1))
                                .powerKw());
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
            sizes.computeIfAbsent(
                    others.get(i).speed(),
                    speed -> size(
                            plant.atCloudSpeed(speed)
                                    .run(sensor, Tasks.stage(stage, 0, 0.5))
                                    .powerKw(),
                            Tasks.stage(stage, 0.5, 1)));
        }
        execution.progress().accept(1);
        return Collections.unmodifiableSortedMap(sizes);
    }

    private Sensitivity sensitivity(
            TimeSeries powerKw, IdealSize need, IdealSize slower, IdealSize faster, Execution execution) {
        return new Sensitivity(
                need,
                slower,
                faster,
                need(study.withRulesTimes(Sensitivity.DEPTH).idealSize(powerKw, Tasks.stage(execution, 0, 0.5))),
                need(study.withRulesTimes(1 / Sensitivity.DEPTH).idealSize(powerKw, Tasks.stage(execution, 0.5, 1))),
                plant.fullSunKw(sensor));
    }

    private IdealSize need(Filtering other, Execution execution) {
        return need(study.idealSize(power(other, Tasks.stage(execution, 0, 0.5)), Tasks.stage(execution, 0.5, 1)));
    }

    private TimeSeries power(Filtering other, Execution execution) {
        return plant.withModel(new OwnModel(other, List.of()))
                .run(sensor, execution)
                .powerKw();
    }

    static IdealSize need(StorageSize size) {
        return new IdealSize(size.powerKw(), size.energyKwh());
    }
}
