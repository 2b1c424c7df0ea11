package io.github.sunramp.study;

import static io.github.sunramp.study.SteppedPlants.CLOUDS;
import static io.github.sunramp.study.SteppedPlants.DAWN;
import static io.github.sunramp.study.SteppedPlants.FIELD;
import static io.github.sunramp.study.SteppedPlants.ROOFS;
import static io.github.sunramp.study.SteppedPlants.SCHEDULE;
import static io.github.sunramp.study.SteppedPlants.SECOND;
import static io.github.sunramp.study.SteppedPlants.SITE;
import static io.github.sunramp.study.SteppedPlants.broken;
import static io.github.sunramp.study.SteppedPlants.largestDifference;
import static io.github.sunramp.study.SteppedPlants.stepped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.MarcosFilter;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.smoothing.TimeAverage;
import io.github.sunramp.solar.ClearSky;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** A user's own smoothing model, wherever ours work. */
class UserModelsTest {
    private static final TimeSeries GHI = broken(1, 36_000);
    private static final StorageStudy STUDY = StorageStudy.of(RampLimit.ofPercentPerMinute(10, 1000));

    /** The time average as a user would write it, so that ours gives the right values. */
    private static SmoothingModel crossingMean(PlantLayout layout, CloudMotion clouds) {
        long seconds = Math.max(1, Math.round(100 * Math.sqrt(layout.areaHectares()) / clouds.speed()));
        return sensor -> sensor.movingMean(Duration.ofSeconds(seconds));
    }

    @Test
    void oneFactoryServesASimulationItsInvertersAScheduleAFeedAndAStepper() {
        for (CloudSchedule clouds : List.of(CloudSchedule.ofConstant(CLOUDS), SCHEDULE)) {
            for (UnaryOperator<PlantSimulation> set : List.<UnaryOperator<PlantSimulation>>of(
                    plant -> plant, plant -> plant.withSite(SITE).withInverters(4))) {
                PlantSimulation ours = set.apply(PlantSimulation.of(TimeAverage.of(FIELD, clouds), 1000));
                PlantSimulation theirs = set.apply(PlantSimulation.of(FIELD, clouds, 1000))
                        .withModelFactory(UserModelsTest::crossingMean);
                SimulationResult result = theirs.run(GHI);
                assertThat(largestDifference(result.powerKw(), ours.run(GHI).powerKw()))
                        .isLessThan(1e-6);
                assertThat(result.notices()).isEmpty();
                assertThat(largestDifference(stepped(theirs, GHI), stepped(ours, GHI)))
                        .isLessThan(1e-6);

                TimeSeries.Builder fed = TimeSeries.builder(GHI.start(), SECOND);
                Feed<TimeSeries, List<Notice>> feed = theirs.feed(fed::add);
                feed.accept(GHI.slice(0, 5000));
                feed.accept(GHI.slice(5000, GHI.size()));
                assertThat(feed.finish()).isEmpty();
                assertThat(fed.build()).isEqualTo(result.powerKw());
            }
        }
    }

    @Test
    void oneFactoryServesCloudSpeedsTheRangeAndTheComparison() {
        PlantSimulation ours = PlantSimulation.of(TimeAverage.of(FIELD, CLOUDS), 1000);
        PlantSimulation theirs = PlantSimulation.of(FIELD, CLOUDS, 1000).withModelFactory(UserModelsTest::crossingMean);
        TimeSeries atFive = PlantSimulation.of(TimeAverage.of(FIELD, CloudMotion.ofSpeed(5)), 1000)
                .run(GHI)
                .powerKw();
        for (PlantSimulation plant : List.of(ours, theirs)) {
            assertThat(largestDifference(
                            plant.runByCloudSpeed(GHI, 5, 20).get(5.0).powerKw(), atFive))
                    .isLessThan(1e-6);
        }

        StorageRange range = theirs.sizeStorage(GHI, STUDY);
        StorageRange expected = ours.sizeStorage(GHI, STUDY);
        assertThat(range.warnings()).isEqualTo(expected.warnings());
        assertThat(range.powerHighKw()).isCloseTo(expected.powerHighKw(), within(1e-6));
        assertThat(range.byCloudSpeed().get(5.0).powerKw())
                .isCloseTo(STUDY.idealSize(atFive).powerKw(), within(1e-6));

        ComparisonResult comparison = ModelComparison.ofPlant(GHI, atFive, FIELD)
                .withModel("theirs", UserModelsTest::crossingMean, CloudMotion.ofSpeed(5))
                .run();
        assertThat(comparison.score("theirs")).isCloseTo(0, within(1e-6));
    }

    @Test
    void aFactoryMayMakeOurModels() {
        PlantSimulation made =
                PlantSimulation.of(FIELD, SCHEDULE, 1000).withInverters(3).withModelFactory(CoherenceModel::of);
        // The two run in stretches of different lengths, which changes the rounding.
        assertThat(largestDifference(
                        made.run(GHI).powerKw(),
                        PlantSimulation.of(FIELD, SCHEDULE, 1000)
                                .withInverters(3)
                                .run(GHI)
                                .powerKw()))
                .isLessThan(1e-9);
    }

