package io.github.sunramp.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every model must do, whatever its formula. */
class SmoothingRulesTest {
    private static final PlantLayout PLANT =
            PlantLayout.ofMeters(new double[] {0, 300, 120, 500}, new double[] {0, 40, 400, 350});
    private static final CloudMotion MOTION = CloudMotion.of(8, 250);
    private static final List<SmoothingModel> MODELS = models(PLANT);

    private static List<SmoothingModel> models(PlantLayout layout) {
        return List.of(
                TimeAverage.of(layout, MOTION),
                MarcosFilter.of(layout),
                WaveletVariabilityModel.of(layout, MOTION),
                CoherenceModel.of(layout, MOTION));
    }

    private static List<SmoothingModel> scheduled(CloudSchedule schedule) {
        return List.of(
                TimeAverage.of(PLANT, schedule),
                WaveletVariabilityModel.of(PLANT, schedule),
                CoherenceModel.of(PLANT, schedule));
    }

    @Property(seed = "1", tries = 30)
    void aConstantStaysConstant(
            @ForAll @IntRange(min = 1, max = 20_000) int size,
            @ForAll @DoubleRange(min = -1000, max = 1000) double level) {
        for (SmoothingModel model : MODELS) {
            TimeSeries smoothed = model.smooth(Synthetic.seconds(size, i -> level));
            assertThat(new double[] {smoothed.min(), smoothed.max()})
                    .containsExactly(new double[] {level, level}, within(1e-8));
        }
    }

    @Property(seed = "2", tries = 20)
    void aOnePointPlantChangesNothing(@ForAll long seed, @ForAll @IntRange(min = 20, max = 5000) int size) {
        TimeSeries sensor = Synthetic.seconds(Synthetic.withGaps(seed, Synthetic.noise(seed, size), 0.01, 9));
        for (SmoothingModel model : models(PlantLayout.ofMeters(new double[] {3}, new double[] {4}))) {
            assertThat(model.smooth(sensor)).isEqualTo(sensor);
        }
    }

    @Property(seed = "3", tries = 25)
    void shortGapsAreBridgedAndLongOnesEndTheRecord(
            @ForAll long seed, @ForAll @IntRange(min = 40, max = 3000) int size) {
        TimeSeries sensor = Synthetic.seconds(Synthetic.withGaps(seed, Synthetic.noise(seed, size), 0.01, 9));
        TimeSeries filled = sensor.fillGaps(5);
        for (SmoothingModel model : MODELS) {
            TimeSeries smoothed = model.smooth(sensor);
            assertThat(smoothed.missingCount()).isEqualTo(sensor.missingCount());
            for (int from = 0, to = 0; from < size; from = ++to) {
                while (to < size && !Double.isNaN(filled.value(to))) {
                    to++;
                }
                if (to > from) {
                    TimeSeries error = model.smooth(filled.slice(from, to)).minus(smoothed.slice(from, to));
                    assertThat(error.missingCount())
                            .isEqualTo(sensor.slice(from, to).missingCount());
                    assertThat(error.map(Math::abs).max()).isLessThan(1e-7);
                }
            }
        }
    }

    @Test
    void theLongestBridgedGapCanBeSet() {
        TimeSeries sensor = Synthetic.seconds(400, i -> i < 200 ? 0 : i < 203 ? Double.NaN : 100);
        for (SmoothingModel model : List.of(
                TimeAverage.of(PLANT, MOTION).withMaxGap(2),
                MarcosFilter.of(PLANT).withMaxGap(2),
                WaveletVariabilityModel.of(PLANT, MOTION).withMaxGap(2),
                CoherenceModel.of(PLANT, MOTION).withMaxGap(2))) {
            assertThat(model.smooth(sensor).value(203)).isCloseTo(100, within(1e-9));
        }
        MODELS.forEach(model -> assertThat(model.smooth(sensor).value(203)).isLessThan(90));
    }

