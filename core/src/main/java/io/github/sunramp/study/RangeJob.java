package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.internal.Filtering;
import io.github.sunramp.smoothing.internal.OwnModel;
import io.github.sunramp.study.internal.sizing.Bounds;
import io.github.sunramp.study.internal.sizing.DownscalingError;
import io.github.sunramp.study.internal.sizing.Need;
import io.github.sunramp.study.internal.sizing.Probes;
import io.github.sunramp.study.internal.sizing.RangeNotices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A simulation and a storage study at work on one record: it runs them as given and varied, and makes a range of that. */
final class RangeJob {
    private final PlantSimulation plant;
    private final StorageStudy study;
    private final TimeSeries sensor;

    /** The model's own; null unless it takes a layout and a cloud motion. */
    private final @Nullable Filtering filtering;

    RangeJob(PlantSimulation plant, StorageStudy study, TimeSeries sensor) {
        this.plant = plant;
        this.study = study.withDefaultCapacityKw(plant.capacityKw());
        this.sensor = sensor;
        this.filtering = OwnModel.of(plant.model())
                .map(OwnModel::filtering)
                .filter(own -> own.layout().isPresent())
                .orElse(null);
    }

    StorageRange range(Execution execution) {
        SimulationResult simulation = plant.run(sensor, Tasks.stage(execution, 0, 0.125));
        StorageSize size = study.idealSize(simulation.powerKw(), Tasks.stage(execution, 0.125, 0.25));
        Probes probes = probes(simulation.powerKw(), need(size), Tasks.stage(execution, 0.25, 1));
        Bounds bounds = Bounds.of(probes, sensor.downscaledFrom().map(DownscalingError::new))
                .atMostKw(plant.capacityKw())
                .holding(need(size));
        return new StorageRange(this, simulation, size, bounds.low(), bounds.high());
    }

    /** The range is calibrated on the coherence model, so that one runs in the place of another that has its inputs. */
    Probes probes(TimeSeries powerKw, Need need, Execution execution) {
        if (filtering == null) {
            return probes(powerKw, need, need, need, execution);
        }
        boolean own = plant.model() instanceof CoherenceModel;
        Filtering coherence = own ? filtering : filtering.byCoherence();
        Need slower = need(size(coherence.withSpeeds(v -> v / Probes.SPEED), Tasks.stage(execution, 0, 0.25)));
        Need faster = need(size(coherence.withSpeeds(v -> v * Probes.SPEED), Tasks.stage(execution, 0.25, 0.5)));
        TimeSeries centreKw = own ? powerKw : power(coherence, Tasks.stage(execution, 0.5, 0.625));
        Need centre = own ? need : need(study.idealSize(centreKw, Tasks.stage(execution, 0.625, 0.75)));
        return probes(centreKw, centre, slower, faster, Tasks.stage(execution, 0.75, 1));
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
                    speed -> size(Objects.requireNonNull(filtering).withSpeeds(unused -> speed), stage));
        }
        execution.progress().accept(1);
        return Collections.unmodifiableSortedMap(sizes);
    }

    /** A fault of the sensor's record shows in the power too, and is told once. */
    List<Notice> notices(SimulationResult simulation, StorageSize size) {
        List<Notice> all = new ArrayList<>(simulation.notices());
        List<String> told = all.stream().map(Notice::code).toList();
        size.notices().stream().filter(notice -> !told.contains(notice.code())).forEach(all::add);
        if (filtering == null) {
            all.add(RangeNotices.withoutCloudMotion());
        }
        all.addAll(RangeNotices.ofStep(sensor.step()));
        all.addAll(RangeNotices.ofDownscaling(sensor, size.powerKw() / plant.fullSunKw(sensor)));
        return all;
    }

    List<Notice> notes() {
        List<Notice> notes = new ArrayList<>(plant.notes());
        if (filtering != null) {
            notes.addAll(RangeNotices.notes(sensor));
        }
        cloudSpeed().ifPresent(speed -> notes.add(RangeNotices.oneSpeed()));
        return List.copyOf(notes);
    }

    private Probes probes(TimeSeries powerKw, Need need, Need slower, Need faster, Execution execution) {
        return new Probes(
                need,
                slower,
                faster,
                need(study.withRulesTimes(Probes.DEPTH).idealSize(powerKw, Tasks.stage(execution, 0, 0.5))),
                need(study.withRulesTimes(1 / Probes.DEPTH).idealSize(powerKw, Tasks.stage(execution, 0.5, 1))),
                plant.fullSunKw(sensor));
    }

    private StorageSize size(Filtering other, Execution execution) {
        return study.idealSize(power(other, Tasks.stage(execution, 0, 0.5)), Tasks.stage(execution, 0.5, 1));
    }

    private TimeSeries power(Filtering other, Execution execution) {
        return plant.withModel(new OwnModel(other, List.of()))
                .run(sensor, execution)
                .powerKw();
    }

    static Need need(StorageSize size) {
        return new Need(size.powerKw(), size.energyKwh());
    }
}
