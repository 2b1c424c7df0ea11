package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.PlantSimulation;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The modules and the inverters. */
final class PowerOptions {
    /** Nearer the equator than this many degrees, modules may face either way. */
    private static final double TROPICS = 10;

    @Option(names = "--capacity-kw", paramLabel = "P", description = "The AC rating in kW.")
    @Nullable
    Double capacityKw;

    @Option(names = "--dc-kw", paramLabel = "P", description = "DC power at 1,000 W/m2 (default: the AC rating).")
    @Nullable
    Double dcKw;

    @Option(
            names = "--derate",
            paramLabel = "SHARE",
            description = "The share of DC power that arrives as AC (default 1).")
    double derate = 1;

    @Option(names = "--tilt", paramLabel = "DEG", description = "Fixed modules at this tilt (default: level).")
    @Nullable
    Double tilt;

    @Option(
            names = "--azimuth",
            paramLabel = "DEG",
            description = "Where they face, clockwise from north (default: the equator).")
    @Nullable
    Double azimuth;

    @Option(names = "--tracker", description = "Single-axis trackers that backtrack.")
    boolean tracker;

    @Option(
            names = "--max-angle",
            paramLabel = "DEG",
            description = "How far the trackers turn either way (default 60).")
    @Nullable
    Double maxAngle;

    @Option(
            names = "--ground-cover",
            paramLabel = "SHARE",
            description = "A tracker row's width over the distance between rows (default 0.35).")
    @Nullable
    Double groundCover;

    @Option(
            names = "--albedo",
            paramLabel = "SHARE",
            description = "The share of light that the ground reflects (default 0.25).")
    @Nullable
    Double albedo;

    @StandsFor("withSensorInPlane")
    @Option(names = "--in-plane", description = "The sensor is mounted as the modules are.")
    boolean inPlane;

    @StandsFor(value = "withErbsSplit", as = "--split erbs")
    @Option(
            names = "--split",
            paramLabel = "slow|erbs",
            description = "Diffuse light that changes slowly (the default), or Erbs' share of each sample.")
    String split = "slow";

    @Mixin
    WeatherOptions weather;

    /** Whether any option was given that describes modules or inverters. */
    boolean isGiven() {
        return derate != 1
                || tracker
                || inPlane
                || !weather.columns().isEmpty()
                || Stream.of(capacityKw, dcKw, tilt, azimuth, albedo, maxAngle, groundCover, weather.coefficient)
                        .anyMatch(Objects::nonNull);
    }

    /** What the plant's sensor measures. */
    ColumnUse sensor() {
        return inPlane ? ColumnUse.TILTED_IRRADIANCE : ColumnUse.IRRADIANCE;
    }

    /** The plant without its site. */
    PlantSimulation plant(SmoothingModel model) {
        if (capacityKw == null) {
            throw new IllegalArgumentException("the plant's rating is missing; give --capacity-kw");
        }
        if (tracker && (tilt != null || azimuth != null)) {
            throw new IllegalArgumentException("--tracker contradicts --tilt and --azimuth; leave one out");
        }
        if (azimuth != null && tilt == null) {
            throw new IllegalArgumentException("--azimuth means nothing for level modules; give --tilt too");
        }
        if (!tracker && (maxAngle != null || groundCover != null)) {
            throw new IllegalArgumentException("--max-angle and --ground-cover describe trackers; give --tracker too");
        }
        weather.check();
        PlantSimulation plant =
                PlantSimulation.of(model, capacityKw).withDerate(derate).withMounting(mounting(180));
        plant = inPlane ? plant.withSensorInPlane() : plant;
        return dcKw == null ? plant : plant.withPowerModel(PowerModel.linear(dcKw));
    }

    /** The plant with its mounting and the weather that was read, at the input's site if it has one. The plant itself refuses a wrong site. */
    PlantSimulation placed(PlantSimulation plant, Input input, SiteOptions options, Terminal terminal) {
        if (inPlane && options.fitsTurbidity() && (tracker || tilt != null)) {
            throw new IllegalArgumentException(
                    "--linke fit needs a level sensor, not one --in-plane; give a turbidity such as 3");
        }
        double equator = input.site().map(Site::latitude).orElse(0.0) < 0 ? 0 : 180;
        if (azimuth != null
                && Math.abs(input.site().map(Site::latitude).orElse(0.0)) > TROPICS
                && Math.cos(Math.toRadians(azimuth - equator)) < -0.5) {
            terminal.warn(Notice.of(
                    "faces-away-from-equator",
                    "--azimuth {azimuth} faces away from the equator",
                    "north is 0 and south is 180",
                    azimuth));
        }
        Mounting mounting = mounting(equator);
        if (!inPlane && !mounting.isHorizontal()) {
            terminal.inform(weather.offer());
        }
        PlantSimulation mounted = weather.applyTo(plant.withMounting(mounting));
        return input.site()
                .map(site -> mounted.withClearSky(options.clearSky(site, input.series(), terminal)))
                .orElse(mounted);
    }

    /** The mounting at a site from which the equator lies at this azimuth. */
    private Mounting mounting(double equator) {
        Mounting mounting = tracker
                ? Mounting.singleAxisTracker(maxAngle == null ? 60 : maxAngle, groundCover == null ? 0.35 : groundCover)
                : Mounting.fixed(tilt == null ? 0 : tilt, azimuth == null ? equator : azimuth);
        mounting = albedo == null ? mounting : mounting.withAlbedo(albedo);
        return Spellings.choice("--split", split, Map.of("slow", mounting, "erbs", mounting.withErbsSplit()));
    }
}
