package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Warnings;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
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
 * as the sun sinks from 2° to 6° below the horizon.
 */
public final class PlantSimulation {
    private static final double MOST_DC_RATIO = 10;
    private static final double LOWEST = -100;
    private static final double DIMMEST_PEAK = 5;
    private static final double BRIGHTEST_PEAK = 2500;

    private final SmoothingModel model;
    private final @Nullable ClearSky sky;
    private final Mounting mounting;
    private final boolean sensorInPlane;
    private final Electrics electrics;

    private record Electrics(PowerModel dc, double derate, double capacityKw) {
        /** Tries the power model in full sun, on a stretch of the record's grid, to catch MW or W given as kW. */
        Optional<String> doubt(TimeSeries grid) {
            double fullSunKw = dc.dcPowerKw(
                            grid.slice(0, Math.min(grid.size(), 1000)).map(value -> 1000))
                    .max();
            return fullSunKw < capacityKw / MOST_DC_RATIO || fullSunKw > capacityKw * MOST_DC_RATIO
                    ? Optional.of(Checks.text(
                            "the modules give %.4g kW in full sun, against an AC rating of %s kW; check that both are in kW",
                            fullSunKw, Checks.show(capacityKw)))
                    : Optional.empty();
        }

        TimeSeries acPowerKw(TimeSeries planeOfArray) {
            TimeSeries power = dc.dcPowerKw(planeOfArray);
            Grids.requireSame(planeOfArray, power);
            return power.map(kw -> Math.max(0, Math.min(capacityKw, kw * derate)));
        }
    }

    private PlantSimulation(
            SmoothingModel model,
            @Nullable ClearSky sky,
            Mounting mounting,
            boolean sensorInPlane,
            Electrics electrics) {
        this.model = Objects.requireNonNull(model, "model");
        this.sky = sky;
        this.mounting = Objects.requireNonNull(mounting, "mounting");
        this.sensorInPlane = sensorInPlane;
        this.electrics = electrics;
    }

    /** A plant with an AC rating in kW, smoothed by the {@link CoherenceModel}. */
    public static PlantSimulation of(PlantLayout layout, CloudMotion clouds, double capacityKw) {
        return of(CoherenceModel.of(layout, clouds), capacityKw);
    }

    /** A plant with an AC rating in kW, smoothed by any model. */
    public static PlantSimulation of(SmoothingModel model, double capacityKw) {
        Electrics electrics = new Electrics(PowerModel.linear(capacityKw), 1, capacityKw);
        return new PlantSimulation(model, null, Mounting.horizontal(), false, electrics);
    }

    /** The same at a site, under a clear sky with a Linke turbidity of 3 unless one was given for this site. */
    public PlantSimulation withSite(Site site) {
        return sky != null && sky.site().equals(site) ? this : withClearSky(ClearSky.at(site));
    }

    /** The same under this clear sky, at its site. */
    public PlantSimulation withClearSky(ClearSky clearSky) {
        return new PlantSimulation(
                model, Objects.requireNonNull(clearSky, "clearSky"), mounting, sensorInPlane, electrics);
    }

    /** The same with tilted or tracking modules, which need a site. */
    public PlantSimulation withMounting(Mounting mounting) {
        return new PlantSimulation(model, sky, mounting, sensorInPlane, electrics);
    }

    /** The same for a sensor that is mounted as the modules are, so that its readings are not turned to their plane. */
    public PlantSimulation withSensorInPlane() {
        return new PlantSimulation(model, sky, mounting, true, electrics);
    }

    /** The same with another source of DC power, such as {@code PowerModel.linear(26_000)} for an oversized array. */
    public PlantSimulation withPowerModel(PowerModel powerModel) {
        Electrics changed = new Electrics(
                Objects.requireNonNull(powerModel, "powerModel"), electrics.derate(), electrics.capacityKw());
        return new PlantSimulation(model, sky, mounting, sensorInPlane, changed);
    }

    /** The same with the share of DC power that arrives as AC, from 0.01 to 1; 1 by default. */
    public PlantSimulation withDerate(double derate) {
        Electrics changed =
                new Electrics(electrics.dc(), Checks.within("the derate", derate, 0.01, 1), electrics.capacityKw());
        return new PlantSimulation(model, sky, mounting, sensorInPlane, changed);
    }

