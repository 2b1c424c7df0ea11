package io.github.sunramp.fleet.internal.planned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.SharedData;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanTest {
    /** The largest plan goes through the mesh, and the others pair by pair. */
    @ParameterizedTest
    @ValueSource(ints = {1, 9, 1500})
    void theTableOfPairsGivesTheSumOverAllPairs(int plants) {
        SplittableRandom random = new SplittableRandom(plants);
        // Squaring crowds the plants into one corner.
        PlantLayout layout = PlantLayout.ofDegrees(
                        random.doubles(plants).map(x -> 40 + 3 * x * x).toArray(),
                        random.doubles(plants).map(x -> 5 * x * x).toArray())
                .withWeights(random.doubles(plants, 1000, 100_000).toArray());
        double[] east = layout.east();
        double[] north = layout.north();
        double[] sizes = layout.weights();
        double total = Arrays.stream(sizes).sum();
        double spread = Arrays.stream(sizes)
                .map(size -> size / total * CloudLaw.spread(size))
                .sum();
        Plan plan = new Plan(layout);

        for (CloudLaw law : new CloudLaw[] {new CloudLaw(60), new CloudLaw(3600)}) {
            double naive = 0;
            for (int i = 0; i < plants; i++) {
                for (int j = 0; j < plants; j++) {
                    double x = east[i] - east[j];
                    double y = north[i] - north[j];
                    double covariance =
                            i == j ? law.ofPlant(sizes[i]) : law.at(Math.sqrt(x * x + y * y + spread * spread));
                    naive += sizes[i] * sizes[j] / total / total * covariance;
                }
            }
            assertThat(plan.cloudVariance(law)).isCloseTo(naive, withinPercentage(0.5));
        }
    }

    @ParameterizedTest
    @CsvSource({"-35, 146, 2025-06-21", "52, -179.9, 2024-11-03", "1, 179.9, 2025-02-11", "60, 10, 1965-05-01"})
    void theSolarClockAgreesWithTheSunsPosition(double latitude, double longitude, LocalDate date) {
        Site site = Site.of(latitude, longitude, 0);
        SolarDay day = SolarDay.Sun.on(date.toEpochDay()).at(site);

        for (double phase : new double[] {0.25, 0.75}) {
            assertThat(site.sunAt(Instant.ofEpochSecond((long) day.time(phase))).zenith())
                    .isCloseTo(90, within(0.3));
        }
        double azimuth = site.sunAt(Instant.ofEpochSecond((long) day.noon())).azimuth();
        assertThat(Math.sin(Math.toRadians(azimuth))).isCloseTo(0, within(0.005));
        for (double phase : new double[] {0.1, 0.3, 0.6, 0.9}) {
            assertThat(day.phase(day.time(phase) + SolarDay.SECONDS)).isCloseTo(phase, within(1e-9));
        }
    }

    /** The relative variability that was measured on 2010-03-24; the law was not fitted to it. */
    @ParameterizedTest
    @CsvSource({"1, 0.251, 2", "10, 0.292, 2", "60, 0.525, 15", "300, 0.685, 2"})
    void theLawCarriesOverToTheSensorsOfOahu(double seconds, double measured, double percent) {
        PlantLayout points = SharedData.layout("oahu");
        double[] tiny = Arrays.stream(points.weights()).map(weight -> 1e-9).toArray();

        assertThat(Math.sqrt(new Plan(points.withWeights(tiny)).cloudVariance(new CloudLaw(seconds))))
                .isCloseTo(measured, withinPercentage(percent));
    }
}
