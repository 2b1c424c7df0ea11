package io.github.sunramp.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.testkit.PlainCsv;
import io.github.sunramp.testkit.SharedData;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The fleet models against 56 solar farms in southern Australia. */
class RealFleetTest {
    private static final int[] MINUTES = {5, 15, 30, 60};
    private static final int DRAWS = 32;

    private static @Nullable Farms cached;

    private record Farms(TimeSeriesTable power, PlantLayout layout) {
        double[] ramps(List<String> ids, PlannedFleet fleet, Duration timescale) {
            return Fleets.producingRamps(power.select(ids).sum(), fleet.capacityKw(), timescale);
        }
    }

    private static synchronized Farms farms() {
        if (cached == null) {
            PlainCsv places = SharedData.csv("data/fleets/australia-south/layout.csv");
            cached = new Farms(
                    SharedData.csv("data/fleets/australia-south/power.csv.gz").table(),
                    PlantLayout.ofDegrees(places.numbers("lat"), places.numbers("lon"))
                            .withWeights(places.numbers("capacity_kw"))
                            .withIds(places.texts("id")));
        }
        return cached;
    }

    @Test
    void fiveFarmsGiveTheRampsOfEightOrTwentyOthers() {
        Farms farms = farms();
        Random random = new Random(1);
        double score = 0;
        double[] biases = new double[MINUTES.length];
        for (int draw = 0; draw < DRAWS; draw++) {
            List<String> ids = new ArrayList<>(farms.layout().ids());
            Collections.shuffle(ids, random);
            List<String> plan = ids.subList(5, draw % 2 == 0 ? 13 : 25);
            PlannedFleet fleet = PlannedFleet.of(
                    farms.power().select(ids.subList(0, 5)),
                    farms.layout(),
                    farms.layout().select(plan));
            for (int i = 0; i < MINUTES.length; i++) {
                Duration timescale = Duration.ofMinutes(MINUTES[i]);
                PlannedFleet.Ramps made = fleet.ramps(timescale);
                double[] real = farms.ramps(plan, fleet, timescale);
                for (double ratio : new double[] {
                    made.standardDeviationKw() / Fleets.deviation(real),
                    made.quantileKw(0.99) / Fleets.sizeQuantile(real, 0.99),
                    made.quantileKw(0.999) / Fleets.sizeQuantile(real, 0.999)
                }) {
                    score += Math.abs(Math.log(ratio)) / (3 * MINUTES.length * DRAWS);
                    biases[i] += Math.log(ratio) / (3 * DRAWS);
                }
            }
        }

        assertThat(score).isLessThan(0.11);
        assertThat(biases).containsExactly(new double[MINUTES.length], within(0.1));
    }

    @Test
    void aFarmThatIsItsOwnPlanGetsItsOwnRamps() {
        Farms farms = farms();
        List<String> one = List.of("MOREESF1");
        PlannedFleet fleet = PlannedFleet.of(
                farms.power().select(one), farms.layout(), farms.layout().select(one));

        for (int minutes : MINUTES) {
            PlannedFleet.Ramps made = fleet.ramps(Duration.ofMinutes(minutes));
            double[] real = farms.ramps(one, fleet, made.timescale());
            assertThat(made.standardDeviationKw()).isCloseTo(Fleets.deviation(real), withinPercentage(5));
            assertThat(made.quantileKw(0.99)).isCloseTo(Fleets.sizeQuantile(real, 0.99), withinPercentage(5));
        }
    }

    @Test
    void nineFarmsPassTheBoundOfHoffAndPerezAndTheModelSaysWhy() {
        Farms farms = farms();
        List<String> nine = List.of(
                "GOONSF1", "PARSF1", "JEMALNG1", "MOLNGSF1", "SUNTPSF1", "WELNSF1", "WELLSF1", "WSTWYSF1", "WYASF1");
        Duration interval = Duration.ofMinutes(5);
        MeasuredFleet real = MeasuredFleet.of(
                        farms.power().select(nine), farms.layout().select(nine).weights())
                .withEqualWeights();

        HoffPerezModel.Estimate bound =
                HoffPerezModel.of(9, 150_000, CloudMotion.ofSpeed(10)).estimate(interval);

        assertThat(real.outputVariability(interval).relativeVariability()).isCloseTo(0.38, within(0.005));
        assertThat(bound.relativeVariability()).isCloseTo(1.0 / 3, within(1e-12));
        assertThat(bound.notices()).extracting(Notice::code).containsExactly("sun-course-left-out");
    }

    @Test
    void theConvolutionWarnsOfTheSunBeyondWhatItsPaperMeasured() {
        TimeSeries week = farms().power().column("MOREESF1").slice(0, 7 * 288);

        assertThat(IntStream.of(10, 30)
                        .boxed()
                        .flatMap(minutes -> IntStream.of(1, 7, 8)
                                .mapToObj(plants -> ConvolutionEnsemble.of(
                                                FluctuationDistribution.fit(week, 55_710, Duration.ofMinutes(minutes)),
                                                plants)
                                        .refit()
                                        .notices()
                                        .stream()
                                        .anyMatch(notice -> notice.code().equals("sun-course-left-out")))))
                .containsExactly(false, false, true, false, true, true);
    }
}
