package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.Notice;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.metrics.VariabilityAnalysis;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.MarcosFilter;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.smoothing.TimeAverage;
import io.github.sunramp.smoothing.WaveletVariabilityModel;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlantSimulationTest {
    private static final Site SITE = Site.of(37.68, -121.70, 200);
    private static final CloudMotion CLOUDS = CloudMotion.ofSpeed(10);
    private static final PlantLayout LAYOUT = PlantLayout.ofAreaHectares(80);
    private static final TimeSeries CLEAR =
            ClearSky.at(SITE).ghi(Synthetic.grid("2014-05-18T08:00:00Z", Duration.ofSeconds(1), 86_400));

    private static List<SmoothingModel> models(PlantLayout layout, CloudMotion clouds) {
        return List.of(
                SmoothingModel.none(),
                TimeAverage.of(layout, clouds),
                MarcosFilter.of(layout),
                WaveletVariabilityModel.of(layout, clouds),
                CoherenceModel.of(layout, clouds));
    }

    private static double steepest(TimeSeries series) {
        return RampStatistics.of(series, series.step()).quantile(1);
    }

    @ParameterizedTest
    @CsvSource({"37.68, 80, 10", "0, 80, 3", "0, 1000, 3", "60, 400, 5", "21, 1, 20"})
    void aClearDayRampsNoFasterThanItsClearSky(double latitude, double hectares, double speed) {
        ClearSky sky = ClearSky.at(Site.of(latitude, 0, 0));
        for (String day : List.of("2024-03-20T00:00:00Z", "2024-12-21T00:00:00Z")) {
            TimeSeries clear = sky.ghi(Synthetic.grid(day, Duration.ofSeconds(1), 86_400));
            // An index of exactly 1 passes through any smoothing unchanged; that of cleaner air does not.
            TimeSeries cleaner = sky.withLinkeTurbidity(2).ghi(clear);
            for (SmoothingModel model : models(PlantLayout.ofAreaHectares(hectares), CloudMotion.ofSpeed(speed))) {
                assertThat(steepest(model.onClearSkyIndex(sky).smooth(clear)))
                        .as("%s on %s", model, day)
                        .isLessThan(1.001 * steepest(clear));
                // That index bends near the horizon, so smoothing it steepens a winter dawn by up to 2.5%.
                assertThat(steepest(model.onClearSkyIndex(sky).smooth(cleaner)))
                        .as("%s on %s in cleaner air", model, day)
                        .isLessThan(1.03 * steepest(cleaner));
                TimeSeries power = PlantSimulation.of(model, 1000)
                        .withClearSky(sky)
                        .run(clear)
                        .powerKw();
                assertThat(steepest(power)).as("%s on %s", model, day).isLessThan(1.001 * steepest(clear));
                assertThat(power.slice(0, 4 * 3600).max()).isZero();
            }
        }
    }

    @Test
    void aSquareWaveStaysWithinTheRating() {
        TimeSeries wave = Synthetic.seconds(4000, i -> i % 600 < 300 ? 0 : 1000);
        for (SmoothingModel model : models(PlantLayout.ofAreaHectares(2), CLOUDS)) {
            TimeSeries power = PlantSimulation.of(model, 500).run(wave).powerKw();
            assertThat(power.min()).isBetween(0.0, 25.0);
            assertThat(power.max()).isBetween(475.0, 500.0);
        }
    }

    @Test
    void powerIsDeratedThenClipped() {
        PlantSimulation plant = PlantSimulation.of(SmoothingModel.none(), 1000)
                .withPowerModel(PowerModel.linear(1300))
                .withDerate(0.9);
        assertThat(plant.run(Synthetic.seconds(-2, 500, Double.NaN, 1000))
                        .powerKw()
                        .toArray())
                .containsExactly(new double[] {0, 585, Double.NaN, 1000}, within(1e-9));
    }

    @Test
    void theDefaultIsTheCoherenceModel() {
        TimeSeries sensor = Synthetic.seconds(Synthetic.noise(1, 2000));
        assertThat(PlantSimulation.of(LAYOUT, CLOUDS, 1000)
                        .run(sensor)
                        .powerKw()
                        .toArray())
                .containsExactly(
                        CoherenceModel.of(LAYOUT, CLOUDS).smooth(sensor).toArray(), within(1e-9));
    }

    @Test
    void aSensorInThePlaneIsNotTurnedAgain() {
        Mounting tracker = Mounting.singleAxisTracker();
        TimeSeries plane = tracker.planeOfArray(CLEAR, SITE);
        PlantSimulation plant =
                PlantSimulation.of(LAYOUT, CLOUDS, 2000).withSite(SITE).withMounting(tracker);
        for (TimeSeries power : List.of(
                plant.run(CLEAR).powerKw(), plant.withSensorInPlane().run(plane).powerKw())) {
            assertThat(power.minus(plane.map(value -> Math.min(2000, 2 * value)))
                            .map(Math::abs)
                            .max())
                    .isLessThan(10);
        }
    }

    @Test
    void threadsChangeNothing() {
        TimeSeries grid = Synthetic.grid("2014-05-18T08:00:00Z", Duration.ofSeconds(1), 300_000);
        TimeSeries ghi = ClearSky.at(SITE)
                .ghi(grid)
                .times(grid.withValues(Synthetic.withGaps(2, Synthetic.noise(2, 300_000), 1e-4, 9)))
                .times(1e-3);
        PlantSimulation plant =
                PlantSimulation.of(LAYOUT, CLOUDS, 20_000).withSite(SITE).withMounting(Mounting.fixed(25, 180));
        ExecutorService pool = Executors.newFixedThreadPool(2);
        try {
            List<Double> progress = new ArrayList<>();
            TimeSeries power = plant.run(ghi, Execution.on(pool).withProgress(progress::add))
                    .powerKw();
            assertThat(power).isEqualTo(plant.run(ghi).powerKw());
            assertThat(power.missingCount()).isEqualTo(ghi.missingCount());
            assertThat(progress).isSorted().endsWith(1.0);
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void fasterCloudsMakeLargerRamps() {
        TimeSeries ghi = SharedData.csv("data/networks/oahu/2010-03-24.csv").series("DH3");
        PlantSimulation plant = PlantSimulation.of(LAYOUT, CLOUDS, 20_000).withSite(Site.of(21.3124, -158.0846, 4));
        Duration minute = Duration.ofMinutes(1);
        SortedMap<Double, SimulationResult> results =
                plant.runByCloudSpeed(ghi, clouds -> CoherenceModel.of(LAYOUT, clouds), 20, 3, 10);
        assertThat(results.values().stream()
                        .map(result -> result.ramps(minute).standardDeviation())
                        .toList())
                .hasSize(3)
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(results.get(10.0).powerKw()).isEqualTo(plant.run(ghi).powerKw());
    }

    @Test
    void anInterruptLeavesTheModelSound() {
        TimeSeries sensor = Synthetic.seconds(Synthetic.noise(1, 20_000));
        PlantSimulation plant = PlantSimulation.of(LAYOUT, CLOUDS, 1000);
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> plant.run(sensor)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(plant.run(sensor).powerKw())
                .isEqualTo(PlantSimulation.of(LAYOUT, CLOUDS, 1000).run(sensor).powerKw());
    }

    @Test
    void whatWouldMakeFalseRampsIsWarnedOf() {
        PlantSimulation plant =
                PlantSimulation.of(LAYOUT, CLOUDS, 1000).withSite(SITE).withMounting(Mounting.singleAxisTracker());
        TimeSeries holed = CLEAR.withValues(IntStream.range(0, CLEAR.size())
                .mapToDouble(i -> i % 600 < 6 ? Double.NaN : CLEAR.value(i))
                .toArray());
        TimeSeries summerTime = TimeSeries.of(CLEAR.start().plus(Duration.ofHours(1)), CLEAR.step(), CLEAR.toArray());
        assertThat(plant.run(CLEAR).warnings()).isEmpty();
        assertThat(plant.run(holed).notices())
                .extracting(Notice::code)
                .containsExactly("daylight-gaps", "gaps-cut-smoothing");
        assertThat(plant.run(holed).warnings().get(1)).contains("6 to 6 steps");
        assertThat(plant.run(holed.fillGaps(6)).warnings()).isEmpty();
        assertThat(plant.run(summerTime).notices()).extracting(Notice::code).contains("clock-off");
        assertThat(plant.run(CLEAR.map(value -> value > 900 ? -9999 : value)).warnings())
                .singleElement()
                .asString()
                .contains("-9999");
    }

    @Test
    void anAreaOrAScheduleThatGoesUnusedIsWarnedOf() {
        PlantLayout corners = PlantLayout.ofMeters(new double[] {0, 900, 900, 0}, new double[] {0, 0, 900, 900});
        assertThat(CoherenceModel.of(corners, CLOUDS).warnings()).isEmpty();
        assertThat(CoherenceModel.of(corners.withAreaHectares(81), CLOUDS).warnings())
                .singleElement()
                .asString()
                .contains("81 ha");
        assertThat(TimeAverage.of(corners.withWeights(1, 1, 0, 0), CLOUDS).warnings())
                .singleElement()
                .asString()
                .contains("on a line");

        Instant later = CLEAR.start().plus(Duration.ofDays(365));
        CloudSchedule nextYear =
                CloudSchedule.of(Map.of(later, CLOUDS, later.plusSeconds(3600), CloudMotion.ofSpeed(3)));
        assertThat(PlantSimulation.of(CoherenceModel.of(LAYOUT, nextYear), 1000)
                        .run(CLEAR)
                        .warnings())
                .singleElement()
                .asString()
                .contains("check their dates");
    }

    @Test
    void realSkiesOnTrackersGiveNoWarning() {
        PlantSimulation plant =
                PlantSimulation.of(SmoothingModel.none(), 1000).withMounting(Mounting.singleAxisTracker());
        assertThat(plant.withSite(SITE)
                        .run(SharedData.csv("data/stations/livermore-2014-05-18.csv")
                                .series("ghi"))
                        .warnings())
                .isEmpty();
        assertThat(plant.withSite(Site.of(21.3124, -158.0846, 4))
                        .run(SharedData.csv("data/networks/oahu/2010-03-24.csv").series("DH3"))
                        .warnings())
                .isEmpty();
    }

    @Test
    void aWrongSiteIsRefusedWithItsLikelyCause() {
        PlantSimulation plant = PlantSimulation.of(SmoothingModel.none(), 1000);
        assertThat(plant.withSite(SITE).run(CLEAR).warnings()).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plant.withSite(Site.of(37.68, 121.70, 200)).run(CLEAR))
                .withMessageContaining("west is negative");
        TimeSeries lima = ClearSky.at(Site.of(-12, -77, 0)).ghi(CLEAR);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plant.withSite(Site.of(-77, -12, 0)).run(lima))
                .withMessageContaining("swapped");
        TimeSeries early = TimeSeries.of(CLEAR.start().minus(Duration.ofHours(8)), CLEAR.step(), CLEAR.toArray());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plant.withSite(SITE).run(early))
                .withMessageContaining("wrong zone");
        assertThat(plant.withSite(SITE).run(CLEAR.map(value -> 500)).notices())
                .extracting(Notice::code)
                .contains("frozen-samples");
        TimeSeries neverDark = Synthetic.seconds(CLEAR.size(), i -> 500 + 50 * Math.sin(i / 100.0));
        assertThat(plant.withSite(SITE).run(neverDark).warnings())
                .anyMatch(warning -> warning.contains("while the sun is down"));
    }

    @Test
    void otherBadInputIsNamed() {
        PlantSimulation plant = PlantSimulation.of(SmoothingModel.none(), 1000);
        assertThat(plant.run(CLEAR.times(0.001)).warnings().get(0)).contains("unit");
        assertThat(plant.withPowerModel(PowerModel.linear(1.3))
                        .run(CLEAR)
                        .warnings()
                        .get(0))
                .contains("both are in kW");
        StorageStudy storage =
                StorageStudy.of(RampLimit.ofPercentPerMinute(10, 1000)).withSite(SITE);
        assertThat(storage.idealSize(CLEAR).warnings()).isEmpty();
        assertThat(storage.idealSize(CLEAR.times(0.001)).warnings()).anyMatch(text -> text.contains("both are in kW"));
        assertThat(storage.idealSize(CLEAR.times(1000)).warnings()).anyMatch(text -> text.contains("both are in kW"));
        assertThat(storage.idealSize(Synthetic.seconds(120, i -> i < 60 ? 1000 : 100))
                        .warnings())
                .anyMatch(warning -> warning.contains("record ends"));
        assertThat(VariabilityAnalysis.of(ClearSky.at(SITE))
                        .daily(CLEAR.times(0.001))
                        .warnings()
                        .get(0))
                .contains("unit");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plant.withMounting(Mounting.fixed(20, 180)).run(CLEAR))
                .withMessageContaining("withSite");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plant.withDerate(85))
                .withMessageContaining("85");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        PlantSimulation.of(sensor -> sensor.slice(0, 5), 1).run(CLEAR))
                .withMessageContaining("different grids");
    }
}