    @Test
    void threadsChangeNothingAndPiecesLeaveNoSeam() {
        TimeSeries sensor = Synthetic.seconds(Synthetic.withGaps(4, Synthetic.noise(4, 300_000), 1e-3, 4));
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            for (SmoothingModel model : MODELS) {
                List<Double> progress = new ArrayList<>();
                TimeSeries whole = model.smooth(sensor);
                assertThat(model.smooth(sensor, Execution.on(pool).withProgress(progress::add)))
                        .isEqualTo(whole);
                assertThat(progress).isSorted().endsWith(1.0);
                TimeSeries part = model.smooth(sensor.slice(110_000, 150_000)).slice(10_000, 30_000);
                assertThat(part.minus(whole.slice(120_000, 140_000))
                                .map(Math::abs)
                                .max())
                        .isLessThan(1e-7);
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void aChangeOfCloudSpeedMakesNoJump() {
        TimeSeries sensor = Synthetic.seconds(7200, i -> 500 + 400 * Math.cos(i * Math.PI / 150));
        CloudMotion slow = CloudMotion.ofSpeed(2);
        CloudMotion fast = CloudMotion.ofSpeed(25);
        List<SmoothingModel> changing =
                scheduled(CloudSchedule.of(Map.of(sensor.time(10), slow, sensor.time(3600), fast)));
        for (int m = 0; m < changing.size(); m++) {
            TimeSeries smoothed = changing.get(m).smooth(sensor);
            TimeSeries before = scheduled(CloudSchedule.ofConstant(slow)).get(m).smooth(sensor);
            TimeSeries after = scheduled(CloudSchedule.ofConstant(fast)).get(m).smooth(sensor);
            assertThat(after.value(3600) - before.value(3600)).isGreaterThan(50);
            assertThat(smoothed.slice(0, 3300).toArray())
                    .containsExactly(before.slice(0, 3300).toArray(), within(1e-7));
            assertThat(smoothed.slice(3900, 7200).toArray())
                    .containsExactly(after.slice(3900, 7200).toArray(), within(1e-7));
            for (int i = 1; i < sensor.size(); i++) {
                assertThat(Math.abs(smoothed.value(i) - smoothed.value(i - 1))).isLessThan(400 * Math.PI / 150);
            }
        }
    }

    @Test
    void aSpeedForEverySampleWorks() {
        TimeSeries sensor = Synthetic.seconds(Synthetic.noise(5, 40));
        TimeSeries speeds = Synthetic.seconds(40, i -> 5 + Math.floorDiv(i, 2) % 3 + i % 5);
        for (SmoothingModel model : scheduled(CloudSchedule.ofSpeeds(speeds))) {
            assertThat(model.smooth(sensor).presentCount()).isEqualTo(40);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"PT0.1S", "PT1H", "P1D"})
    void anyStepWorks(Duration step) {
        TimeSeries sensor = TimeSeries.of(Synthetic.START, step, Synthetic.noise(6, 500));
        for (SmoothingModel model : MODELS) {
            TimeSeries smoothed = model.smooth(sensor);
            assertThat(smoothed.hasSameGrid(sensor)).isTrue();
            assertThat(smoothed.max() - smoothed.min()).isBetween(1.0, 1.001 * (sensor.max() - sensor.min()));
        }
    }

    @Test
    void aWeightOfTwoIsTwoPoints() {
        TimeSeries sensor = Synthetic.seconds(Synthetic.noise(7, 900));
        List<SmoothingModel> weighted = models(PLANT.withWeights(2, 1, 1, 1));
        List<SmoothingModel> doubled =
                models(PlantLayout.ofMeters(new double[] {0, 0, 300, 120, 500}, new double[] {0, 0, 40, 400, 350}));
        for (int m = 0; m < weighted.size(); m++) {
            assertThat(weighted.get(m).smooth(sensor).toArray())
                    .containsExactly(doubled.get(m).smooth(sensor).toArray(), within(1e-8));
        }
    }

    @Test
    void aSeriesWithNoValueIsRefused() {
        Stream.concat(MODELS.stream(), Stream.of(SmoothingModel.none()))
                .forEach(model -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> model.smooth(Synthetic.seconds(Double.NaN, Double.NaN)))
                        .withMessageContaining("all 2 samples"));
    }

    @Test
    void modelsWarnOutsideWhatTheyWereCheckedOn() {
        MODELS.forEach(model -> assertThat(model.warnings()).isEmpty());
        models(PlantLayout.ofAreaHectares(10_000))
                .forEach(model -> assertThat(model.warnings()).hasSize(1));
        scheduled(CloudSchedule.ofConstant(CloudMotion.ofSpeed(72)))
                .forEach(model -> assertThat(model.warnings().get(0)).contains("72 m/s"));
        PlantLayout line = PlantLayout.ofMeters(new double[] {0, 100, 200}, new double[3]);
        assertThat(TimeAverage.of(line, MOTION).warnings().get(0)).contains("withAreaHectares");
        assertThat(MarcosFilter.of(line).warnings().get(0)).contains("withAreaHectares");
    }
}
