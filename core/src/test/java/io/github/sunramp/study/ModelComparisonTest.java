package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.Notice;
import io.github.sunramp.metrics.RampErrors;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.MarcosFilter;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.testkit.PlainCsv;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;

class ModelComparisonTest {
    private static final PlantLayout LAYOUT = PlantLayout.ofAreaHectares(25);
    private static final CloudMotion CLOUDS = CloudMotion.ofSpeed(10);
    private static final TimeSeries SENSOR =
            Synthetic.seconds(Synthetic.noise(1, 7200)).movingMean(Duration.ofSeconds(5));

    @Test
    void reproducesTheScorecardAndTheCoherenceModelBeatsTheWvm() {
        PlainCsv card = SharedData.csv("reference/scorecard.csv");
        Map<String, Double> totals = new HashMap<>();
        for (int row = 0; row < card.rowCount(); row++) {
            String file = card.text(row, "file");
            double speed = card.number(row, "speed_m_s");
            ComparisonResult result = ModelComparison.ofNetwork(
                            SharedData.csv("data/networks/" + file).table(),
                            SharedData.layout(file.substring(0, file.indexOf('/'))))
                    .withStandardModels(CloudMotion.of(speed, card.number(row, "toward_deg")))
                    .withModel(
                            "coherence_no_direction", layout -> CoherenceModel.of(layout, CloudMotion.ofSpeed(speed)))
                    .run();
            for (String model : result.models()) {
                assertThat(result.score(model))
                        .as("%s on %s", model, file)
                        .isCloseTo(card.number(row, model.replace('-', '_')), within(0.005));
                totals.merge(model, result.score(model), Double::sum);
            }
        }
        assertThat(card.rowCount()).isEqualTo(8);
        assertThat(List.of(totals.get("coherence"), totals.get("coherence_no_direction")))
                .allMatch(total -> total <= 0.70 * totals.get("wvm"));
    }

    @Test
    void theModelThatMadeThePlantWins() {
        TimeSeries measured = MarcosFilter.of(LAYOUT).smooth(SENSOR).times(6);
        ModelComparison comparison =
                ModelComparison.ofPlant(SENSOR, measured, LAYOUT).withStandardModels(CLOUDS);
        assertThat(comparison.run().notices()).extracting(Notice::code).containsExactly("model-mean-differs");
        ComparisonResult result = comparison
                .withConversion(PowerModel.linear(6000)::dcPowerKw)
                .withCapacity(6000)
                .run();
        Duration ten = Duration.ofSeconds(10);
        assertThat(result.warnings()).isEmpty();
        assertThat(result.score("marcos")).isCloseTo(0, within(1e-9));
        assertThat(List.of(result.best(), result.best(ten), result.best(ten, RampErrors.Metric.LARGEST_DOWN)))
                .containsOnly("marcos");
        assertThat(result.error("none", ten, RampErrors.Metric.LARGEST_DOWN))
                .isCloseTo(
                        RampStatistics.of(SENSOR.times(6), ten).largestDown()
                                - RampStatistics.of(measured, ten).largestDown(),
                        within(1e-6));
    }

