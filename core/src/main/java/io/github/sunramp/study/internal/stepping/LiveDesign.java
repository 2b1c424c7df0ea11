package io.github.sunramp.study.internal.stepping;

import io.github.sunramp.internal.Checkpoint;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.plant.internal.SamplePower;
import io.github.sunramp.plant.internal.Transposition;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.smoothing.internal.Filtering;
import io.github.sunramp.smoothing.internal.Footprints;
import io.github.sunramp.smoothing.internal.OwnModel;
import io.github.sunramp.smoothing.internal.PlantModel;
import io.github.sunramp.smoothing.internal.causal.CausalFiltering;
import io.github.sunramp.smoothing.internal.index.ClearReference;
import io.github.sunramp.smoothing.internal.index.IndexSmoothing;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.internal.SunTrack;
import io.github.sunramp.study.internal.inverters.InverterLight;
import io.github.sunramp.study.internal.inverters.Inverters;
import io.github.sunramp.study.internal.simulation.Electrics;
import io.github.sunramp.study.internal.simulation.Modules;
import io.github.sunramp.synthesis.internal.profiles.Points;
import io.github.sunramp.synthesis.internal.profiles.ProfilePlan;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All of a stepping plant that its steps do not change, so that its copies share it. Thread-safe. */
public final class LiveDesign {
    /** The grid's first sample. */
    final TimeSeries origin;

    final Modules modules;
    final Electrics electrics;
    final SamplePower dc;

    /** Each inverter's share of the plant. */
    final Electrics[] inverters;

    /** The smoothing over each inverter's block; none where each is a point. */
    final List<CausalFiltering> smoothings;

    final int maxGap;

    /** The profiles at the blocks' centres; null where all have the same clouds at once. */
    final @Nullable ProfilePlan profiles;

    /** Null without a site. */
    final @Nullable Sky sky;

    final Checkpoint.Settings settings = new Checkpoint.Settings();

    /**
     * The sun over a plant.
     *
     * @param darkAtNight false where only the model knows the site, and the plant takes its result as it is
     */
    record Sky(ClearReference reference, Supplier<SunTrack> suns, boolean darkAtNight) {}

    /** The design of a plant on the grid that begins as the origin does; the reference is null without a site. */
    public LiveDesign(
            TimeSeries origin,
            PlantModel model,
            Inverters asked,
            @Nullable ClearReference reference,
            Modules modules,
            Electrics electrics) {
        this.origin = origin;
        this.modules = modules;
        this.electrics = electrics;
        this.dc = SamplePower.of(electrics.dc(), origin);
        PlantModel plain = model;
        ClearReference clear = reference;
        if (model.whole() instanceof IndexSmoothing onIndex) {
            plain = PlantModel.of(onIndex.model());
            clear = reference == null ? onIndex.reference() : reference;
        }
        sky = clear == null
                ? null
                : new Sky(clear, SunTrack.cursorsFrom(clear.sky().site(), origin.start()), reference != null);
        SmoothingModel whole = plain.whole();
        Filtering filtering = plain.inWindows()
                .map(OwnModel::filtering)
                .orElseGet(() -> Filtering.of(step -> Filtering.filterOf(whole, step)));
        maxGap = filtering.maxGap();

        List<Filtering> blocks = List.of(filtering);
        if (asked.isNone()) {
            inverters = new Electrics[] {electrics};
            profiles = null;
        } else {
            InverterLight light = asked.light(
                    model, reference == null ? 0 : reference.sky().site().longitude());
            inverters = new Electrics[light.plan().points().size()];
            Arrays.setAll(inverters, i -> electrics.part(light.blocks().partOf(electrics.capacityKw(), i)));
            // Where the clouds cross all inverters within a step, waiting for them would only make the power steps
            // late.
            Points centres = light.plan().points();
            boolean asOne = centres.farthest() == 0
                    || !centres.coarseStep(filtering.schedule(), origin.step()).isEmpty();
            profiles = asOne ? null : light.plan();
            blocks = light.filters();
            settings.withExactly(
                            "the inverters",
                            asked.count(),
                            Objects.hashCode(asked.sensorId()),
                            centres.ids().hashCode())
                    .withExactly("the seed", asked.seed());
        }
        Map<Filtering, CausalFiltering> byShape = new HashMap<>();
        smoothings = blocks.stream()
                .map(block -> byShape.computeIfAbsent(block, shape -> new CausalFiltering(shape, origin.step())))
                .toList();
        describeModel(plain, filtering);
        describeRest();
        modules.addTo(settings);
    }

    /** Our models are told apart by what they were made from, which a later release keeps; a user's by what it does. */
    private void describeModel(PlantModel model, Filtering filtering) {
        boolean named = model.factory() == null && filtering.layout().isPresent();
        if (named) {
            settings.withExactly(
                    "the model", model.whole().getClass().getSimpleName().hashCode());
        } else {
            settings.with(
                    "the model",
                    smoothings.stream()
                            .distinct()
                            .flatMapToDouble(CausalFiltering::meanLags)
                            .toArray());
        }
        filtering.layout().ifPresent(layout -> {
            List<PlantLayout> parts = Footprints.pointSets(layout);
            settings.with(
                    "the layout",
                    DoubleStream.concat(
                                    DoubleStream.of(layout.areaHectares()),
                                    parts.stream()
                                            .flatMap(part -> Stream.of(part.east(), part.north(), part.weights()))
                                            .flatMapToDouble(Arrays::stream))
                            .toArray());
            SortedMap<Instant, CloudMotion> motions = filtering.schedule().motions();
            settings.withExactly(
                            "the clouds' schedule",
                            motions.keySet().stream()
                                    .skip(1)
                                    .mapToLong(Instant::toEpochMilli)
                                    .toArray())
                    .with(
                            "the clouds",
                            motions.values().stream()
                                    .flatMapToDouble(motion -> DoubleStream.of(
                                            motion.speed(), motion.toward().orElse(-1)))
                                    .toArray());
        });
    }

    private void describeRest() {
        settings.withExactly(
                        "the start",
                        origin.start().getEpochSecond(),
                        origin.start().get(ChronoField.NANO_OF_SECOND))
                .withStep(origin.step())
                .withExactly("the longest gap", maxGap)
                .with("the rating", electrics.capacityKw())
                .with("the derate", electrics.derate())
                .with("the power model", dc.dcKw(200, 0), dc.dcKw(1000, 0));
        if (sky == null) {
            return;
        }
        ClearSky clear = sky.reference.sky();
        settings.with(
                        "the site",
                        clear.site().latitude(),
                        clear.site().longitude(),
                        clear.site().altitude())
                .with(
                        "the turbidity",
                        IntStream.range(0, 12)
                                .mapToDouble(month ->
                                        clear.linkeTurbidity(origin.start().plus(Duration.ofDays(30L * month))))
                                .toArray());
        Transposition sensor = sky.reference.plane();
        settings.withExactly("the sensor's plane", sensor == null ? 0 : 1);
        Stream.of(sensor, modules.plane()).filter(Objects::nonNull).forEach(plane -> plane.addTo(settings));
    }
}