    @Test
    void aModelThatBlanksFillsOrRescalesIsNamedInAWarning() {
        TimeSeries holed = GHI.map(value -> value > 800 ? Double.NaN : value);
        Map<String, SmoothingModel> faulty = Map.of(
                "model-blanks-samples", named(sensor -> sensor.map(value -> value > 0.9 ? Double.NaN : value)),
                "model-fills-gaps", named(sensor -> sensor.fillGaps(10_000)),
                "model-shifts-mean", named(sensor -> sensor.times(0.5)));
        faulty.forEach((code, model) -> {
            for (List<Notice> notices : List.of(
                    PlantSimulation.of(model, 1000).run(holed).notices(),
                    PlantSimulation.of(model, 1000).withSite(SITE).run(holed).notices(),
                    model.onClearSkyIndex(ClearSky.at(SITE)).notices(holed))) {
                assertThat(notices)
                        .filteredOn(notice -> notice.code().equals(code))
                        .singleElement()
                        .asString()
                        .contains("\"my model\"");
            }
        });
        ComparisonResult comparison = ModelComparison.ofPlant(GHI, GHI.movingMean(Duration.ofMinutes(1)), FIELD)
                .withModel("patchy", layout -> sensor -> sensor.map(value -> value > 800 ? Double.NaN : value))
                .run();
        assertThat(comparison.warnings())
                .anyMatch(text -> text.contains("\"patchy\" left " + holed.missingCount() + " of 36000"));
    }

    @Test
    void nullAnotherGridOrABlankBlockIsRefusedWithTheModelsName() {
        PlantSimulation field = PlantSimulation.of(FIELD, CLOUDS, 1000);
        for (SmoothingModel model : List.of(named(sensor -> null), named(sensor -> sensor.slice(1, sensor.size())))) {
            for (Runnable use : List.<Runnable>of(
                    () -> PlantSimulation.of(model, 1000).run(GHI),
                    () -> PlantSimulation.of(model, 1000).stepper(DAWN, SECOND),
                    () -> model.onClearSkyIndex(ClearSky.at(SITE)).smooth(GHI),
                    () -> field.withModelFactory((layout, clouds) -> model)
                            .withInverters(2)
                            .run(GHI),
                    () -> ModelComparison.ofPlant(GHI, GHI, FIELD)
                            .withModel("my model", layout -> model)
                            .run())) {
                assertThatIllegalArgumentException().isThrownBy(use::run).withMessageContaining("\"my model\"");
            }
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> field.withModelFactory((layout, clouds) -> sensor -> sensor.map(value -> Double.NaN))
                        .withInverters(2)
                        .run(GHI))
                .withMessageContaining("a lambda in UserModelsTest");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> field.withModelFactory((layout, clouds) -> null))
                .withMessageContaining("factory");
        assertThatThrownBy(() ->
                        PlantSimulation.of(MarcosFilter.of(FIELD), 1000).withModelFactory(UserModelsTest::crossingMean))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("layout");
    }

    @Test
    void aModelThatIsNoLinearFilterHasNoStepper() {
        for (SmoothingModel odd : List.of(
                named(sensor -> sensor.movingMean(Duration.ofSeconds(9)).map(value -> Math.min(1, value))),
                named(sensor -> sensor.map(value -> Math.min(1000, value))),
                named(sensor -> sensor.movingMean(
                        Duration.ofSeconds(sensor.start().getEpochSecond() % 86_400 < 43_200 ? 9 : 99))))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> PlantSimulation.of(odd, 1000).stepper(DAWN, SECOND))
                    .withMessageContainingAll("my model", "linear");
        }
    }

    @Test
    void aFactoryMayMakeAnotherKindOfModelForEachMotion() {
        CloudSchedule clouds = CloudSchedule.of(Map.of(DAWN, CloudMotion.ofSpeed(3), DAWN.plusSeconds(60), CLOUDS));
        TimeSeries late = GHI.slice(20_000, 30_000);
        for (List<SmoothingModel> pair : List.of(
                List.of(MarcosFilter.of(FIELD), CoherenceModel.of(FIELD, CLOUDS)),
                List.of(CoherenceModel.of(FIELD, CLOUDS), MarcosFilter.of(FIELD)),
                List.of(SmoothingModel.none(), TimeAverage.of(FIELD, CLOUDS)))) {
            PlantSimulation mixed = PlantSimulation.of(FIELD, clouds, 1000)
                    .withModelFactory((layout, motion) -> pair.get(motion.speed() < 5 ? 0 : 1));
            assertThat(largestDifference(stepped(mixed, late), stepped(PlantSimulation.of(pair.get(1), 1000), late)))
                    .isLessThan(0.01);

            PlantSimulation other = mixed.withModelFactory((layout, motion) -> pair.get(0));
            byte[] saved = mixed.stepper(DAWN, SECOND).state();
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> other.stepper(DAWN, SECOND).restore(saved))
                    .withMessageContaining("the model");
        }
    }

    @Test
    void roofsWithNoWeightsAreWarnedOf() {
        PlantLayout bare = PlantLayout.ofMeters(ROOFS.east(), ROOFS.north());
        assertThat(PlantSimulation.ofRooftops(bare, CLOUDS).withSeed(2).run(GHI).notices())
                .extracting(Notice::code)
                .containsExactly("roofs-have-no-ratings");
        assertThat(PlantSimulation.ofRooftops(ROOFS, CLOUDS).run(GHI).notices()).isEmpty();
    }

    private static SmoothingModel named(UnaryOperator<TimeSeries> smoothing) {
        return new SmoothingModel() {
            @Override
            public TimeSeries smooth(TimeSeries sensor) {
                return smoothing.apply(sensor);
            }

            @Override
            public String toString() {
                return "my model";
            }
        };
    }
}
