package io.github.sunramp.cli;

import io.github.sunramp.plant.CloudMotion;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The clouds' motion. */
final class CloudOptions {
    @Option(
            names = "--cloud-speed",
            paramLabel = "M_S",
            description = "Cloud speed in m/s, which is the wind at cloud height; 3 to 25 is usual.")
    @Nullable
    Double speed;

    @Option(
            names = "--cloud-toward",
            paramLabel = "DEG",
            description = "Where clouds move to, clockwise from north: a west wind is 90.")
    @Nullable
    Double toward;

    Optional<CloudMotion> motion() {
        if (speed == null && toward != null) {
            throw new IllegalArgumentException("--cloud-toward needs a speed; give --cloud-speed too");
        }
        return speed == null
                ? Optional.empty()
                : Optional.of(toward == null ? CloudMotion.ofSpeed(speed) : CloudMotion.of(speed, toward));
    }
}
