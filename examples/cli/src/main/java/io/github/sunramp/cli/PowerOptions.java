package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.PlantSimulation;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

    @Option(names = "--tracker", description = "Single-axis trackers that turn up to 60 degrees and backtrack.")
    boolean tracker;

    @Option(
            names = "--albedo",
            paramLabel = "SHARE",
            description = "The share of light that the ground reflects (default 0.25).")
    @Nullable
    Double albedo;

    @StandsFor("withSensorInPlane")
    @Option(names = "--in-plane", description = "The sensor is mounted as the modules are.")
    boolean inPlane;

    /** Whether any of these options was given. */
    boolean isGiven() {
        return derate != 1
                || tracker
                || inPlane
                || Stream.of(capacityKw, dcKw, tilt, azimuth, albedo).anyMatch(Objects::nonNull);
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
        PlantSimulation plant = PlantSimulation.of(model, capacityKw).withDerate(derate);
        plant = inPlane ? plant.withSensorInPlane() : plant;
        return dcKw == null ? plant : plant.withPowerModel(PowerModel.linear(dcKw));
    }

    /** The plant with its mounting, at the input's site if it has one. The plant itself refuses a wrong site. */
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
        Mounting mounting = tracker
                ? Mounting.singleAxisTracker()
                : Mounting.fixed(tilt == null ? 0 : tilt, azimuth == null ? equator : azimuth);
        PlantSimulation mounted = plant.withMounting(albedo == null ? mounting : mounting.withAlbedo(albedo));
        return input.site()
                .map(site -> mounted.withClearSky(options.clearSky(site, input.series(), terminal)))
                .orElse(mounted);
    }
}