    @Test
    void onlyTheDailyWindowIsJudged() {
        TimeSeries measured = Synthetic.seconds(7200, i -> SENSOR.value(i) * (i < 3600 ? 1 : 2));
        ModelComparison comparison =
                ModelComparison.ofPlant(SENSOR, measured, LAYOUT).withModel("none", layout -> SmoothingModel.none());
        ZoneOffset zone = ZoneOffset.ofHours(9);
        assertThat(comparison
                        .withDailyWindow(LocalTime.of(22, 0), LocalTime.of(10, 0), zone)
                        .run()
                        .score("none"))
                .isZero();
        assertThat(comparison
                        .withDailyWindow(LocalTime.of(10, 0), LocalTime.of(15, 0), zone)
                        .run()
                        .score("none"))
                .isCloseTo(Math.log(2), within(1e-9));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> comparison
                        .withDailyWindow(LocalTime.of(1, 0), LocalTime.of(2, 0), zone)
                        .run())
                .withMessageContaining("hours compared");
    }

    @Test
    void aLoneSensorErrsMoreAsThePlantGrows() {
        ModelComparison comparison = ModelComparison.ofNetwork(
                        SharedData.csv("data/networks/plant-20mw/hour-a.csv").table(), SharedData.layout("plant-20mw"))
                .withModel("none", layout -> SmoothingModel.none())
                .withTimescales(List.of(Duration.ofMinutes(1)));
        SortedMap<Integer, ComparisonResult> bySize = comparison.runBySize(10, 60, 221);
        assertThat(bySize.values().stream().map(result -> result.score("none")).toList())
                .isSorted()
                .endsWith(comparison.run().score("none"));
        assertThat(bySize.get(10).layout().areaHectares())
                .isLessThan(bySize.get(221).layout().areaHectares() / 10);
    }

    @Test
    void gappyAndStuckColumnsAreReported() {
        TimeSeriesTable network = TimeSeriesTable.of("a", SENSOR)
                .withColumn("b", SENSOR.map(value -> 500))
                .withColumn("c", SENSOR.map(value -> value > 800 ? Double.NaN : value));
        ComparisonResult result = ModelComparison.ofNetwork(
                        network, PlantLayout.ofMeters(new double[] {0, 9, 0}, new double[] {0, 0, 9}))
                .withModel("none", layout -> SmoothingModel.none())
                .run();
        assertThat(result.layout().ids()).containsExactly("a", "b");
        assertThat(result.score("none")).isCloseTo(Math.log(2), within(1e-9));
        assertThat(result.notices())
                .extracting(Notice::code)
                .contains("gappy-columns-left-out", "stuck-columns-in-mean");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> result.score("wvm"))
                .withMessageContaining("one of none");
    }

    @Test
    void aStuckColumnAStraightLineAndAMarkerAreLeftOutOfTheMean() {
        PlantLayout grid = CloudField.grid(3, 90);
        TimeSeriesTable sound = CloudField.patches(CloudMotion.of(10, 70), 1).over(grid, 1200, 1, 2);
        TimeSeriesTable broken = sound.withColumn("s0", Synthetic.seconds(1200, i -> i == 5 ? 600 : 500))
                .withColumn("s1", Synthetic.seconds(1200, i -> Math.rint(1000 + 2.7 * i) / 10))
                .withColumn(
                        "s2",
                        Synthetic.seconds(
                                1200, i -> i == 600 ? 65535 : sound.column(2).value(i)));
        ComparisonResult result = ModelComparison.ofNetwork(broken, grid)
                .withModel("marcos", MarcosFilter::of)
                .run();
        assertThat(result.score("marcos"))
                .isEqualTo(ModelComparison.ofNetwork(sound.select(sound.names().subList(3, 9)), grid)
                        .withModel("marcos", MarcosFilter::of)
                        .run()
                        .score("marcos"));
        assertThat(result.notices()).extracting(Notice::code).contains("faulty-columns-left-out", "marker-samples");

        TimeSeriesTable allMarked =
                sound.map(column -> Synthetic.seconds(1200, i -> i == 600 ? 65535 : column.value(i)));
        assertThat(ModelComparison.ofNetwork(allMarked, grid)
                        .withStandardModels(CLOUDS)
                        .run()
                        .notices())
                .extracting(Notice::code)
                .containsOnlyOnce("marker-samples");
    }

    @Test
    void aFaultIsToldOnceAndDoesNotHideAModelsOwnWarning() {
        TimeSeries measured = Synthetic.seconds(SENSOR.size(), i -> i == 600 ? 65_535 : SENSOR.value(i) + 500);
        PlantLayout vast = PlantLayout.ofAreaHectares(5000);
        List<String> warnings = ModelComparison.ofPlant(SENSOR.map(value -> value + 500), measured, vast)
                .withModel("marcos", MarcosFilter::of)
                .run()
                .warnings();
        assertThat(warnings).filteredOn(text -> text.contains("65535")).hasSize(1);
        assertThat(warnings).containsAll(MarcosFilter.of(vast).warnings());
        assertThat(MarcosFilter.of(vast).warnings()).isNotEmpty();
    }

    @Test
    void aStraightLineIsNeitherASensorNorAMeasurement() {
        TimeSeries line = Synthetic.seconds(7200, i -> i == 99 ? 9999 : 100 + 0.1 * i);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ModelComparison.ofPlant(line, SENSOR, LAYOUT))
                .matches(e -> Notice.from(e).orElseThrow().code().equals("sensor-never-varies"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ModelComparison.ofPlant(SENSOR, line, LAYOUT)
                        .withStandardModels(CLOUDS)
                        .run())
                .matches(e -> Notice.from(e).orElseThrow().code().equals("measurement-never-varies"));
    }
}
