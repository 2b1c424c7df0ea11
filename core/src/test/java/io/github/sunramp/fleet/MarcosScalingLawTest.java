package io.github.sunramp.fleet;

import static io.github.sunramp.fleet.Fleets.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.plant.PlantLayout;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarcosScalingLawTest {
    private static final MarcosScalingLaw PAPER = MarcosScalingLaw.ofPaper();
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Duration TEN_MINUTES = Duration.ofMinutes(10);
    private static final double[] AREAS = {4, 5, 6, 7};
    private static final double[] CAPACITIES = {700, 900, 1000, 1300};

    /**
     * Each day, every subset of k plants rises and falls together once, along 1 − e^(−rate·t), by k^(−a) of what each
     * does alone. The days' strengths have a 99th percentile of 1, but neither that mean nor that maximum.
     */
    private static MeasuredFleet plantsObeying(double a, double c, double plateau, double rate, int days) {
        double[][] power = new double[AREAS.length][days * 1440];
        for (int day = 0; day < days; day++) {
            double strength = (1 + (day * 37) % 101) / 100.0;
            for (int subset = 1; subset < 16; subset++) {
                for (int plant = 0; plant < AREAS.length; plant++) {
                    double height = ((subset >> plant) & 1) * strength * Math.pow(Integer.bitCount(subset), -a);
                    height *= plateau / 100 * Math.pow(AREAS[plant], -c) * CAPACITIES[plant];
                    for (int i = 0; i < 45; i++) {
                        double left = Math.exp(-rate * 60 * i);
                        power[plant][day * 1440 + subset * 90 + i] = height * (1 - left);
                        power[plant][day * 1440 + subset * 90 + 45 + i] = height * left;
                    }
                }
            }
        }
        return MeasuredFleet.of(Fleets.table(MINUTE, power), CAPACITIES);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.9, 10.5, 47.7, 70.9, 86.1",
        "10, 0.5, 3.6, 12.0, 18.6, 31.3",
        "100, 0.2, 1.3, 3.0, 4.9, 11.3",
        "1000, 0.1, 0.4, 0.8, 1.3, 4.1",
        "10000, 0.1, 0.2, 0.2, 0.3, 1.5"
    })
    void givesTableViToThePrintedDigit(int plants, double s1, double s5, double s20, double s60, double s600) {
        double[] computed = IntStream.of(1, 5, 20, 60, 600)
                .mapToDouble(seconds -> PAPER.estimate(plants, 6.51 * 100 / plants, Duration.ofSeconds(seconds))
                        .largestPercent())
                .toArray();
        assertThat(computed).containsExactly(new double[] {s1, s5, s20, s60, s600}, within(0.05));
    }

    @Test
    void exponentsAreInterpolatedInLogTime() {
        Duration halfway = Duration.ofSeconds(10);
        assertThat(PAPER.numberExponent(halfway)).isCloseTo(0.73, within(1e-12));
        assertThat(PAPER.areaExponent(halfway)).isCloseTo(0.20, within(1e-12));
        assertThat(PAPER.oneHectarePercent(halfway)).isCloseTo(98 * (1 - Math.exp(-2.4)), within(1e-12));
        assertThat(MarcosScalingLaw.ofPaper(49).oneHectarePercent(TEN_MINUTES)).isCloseTo(49, within(1e-12));
    }

    @Test
    void warnsOutsideThePapersPlants() {
        assertThat(PAPER.estimate(7, 4.1, MINUTE).warnings()).isEmpty();
        assertThat(PAPER.estimate(1, 52, MINUTE).warnings()).isEmpty();
        assertThat(PAPER.estimate(8, 10, MINUTE).warnings())
                .singleElement()
                .asString()
                .contains("up to 7 plants");
        assertThat(PAPER.estimate(1, 651, MINUTE).warnings())
                .singleElement()
                .asString()
                .contains("4.1 to 52 ha");
        MarcosScalingLaw.Estimate roof = PAPER.estimate(1, 0.01, MINUTE);
        assertThat(roof.largestPercent()).isEqualTo(100);
        assertThat(roof.warnings()).hasSize(2).last().asString().contains("cut to 100%");
    }

    @Test
    void warnsOfCloseOrUnequalSites() {
        PlantLayout apart = PlantLayout.ofMeters(new double[] {-1, 5999, 5999}, new double[] {0, 0, 6000});
        assertThat(PAPER.estimate(apart, 10, MINUTE).warnings()).isEmpty();
        assertThat(PAPER.estimate(apart, 10, MINUTE).largestPercent())
                .isEqualTo(PAPER.estimate(3, 10, MINUTE).largestPercent());
        assertThat(PAPER.estimate(apart.withWeights(1, 1, 2), 10, MINUTE).warnings())
                .singleElement()
                .asString()
                .contains("one size");
        PlantLayout close = PlantLayout.ofMeters(new double[] {-1, 20_000, 2999}, new double[] {1, 0, -3999});
        assertThat(PAPER.estimate(close, 10, MINUTE).warnings())
                .singleElement()
                .asString()
                .contains("plants 0 and 2 are 5000 m apart");
    }

    @ParameterizedTest
    @CsvSource({"0.77, 0.49, 25.55, 0.02", "0.63, 0.05, 91.6, 0.008", "0.46, 0.02, 94.07, 0.01"})
    void aFitRecoversKnownCoefficients(double a, double c, double plateau, double rate) {
        MarcosScalingLaw law = MarcosScalingLaw.fit(
                plantsObeying(a, c, plateau, rate, 101),
                AREAS,
                List.of(TEN_MINUTES, MINUTE, Duration.ofMinutes(3)),
                ZoneOffset.UTC);
        assertThat(law.warnings()).isEmpty();
        assertThat(law.riseRate().orElseThrow()).isCloseTo(rate, withinPercentage(1e-4));
        for (int seconds : new int[] {60, 100, 180, 600}) {
            Duration timescale = Duration.ofSeconds(seconds);
            assertThat(law.numberExponent(timescale)).isCloseTo(a, within(1e-6));
            assertThat(law.areaExponent(timescale)).isCloseTo(c, within(1e-6));
            assertThat(law.oneHectarePercent(timescale))
                    .isCloseTo(plateau * (1 - Math.exp(-rate * seconds)), withinPercentage(1e-4));
        }
        assertThat(law.estimate(4, 7, MINUTE).warnings()).isEmpty();
        assertThat(law.estimate(5, 8, MINUTE).warnings()).hasSize(2);
        assertRefused("from 60 to 600", () -> law.estimate(1, 5, Duration.ofSeconds(59)));
    }

    @Test
    void independentGaussianPlantsOfOneAreaGiveTheSquareRoot() {
        Random random = new Random(1);
        double[][] power = new double[16][24 * 200];
        Arrays.stream(power).forEach(plant -> Arrays.setAll(plant, i -> 50 + 5 * random.nextGaussian()));
        double[] areas = DoubleStream.generate(() -> 10).limit(16).toArray();
        Duration hour = Duration.ofHours(1);
        MarcosScalingLaw law = MarcosScalingLaw.fit(
                MeasuredFleet.ofIdentical(Fleets.table(hour, power), 100), areas, List.of(hour), ZoneOffset.UTC);
        assertThat(law.numberExponent(hour)).isCloseTo(0.5, within(0.02));
        assertThat(law.areaExponent(hour)).isZero();
        assertThat(law.riseRate()).isEmpty();
        // One ramp in 2,400 exceeds 3.53 standard deviations.
        assertThat(law.oneHectarePercent(hour)).isCloseTo(3.53 * 5 * Math.sqrt(2), withinPercentage(5));
    }

    @Test
    void aDoubtfulFitSaysSoInEachEstimate() {
        MeasuredFleet week = plantsObeying(0.6, 0.4, 90, 0.01, 7);
        MarcosScalingLaw law = MarcosScalingLaw.fit(week, new double[] {7, 6, 5, 4}, List.of(MINUTE), ZoneOffset.UTC);
        assertThat(law.estimate(2, 5, MINUTE).warnings())
                .hasSize(2)
                .anyMatch(text -> text.contains("as few as 7 days"))
                .anyMatch(text -> text.contains("larger plants fluctuated more"));
        MeasuredFleet unlike = plantsObeying(0.6, 2, 900, 0.01, 7);
        assertThat(MarcosScalingLaw.fit(unlike, new double[] {5, 5, 5, 5}, List.of(MINUTE), ZoneOffset.UTC)
                        .warnings())
                .anyMatch(text -> text.contains("misses the measurements"));
    }

    @Test
    void plantsOfNearlyOneAreaGiveNoAreaExponent() {
        MeasuredFleet week = plantsObeying(0.6, 0.4, 90, 0.01, 7);
        MarcosScalingLaw nearly =
                MarcosScalingLaw.fit(week, new double[] {50, 50, 50, 50.001}, List.of(MINUTE), ZoneOffset.UTC);
        MarcosScalingLaw alike =
                MarcosScalingLaw.fit(week, new double[] {50, 50, 50, 50}, List.of(MINUTE), ZoneOffset.UTC);
        assertThat(nearly.areaExponent(MINUTE)).isZero();
        assertThat(nearly.oneHectarePercent(MINUTE)).isEqualTo(alike.oneHectarePercent(MINUTE));
    }

    @Test
    void anEstimateBetweenDistantFittedTimescalesWarns() {
        MarcosScalingLaw law = MarcosScalingLaw.fit(
                plantsObeying(0.6, 0.4, 90, 0.01, 101), AREAS, List.of(MINUTE, TEN_MINUTES), ZoneOffset.UTC);
        assertThat(law.estimate(2, 5, TEN_MINUTES).warnings()).isEmpty();
        assertThat(law.estimate(2, 5, Duration.ofMinutes(3)).warnings())
                .singleElement()
                .asString()
                .contains("60 s and 600 s");
    }

    @Test
    void refusesWhatItCannotAnswer() {
        assertRefused("from 1 to 600", () -> PAPER.estimate(1, 10, Duration.ofMillis(999)));
        assertRefused("is 601", () -> PAPER.estimate(1, 10, Duration.ofSeconds(601)));
        assertRefused("plants is 1000001", () -> PAPER.estimate(1_000_001, 10, MINUTE));
        assertRefused("hectares is 0", () -> PAPER.estimate(1, 0, MINUTE));
        assertRefused("surface", () -> PAPER.estimate(PlantLayout.ofAreaHectares(1), 10, MINUTE));
        assertRefused("is 101", () -> MarcosScalingLaw.ofPaper(101));
        MeasuredFleet stuck =
                MeasuredFleet.ofIdentical(Fleets.table(MINUTE, new double[] {1, 2, 1}, new double[] {1, 1, 1}), 2);
        double[] areas = {1, 2};
        ZoneId zone = ZoneOffset.UTC;
        assertRefused("\"p1\" does not fluctuate", () -> MarcosScalingLaw.fit(stuck, areas, List.of(MINUTE), zone));
        assertRefused("no timescale", () -> MarcosScalingLaw.fit(stuck, areas, List.of(), zone));
        assertRefused("4 areas but 2 plants", () -> MarcosScalingLaw.fit(stuck, AREAS, List.of(MINUTE), zone));
    }
}
