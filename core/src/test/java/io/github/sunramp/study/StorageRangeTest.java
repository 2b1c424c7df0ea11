package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.Notice;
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
import io.github.sunramp.study.internal.sizing.IdealSize;
import io.github.sunramp.study.internal.sizing.Sensitivity;
import io.github.sunramp.study.internal.sizing.SizeRange;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;

class StorageRangeTest {
    private static final PlantLayout SQUARE = PlantLayout.ofAreaHectares(80);
    private static final CloudMotion CLOUDS = CloudMotion.of(10, 250);
    private static final StorageStudy STUDY = StorageStudy.of(RampLimit.ofKwWithin(100, Duration.ofMinutes(1)));

    /** Two busy hours. */
    private static TimeSeries sensor() {
        return MeasuredDay.sensors().column("DH3").slice(14_400, 21_600);
    }

    private static PlantSimulation plant() {
        return PlantSimulation.of(SQUARE, CLOUDS, 1000);
    }

    private static List<Double> figures(StorageRange range) {
        return List.of(range.powerLowKw(), range.powerHighKw(), range.energyLowKwh(), range.energyHighKwh());
    }

    private static List<String> codes(List<Notice> notices) {
        return notices.stream().map(Notice::code).toList();
    }

    private static void assertHoldsItsSize(StorageRange range) {
        assertThat(range.powerLowKw()).isBetween(0.0, range.size().powerKw());
        assertThat(range.energyLowKwh()).isBetween(0.0, range.size().energyKwh());
        assertThat(range.powerHighKw())
                .isFinite()
                .isGreaterThanOrEqualTo(range.size().powerKw());
        assertThat(range.energyHighKwh())
                .isFinite()
                .isGreaterThanOrEqualTo(range.size().energyKwh());
    }

    private static IdealSize needAt(double speed) {
        return PlantSizing.need(STUDY.idealSize(PlantSimulation.of(SQUARE, CloudMotion.of(speed, 250), 1000)
                .run(sensor())
                .powerKw()));
    }

    /** Ties the public call to the pieces that {@link RangeCalibrationTest} judges. */
    @Test
    void theRangeComesFromCloudsHalfAndTwiceAsFast() {
        SizeRange parts = SizeRange.of(new Sensitivity(needAt(10), needAt(5), needAt(20), 1000), Optional.empty());
        assertThat(figures(plant().sizeStorage(sensor(), STUDY)))
                .containsExactly(
                        parts.low().powerKw(),
                        parts.high().powerKw(),
                        parts.low().energyKwh(),
                        parts.high().energyKwh());
    }

    @Test
    void aSpanRunsFromTheLowSizeUnderSlowCloudsToTheHighSizeUnderFastOnes() {
        StorageRange own = plant().sizeStorage(sensor(), STUDY);
        StorageRange slow = plant().atCloudSpeed(5).sizeStorage(sensor(), STUDY);
        StorageRange fast = plant().atCloudSpeed(20).sizeStorage(sensor(), STUDY);
        List<Double> progress = new CopyOnWriteArrayList<>();
        StorageRange span =
                own.spanningCloudSpeeds(5, 20, Execution.onCallerThread().withProgress(progress::add));
        assertThat(figures(span))
                .containsExactly(slow.powerLowKw(), fast.powerHighKw(), slow.energyLowKwh(), fast.energyHighKwh());
        assertThat(span.size()).isEqualTo(own.size());
        assertThat(progress).isSorted().endsWith(1.0);
        assertThat(codes(own.notes())).doesNotContain("range-spans-cloud-speeds");
        assertThat(span.notes().stream().map(Notice::message))
                .anyMatch(note -> note.contains("5 to 20 m/s") && note.contains("your assumption"))
                .noneMatch(note -> note.contains("a wrong cloud speed"));
        assertThat(figures(span.spanningCloudSpeeds(10, 10))).isEqualTo(figures(own));
        assertThat(own.spanningCloudSpeeds(15, 20).powerLowKw()).isEqualTo(own.powerLowKw());
    }

