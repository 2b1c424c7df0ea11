package io.github.sunramp.cli;

import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.MarcosFilter;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.smoothing.TimeAverage;
import io.github.sunramp.smoothing.WaveletVariabilityModel;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The plant's footprint and the model that smooths over it. */
final class PlantOptions {
    private static final Map<String, BiFunction<PlantLayout, CloudSchedule, SmoothingModel>> MODELS = Map.of(
            "none", (layout, clouds) -> SmoothingModel.none(),
            "time-average", TimeAverage::of,
            "marcos", (layout, clouds) -> MarcosFilter.of(layout),
            "wvm", WaveletVariabilityModel::of,
            "coherence", CoherenceModel::of);

    @Option(
            names = "--layout",
            paramLabel = "FILE",
            description = "Points (id,east,north in metres, or id,lat,lon) or GeoJSON, KML or KMZ.")
    @Nullable
    Path layoutFile;

    @StandsFor(value = "ofAreaHectares", as = "--area-ha and --capacity-kw")
    @Option(
            names = "--area-ha",
            paramLabel = "A",
            description = "A square plant of A hectares; with --layout, the area for marcos and time-average.")
    @Nullable
    Double hectares;

    @Option(names = "--model", paramLabel = "NAME", description = "none, time-average, marcos, wvm or coherence.")
    @Nullable
    String model;

    @Mixin
    LayoutUnitOption layoutUnit;

    Optional<PlantLayout> layout() {
        if (layoutFile == null && layoutUnit.unit != null) {
            throw new IllegalArgumentException("--layout-unit describes a file of points; give it with --layout");
        }
        if (layoutFile == null) {
            return Optional.ofNullable(hectares).map(PlantLayout::ofAreaHectares);
        }
        PlantLayout layout = layoutUnit.read(layoutFile);
        return Optional.of(hectares == null ? layout : layout.withAreaHectares(hectares));
    }

    /** Whether the model takes a cloud motion. */
    boolean needsClouds() {
        return model == null || !Set.of("none", "marcos").contains(model.toLowerCase(Locale.ROOT));
    }

    /** The model that was asked for, or else the coherence model. */
    SmoothingModel model(Optional<CloudSchedule> clouds) {
        String name = model == null ? "coherence" : model.toLowerCase(Locale.ROOT);
        BiFunction<PlantLayout, CloudSchedule, SmoothingModel> maker = Spellings.choice("--model", name, MODELS);
        Optional<PlantLayout> given = layout();
        if (name.equals("none")) {
            return SmoothingModel.none();
        }
        PlantLayout layout = given.orElseThrow(() -> new IllegalArgumentException(
                "the model " + name + " needs the plant's footprint; give --area-ha or --layout"));
        if (name.equals("marcos")) {
            return MarcosFilter.of(layout);
        }
        return maker.apply(
                layout,
                clouds.orElseThrow(
                        () -> new IllegalArgumentException(
                                "the model " + name
                                        + " needs --cloud-speed in m/s; if it is not known, sunramp sweep shows how much it matters, and sunramp cloud-motion finds it from a network")));
    }
}
