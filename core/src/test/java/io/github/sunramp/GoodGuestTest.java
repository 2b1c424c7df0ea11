package io.github.sunramp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.sunramp.internal.Heap;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.MarcosFilter;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.smoothing.TimeAverage;
import io.github.sunramp.smoothing.WaveletVariabilityModel;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** What a host program relies on: its pools, its interrupts and its heap. */
class GoodGuestTest {
    private static final TimeSeries SENSOR = Synthetic.seconds(Synthetic.noise(1, 400_000));
    private static final PlantLayout LAYOUT = PlantLayout.ofAreaHectares(80);
    private static final CloudMotion CLOUDS = CloudMotion.ofSpeed(10);

    private static List<SmoothingModel> models() {
        return List.of(
                TimeAverage.of(LAYOUT, CLOUDS),
                MarcosFilter.of(LAYOUT),
                WaveletVariabilityModel.of(LAYOUT, CLOUDS),
                CoherenceModel.of(LAYOUT, CLOUDS));
    }

    private static String codeOf(Runnable refused) {
        return Notice.from(catchThrowable(refused::run)).orElseThrow().code();
    }

    @Test
    void workEndsOnThePoolThatItWasSubmittedFrom() throws Exception {
        PlantSimulation plant = PlantSimulation.of(LAYOUT, CLOUDS, 1000);
        ExecutorService pool = Executors.newFixedThreadPool(2);
        try {
            Callable<TimeSeries> job =
                    () -> plant.run(SENSOR, Execution.on(pool)).powerKw();
            for (Future<TimeSeries> power : pool.invokeAll(List.of(job, job, job), 2, TimeUnit.MINUTES)) {
                assertThat(power.get()).isEqualTo(plant.run(SENSOR).powerKw());
            }
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void aRejectedTaskRunsOnTheCallersThread() {
        SmoothingModel model = WaveletVariabilityModel.of(LAYOUT, CLOUDS);
        Execution full = Execution.on(task -> {
            throw new RejectedExecutionException();
        });
        assertThat(model.smooth(SENSOR, full)).isEqualTo(model.smooth(SENSOR));
    }

    @Test
    void anInterruptStopsTheSettingUpOfALayout() {
        PlantLayout many = PlantLayout.ofMeters(Synthetic.noise(1, 50_000), Synthetic.noise(2, 50_000));
        PlantLayout few = PlantLayout.ofMeters(Synthetic.noise(1, 1000), Synthetic.noise(2, 1000));
        for (Runnable setUp : List.<Runnable>of(
                () -> CoherenceModel.of(many, CLOUDS),
                () -> CoherenceModel.of(few, CLOUDS),
                () -> CoherenceModel.of(LAYOUT, CLOUDS),
                () -> WaveletVariabilityModel.of(many, CLOUDS),
                () -> WaveletVariabilityModel.of(few, CLOUDS).variabilityReductions(Duration.ofSeconds(1)))) {
            Thread.currentThread().interrupt();
            Throwable thrown = catchThrowable(setUp::run);
            assertThat(Thread.interrupted()).isTrue();
            assertThat(thrown).isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void aSampleThatWouldSpoilHoursOfSmoothingIsRefused() {
        TimeSeries spoilt = Synthetic.seconds(30_000, i -> i == 20_000 ? 9.9e37 : SENSOR.value(i));
        for (SmoothingModel model : models()) {
            assertThat(codeOf(() -> model.smooth(spoilt))).isEqualTo("sample-dwarfs-record");
            assertThat(model.smooth(RecordCheck.of(spoilt).screened()).max()).isLessThan(2 * SENSOR.max());
        }
    }

    @Test
    void aMovingMeanKeepsSuchASampleLocal() {
        TimeSeries sound = SENSOR.slice(0, 30_000);
        TimeSeries spoilt = Synthetic.seconds(30_000, i -> i == 100 ? 9.9e37 : SENSOR.value(i));
        Duration minute = Duration.ofMinutes(1);
        assertThat(spoilt.movingMean(minute)
                        .minus(sound.movingMean(minute))
                        .slice(200, 30_000)
                        .map(Math::abs)
                        .max())
                .isLessThan(1e-6);
    }

    @Test
    void valuesWhoseSquaresOverflowAreRefused() {
        assertThat(codeOf(() -> Synthetic.seconds(1, 1e160))).isEqualTo("sample-out-of-range");
        assertThat(codeOf(() -> SENSOR.times(1e160))).isEqualTo("sample-out-of-range");
        assertThat(RampStatistics.of(SENSOR.times(1e96), Duration.ofSeconds(1)).standardDeviation())
                .isFinite();
    }

    @Test
    void theHeapGuardCountsWhatIsInUse() {
        byte[] held = new byte[8 << 20];
        assertThat(codeOf(() -> Heap.require("a test", Runtime.getRuntime().maxMemory() - held.length / 2)))
                .isEqualTo("heap-too-small");
        assertThat(held[0]).as("still held").isZero();
    }
}
