package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.plant.internal.ModuleHeat;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.smoothing.internal.PlantModel;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.internal.inverters.Inverters;
import io.github.sunramp.study.internal.run.SimulationRun;
import io.github.sunramp.study.internal.simulation.Electrics;
import io.github.sunramp.study.internal.simulation.Modules;
import io.github.sunramp.study.internal.stepping.LivePlant;
import io.github.sunramp.synthesis.internal.profiles.Points;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * From one irradiance sensor's record to a plant's AC power. Immutable and thread-safe.
 *
 * <pre>{@code
 * SimulationResult plant = PlantSimulation.of(PlantLayout.ofAreaHectares(80), CloudMotion.ofSpeed(10), 20_000)
 *         .withSite(Site.of(21.31, -158.08, 4))
 *         .run(ghi);
 * double p99 = plant.ramps(Duration.ofMinutes(1)).quantile(0.99);
 * }</pre>
 *
 * <p>The steps are: clear-sky index, smoothing over the footprint, plane of array, DC power, derate, and clipping to
 * between 0 and the AC rating. Unless told otherwise, the modules are level and the plant reaches its rating at 1,000
 * W/m². Without a site the values are smoothed as they are and taken to be on the modules. With one, power fades to 0
 * as the sun sinks from 2° to 6° below the horizon. The plant clips as one, unless it has {@link #withInverters}.
 */
public final class PlantSimulation {
    private final PlantModel model;
    private final @Nullable ClearSky sky;
    private final Modules modules;
    private final Electrics electrics;
    private final Inverters inverters;

    private PlantSimulation(
            PlantModel model, @Nullable ClearSky sky, Modules modules, Electrics electrics, Inverters inverters) {
        this.model = model;
        this.sky = sky;
        this.modules = modules;
        this.electrics = electrics;
        this.inverters = inverters;
    }

    /**
     * A plant with an AC rating in kW, smoothed by the {@link CoherenceModel}.
     *
     * @throws IllegalArgumentException unless the rating is finite and above 0
     */
    public static PlantSimulation of(PlantLayout layout, CloudMotion clouds, double capacityKw) {
        return of(CoherenceModel.of(layout, clouds), capacityKw);
    }

    /**
     * A plant with an AC rating in kW, smoothed by the {@link CoherenceModel} under a cloud motion that changes.
     *
     * @throws IllegalArgumentException unless the rating is finite and above 0
     */
    public static PlantSimulation of(PlantLayout layout, CloudSchedule clouds, double capacityKw) {
        return of(CoherenceModel.of(layout, clouds), capacityKw);
    }

    /**
     * A plant with an AC rating in kW, smoothed by any model. For inverters, other cloud speeds or a range with a model
     * of your own, use {@link #withModelFactory}.
     *
     * @throws IllegalArgumentException if the rating is not above 0
     */
    public static PlantSimulation of(SmoothingModel model, double capacityKw) {
        Electrics electrics = new Electrics(PowerModel.linear(capacityKw), 1, capacityKw);
        return new PlantSimulation(PlantModel.of(model), null, Modules.LEVEL, electrics, Inverters.NONE);
    }

    /**
     * Rooftops, each with an inverter of its own: the layout's points, whose weights are their AC ratings in kW.
     * {@link SimulationResult#inverterPowerKw()} gives each roof's power.
     *
     * @throws IllegalArgumentException if the layout is a surface, or has more than 10,000 points
     */
    public static PlantSimulation ofRooftops(PlantLayout roofs, CloudMotion clouds) {
        return ofRooftops(roofs, CloudSchedule.ofConstant(clouds));
    }

    /**
     * {@linkplain #ofRooftops(PlantLayout, CloudMotion) Rooftops} under a cloud motion that changes.
     *
     * @throws IllegalArgumentException if the layout is a surface, or has more than 10,000 points
     */
    public static PlantSimulation ofRooftops(PlantLayout roofs, CloudSchedule clouds) {
        Points.require(roofs);
        boolean unrated = Arrays.stream(roofs.weights()).allMatch(kw -> kw == 1);
        return of(roofs, clouds, Arrays.stream(roofs.weights()).sum())
                .with(new Inverters(0, null, 0, unrated).withCount(roofs.size()));
    }

    /** This plant at a site, under a clear sky with a Linke turbidity of 3 unless one was given for this site. */
    public PlantSimulation withSite(Site site) {
        return sky != null && sky.site().equals(site) ? this : withClearSky(ClearSky.at(site));
    }

    /** This plant under a clear sky, at its site. */
    public PlantSimulation withClearSky(ClearSky clearSky) {
        return new PlantSimulation(model, Objects.requireNonNull(clearSky, "clearSky"), modules, electrics, inverters);
    }

    /**
     * This plant smoothed by another model, as for another cloud speed.
     *
     * @throws IllegalArgumentException if the plant has {@linkplain #withInverters inverters} that do not suit the model
     */
    public PlantSimulation withModel(SmoothingModel other) {
        return with(PlantModel.of(other));
    }

    /**
     * This plant smoothed by the models that a factory makes from its layout and its clouds. Unlike a single model, a
     * factory also serves for each inverter's block, for each motion of a schedule, for other cloud speeds and for a range.
     *
     * <pre>{@code
     * PlantSimulation.of(layout, clouds, 20_000).withModelFactory((part, motion) -> new MyModel(part, motion.speed()))
     * }</pre>
     *
     * <p>For a block or under a schedule, a model is given stretches with no gaps and two hours of the record on each
     * side, and must give a value for each sample. With an executor, several threads call it.
     *
     * @throws IllegalStateException if this plant was made from a model that has no layout and cloud motion
     */
    public PlantSimulation withModelFactory(BiFunction<PlantLayout, CloudMotion, ? extends SmoothingModel> factory) {
        return with(model.madeBy(factory));
    }

    /** This plant with tilted or tracking modules, which need a site. */
    public PlantSimulation withMounting(Mounting mounting) {
        return with(modules.with(Objects.requireNonNull(mounting, "mounting")));
    }

    /** This plant with a sensor that is mounted as the modules are, so that its readings are not turned to their plane. */
    public PlantSimulation withSensorInPlane() {
        return with(modules.withSensorInPlane());
    }

    /**
     * This plant with the measured direct normal irradiance, which takes the place of its mounting's split of the GHI. The
     * diffuse light is the sensor's GHI less this beam. It stays as it is over the footprint, and the beam takes the change.
     * Samples that are missing or at odds with the GHI fall back to the split, with a warning.
     *
     * @param dni in W/m², on the grid of the GHI or, if that was downscaled, on the coarse grid that it was made from. It
     *     may cover a longer period; a record that it does not cover is refused
     * @throws IllegalArgumentException if its labels state something other than irradiance
     */
    public PlantSimulation withMeasuredDni(TimeSeries dni) {
        return with(modules.with(modules.measured().withDni(dni)));
    }

    /**
     * This plant with the measured diffuse horizontal irradiance, which is used as {@linkplain #withMeasuredDni the DNI}
     * is. With both, they and the GHI must agree within 12% or 30 W/m². The DNI then sets the split, or the DHI if they
     * were measured more than once a minute.
     *
     * @throws IllegalArgumentException if its labels state something other than irradiance
     */
    public PlantSimulation withMeasuredDhi(TimeSeries dhi) {
        return with(modules.with(modules.measured().withDhi(dhi)));
    }

    /**
     * This plant with modules that {@linkplain #withAirTemperature(TimeSeries, double) lose power as they warm}, by 0.37%
     * for each °C as is usual for crystalline silicon.
     *
     * @throws IllegalArgumentException if there is no temperature, or they cannot be in °C
     */
    public PlantSimulation withAirTemperature(TimeSeries celsius) {
        return withAirTemperature(celsius, -0.0037);
    }

    /**
     * This plant with modules that lose power as they warm over 25 °C, and gain under it. The cells are 29 °C over the air
     * at 1,000 W/m², as on an open rack in light wind, and follow the light with a time constant of 7 minutes. Use it with
     * a power model that has no temperature of its own.
     *
     * @param celsius the air, from −90 to 60 °C, on either grid that {@linkplain #withMeasuredDni the DNI} may have. Gaps
     *     are filled, with a warning for those of over an hour
     * @param coefficient the change of power for each °C, as a share from −0.01 to 0
     * @throws IllegalArgumentException if there is no temperature, they cannot be in °C, or the coefficient is out of range
     */
    public PlantSimulation withAirTemperature(TimeSeries celsius, double coefficient) {
        return with(modules.with(ModuleHeat.of(celsius, coefficient)));
    }

    /** This plant with another source of DC power, such as {@code PowerModel.linear(26_000)} for an oversized array. */
    public PlantSimulation withPowerModel(PowerModel powerModel) {
        Electrics changed = new Electrics(
                Objects.requireNonNull(powerModel, "powerModel"), electrics.derate(), electrics.capacityKw());
        return new PlantSimulation(model, sky, modules, changed, inverters);
    }

    /**
     * This plant with the share of DC power that arrives as AC, from 0.01 to 1; 1 by default.
     *
     * @throws IllegalArgumentException if the share is out of range
     */
    public PlantSimulation withDerate(double derate) {
        Electrics changed =
                new Electrics(electrics.dc(), Checks.within("the derate", derate, 0.01, 1), electrics.capacityKw());
        return new PlantSimulation(model, sky, modules, changed, inverters);
    }

    /**
     * This plant with inverters that each clip at their share of the rating. With as many as the layout has points, each
     * point is one, with a share by its weight. Otherwise the footprint is cut into compact blocks of equal capacity,
     * named {@code inverter_1} onward, and the model smooths over each. Every inverter gets a {@linkplain
     * io.github.sunramp.synthesis.ProfileGenerator profile} of its own, so the power has the statistics of the real
     * thing, not its value at a given second.
     *
     * @param count from 1 to 10,000
     * @throws IllegalArgumentException if there are more inverters than points, or the model is neither the coherence,
     *     wavelet or time-average one nor from a {@linkplain #withModelFactory factory}
     */
    public PlantSimulation withInverters(int count) {
        return with(inverters.withCount(count));
    }

    /**
     * This plant with its sensor at one of the layout's points, in place of the centre. It matters only {@linkplain
     * #withInverters with inverters}.
     *
     * @throws IllegalArgumentException if the plant has inverters and the layout has no such id
     */
    public PlantSimulation withSensor(String id) {
        return with(inverters.withSensor(id));
    }

    /** This plant with another seed for its {@linkplain #withInverters inverters'} profiles; 0 by default. */
    public PlantSimulation withSeed(long seed) {
        return with(inverters.withSeed(seed));
    }

    /** Each inverter's AC rating in kW under its id, in order; without {@link #withInverters}, the whole plant's. */
    public Map<String, Double> inverterRatingsKw() {
        return inverters.ratingsKw(model, electrics.capacityKw());
    }

    /** What holds for this plant's results and is no fault: that inverters' profiles are drawn at random. */
    public List<Notice> notes() {
        return inverters.notes(model);
    }

    /**
     * The plant's power under a record of irradiance in W/m².
     *
     * @throws IllegalArgumentException if the record has no value, {@linkplain Site#checkDaylight cannot be from the
     *     site}, or is refused by the {@linkplain SmoothingModel#smooth(TimeSeries) model}; if tilted or tracking
     *     modules have neither a site nor a sensor in their plane; if they have a site and the values are means over
     *     more than an hour; or if measured light or temperatures do not cover it on its grid
     */
    public SimulationResult run(TimeSeries sensor) {
        return run(sensor, Execution.onCallerThread());
    }

    /**
     * The plant's power under a record of irradiance in W/m², with an executor or a progress listener.
     *
     * @throws IllegalArgumentException if {@link #run(TimeSeries)} would refuse the record
     */
    public SimulationResult run(TimeSeries sensor, Execution execution) {
        return new SimulationResult(newRun().whole(sensor, execution), notes());
    }

    /**
     * Simulates a record of irradiance in W/m² that arrives in pieces. The power is that of {@link #run(TimeSeries)} on
     * the whole record, however it is cut. With the library's own models, memory does not grow with the record; any
     * other model gets the whole record at the end.
     *
     * <p>Smoothing reads ahead, so the power comes later than the irradiance, in stretches of a few hundred thousand
     * samples. A loop that needs each sample at once uses a {@link #stepper}.
     *
     * @param powerKw takes the AC power in order, on the calling thread
     * @return a feed that ends with the result's {@linkplain SimulationResult#notices() notices}, or with the refusals of
     *     {@link #run(TimeSeries)}
     */
    public Feed<TimeSeries, List<Notice>> feed(Consumer<TimeSeries> powerKw) {
        return feed(powerKw, Execution.onCallerThread());
    }

    /**
     * {@linkplain #feed(Consumer) Simulates a record that arrives in pieces}, with an executor. A feed does not know
     * its length, so it reports no progress.
     */
    public Feed<TimeSeries, List<Notice>> feed(Consumer<TimeSeries> powerKw, Execution execution) {
        return newRun().feed(powerKw, Tasks.quiet(execution));
    }

    /**
     * {@linkplain #feed(Consumer, Execution) Simulates a record that arrives in pieces}, with each inverter's power
     * too, in memory that grows neither with the record nor much with the inverters. The values are those of
     * {@link SimulationResult#inverterPowerKw()}.
     *
     * @param powerKw takes successive stretches of the plant's AC power and of the inverters', on the calling thread
     */
    public Feed<TimeSeries, List<Notice>> feedInverters(
            BiConsumer<TimeSeries, TimeSeriesTable> powerKw, Execution execution) {
        return newRun().feedInverters(powerKw, Tasks.quiet(execution));
    }

    /**
     * A new stepper, for a simulator that gives one sample of irradiance each step and needs that step's power at once.
     *
     * @param start the time of the first sample
     * @param step from 1 ms to 366 days
     * @throws IllegalArgumentException if tilted or tracking modules have neither a site nor a sensor in their plane, or
     *     a model of your own is no linear filter that keeps the mean
     */
    public PlantStepper stepper(Instant start, Duration step) {
        TimeSeries origin = TimeSeries.of(start, step, 0);
        SimulationRun run = newRun();
        LivePlant live = run.live(origin);
        List<Notice> known = Notices.join(model.whole().notices(), run.plantNotices(origin));
        return new PlantStepper(live, Notices.logged(PlantStepper.class, known));
    }

    /**
     * The plant under each of several cloud speeds, for when the speed is not known.
     *
     * @param models makes the model that stands in for this simulation's, as in {@code clouds ->
     *     CoherenceModel.of(layout, clouds)}
     * @param speeds in m/s; 3 to 25 covers most days
     * @throws IllegalArgumentException if there is no speed, one is not above 0, or {@link #run(TimeSeries)} would
     *     refuse the record
     */
    public SortedMap<Double, SimulationResult> runByCloudSpeed(
            TimeSeries sensor, Function<CloudMotion, SmoothingModel> models, double... speeds) {
        return runEach(sensor, speed -> withModel(models.apply(CloudMotion.ofSpeed(speed))), speeds);
    }

    /**
     * The plant under each of several cloud speeds, with its own kind of model and its clouds' directions.
     *
     * @param speeds in m/s; 3 to 25 covers most days
     * @throws IllegalArgumentException if there is no speed, one is not above 0, or {@link #run(TimeSeries)} would
     *     refuse the record
     * @throws IllegalStateException if this plant was made from a model that has no layout and cloud motion
     */
    public SortedMap<Double, SimulationResult> runByCloudSpeed(TimeSeries sensor, double... speeds) {
        return runEach(sensor, this::atCloudSpeed, speeds);
    }

    /**
     * From a record of irradiance in W/m² to this plant's ideal storage, with a low and a high size for the real plant. It
     * takes three simulations and three sizings; one more of each with the wavelet or the time-average model.
     *
     * @throws IllegalArgumentException if {@link #run(TimeSeries)} or {@link StorageStudy#idealSize} refuses the record
     */
    public StorageRange sizeStorage(TimeSeries sensor, StorageStudy study) {
        return sizeStorage(sensor, study, Execution.onCallerThread());
    }

    /**
     * The {@linkplain #sizeStorage(TimeSeries, StorageStudy) ideal storage with its range}, with an executor or a
     * progress listener.
     *
     * @throws IllegalArgumentException if {@link #run(TimeSeries)} or {@link StorageStudy#idealSize} refuses the record
     */
    public StorageRange sizeStorage(TimeSeries sensor, StorageStudy study, Execution execution) {
        return StorageRange.of(new PlantSizing(this, study, sensor), execution);
    }

    PlantSimulation atCloudSpeed(double speed) {
        return with(model.atSpeeds(unused -> speed));
    }

    /** The clear sky, if the plant has a site and its sensor measures GHI. */
    Optional<ClearSky> skyOverLevelSensor() {
        return Optional.ofNullable(modules.sensorPlane() == null ? sky : null);
    }

    PlantModel model() {
        return model;
    }

    /** The AC power at 1,000 W/m² before clipping; the rating where the power model does not tell. */
    double fullSunKw(TimeSeries grid) {
        double kw = electrics.fullSunDcKw(grid) * electrics.derate();
        return kw > 0 ? kw : capacityKw();
    }

    double capacityKw() {
        return electrics.capacityKw();
    }

    private static SortedMap<Double, SimulationResult> runEach(
            TimeSeries sensor, DoubleFunction<PlantSimulation> plants, double[] speeds) {
        Checks.positive("the number of cloud speeds", speeds.length);
        Arrays.stream(speeds).forEach(speed -> Checks.positive("the cloud speed in m/s", speed));
        SortedMap<Double, SimulationResult> results = new TreeMap<>();
        for (double speed : speeds) {
            results.put(speed, plants.apply(speed).run(sensor));
        }
        return Collections.unmodifiableSortedMap(results);
    }

    @Override
    public String toString() {
        return "PlantSimulation[" + Checks.show(electrics.capacityKw()) + " kW, " + model.whole() + ", "
                + modules.mounting() + "]";
    }

    private PlantSimulation with(PlantModel changed) {
        inverters.check(changed);
        return new PlantSimulation(changed, sky, modules, electrics, inverters);
    }

    private PlantSimulation with(Inverters changed) {
        changed.check(model);
        return new PlantSimulation(model, sky, modules, electrics, changed);
    }

    private PlantSimulation with(Modules changed) {
        return new PlantSimulation(model, sky, changed, electrics, inverters);
    }

    private SimulationRun newRun() {
        return new SimulationRun(model, sky, modules, electrics, inverters);
    }
}