    /**
     * The plant's power under a record of irradiance in W/m².
     *
     * @throws IllegalArgumentException if the record has no value, or {@linkplain Site#checkDaylight cannot be from the site}
     */
    public SimulationResult run(TimeSeries sensor) {
        return run(sensor, Execution.onCallerThread());
    }

    /** {@link #run(TimeSeries)} with an executor or a progress listener. */
    public SimulationResult run(TimeSeries sensor, Execution execution) {
        List<String> warnings = new ArrayList<>(model.warnings(sensor));
        warnings.addAll(check(sensor));
        if (sky == null) {
            TimeSeries smoothed = smooth(sensor, Tasks.stage(execution, 0, 0.7));
            return new SimulationResult(
                    Chunks.map(smoothed, Tasks.stage(execution, 0.7, 1), electrics::acPowerKw), warnings);
        }
        warnings.addAll(sky.warnings());
        warnings.addAll(sky.site().checkDaylight(sensor));
        SunlitPlane plane = new SunlitPlane(sky, mounting, sensorInPlane);
        TimeSeries index = smoothedIndex(plane, sensor, execution);
        TimeSeries power = Chunks.map(
                index, Tasks.stage(execution, 0.55, 1), part -> electrics.acPowerKw(plane.toPlaneOfArray(part)));
        return new SimulationResult(power, warnings);
    }

    /**
     * The plant under each of several cloud speeds, for when the speed is not known.
     *
     * @param models makes the model that stands in for this simulation's, as in {@code clouds -> CoherenceModel.of(layout, clouds)}
     * @param speeds in m/s; 3 to 25 covers most days
     */
    public SortedMap<Double, SimulationResult> runByCloudSpeed(
            TimeSeries sensor, Function<CloudMotion, SmoothingModel> models, double... speeds) {
        Checks.positive("the number of cloud speeds", speeds.length);
        SortedMap<Double, SimulationResult> results = new TreeMap<>();
        for (CloudMotion clouds :
                Arrays.stream(speeds).mapToObj(CloudMotion::ofSpeed).toList()) {
            PlantSimulation plant = new PlantSimulation(models.apply(clouds), sky, mounting, sensorInPlane, electrics);
            results.put(clouds.speed(), plant.run(sensor));
        }
        return Collections.unmodifiableSortedMap(results);
    }

    @Override
    public String toString() {
        return "PlantSimulation[" + Checks.show(electrics.capacityKw()) + " kW, " + model + ", " + mounting + "]";
    }

    /** A method of its own, so that the unsmoothed index can be collected before the power is made. */
    private TimeSeries smoothedIndex(SunlitPlane plane, TimeSeries sensor, Execution execution) {
        return smooth(
                Chunks.map(sensor, Tasks.stage(execution, 0, 0.3), plane::toIndex), Tasks.stage(execution, 0.3, 0.55));
    }

    private TimeSeries smooth(TimeSeries series, Execution execution) {
        TimeSeries smoothed = model.smooth(series, execution);
        Grids.requireSame(series, smoothed);
        return smoothed;
    }

    private List<String> check(TimeSeries sensor) {
        Grids.requireValues("the irradiance", sensor);
        if (sky == null && !mounting.isHorizontal() && !sensorInPlane) {
            throw Checks.refusal("tilted or tracking modules need the sun's position; give the site with withSite");
        }
        List<String> warnings = new ArrayList<>();
        double peak = sensor.max();
        if (peak < DIMMEST_PEAK || peak > BRIGHTEST_PEAK) {
            warnings.add(Checks.text(
                    "the record peaks at %.4g, which is not daylight in W/m2; check the column and its unit", peak));
        }
        if (sensor.min() < LOWEST) {
            warnings.add(Checks.text(
                    "the record falls to %.4g, which no sensor reads in W/m2; if that marks a missing value, make it NaN",
                    sensor.min()));
        }
        if (sky != null && !mounting.isHorizontal() && !sensorInPlane) {
            LowSunCheck.warning(sky.site(), sensor).ifPresent(warnings::add);
        }
        electrics.doubt(sensor).ifPresent(warnings::add);
        return Warnings.logged(PlantSimulation.class, warnings);
    }
}
