package io.github.sunramp.cli;

import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.synthesis.ProfileGenerator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the sensor stands among the points, and which of the possible profiles are drawn. */
final class ProfileOptions {
    @StandsFor("withSensor")
    @Option(
            names = "--sensor",
            paramLabel = "ID",
            description = "The layout's point at which the record was taken (default: the centre).")
    @Nullable
    String sensor;

    @StandsFor("withSeed")
    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Another seed gives other profiles with the same statistics (default 0).")
    @Nullable
    Long seed;

    boolean isGiven() {
        return sensor != null || seed != null;
    }

    ProfileGenerator applyTo(ProfileGenerator generator) {
        ProfileGenerator seeded = seed == null ? generator : generator.withSeed(seed);
        return sensor == null ? seeded : seeded.withSensor(sensor);
    }

    PlantSimulation applyTo(PlantSimulation plant) {
        PlantSimulation seeded = seed == null ? plant : plant.withSeed(seed);
        return sensor == null ? seeded : seeded.withSensor(sensor);
    }
}
