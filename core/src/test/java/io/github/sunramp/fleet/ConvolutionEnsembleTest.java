package io.github.sunramp.fleet;

import static io.github.sunramp.fleet.Fleets.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.fleet.ConvolutionEnsemble.Result;
import io.github.sunramp.fleet.internal.convolution.DaytimeRamps;
import io.github.sunramp.fleet.internal.convolution.ExponentialTails;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.Stations;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConvolutionEnsembleTest {
    private static final FluctuationDistribution PAPER = FluctuationDistribution.of(0.68, 0.079);
    private static final FluctuationDistribution CALM = FluctuationDistribution.of(0.1, 0.3);
    private static final double GAUSSIAN_MAXIMUM = new NormalDistribution().inverseCumulativeProbability(1 - 0.00125);

    /** E[x²] of the paper's day, by hand: 0.32·3²/3 + 0.68·(3² + 2·3/0.079 + 2/0.079²). */
    private static final double PAPER_VARIANCE = 276.6397;

    /** The share of seeded sums over the daily maximum and over a third of it must be within four standard errors. */
    private static void assertMatchesMonteCarlo(Result exact, ToDoubleFunction<SplittableRandom> sum) {
        int draws = 400_000;
        SplittableRandom random = new SplittableRandom(1);
        double[] sizes = DoubleStream.generate(() -> Math.abs(sum.applyAsDouble(random)))
                .limit(draws)
                .toArray();
        assertThat(exact.exceedance(exact.dailyMaximumPercent())).isCloseTo(0.0025, within(1e-12));
        for (double size : new double[] {exact.dailyMaximumPercent(), exact.dailyMaximumPercent() / 3}) {
            double expected = exact.exceedance(size);
            double share =
                    (double) Arrays.stream(sizes).filter(value -> value > size).count() / draws;
            assertThat(share).isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / draws)));
        }
    }

    private static double density(ExponentialTails plant, double share, double x) {
        double size = Math.abs(x) / share;
        double ofSize = size <= plant.threshold()
                ? (1 - plant.fraction()) / plant.threshold()
                : plant.fraction() * plant.decay() * Math.exp(-plant.decay() * (size - plant.threshold()));
        return ofSize / share / 2;
    }

    @ParameterizedTest
    @CsvSource({
        "1, 73.53", "2, 55.08", "3, 49.15", "4, 44.77", "5, 41.06", "6, 38.42",
        "7, 35.44", "8, 33.96", "16, 26.14", "32, 19.58", "64, 14.05", "96, 11.28"
    })
    void theRefitIsWithinTwoAndAHalfPointsOfTableViii(int plants, double printed) {
        Result refit = ConvolutionEnsemble.of(PAPER, plants).refit();
        assertThat(refit.dailyMaximumPercent()).isCloseTo(printed, within(2.5));
        assertThat(refit.exceedance(refit.dailyMaximumPercent())).isCloseTo(0.0025, within(1e-12));
        assertThat(refit.warnings()).isEmpty();
    }

    /** From NumPy, by convolution on a grid of 0.005%. */
    @ParameterizedTest
    @CsvSource({"2, 55.752", "4, 44.947", "7, 37.707", "16, 28.288", "96, 12.829"})
    void theRefitMatchesConvolutionOnAGrid(int plants, double expected) {
        assertThat(ConvolutionEnsemble.of(PAPER, plants).refit().dailyMaximumPercent())
                .isCloseTo(expected, within(0.01));
    }

    /** From NumPy, by quadrature of the inversion integral; for one plant, from Eq. 16. */
    @ParameterizedTest
    @CsvSource({"1, 73.9595", "2, 46.1907", "4, 29.6752", "7, 21.1984", "16, 13.2802", "96, 5.1851"})
    void theExactMethodMatchesQuadrature(int plants, double expected) {
        assertThat(ConvolutionEnsemble.of(PAPER, plants).exact().dailyMaximumPercent())
                .isCloseTo(expected, within(0.001));
    }

    @Test
    void manyFaintPlantsAddTheirVariance() {
        int faint = 100_000;
        double[] capacities = new double[faint + 1];
        Arrays.fill(capacities, 1);
        capacities[0] = 400_000;
        List<FluctuationDistribution> plants = new ArrayList<>(Collections.nCopies(faint + 1, PAPER));
        plants.set(0, FluctuationDistribution.of(0.68, Math.nextUp(0.079)));
        double asOneKind =
                ConvolutionEnsemble.ofCapacities(PAPER, capacities).exact().exceedance(2.4);
        assertThat(ConvolutionEnsemble.ofCapacities(plants, capacities).exact().exceedance(2.4))
                .isCloseTo(asOneKind, within(1e-7));
    }

    @Property(seed = "1", tries = 15)
    void aMergeMatchesTheIntegralsOfEquations14And15(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ExponentialTails first = new ExponentialTails(random.nextDouble(0.05, 0.95), random.nextDouble(0.05, 0.5), 3);
        ExponentialTails second = new ExponentialTails(random.nextDouble(0.05, 0.95), random.nextDouble(0.05, 0.5), 3);
        // Shares in tenths put every jump of a density on the edge of a cell.
        double share = random.nextInt(1, 10) / 10.0;
        double atThreshold = 0;
        double above = 0;
        for (int i = -100_000; i < 100_000; i++) {
            double x = (i + 0.5) * 0.002;
            double mass = density(first, share, x) * 0.002;
            double half = second.exceedance(Math.abs(3 - x) / (1 - share)) / 2;
            atThreshold += mass * density(second, 1 - share, 3 - x);
            above += mass * (x < 3 ? half : 1 - half);
        }
        ExponentialTails merged = first.mergedWith(second, share, 1 - share);
        assertThat(merged.fraction()).isCloseTo(2 * above, withinPercentage(0.01));
        assertThat(merged.decay()).isCloseTo(atThreshold / above, withinPercentage(0.01));
    }

    @Test
    void theRefitDependsOnNeitherOrderNorUnit() {
        double expected =
                ConvolutionEnsemble.ofCapacities(PAPER, 1, 2, 3, 3, 4).refit().dailyMaximumPercent();
        assertThat(ConvolutionEnsemble.ofCapacities(PAPER, 0.3, 0.4, 0.1, 0.3, 0.2)
                        .refit()
                        .dailyMaximumPercent())
                .isCloseTo(expected, within(1e-9));
        ExponentialTails plant = new ExponentialTails(0.68, 0.079, 3);
        ExponentialTails smallest = plant.mergedWith(plant, 1 / 3.0, 2 / 3.0).mergedWith(plant, 3 / 7.0, 4 / 7.0);
        assertThat(ConvolutionEnsemble.ofCapacities(PAPER, 4, 1, 2)
                        .refit()
                        .equivalentPlant()
                        .orElseThrow()
                        .decay())
                .isCloseTo(smallest.decay(), within(1e-12));
    }

    @Test
    void theExactMethodMatchesAMonteCarloSumOfUnequalPlants() {
        double[] capacities = {775, 800, 1155, 1400, 2000, 7243, 1975};
        List<FluctuationDistribution> plants = List.of(PAPER, PAPER, PAPER, CALM, PAPER, CALM, PAPER);
        assertMatchesMonteCarlo(
                ConvolutionEnsemble.ofCapacities(plants, capacities).exact(), random -> {
                    double sum = 0;
                    for (int i = 0; i < capacities.length; i++) {
                        sum += capacities[i] / 15_348 * FluctuationDistributionTest.draw(plants.get(i), random);
                    }
                    return sum;
                });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 12})
    void theExactMethodMatchesAMonteCarloSumOfMeasuredRamps(int plants) {
        TimeSeries day = Stations.oahu().column("DH3");
        double[] ramps = Fleets.present(Fleets.naiveRamps(day.toArray(), 10));
        FluctuationDistribution measured = FluctuationDistribution.ofMeasured(day, 1000, Duration.ofSeconds(10));
        assertMatchesMonteCarlo(ConvolutionEnsemble.of(measured, plants).exact(), random -> {
            double sum = 0;
            for (int i = 0; i < plants; i++) {
                sum += ramps[random.nextInt(ramps.length)] * (random.nextBoolean() ? 0.1 : -0.1);
            }
            return sum / plants;
        });
    }

    @Test
    void theTabulatedCharacteristicFunctionMatchesItsSum() {
        DaytimeRamps ramps = new DaytimeRamps(Synthetic.seconds(10, 74, 73, 73, 50), 100, Duration.ofSeconds(1));
        DoubleUnaryOperator phi = ramps.characteristic();
        for (double t = 1e-5; t < 2000; t *= 1.1) {
            double drop = 1 - (Math.cos(64 * t) + Math.cos(t) + 1 + Math.cos(23 * t)) / 4;
            // Near 0, where large fleets raise it to a high power, the error must be small beside the drop itself.
            assertThat(1 - phi.applyAsDouble(t)).isCloseTo(drop, within(t < 0.05 ? 2e-5 * drop : 2e-5));
        }
    }

    @ParameterizedTest
    @CsvSource({"10000, 0.1", "1000000, 0.002"})
    void hugeFleetsOfUnequalPlantsTendToAGaussian(int plants, double tolerancePercent) {
        double[] capacities =
                new SplittableRandom(1).doubles(plants, 0, 5).map(Math::exp).toArray();
        double norm = Math.sqrt(Arrays.stream(capacities).map(c -> c * c).sum())
                / Arrays.stream(capacities).sum();
        assertThat(ConvolutionEnsemble.ofCapacities(PAPER, capacities).exact().dailyMaximumPercent())
                .isCloseTo(GAUSSIAN_MAXIMUM * Math.sqrt(PAPER_VARIANCE) * norm, withinPercentage(tolerancePercent));
    }

    @Test
    void aMillionMeasuredPlantsTendToAGaussian() {
        FluctuationDistribution measured =
                FluctuationDistribution.ofMeasured(Synthetic.seconds(10, 74, 73, 73, 50), 100, Duration.ofSeconds(1));
        assertThat(ConvolutionEnsemble.of(measured, 1_000_000).exact().dailyMaximumPercent())
                .isCloseTo(GAUSSIAN_MAXIMUM * Math.sqrt((64 * 64 + 1 + 23 * 23) / 4.0) / 1000, withinPercentage(0.01));
    }

    @Test
    void plantsOfNearlyOneSizeMayBeCountedAsAlike() {
        FluctuationDistribution twin = FluctuationDistribution.of(0.68, Math.nextUp(0.079));
        assertThat(ConvolutionEnsemble.ofCapacities(PAPER, 1, 0.9901).exact().dailyMaximumPercent())
                .isCloseTo(
                        ConvolutionEnsemble.ofCapacities(List.of(PAPER, twin), 1, 0.9901)
                                .exact()
                                .dailyMaximumPercent(),
                        withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({"0.68, 0.079, 3", "1, 0.5, 3", "0.001, 0.1, 0.5", "0.01, 5, 20"})
    void theExactMethodLeavesOnePlantAsItIs(double fraction, double decay, double threshold) {
        Result exact = ConvolutionEnsemble.of(FluctuationDistribution.of(fraction, decay, threshold), 1)
                .exact();
        assertThat(exact.dailyMaximumPercent())
                .isCloseTo(
                        new ExponentialTails(fraction, decay, threshold).sizeExceededBy(0.0025), withinPercentage(1));
        assertThat(exact.warnings()).isEmpty();
        assertThat(exact.exceedance(0)).isEqualTo(1);
        assertThat(exact.exceedance(1e9)).isZero();
        assertThat(exact.equivalentPlant()).isEmpty();
    }

    @Test
    void theRefitWarnsWhenOnePlantOutweighsTheRest() {
        ConvolutionEnsemble ensemble = ConvolutionEnsemble.ofCapacities(PAPER, 1000, 1);
        assertThat(ensemble.exact().dailyMaximumPercent()).isCloseTo(73.96 / 1.001, within(0.01));
        assertThat(ensemble.refit().dailyMaximumPercent()).isLessThan(60);
        assertThat(ensemble.refit().warnings()).singleElement().asString().contains("outweighs");
    }

    @Test
    void warnsOutsideWhatThePaperCovers() {
        assertThat(ConvolutionEnsemble.of(PAPER, 97).refit().warnings())
                .singleElement()
                .asString()
                .contains("to 96 plants");
        assertThat(ConvolutionEnsemble.of(PAPER, 2).exact().warnings())
                .singleElement()
                .asString()
                .contains("lower bound");
        PlantLayout close = PlantLayout.ofMeters(new double[] {0, 500}, new double[] {0, 0});
        assertThat(ConvolutionEnsemble.ofSites(PAPER, close).refit().warnings())
                .singleElement()
                .asString()
                .contains("500 m apart");
        Result wild =
                ConvolutionEnsemble.of(FluctuationDistribution.of(0.9, 0.02), 1).refit();
        assertThat(wild.dailyMaximumPercent()).isEqualTo(100);
        assertThat(wild.warnings()).singleElement().asString().contains("cut to 100%");
        assertThat(ConvolutionEnsemble.of(FluctuationDistribution.of(1, 1), 2)
                        .refit()
                        .warnings())
                .anyMatch(text -> text.contains("all move together"));
        assertThat(ConvolutionEnsemble.of(FluctuationDistribution.of(0.001, 0.01, 0.5), 1)
                        .exact()
                        .warnings())
                .singleElement()
                .asString()
                .contains("roughly resolved");
    }

    @Test
    void refusesWhatItCannotAnswer() {
        assertRefused("use the exact method", ConvolutionEnsemble.of(PAPER, 2048)::refit);
        assertRefused("use the exact method", ConvolutionEnsemble.of(PAPER, 1_000_000)::refit);
        assertRefused("1000000", () -> ConvolutionEnsemble.of(PAPER, 1_000_001));
        assertRefused("plants is 0", () -> ConvolutionEnsemble.ofCapacities(PAPER));
        assertRefused("plant 1 is NaN", () -> ConvolutionEnsemble.ofCapacities(PAPER, 1, Double.NaN));
        assertRefused("1 distributions but 2", () -> ConvolutionEnsemble.ofCapacities(List.of(PAPER), 1, 1));
        assertRefused(
                "thresholds of 3% and 5%",
                ConvolutionEnsemble.ofCapacities(List.of(PAPER, FluctuationDistribution.of(0.5, 0.1, 5)), 1, 1)::refit);
        TimeSeries day = Synthetic.seconds(Synthetic.noise(1, 500));
        List<FluctuationDistribution> measured = List.of(
                FluctuationDistribution.ofMeasured(day, 1000, Duration.ofSeconds(1)),
                FluctuationDistribution.ofMeasured(day, 1000, Duration.ofSeconds(2)));
        assertRefused("measured ramps", ConvolutionEnsemble.of(measured.get(0), 2)::refit);
        assertRefused("1 s, 2 s", () -> ConvolutionEnsemble.ofCapacities(measured, 1, 1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 5})
    void theRefitDoesNotDependOnWhereTheTailIsDescribedFrom(double threshold) {
        FluctuationDistribution day =
                FluctuationDistribution.of(0.68 * Math.exp(0.079 * (3 - threshold)), 0.079, threshold);
        assertThat(ConvolutionEnsemble.of(day, 96).refit().dailyMaximumPercent())
                .isCloseTo(12.8, within(0.05));
        assertRefused("exact", ConvolutionEnsemble.of(day, 20_000)::refit);
    }

    @Test
    void stopsWhenInterrupted() {
        ConvolutionEnsemble ensemble = ConvolutionEnsemble.of(PAPER, 5);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(ensemble::exact).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
