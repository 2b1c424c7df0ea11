package io.github.sunramp.fleet;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.plant.PlantLayout;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fluctuations of a fleet on one day, from those of its plants, by the convolution of Marcos et al., "Smoothing of PV
 * power fluctuations by geographical dispersion" (2011, §4). Immutable and thread-safe.
 *
 * <p>The fleet's fluctuation is Σ wᵢ·ΔPᵢ, with wᵢ a plant's share of the capacity (Eqs. 11 and 12). Its daily maximum is
 * the size exceeded 0.25% of the daytime (Eq. 16). There are two methods, and they differ a lot. For seven plants on the
 * paper's day, when 33% was observed, {@link #refit()} gives 38% and {@link #exact()} 21%. Plan with the refit.
 *
 * <p><b>Validity.</b> The plants must fluctuate independently, which the paper found for plants at least 6 km apart, at
 * timescales up to ten minutes. The spacing can be checked only if the sites are given. The method was compared with
 * measurements for up to seven plants on one day, and carried on to 96.
 */
public final class ConvolutionEnsemble {
    /** The most plants that an ensemble can hold. */
    public static final int MAX_PLANTS = Validity.MAX_PLANTS;

    /** The probability of the fluctuation that stands for the daily maximum. */
    static final double DAILY_MAXIMUM = 0.0025;

    private static final int PAPER_PLANTS = 96;
    private static final int WARNINGS_KEPT = 10;

    private final List<Shape> shapes;
    private final double[] shares;
    private final List<String> inputWarnings;

    private ConvolutionEnsemble(List<FluctuationDistribution> plants, double[] capacities, List<String> siteDoubts) {
        Validity.plants(capacities.length);
        Checks.sameLength("distributions", plants.size(), "capacities", capacities.length);
        List<FluctuationDistribution> kinds = plants.stream().distinct().toList();
        List<Duration> timescales = kinds.stream()
                .flatMap(plant -> plant.timescale().stream())
                .distinct()
                .toList();
        if (timescales.size() > 1) {
            throw Checks.refusal("the distributions are at the timescales %s; take all at one", timescales);
        }
        this.shapes = plants.stream().map(FluctuationDistribution::shape).toList();
        this.shares = shares(capacities.clone());
        List<String> inherited = kinds.stream()
                .flatMap(plant -> plant.warnings().stream())
                .distinct()
                .limit(WARNINGS_KEPT)
                .toList();
        this.inputWarnings = Validity.warnings(ConvolutionEnsemble.class, inherited, siteDoubts);
    }

    /** So many plants, from 1 to a million, of one capacity and one distribution. */
    public static ConvolutionEnsemble of(FluctuationDistribution plant, int plants) {
        double[] capacities = new double[Validity.plants(plants)];
        Arrays.fill(capacities, 1);
        return ofCapacities(plant, capacities);
    }

    /** Plants of one distribution with the given capacities, in any unit. */
    public static ConvolutionEnsemble ofCapacities(FluctuationDistribution plant, double... capacities) {
        return ofCapacities(Collections.nCopies(capacities.length, plant), capacities);
    }

    /** Plants that each have their own distribution, all at one timescale, and their own capacity, in any unit. */
    public static ConvolutionEnsemble ofCapacities(List<FluctuationDistribution> plants, double... capacities) {
        return new ConvolutionEnsemble(plants, capacities, List.of());
    }

    /** A plant at each point, whose weight is its capacity. The results warn if any two are under 6 km apart. */
    public static ConvolutionEnsemble ofSites(FluctuationDistribution plant, PlantLayout sites) {
        List<String> doubts = Validity.spacing(sites);
        return new ConvolutionEnsemble(Collections.nCopies(sites.size(), plant), sites.weights(), doubts);
    }

    /**
     * The paper's method: convolve two groups, describe the result by Eq. 10 again (Eq. 15), and go on, always with the
     * two groups of smallest capacity. Each refit widens the tail, which happens to bring it near what was observed.
     *
     * <p>It warns past 96 plants, and where it falls under the exact convolution, as it does when one plant is much
     * larger than the rest.
     *
     * @throws IllegalArgumentException if the fleet's fraction is under 0.25%, where Eq. 16 no longer holds, or unless
     *     the distributions are all Eq. 10 with one threshold
     */
    public Result refit() {
        List<Equation10> plants = models();
        Equation10 fleet = Refit.merge(plants, shares);
        if (fleet.fraction() < DAILY_MAXIMUM) {
            throw Checks.refusal(
                    "%d plants fluctuate by over %s%% for only %.3g%% of the day, under the 0.25%% that the refit method needs; use the exact method",
                    shares.length, Checks.show(fleet.threshold()), 100 * fleet.fraction());
        }
        List<String> doubts = new ArrayList<>();
        if (shares.length > PAPER_PLANTS) {
            doubts.add(Checks.text(
                    "the paper takes the refit method to %d plants, so %d is an extrapolation",
                    PAPER_PLANTS, shares.length));
        }
        double maximum = fleet.sizeExceededBy(DAILY_MAXIMUM);
        double independent = ExactSum.of(shapes, shares).sizeExceededBy(DAILY_MAXIMUM);
        if (maximum < 0.99 * independent) {
            doubts.add(Checks.text(
                    "the refit method gives %.1f%%, under the %.1f%% of the exact convolution, as it does when one plant outweighs the rest; use the exact method",
                    maximum, independent));
        }
        double together = IntStream.range(0, shares.length)
                .mapToDouble(i -> shares[i] * plants.get(i).sizeExceededBy(DAILY_MAXIMUM))
                .sum();
        if (maximum > 1.01 * together) {
            doubts.add(Checks.text(
                    "the refit method gives %.1f%%, over the %.1f%% of plants that all move together, so Eq. 10 does not describe this sum; use the exact method",
                    maximum, together));
        }
        return result(maximum, fleet::exceedance, FluctuationDistribution.of(fleet), doubts);
    }

