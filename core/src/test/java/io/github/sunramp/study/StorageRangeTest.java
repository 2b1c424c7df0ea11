package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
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
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;

class StorageRangeTest {
    private static final PlantLayout SQUARE = PlantLayout.ofAreaHectares(80);
    private static final CloudMotion CLOUDS = CloudMotion.of(10, 250);
    private static final StorageStudy STUDY = RangeCase.WINDOW;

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

    /** Adds a share to the tallies of power under, power over, energy under and energy over. */
    private static void tally(double[] missed, StorageRange range, IdealSize real, double share) {
        missed[0] += real.powerKw() < range.powerLowKw() ? share : 0;
        missed[1] += real.powerKw() > range.powerHighKw() ? share : 0;
        missed[2] += real.energyKwh() < range.energyLowKwh() ? share : 0;
        missed[3] += real.energyKwh() > range.energyHighKwh() ? share : 0;
    }

    @Test
    void theRangeHoldsTheMeasuredNeedAndIsNarrow() {
        for (StorageStudy study : List.of(RangeCase.PER_STEP, RangeCase.WINDOW)) {
            double[] missed = new double[4];
            int large = 0;
            for (MeasuredNetwork network : MeasuredNetwork.all()) {
                PlantSimulation plant = network.plant();
                IdealSize real = network.realNeed(study);
                List<TimeSeries> inputs = network.inputs(17);
                for (TimeSeries input : inputs) {
                    StorageRange range = plant.sizeStorage(input, study);
                    assertHoldsItsSize(range);
                    tally(
                            missed,
                            range,
                            real,
                            1.0 / inputs.size() / MeasuredNetwork.all().size());
                    if (range.size().powerKw() > 0.28 * MeasuredNetwork.DC_KW) {
                        large++;
                        assertThat(range.powerHighKw() / range.powerLowKw()).isLessThanOrEqualTo(1.45);
                        assertThat(range.energyHighKwh() / range.energyLowKwh()).isLessThanOrEqualTo(2.7);
                    }
                }
            }
            assertThat(large).isGreaterThan(30);
            assertThat(1 - missed[0] - missed[1]).isBetween(0.78, 0.9);
            assertThat(1 - missed[2] - missed[3]).isBetween(0.78, 0.9);
            assertThat(missed[1]).isLessThanOrEqualTo(0.1);
            assertThat(missed[3]).isLessThanOrEqualTo(0.1);
        }
    }

    @Test
    void onADownscaledRecordTheRangeIsWiderAndHoldsTheMeasuredNeed() {
        double[] missed = new double[4];
        int count = 0;
        for (MeasuredNetwork day : MeasuredNetwork.oahu()) {
            PlantSimulation plant = day.plant();
            IdealSize real = day.realNeed(STUDY);
            for (TimeSeries input : day.inputs(4)) {
                for (int minutes : new int[] {1, 5, 15, 60}) {
                    TimeSeries made =
                            RangeCase.downscaled(input, MeasuredNetwork.OAHU, Duration.ofMinutes(minutes), count++);
                    tally(missed, plant.sizeStorage(made, STUDY), real, 1);
                }
            }
        }
        assertThat((missed[0] + missed[1]) / count).isLessThanOrEqualTo(0.25);
        assertThat((missed[2] + missed[3]) / count).isLessThanOrEqualTo(0.25);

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
}
