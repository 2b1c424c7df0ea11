package io.github.sunramp.fleet;

import static io.github.sunramp.fleet.Fleets.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.fleet.internal.measured.Combinations;
import io.github.sunramp.metrics.Codes;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class MeasuredFleetTest {
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final double NAN = Double.NaN;

    private static double[][] noise(long seed, int plants, int size, double gapChance) {
        return IntStream.range(0, plants)
                .mapToObj(i -> Synthetic.withGaps(seed + i, Synthetic.noise(seed + i, size), gapChance, 8))
                .toArray(double[][]::new);
    }

    @Test
    void theEnsembleIsWeightedByCapacityOrEqually() {
        double[] capacities = {100, 900};
        MeasuredFleet fleet = MeasuredFleet.of(
                Fleets.table(SECOND, new double[] {100, 0, 5}, new double[] {0, 450, NAN}), capacities);
        capacities[0] = 1;
        assertThat(fleet.ensemble().slice(0, 2).toArray()).containsExactly(new double[] {0.1, 0.45}, within(1e-15));
        assertThat(fleet.withEqualWeights().ensemble().slice(0, 2).toArray())
                .containsExactly(new double[] {0.5, 0.25}, within(1e-15));
        assertThat(fleet.ensemble().value(2)).isNaN();
    }

    @Test
    void independentPlantsVaryByTheSquareRootAndCopiesNoLess() {
        double[][] plants = noise(1, 9, 20_000, 0);
        assertThat(MeasuredFleet.ofIdentical(Fleets.table(SECOND, plants), 1000)
                        .outputVariability(SECOND)
                        .relativeVariability())
                .isCloseTo(1 / 3.0, withinPercentage(2));
        assertThat(MeasuredFleet.ofIdentical(Fleets.table(SECOND, plants[0], plants[0]), 1000)
                        .outputVariability(SECOND)
                        .relativeVariability())
                .isCloseTo(1, within(1e-12));
    }

    @Property(seed = "1", tries = 30)
    void resultsMatchTheirDefinitionsAroundGaps(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int lag) {
        double[][] plants = noise(seed, 3, 1500, 0.003);
        double[] capacities = {600, 1000, 3000};
        MeasuredFleet fleet = MeasuredFleet.of(Fleets.table(SECOND, plants), capacities);
        double[][] ramps = Arrays.stream(plants)
                .map(plant -> Fleets.naiveRamps(plant, lag))
                .toArray(double[][]::new);

        double[] total = new double[ramps[0].length];
        Arrays.setAll(total, i -> ramps[0][i] + ramps[1][i] + ramps[2][i]);
        double single = 0;
        for (int plant = 0; plant < 3; plant++) {
            double[] own = ramps[plant];
            double[] shared = IntStream.range(0, total.length)
                    .mapToDouble(i -> own[i] + 0 * total[i])
                    .toArray();
            single += StatUtils.variance(Fleets.present(shared)) / capacities[plant] / 4600;
        }
        OutputVariability variability = fleet.outputVariability(Duration.ofSeconds(lag));
        double sigma = Math.sqrt(StatUtils.variance(Fleets.present(total))) / 4600;
        assertThat(variability.count()).isEqualTo(Fleets.present(total).length);
        assertThat(variability.value()).isCloseTo(sigma, within(1e-12));
        assertThat(variability.relativeVariability()).isCloseTo(sigma / Math.sqrt(single), within(1e-12));

        double[] pairs = Stream.of(new int[] {0, 1}, new int[] {0, 2}, new int[] {1, 2})
                .mapToDouble(pair -> StatUtils.max(IntStream.range(0, total.length)
                                .mapToDouble(i -> Math.abs(ramps[pair[0]][i] + ramps[pair[1]][i]))
                                .toArray())
                        * 100
                        / (capacities[pair[0]] + capacities[pair[1]]))
                .toArray();
        LargestFluctuations largest = fleet.largestFluctuations(2, Duration.ofSeconds(lag));
        assertThat(largest.percentByCombination()).containsExactly(pairs, within(1e-9));
        assertThat(largest.worstPercent()).isCloseTo(StatUtils.max(pairs), within(1e-9));
        assertThat(largest.meanPercent()).isCloseTo(StatUtils.mean(pairs), within(1e-9));
    }

    @Test
    void findsTheWorstPairAcrossTheSeamOfTwoPiecesOnAnyThreads() {
        double[][] plants = noise(5, 4, Chunks.SIZE + 900, 0);
        for (int plant : new int[] {1, 3}) {
            plants[plant][Chunks.SIZE - 1] = 1500;
            plants[plant][Chunks.SIZE] = 0;
        }
        MeasuredFleet fleet = MeasuredFleet.ofIdentical(Fleets.table(SECOND, plants), 2000);
        LargestFluctuations alone = fleet.largestFluctuations(2, SECOND);
        assertThat(alone.worstPlants()).containsExactly("p1", "p3");
        assertThat(alone.worstPercent()).isCloseTo(75, within(1e-9));
        assertThat(alone.count()).isEqualTo(Chunks.SIZE + 899);
        assertThat(alone.isSampled()).isFalse();
        assertThat(alone.warnings()).isEmpty();
        ExecutorService pool = Executors.newFixedThreadPool(2);
        try {
            assertThat(fleet.largestFluctuations(2, SECOND, 6, 0, Execution.on(pool))
                            .percentByCombination())
                    .containsExactly(alone.percentByCombination());
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void tooManyCombinationsAreSampledBySeed() {
        MeasuredFleet fleet = MeasuredFleet.ofIdentical(Fleets.table(SECOND, noise(1, 40, 50, 0)), 1000);
        LargestFluctuations sample = fleet.largestFluctuations(20, SECOND);
        assertThat(sample.isSampled()).isTrue();
        assertThat(sample.warnings()).last().asString().contains("sample of 200");
        assertThat(fleet.largestFluctuations(20, SECOND, 200, 0, Execution.onCallerThread())
                        .percentByCombination())
                .containsExactly(sample.percentByCombination());
        assertThat(fleet.largestFluctuations(20, SECOND, 200, 1, Execution.onCallerThread())
                        .meanPercent())
                .isNotEqualTo(sample.meanPercent());
    }

    @Test
    void sampledCombinationsAreDistinctAndFair() {
        assertThat(Combinations.of(7, 4, 35, 0).sampled()).isFalse();
        assertThat(Combinations.of(7, 4, 34, 0).groups())
                .allMatch(group -> group.length == 4)
                .map(Arrays::toString)
                .hasSize(34)
                .doesNotHaveDuplicates();
        int[] drawn = new int[30];
        Combinations.of(30, 10, 6000, 0)
                .groups()
                .forEach(group -> Arrays.stream(group).forEach(i -> drawn[i]++));
        assertThat(Arrays.stream(drawn)).allMatch(count -> Math.abs(count - 2000) < 150);
        assertThat(Combinations.of(10_000, 5000, 2, 0).groups()).hasSize(2);
    }

    @Test
    void warnsOfGapsUnitsAndFlatRecords() {
        MeasuredFleet gappy = MeasuredFleet.ofIdentical(Fleets.table(SECOND, noise(1, 2, 2000, 0.1)), 1000);
        assertThat(Codes.of(gappy.outputVariability(SECOND).notices())).contains("gaps-cost-daylight");
        assertThat(Codes.of(gappy.largestFluctuations(2, SECOND).notices())).contains("gaps-cost-daylight");
        MeasuredFleet megawatts = MeasuredFleet.ofIdentical(Fleets.table(SECOND, noise(1, 2, 20, 0)), 1);
        assertThat(Codes.of(megawatts.largestFluctuations(1, SECOND).notices())).containsOnlyOnce("far-from-capacity");
        OutputVariability flat = MeasuredFleet.of(Fleets.table(SECOND, new double[] {1, 1, 1}), 1)
                .outputVariability(SECOND);
        assertThat(flat.relativeVariability()).isNaN();
        assertThat(flat.warnings()).hasSize(1);
    }

    @Test
    void refusesWhatItCannotAnswer() {
        TimeSeriesTable apart = Fleets.table(SECOND, new double[] {1, 2, NAN, NAN}, new double[] {NAN, NAN, 1, 2});
        MeasuredFleet fleet = MeasuredFleet.ofIdentical(apart, 2);
        assertRefused("1 capacities but 2 columns", () -> MeasuredFleet.of(apart, 1));
        assertRefused("\"p1\" is 0", () -> MeasuredFleet.of(apart, 1, 0));
        assertRefused("\"p0\" are missing", () -> MeasuredFleet.of(Fleets.table(SECOND, new double[] {NAN}), 1));
        assertRefused("0 of the 3 ramps", () -> fleet.outputVariability(SECOND));
        assertRefused("0 of the 3 ramps", () -> fleet.largestFluctuations(2, SECOND));
        assertRefused("from 1 to 2", () -> fleet.largestFluctuations(3, SECOND));
        assertRefused("too short", () -> fleet.largestFluctuations(1, Duration.ofSeconds(4)));
    }
}
