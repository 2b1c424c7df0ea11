package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Warnings;
import io.github.sunramp.metrics.RampStatistics;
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
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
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
    private static final double DIMMEST_PEAK = 5;
    private static final double BRIGHTEST_PEAK = 2500;

    private final SmoothingModel model;
    private final @Nullable ClearSky sky;
    private final Mounting mounting;
    private final boolean sensorInPlane;
    private final Electrics electrics;

    private record Electrics(PowerModel dc, double derate, double capacityKw) {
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

    /** The same at a site, under a clear sky with a Linke turbidity of 3. */
    public PlantSimulation withSite(Site site) {
        return withClearSky(ClearSky.at(site));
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
        List<String> warnings = new ArrayList<>(model.warnings());
        warnings.addAll(check(sensor));
        if (sky == null) {
            TimeSeries smoothed = smooth(sensor, Tasks.stage(execution, 0, 0.7));
            return new SimulationResult(
                    Chunks.map(smoothed, Tasks.stage(execution, 0.7, 1), electrics::acPowerKw), warnings);
        }
        SunlitPlane plane = new SunlitPlane(sky, mounting, sensorInPlane);
        TimeSeries index = smoothedIndex(plane, sensor, execution);
        TimeSeries power = Chunks.map(
                index, Tasks.stage(execution, 0.55, 1), part -> electrics.acPowerKw(plane.toPlaneOfArray(part)));
        return new SimulationResult(power, warnings);
    }

    /**
     * How the plant's block ramps in kW change with the cloud speed, for when it is not known. Each result keeps its
     * power series.
     *
     * @param models makes the model that stands in for this simulation's, as in {@code clouds -> CoherenceModel.of(layout, clouds)}
     * @param speeds in m/s; 3 to 25 covers most days
     */
    public SortedMap<Double, RampStatistics> rampsByCloudSpeed(
            TimeSeries sensor, Duration timescale, Function<CloudMotion, SmoothingModel> models, double... speeds) {
        Checks.positive("the number of cloud speeds", speeds.length);
        Grids.steps("timescale", timescale, sensor.step());
        SortedMap<Double, RampStatistics> ramps = new TreeMap<>();
        for (CloudMotion clouds :
                Arrays.stream(speeds).mapToObj(CloudMotion::ofSpeed).toList()) {
            PlantSimulation plant = new PlantSimulation(models.apply(clouds), sky, mounting, sensorInPlane, electrics);
            ramps.put(clouds.speed(), plant.run(sensor).ramps(timescale));
        }
        return Collections.unmodifiableSortedMap(ramps);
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
            throw Checks.refusal("%s needs the sun's position; give the site with withSite", mounting);
        }
        List<String> warnings =
                new ArrayList<>(sky == null ? List.of() : sky.site().checkDaylight(sensor));
        double peak = sensor.max();
        if (peak < DIMMEST_PEAK || peak > BRIGHTEST_PEAK) {
            warnings.addAll(Warnings.logged(
                    PlantSimulation.class,
                    List.of(Checks.text(
                            "the record peaks at %.4g, which is not daylight in W/m2; check the column and its unit",
                            peak))));
        }
        return warnings;
    }
}
