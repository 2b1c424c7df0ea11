package io.github.sunramp.cli;

import io.github.sunramp.cli.report.PowerUnit;
import io.github.sunramp.cli.report.SimulatedPlant;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.smoothing.SmoothingModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The plant of a report, of which the options may give all, some or nothing. */
final class ReportPlant {
    private static final Map<String, Boolean> NEEDS_CLOUDS =
            Map.of("none", false, "marcos", false, "time-average", true, "wvm", true, "coherence", true);

    private final SimulationOptions options;
    private final SpeedRangeOption span;
    private final PlantOptions plant;
    private final PowerOptions power;
    private final String model;
    private final boolean needsClouds;

    /** Refuses an unknown model even where the plant is incomplete. */
    ReportPlant(SimulationOptions options, SpeedRangeOption span) {
        if (options.inverters.perPoint) {
            throw new IllegalArgumentException("a report has no column for each inverter; leave --per-point out");
        }
        span.check(options.plant);
        this.options = options;
        this.span = span;
        plant = options.plant;
        power = options.power;
        model = plant.model == null ? "coherence" : plant.model.strip().toLowerCase(Locale.ROOT);
        needsClouds = Spellings.choice("--model", model, NEEDS_CLOUDS);
    }

    /** Whether the options show that a plant is wanted; a layout alone may be a network's. */
    boolean isBegun() {
        return power.capacityKw != null || plant.hectares != null || plant.model != null;
    }

    /** Whether any option was given that serves only to turn irradiance into power. */
    boolean needsIrradiance() {
        return hasFootprint()
                || options.clouds.constant.speed != null
                || options.clouds.file != null
                || span.given != null;
    }

    boolean hasRatingAndFootprint() {
        return power.capacityKw != null && hasFootprint();
    }

    /** The model "none" takes the plant for a point. */
    private boolean hasFootprint() {
        return plant.hectares != null || plant.layoutFile != null || model.equals("none");
    }

    /** The options that a simulation still needs. */
    List<String> lacking(Optional<CloudSchedule> schedule) {
        List<String> lacking = new ArrayList<>();
        if (power.capacityKw == null) {
            lacking.add("--capacity-kw");
        }
        if (!hasFootprint()) {
            lacking.add("--area-ha (or --layout)");
        }
        if (schedule.isEmpty() && needsClouds) {
            lacking.add("--cloud-speed");
        }
        return lacking;
    }

    /** The plant under a sensor, once nothing is lacking. */
    SimulatedPlant under(
            Input sensor,
            Optional<PlantLayout> layout,
            Optional<CloudSchedule> schedule,
            SiteOptions site,
            PowerUnit unit,
            Terminal terminal) {
        sensor.site().ifPresent(place -> SiteOptions.checkDaylight(place, sensor.series(), terminal));
        String description = "The plant is simulated by the model “" + model + "”"
                + layout.map(ReportPlant::describe).orElse("")
                + schedule.filter(any -> needsClouds).map(ReportPlant::describe).orElse("")
                + ", with " + equipment(unit) + ".";
        return new SimulatedPlant(
                description,
                power.placed(options.simulation(schedule, terminal), sensor, site, terminal),
                power.placed(power.plant(SmoothingModel.none()), sensor, site, terminal),
                range -> span.applyTo(range, terminal));
    }

    private static String describe(PlantLayout footprint) {
        return footprint.isSurface()
                ? " over " + Words.number(footprint.areaHectares()) + " hectares"
                : " over the " + footprint.size() + " points of its layout";
    }

    private static String describe(CloudSchedule schedule) {
        List<CloudMotion> motions =
                schedule.motions().values().stream().distinct().toList();
        return ", under clouds that move "
                + (motions.size() == 1 ? "at " + Words.motion(motions.get(0)) : "as scheduled");
    }

    private String equipment(PowerUnit unit) {
        String mounting = power.tracker
                ? "single-axis trackers"
                : power.tilt == null ? "level modules" : "modules tilted by " + Words.number(power.tilt) + "°";
        Integer inverters = options.inverters.count;
        return mounting
                + (power.dcKw == null ? "" : " of " + unit.given(power.dcKw) + " DC")
                + (power.derate == 1 ? "" : ", derated to " + Words.number(power.derate))
                + (inverters == null ? "" : ", on " + Words.count(inverters, "inverter"));
    }
}