    /**
     * The convolution itself, by FFT, of modelled or measured distributions. It is exact for independent plants, but
     * real ones share their weather and the sun's course: it lies well under what the paper observed, and warns of that.
     */
    public Result exact() {
        ExactSum sum = ExactSum.of(shapes, shares);
        List<String> doubts = new ArrayList<>();
        if (shares.length > 1) {
            doubts.add(
                    "the exact convolution takes the plants as wholly independent; the paper's fleets of 2 to 7 plants fluctuated 1.4 to 1.7 times as much, so read it as a lower bound");
        }
        if (!sum.isResolved()) {
            doubts.add(
                    "the daily maximum is so far under the plants' rarest fluctuations that it is only roughly resolved");
        }
        return result(sum.sizeExceededBy(DAILY_MAXIMUM), sum::exceedance, null, doubts);
    }

    @Override
    public String toString() {
        return "ConvolutionEnsemble[" + shares.length + " plants]";
    }

    private Result result(
            double maximum,
            DoubleUnaryOperator exceedance,
            @Nullable FluctuationDistribution equivalent,
            List<String> doubts) {
        if (maximum > 100) {
            doubts.add(Checks.text(
                    "the daily maximum comes to %.1f%% of capacity and is cut to 100%%; the decay is too slow for real plants",
                    maximum));
        }
        return new Result(
                Math.min(100, maximum),
                exceedance,
                equivalent,
                Validity.warnings(ConvolutionEnsemble.class, inputWarnings, doubts));
    }

    private List<Equation10> models() {
        List<Equation10> models = new ArrayList<>();
        for (Shape shape : shapes) {
            if (!(shape instanceof Equation10 model)) {
                throw Checks.refusal(
                        "the refit method cannot take measured ramps; use FluctuationDistribution.fit, or the exact method");
            }
            models.add(model);
            if (model.threshold() != models.get(0).threshold()) {
                throw Checks.refusal(
                        "the distributions have thresholds of %s%% and %s%%; give all the same, or use the exact method",
                        Checks.show(models.get(0).threshold()), Checks.show(model.threshold()));
            }
        }
        return models;
    }

    private static double[] shares(double[] capacities) {
        for (int i = 0; i < capacities.length; i++) {
            if (!(capacities[i] >= 1e-30 && capacities[i] <= 1e30)) {
                throw Checks.refusal(
                        "the capacity of plant %d is %s; give a number from 1e-30 to 1e30, or leave the plant out",
                        i, Checks.show(capacities[i]));
            }
        }
        double total = Arrays.stream(capacities).sum();
        return Arrays.stream(capacities).map(capacity -> capacity / total).toArray();
    }

    /** The fluctuations of the fleet, in percent of its capacity. Immutable. */
    public static final class Result {
        private final double dailyMaximumPercent;
        private final DoubleUnaryOperator exceedance;
        private final @Nullable FluctuationDistribution equivalentPlant;
        private final List<String> warnings;

        private Result(
                double dailyMaximumPercent,
                DoubleUnaryOperator exceedance,
                @Nullable FluctuationDistribution equivalentPlant,
                List<String> warnings) {
            this.dailyMaximumPercent = dailyMaximumPercent;
            this.exceedance = exceedance;
            this.equivalentPlant = equivalentPlant;
            this.warnings = warnings;
        }

        /** The size that is exceeded, up or down, for 0.25% of the daytime; at most 100. */
        public double dailyMaximumPercent() {
            return dailyMaximumPercent;
        }

        /** The share of the daytime, from 0 to 1, with |ΔP| over the percent. Shares under 1e-7 are not resolved. */
        public double exceedance(double percent) {
            return exceedance.applyAsDouble(Checks.nonNegative("the fluctuation in percent", percent));
        }

        /** The one plant that stands for the fleet in the refit method (Eq. 15); empty for the exact method. */
        public Optional<FluctuationDistribution> equivalentPlant() {
            return Optional.ofNullable(equivalentPlant);
        }

        /** Reasons to doubt the result. */
        public List<String> warnings() {
            return warnings;
        }

        @Override
        public String toString() {
            return Checks.text(
                    "Result[%s, daily maximum %.4g%%]",
                    equivalentPlant == null ? "exact" : "refit", dailyMaximumPercent);
        }
    }
}