    @Test
    void aSpanNeedsTwoSpeedsInOrderAndAModelThatTakesThem() {
        StorageRange own = plant().sizeStorage(sensor(), STUDY);
        for (double[] speeds : new double[][] {{20, 5}, {0, 5}, {5, Double.NaN}, {5, Double.POSITIVE_INFINITY}}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> own.spanningCloudSpeeds(speeds[0], speeds[1]))
                    .withMessageContaining("cloud speed");
        }
        StorageRange marcos = plant().withModel(MarcosFilter.of(SQUARE)).sizeStorage(sensor(), STUDY);
        assertThatIllegalStateException().isThrownBy(() -> marcos.spanningCloudSpeeds(5, 20));
    }

    @Test
    void onADownscaledRecordTheRangeIsWider() {
        StorageRange measured = plant().sizeStorage(sensor(), STUDY);
        StorageRange marked = plant().sizeStorage(sensor().withDownscaledFrom(Duration.ofMinutes(10)), STUDY);
        assertThat(marked.size().powerKw()).isEqualTo(measured.size().powerKw());
        assertThat(marked.powerLowKw()).isLessThan(measured.powerLowKw());
        assertThat(marked.energyHighKwh()).isGreaterThan(measured.energyHighKwh());
        assertThat(codes(marked.notes())).contains("range-includes-downscaling");
        TimeSeries calm = sensor().map(value -> 500 + value / 20).withDownscaledFrom(Duration.ofHours(1));
        assertThat(codes(plant().sizeStorage(calm, STUDY).notices())).contains("range-rests-on-long-means");
    }

    @Test
    void theSizeIsThatOfTheSimulatedPowerOnAnyThreads() {
        PlantSimulation plant = plant().withSite(MeasuredNetwork.OAHU)
                .withMounting(Mounting.singleAxisTracker())
                .withPowerModel(PowerModel.linear(1400))
                .withInverters(4);
        StorageRange range = plant.sizeStorage(sensor(), STUDY);
        StorageSize apart = STUDY.idealSize(plant.run(sensor()).powerKw());
        assertThat(PlantSizing.need(range.size())).isEqualTo(PlantSizing.need(apart));
        assertHoldsItsSize(range);
        assertThat(range.powerHighKw()).isLessThanOrEqualTo(1000);
        List<Double> progress = new CopyOnWriteArrayList<>();
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            assertThat(figures(plant.sizeStorage(
                            sensor(), STUDY, Execution.on(pool).withProgress(progress::add))))
                    .isEqualTo(figures(range));
        } finally {
            pool.shutdown();
        }
        assertThat(progress).isSorted().endsWith(1.0);
    }

    @Test
    void theRangeScalesWithThePlant() {
        List<Double> small = figures(plant().sizeStorage(sensor(), STUDY));
        List<Double> large = figures(PlantSimulation.of(SQUARE, CLOUDS, 20_000)
                .sizeStorage(sensor(), StorageStudy.of(RampLimit.ofKwWithin(2000, Duration.ofMinutes(1)))));
        for (int i = 0; i < small.size(); i++) {
            assertThat(large.get(i)).isCloseTo(20 * small.get(i), withinPercentage(1e-6));
        }
    }

    @Test
    void aSizeOfZeroHasAHighSizeOnlyIfTheLimitIsNear() {
        TimeSeries power = plant().run(sensor()).powerKw();
        double largestKw =
                STUDY.idealSize(power).withoutStorage().byRule().get(0).largestChangeKw();
        StorageRange near = plant().sizeStorage(
                        sensor(), StorageStudy.of(RampLimit.ofKwWithin(1.01 * largestKw, Duration.ofMinutes(1))));
        assertThat(near.size().powerKw()).isZero();
        assertThat(near.powerLowKw()).isZero();
        assertThat(near.powerHighKw()).isPositive();
        assertThat(near.energyHighKwh()).isPositive();
        assertThat(figures(plant().sizeStorage(sensor().map(value -> 500 + value / 100), STUDY)))
                .containsOnly(0.0);
    }

    @Test
    void anotherModelGetsTheCoherenceModelsRangeOrAWarning() {
        StorageRange own = plant().sizeStorage(sensor(), STUDY);
        assertThat(codes(own.notices())).noneMatch(code -> code.startsWith("range"));
        for (SmoothingModel model :
                List.of(WaveletVariabilityModel.of(SQUARE, CLOUDS), TimeAverage.of(SQUARE, CLOUDS))) {
            StorageRange range = plant().withModel(model).sizeStorage(sensor(), STUDY);
            assertThat(range.powerLowKw())
                    .isEqualTo(Math.min(own.powerLowKw(), range.size().powerKw()));
            assertThat(range.energyHighKwh())
                    .isEqualTo(Math.max(own.energyHighKwh(), range.size().energyKwh()));
        }
        for (SmoothingModel model :
                List.<SmoothingModel>of(MarcosFilter.of(SQUARE), SmoothingModel.none(), series -> series)) {
            StorageRange range = plant().withModel(model).sizeStorage(sensor(), STUDY);
            assertHoldsItsSize(range);
            assertThat(codes(range.notices())).contains("range-not-calibrated");
            assertThat(range.byCloudSpeed()).isEmpty();
        }
    }

    @Test
    void theSimulationsAndTheSizesNoticesAreToldOnce() {
        StorageRange range = PlantSimulation.of(SQUARE, CloudMotion.ofSpeed(60), 1000)
                .sizeStorage(sensor().blockMeans(Duration.ofMinutes(1)), STUDY);
        assertThat(codes(range.notices()))
                .contains("cloud-speed-unusual", "storage-step-of-a-minute", "range-step-too-coarse")
                .doesNotHaveDuplicates();
    }

    @Test
    void theSizeAtAnotherSpeedIsThatOfAPlantMadeForIt() {
        for (int inverters : new int[] {1, 4}) {
            PlantSimulation plant = plant().withModel(WaveletVariabilityModel.of(SQUARE, CLOUDS))
                    .withInverters(inverters);
            StorageRange range = plant.sizeStorage(sensor(), STUDY);
            SortedMap<Double, StorageSize> sizes = range.byCloudSpeed(Execution.onCallerThread(), 4);
            assertThat(range.cloudSpeed()).hasValue(10);
            assertThat(sizes).containsOnlyKeys(4.0, 10.0).containsEntry(10.0, range.size());
            TimeSeries slow = plant.withModel(WaveletVariabilityModel.of(SQUARE, CloudMotion.of(4, 250)))
                    .run(sensor())
                    .powerKw();
            assertThat(PlantSizing.need(sizes.get(sizes.firstKey())))
                    .isEqualTo(PlantSizing.need(STUDY.idealSize(slow)));
            assertThatIllegalArgumentException().isThrownBy(() -> range.byCloudSpeed(Execution.onCallerThread(), 0));
        }
    }

    @Test
    void aScheduleHasARangeButNoOneSpeed() {
        CloudSchedule winds =
                CloudSchedule.of(Map.of(sensor().start(), CLOUDS, sensor().time(3600), CloudMotion.ofSpeed(6)));
        StorageRange range = plant().withModel(CoherenceModel.of(SQUARE, winds)).sizeStorage(sensor(), STUDY);
        assertThat(range.powerHighKw()).isGreaterThan(range.size().powerKw());
        assertThat(range.cloudSpeed()).isEmpty();
        assertThat(range.byCloudSpeed()).isEmpty();
        assertThat(codes(range.notes())).containsExactly("range-meaning");
    }

    @Test
    void aShortHeapChangesNoFigure() {
        StorageRange ample = plant().sizeStorage(sensor(), STUDY);
        StorageRange tight =
                StorageRange.of(new PlantSizing(plant(), STUDY, sensor(), true), Execution.onCallerThread());
        assertThat(figures(tight.spanningCloudSpeeds(5, 20))).isEqualTo(figures(ample.spanningCloudSpeeds(5, 20)));
        assertThat(tight.byCloudSpeed()).isEqualTo(ample.byCloudSpeed());
    }
}
