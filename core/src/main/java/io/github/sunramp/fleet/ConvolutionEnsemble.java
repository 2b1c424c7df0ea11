package io.github.sunramp.fleet;

import io.github.sunramp.Notice;
import io.github.sunramp.fleet.internal.FleetLimits;
import io.github.sunramp.fleet.internal.convolution.ExactSum;
import io.github.sunramp.fleet.internal.convolution.ExponentialTails;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.plant.PlantLayout;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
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
    public static final int MAX_PLANTS = FleetLimits.MAX_PLANTS;

    private static final int PAPER_PLANTS = 96;
    // The paper's measurements, whose ramps held the sun's course, went this far.
    private static final int MEASURED_PLANTS = 7;
    private static final Duration MEASURED_TIMESCALE = Duration.ofMinutes(10);

    private final double[] shares;
    private final List<FluctuationDistribution> plants;
    private final Notices inputNotices;

    private ConvolutionEnsemble(List<FluctuationDistribution> plants, double[] capacities, List<Notice> siteDoubts) {
        FleetLimits.plants(capacities.length);
        Checks.sameLength("distributions", plants.size(), "capacities", capacities.length);
        List<FluctuationDistribution> kinds = plants.stream().distinct().toList();
        List<Duration> timescales = kinds.stream()
                .flatMap(plant -> plant.timescale().stream())
                .distinct()
                .toList();
        if (timescales.size() > 1) {
            throw Refusals.of(
                    "distribution-timescales-differ",
                    "the distributions are at the timescales {timescales}",
                    "take all at one",
                    timescales);
        }

        this.shares = shares(capacities.clone());
        this.plants = List.copyOf(plants);
        List<Notice> sunDoubts = timescales.stream()
                .filter(timescale ->
                        capacities.length > (timescale.compareTo(MEASURED_TIMESCALE) > 0 ? 1 : MEASURED_PLANTS))
                .flatMap(timescale -> FleetLimits.sunCourse(timescale).stream())
                .toList();
        this.inputNotices = Notices.deferred(ConvolutionEnsemble.class, () -> {
            List<Notice> ofPlants =
                    kinds.stream().flatMap(plant -> plant.notices().stream()).toList();
            return Notices.join(Notices.firstOfEachCode(Notices.join(ofPlants)), siteDoubts, sunDoubts);
        });
    }

    /**
     * So many plants, from 1 to a million, of one capacity and one distribution.
     *
     * @throws IllegalArgumentException if the number is out of range
     */
    public static ConvolutionEnsemble of(FluctuationDistribution plant, int plants) {
        double[] capacities = new double[FleetLimits.plants(plants)];
        Arrays.fill(capacities, 1);
        return ofCapacities(plant, capacities);
    }

    /**
     * Plants of one distribution with the given capacities, in any unit.
     *
     * @throws IllegalArgumentException unless there are 1 to a million capacities, each from 1e-30 to 1e30
     */
    public static ConvolutionEnsemble ofCapacities(FluctuationDistribution plant, double... capacities) {
        return ofCapacities(Collections.nCopies(capacities.length, plant), capacities);
    }

    /**
     * Plants that each have their own distribution, all at one timescale, and their own capacity, in any unit.
     *
     * @throws IllegalArgumentException unless there are 1 to a million capacities, each from 1e-30 to 1e30, and as many
     *     distributions, all at one timescale
     */
    public static ConvolutionEnsemble ofCapacities(List<FluctuationDistribution> plants, double... capacities) {
        return new ConvolutionEnsemble(plants, capacities, List.of());
    }

    /**
     * A plant at each point, whose weight is its capacity. The results warn if any two are under 6 km apart.
     *
     * @throws IllegalArgumentException if the layout is a surface, or a weight is not from 1e-30 to 1e30
     */
    public static ConvolutionEnsemble ofSites(FluctuationDistribution plant, PlantLayout sites) {
        List<Notice> doubts = FleetLimits.spacing(sites);
        return new ConvolutionEnsemble(Collections.nCopies(sites.size(), plant), sites.weights(), doubts);
    }

    /**
     * The paper's method: convolve two groups, describe the result by Eq. 10 again (Eq. 15), and go on, always with the
     * two groups of smallest capacity. Each refit widens the tail, which happens to bring it near what was observed.
     *
     * <p>The method holds only at the paper's threshold of 3%, so the tails of two or more plants are first described
     * from there, and a fitted distribution is fitted there again.
     *
     * <p>It warns past 96 plants, and where it falls under the exact convolution, as it does when one plant is much
     * larger than the rest.
     *
     * @throws IllegalArgumentException if the fleet's fraction is under 0.25%, where Eq. 16 no longer holds, or unless
     *     the distributions are all Eq. 10 with one threshold and can be described from 3%
     */
    public Result refit() {
        List<ExponentialTails> given = models();
        ExponentialTails fleet = ExponentialTails.refit(
                shares.length == 1
                        ? given
                        : plants.stream().map(atPaperThreshold()).toList(),
                shares);
        if (fleet.fraction() < FleetLimits.DAILY_MAXIMUM) {
            throw Refusals.of(
                    "refit-fraction-too-small",
                    "{plants} plants fluctuate by over {thresholdPercent}% for only {fraction:%} of the day, under the 0.25% that the refit method needs",
                    "use the `exact` method",
                    shares.length,
                    fleet.threshold(),
                    fleet.fraction());
        }
        List<Notice> doubts = new ArrayList<>();
        if (shares.length > PAPER_PLANTS) {
            doubts.add(Notice.of(
                    "plants-beyond-refit",
                    "the paper takes the refit method to {most} plants, so {plants} is an extrapolation; it leaves out the sun's course, which moves a whole fleet",
                    "",
                    PAPER_PLANTS,
                    shares.length));
        }
        double maximum = fleet.sizeExceededBy(FleetLimits.DAILY_MAXIMUM);
        double independent = exactSum().sizeExceededBy(FleetLimits.DAILY_MAXIMUM);
        if (maximum < 0.99 * independent) {
            doubts.add(Notice.of(
                    "refit-under-exact",
                    "the refit method gives {percent:3}%, under the {exactPercent:3}% of the exact convolution, as it does when one plant outweighs the rest",
                    "use the `exact` method",
                    maximum,
                    independent));
        }
        double together = IntStream.range(0, shares.length)
                .mapToDouble(i -> shares[i] * given.get(i).sizeExceededBy(FleetLimits.DAILY_MAXIMUM))
                .sum();
        if (maximum > 1.01 * together) {
            doubts.add(Notice.of(
                    "refit-over-unison",
                    "the refit method gives {percent:3}%, over the {togetherPercent:3}% of plants that all move together, so Eq. 10 does not describe this sum",
                    "use the `exact` method",
                    maximum,
                    together));
        }
        return result(maximum, fleet::exceedance, FluctuationDistribution.of(fleet), doubts);
    }

    /**
     * The convolution itself, by FFT, of modelled or measured distributions. It is exact for independent plants, but
     * real ones share their weather and the sun's course: it lies well under what the paper observed, and warns of that.
     */
    public Result exact() {
        ExactSum sum = exactSum();
        List<Notice> doubts = new ArrayList<>();
        if (shares.length > 1) {
            doubts.add(Notice.of(
                    "exact-is-lower-bound",
                    "the exact convolution takes the plants as wholly independent, which leaves out the sun's course, and the paper's fleets of 2 to 7 plants fluctuated 1.4 to 1.7 times as much",
                    "read it as a lower bound"));
        }
        if (!sum.isResolved()) {
            doubts.add(Notice.of(
                    "maximum-roughly-resolved",
                    "the daily maximum is so far under the plants' rarest fluctuations that it is only roughly resolved",
                    ""));
        }
        return result(sum.sizeExceededBy(FleetLimits.DAILY_MAXIMUM), sum::exceedance, null, doubts);
    }

    @Override
    public String toString() {
        return "ConvolutionEnsemble[" + shares.length + " plants]";
    }

    private ExactSum exactSum() {
        return ExactSum.of(plants.stream().map(FluctuationDistribution::shape).toList(), shares);
    }

    private Result result(
            double maximum,
            DoubleUnaryOperator exceedance,
            @Nullable FluctuationDistribution equivalent,
            List<Notice> doubts) {
        if (maximum > 100) {
            doubts.add(Notice.of(
                    "maximum-over-capacity",
                    "the daily maximum comes to {percent:4}% of capacity and is cut to 100%; the decay is too slow for real plants",
                    "",
                    maximum));
        }
        return new Result(
                Math.min(100, maximum),
                exceedance,
                equivalent,
                Notices.deferred(ConvolutionEnsemble.class, () -> Notices.join(inputNotices.list(), doubts)));
    }

    /** Many plants may share one fit, which is then made once. */
    private static Function<FluctuationDistribution, ExponentialTails> atPaperThreshold() {
        Map<FluctuationDistribution, ExponentialTails> known = new HashMap<>();
        return plant -> known.computeIfAbsent(plant, FluctuationDistribution::atPaperThreshold);
    }

    private List<ExponentialTails> models() {
        List<ExponentialTails> models = new ArrayList<>();
        for (FluctuationDistribution plant : plants) {
            if (!(plant.shape() instanceof ExponentialTails model)) {
                throw Refusals.of(
                        "refit-of-measured-ramps",
                        "the refit method cannot take measured ramps",
                        "use `FluctuationDistribution.fit`, or the `exact` method");
            }
            models.add(model);
            if (model.threshold() != models.get(0).threshold()) {
                throw Refusals.of(
                        "thresholds-differ",
                        "the distributions have thresholds of {firstPercent}% and {secondPercent}%",
                        "give all the same, or use the `exact` method",
                        models.get(0).threshold(),
                        model.threshold());
            }
        }
        return models;
    }

    private static double[] shares(double[] capacities) {
        for (int i = 0; i < capacities.length; i++) {
            if (!(capacities[i] >= 1e-30 && capacities[i] <= 1e30)) {
                throw Refusals.of(
                        "capacity-out-of-range",
                        "the capacity of plant {plant} is {capacity}",
                        "give a number from 1e-30 to 1e30, or leave the plant out",
                        i,
                        capacities[i]);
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
        private final Notices notices;

        private Result(
                double dailyMaximumPercent,
                DoubleUnaryOperator exceedance,
                @Nullable FluctuationDistribution equivalentPlant,
                Notices notices) {
            this.dailyMaximumPercent = dailyMaximumPercent;
            this.exceedance = exceedance;
            this.equivalentPlant = equivalentPlant;
            this.notices = notices;
        }

        /**
         * The fluctuation that is exceeded, up or down, for 0.25% of the daytime, in percent of the fleet's capacity;
         * at most 100.
         */
        public double dailyMaximumPercent() {
            return dailyMaximumPercent;
        }

        /**
         * The share of the daytime, from 0 to 1, with |ΔP| over the percent. Shares under 1e-7 are not resolved.
         *
         * @throws IllegalArgumentException if the percent is negative
         */
        public double exceedance(double percent) {
            return exceedance.applyAsDouble(Checks.nonNegative("the fluctuation in percent", percent));
        }

        /** The one plant that stands for the fleet in the refit method (Eq. 15); empty for the exact method. */
        public Optional<FluctuationDistribution> equivalentPlant() {
            return Optional.ofNullable(equivalentPlant);
        }

        /** Reasons to doubt the result, with those of the plants' distributions. */
        public List<Notice> notices() {
            return notices.list();
        }

        /** The sentences of the {@link #notices()}. */
        public List<String> warnings() {
            return Notices.sentences(notices());
        }

        @Override
        public String toString() {
            return Checks.text(
                    "Result[%s, daily maximum %.4g%%]",
                    equivalentPlant == null ? "exact" : "refit", dailyMaximumPercent);
        }
    }
}
