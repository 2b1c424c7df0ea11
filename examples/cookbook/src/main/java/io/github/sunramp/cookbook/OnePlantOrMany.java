package io.github.sunramp.cookbook;

import io.github.sunramp.fleet.ConvolutionEnsemble;
import io.github.sunramp.fleet.FluctuationDistribution;
import io.github.sunramp.fleet.HoffPerezModel;
import io.github.sunramp.fleet.MarcosScalingLaw;
import io.github.sunramp.plant.CloudMotion;
import java.io.PrintStream;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;

/** One plant of 100 MW, or a hundred of 1 MW? The three fleet models answer without any measurements. */
public final class OnePlantOrMany {
    private static final double HECTARES_PER_MEGAWATT = 6.51;
    private static final double METERS_APART = 10_000;
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private OnePlantOrMany() {}

    /** Takes no arguments. */
    public static void main(String[] args) {
        run(System.out);
    }

    static void run(PrintStream out) {
        Set<String> warnings = new LinkedHashSet<>();
        out.printf(Locale.ROOT, "%-44s %10s %10s%n", "", "1 x 100 MW", "100 x 1 MW");

        out.println("Marcos law: the largest fluctuation, which one day in a hundred exceeds");
        MarcosScalingLaw law = MarcosScalingLaw.ofPaper();
        for (int seconds : new int[] {1, 5, 20, 60, 600}) {
            Duration timescale = Duration.ofSeconds(seconds);
            MarcosScalingLaw.Estimate one = law.estimate(1, 100 * HECTARES_PER_MEGAWATT, timescale);
            MarcosScalingLaw.Estimate many = law.estimate(100, HECTARES_PER_MEGAWATT, timescale);
            // One percent of 100 MW is one megawatt.
            row(out, "MW in " + seconds + " s", one.largestPercent(), many.largestPercent());
            warnings.addAll(one.warnings());
            warnings.addAll(many.warnings());
        }

        out.println("Hoff and Perez: the standard deviation of 1-minute ramps, clouds at 10 m/s");
        CloudMotion clouds = CloudMotion.ofSpeed(10);
        double side = Math.sqrt(100 * HECTARES_PER_MEGAWATT * 10_000);
        HoffPerezModel.Estimate central =
                HoffPerezModel.ofCentralPlant(side, clouds).estimate(MINUTE);
        HoffPerezModel.Estimate spread =
                HoffPerezModel.of(100, 100 * METERS_APART, clouds).estimate(MINUTE);
        row(out, "% of that at one point", 100 * central.relativeVariability(), 100 * spread.relativeVariability());
        warnings.addAll(central.warnings());
        warnings.addAll(spread.warnings());

        // These two figures describe a plant of about 1 MW, so they say nothing of the large one.
        FluctuationDistribution variableDay = FluctuationDistribution.of(0.68, 0.079);
        ConvolutionEnsemble.Result fleet =
                ConvolutionEnsemble.of(variableDay, 100).refit();
        out.println("Convolution: the maximum on one very variable day");
        out.printf(Locale.ROOT, "  %-42s %10s %10.1f%n", "MW in 600 s", "-", fleet.dailyMaximumPercent());
        warnings.addAll(fleet.warnings());

        warnings.forEach(warning -> out.println("Warning: " + warning));
    }

    private static void row(PrintStream out, String name, double one, double many) {
        out.printf(Locale.ROOT, "  %-42s %10.1f %10.1f%n", name, one, many);
    }
}
