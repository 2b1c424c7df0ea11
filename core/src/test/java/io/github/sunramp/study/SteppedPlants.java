package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.MarcosFilter;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.smoothing.TimeAverage;
import io.github.sunramp.smoothing.WaveletVariabilityModel;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Plants of every kind for the steppers' tests, and the loop that steps one through a record. */
final class SteppedPlants {
    static final Site SITE = Site.of(40, 0, 100);
    static final Duration SECOND = Duration.ofSeconds(1);
    static final PlantLayout FIELD = PlantLayout.ofAreaHectares(30);
    static final CloudMotion CLOUDS = CloudMotion.of(10, 250);
    static final PlantLayout ROOFS =
            PlantLayout.ofMeters(Synthetic.noise(1, 12), Synthetic.noise(2, 12)).withWeights(Synthetic.noise(3, 12));

    /** Half an hour before sunrise at the site. */
    static final Instant DAWN = Instant.parse("2024-06-01T04:05:00Z");

    static final CloudSchedule SCHEDULE = CloudSchedule.of(Map.of(
            DAWN,
            CloudMotion.ofSpeed(6),
            DAWN.plusSeconds(2500),
            CloudMotion.of(15, 90),
            DAWN.plusSeconds(4000),
            CloudMotion.of(8, 200)));

    static final Mounting EAST = Mounting.fixed(30, 90);
    static final PlantSimulation IN_PLANE = PlantSimulation.of(FIELD, CLOUDS, 1000)
            .withSite(SITE)
            .withMounting(EAST)
            .withSensorInPlane()
            .withInverters(4);

    private SteppedPlants() {}

    static List<PlantSimulation> all() {
        PlantSimulation coherence = PlantSimulation.of(FIELD, CLOUDS, 1000);
        return List.of(
                coherence,
                coherence.withSite(SITE).withMounting(Mounting.singleAxisTracker()),
                IN_PLANE,
                underMeasuredWeather(coherence.withSite(SITE).withMounting(EAST)),
                PlantSimulation.of(FIELD, SCHEDULE, 1000).withSite(SITE).withInverters(3),
                PlantSimulation.of(WaveletVariabilityModel.of(FIELD, SCHEDULE), 1000)
                        .withSite(SITE),
                PlantSimulation.of(TimeAverage.of(FIELD, CLOUDS).withMaxGap(20), 1000)
                        .withSite(SITE),
                PlantSimulation.of(MarcosFilter.of(FIELD), 1000).withSite(SITE),
                PlantSimulation.of(MarcosFilter.of(FIELD).onClearSkyIndex(ClearSky.at(SITE)), 1000),
                PlantSimulation.of(SmoothingModel.none(), 1000).withSite(SITE),
                PlantSimulation.ofRooftops(ROOFS, CLOUDS).withSite(SITE).withMounting(Mounting.fixed(25, 150)),
                PlantSimulation.ofRooftops(ROOFS, SCHEDULE));
    }

    /** A plant with a day of diffuse light, which is often missing or at odds with the GHI, and of air temperatures. */
    private static PlantSimulation underMeasuredWeather(PlantSimulation plant) {
        TimeSeries dhi = TimeSeries.of(DAWN, SECOND, Synthetic.withGaps(2, new double[86_400], 0.002, 90))
                .map(any -> 60);
        return plant.withMeasuredDhi(dhi).withAirTemperature(dhi.times(0.2).fillGaps(1000));
    }

    /** GHI from {@link #DAWN} on, under sharp-edged clouds. */
    static TimeSeries broken(long seed, int size) {
        TimeSeries clear = ClearSky.at(SITE).ghi(TimeSeries.of(DAWN, SECOND, new double[size]));
        return clear.times(clear.withValues(index(seed, size)));
    }

    static double[] index(long seed, int size) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] index = new double[size];
        double target = 1;
        double now = 1;
        for (int i = 0; i < size; i++) {
            target = random.nextInt(40) == 0 ? random.nextDouble(0.25, 1.1) : target;
            now += 0.2 * (target - now);
            index[i] = now;
        }
        return index;
    }

    static TimeSeries stepped(PlantSimulation plant, TimeSeries ghi) {
        PlantStepper live = plant.stepper(ghi.start(), ghi.step());
        return ghi.withValues(Arrays.stream(ghi.toArray()).map(live::next).toArray());
    }

    static double largestDifference(TimeSeries first, TimeSeries second) {
        assertThat(first.missingCount())
                .isEqualTo(second.missingCount())
                .isEqualTo(first.minus(second).missingCount());
        return first.minus(second).map(Math::abs).max();
    }
}
