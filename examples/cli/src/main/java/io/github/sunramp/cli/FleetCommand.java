package io.github.sunramp.cli;

import io.github.sunramp.fleet.ConvolutionEnsemble;
import io.github.sunramp.fleet.FluctuationDistribution;
import io.github.sunramp.fleet.HoffPerezModel;
import io.github.sunramp.fleet.MarcosScalingLaw;
import io.github.sunramp.plant.CloudMotion;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "fleet",
        description = "The ramps of many plants: from a few meters, or by the papers' models.",
        subcommands = {
            PlannedFleetCommand.class,
            FleetCommand.HoffPerez.class,
            FleetCommand.Marcos.class,
            FleetCommand.Convolution.class
        })
final class FleetCommand {
    @Command(name = "hoff-perez", description = "The variability of systems in a line, relative to one system's.")
    static final class HoffPerez extends Subcommand {
        @Option(
                names = "--length-m",
                paramLabel = "L",
                required = true,
                description = "The fleet's length along the clouds' path.")
        double length;

        @Option(names = "--cloud-speed", paramLabel = "M_S", required = true, description = "Cloud speed in m/s.")
        double speed;

        @Option(
                names = "--interval",
                paramLabel = "DURATION",
                required = true,
                description = "Over which changes are taken, such as 60s.")
        Duration interval;

        @Option(
                names = "--systems",
                paramLabel = "N",
                description = "The number of systems; without it, one central plant.")
        @Nullable
        Integer systems;

        @Override
        public void run() {
            CloudMotion clouds = CloudMotion.ofSpeed(speed);
            HoffPerezModel model = systems == null
                    ? HoffPerezModel.ofCentralPlant(length, clouds)
                    : HoffPerezModel.of(systems, length, clouds);
            HoffPerezModel.Estimate estimate = model.estimate(interval);
            terminal().warn(estimate.notices());
            if (estimate.isUpperBound()) {
                terminal()
                        .note(
                                "note: in the limited region, the relative variability is an upper bound on the clouds' part; the sun's course adds to it");
            }
            print(new Rows("dispersion_factor,region,relative_variability")
                    .add(estimate.dispersionFactor(), estimate.region(), estimate.relativeVariability()));
        }
    }

    @Command(
            name = "marcos",
            description =
                    "The largest fluctuation of dispersed plants, by the scaling law of Marcos et al. It came from plants of 1 to 9.5 MW at least 6 km apart.")
    static final class Marcos extends Subcommand {
        @Option(names = "--plants", paramLabel = "N", required = true, description = "The number of plants.")
        int plants;

        @Option(
                names = "--area-ha",
                paramLabel = "S",
                required = true,
                description = "The area of each plant in hectares.")
        double hectares;

        @Option(
                names = "--timescales",
                paramLabel = "DURATION",
                split = ",",
                description = "From 1s to 600s (default 1s,5s,20s,60s,600s).")
        List<Duration> timescales =
                Stream.of(1, 5, 20, 60, 600).map(Duration::ofSeconds).collect(Collectors.toCollection(ArrayList::new));

        @Override
        public void run() {
            Rows rows = new Rows("timescale_s,largest_percent");
            for (Duration timescale : timescales) {
                MarcosScalingLaw.Estimate estimate = MarcosScalingLaw.ofPaper().estimate(plants, hectares, timescale);
                terminal().warn(estimate.notices());
                rows.add(timescale, estimate.largestPercent());
            }
            print(rows);
        }
    }

    @Command(
            name = "convolution",
            description =
                    "The daily maximum fluctuation of equal plants, from one plant's distribution. It takes them as independent, as plants 6 km apart were.")
    static final class Convolution extends Subcommand {
        @Option(names = "--plants", paramLabel = "N", required = true, description = "The number of plants.")
        int plants;

        @Option(
                names = "--fraction",
                paramLabel = "F",
                required = true,
                description = "The share of the day's fluctuations over 3%% of the rating, such as 0.68.")
        double fraction;

        @Option(
                names = "--decay",
                paramLabel = "B",
                required = true,
                description = "The decay of their distribution for each percent, such as 0.079.")
        double decay;

        @StandsFor("exact")
        @Option(
                names = "--exact",
                description =
                        "The exact convolution in place of the paper's refit; it lies under what the paper observed.")
        boolean exact;

        @Override
        public void run() {
            ConvolutionEnsemble ensemble = ConvolutionEnsemble.of(FluctuationDistribution.of(fraction, decay), plants);
            ConvolutionEnsemble.Result result = exact ? ensemble.exact() : ensemble.refit();
            terminal().warn(result.notices());
            print(new Rows("plants,max_fluctuation_percent").add(plants, result.dailyMaximumPercent()));
        }
    }
}
