package io.github.sunramp.study;

import static io.github.sunramp.study.SteppedPlants.CLOUDS;
import static io.github.sunramp.study.SteppedPlants.FIELD;
import static io.github.sunramp.study.SteppedPlants.SITE;
import static io.github.sunramp.study.SteppedPlants.largestDifference;
import static io.github.sunramp.study.SteppedPlants.stepped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.Notice;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.synthesis.Downscaler;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The slow split, measured light and the loss to heat, on made-up skies. */
class ModuleLightTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Mounting TRACKER = Mounting.singleAxisTracker();
    private static final String FALLS_BACK = "measured-light-falls-back";

    /** A point whose power in kW is the irradiance on it in W/m². */
    private static final PlantSimulation POINT = onTrackers(PlantSimulation.of(SmoothingModel.none(), 3000));

    private static final PlantSimulation PLANT = onTrackers(PlantSimulation.of(FIELD, CLOUDS, 3000));

    /** Light whose parts agree: a fifth of the clear sky is diffuse, and clouds take the beam. */
    private record Sky(TimeSeries ghi, TimeSeries dni, TimeSeries dhi) {
        static Sky of(Duration step, int size) {
            TimeSeries clear = clear(step, size);
            TimeSeries dhi = clear.times(0.2);
            TimeSeries beam =
                    clear.times(clear.withValues(SteppedPlants.index(7, size))).times(0.7);
            TimeSeries dni =
                    beam.combine(NaivePlane.cosZenith(clear, SITE), (level, cos) -> cos > 0.02 ? level / cos : 0);
            return new Sky(beam.plus(dhi).withName("ghi"), dni.withName("dni"), dhi.withName("dhi"));
        }
    }

    private static PlantSimulation onTrackers(PlantSimulation plant) {
        return plant.withPowerModel(PowerModel.linear(1000)).withSite(SITE).withMounting(TRACKER);
    }

    private static TimeSeries clear(Duration step, int size) {
        return ClearSky.at(SITE).ghi(Synthetic.grid("2024-06-01T00:00:00Z", step, size));
    }

    private static TimeSeries with(TimeSeries series, int from, int to, double value) {
        double[] values = series.toArray();
        Arrays.fill(values, from, to, value);
        return series.withValues(values);
    }

    private static TimeSeries kw(PlantSimulation plant, TimeSeries ghi) {
        return plant.run(ghi).powerKw();
    }

    private static List<Notice> fallBacks(List<Notice> notices) {
        return notices.stream()
                .filter(notice -> notice.code().equals(FALLS_BACK))
                .toList();
    }

    @Test
    void aSteadySkyAndStepsOfTwentyMinutesAreSplitAsByErbs() {
        TimeSeries steady =
                NaivePlane.cosZenith(clear(MINUTE, 1440), SITE).map(cos -> cos > 0.065 ? 800 * cos : Double.NaN);
        TimeSeries coarse = Sky.of(Duration.ofMinutes(20), 720).ghi();
        TimeSeries finer = Sky.of(Duration.ofMinutes(15), 960).ghi();
        PlantSimulation erbs = POINT.withMounting(TRACKER.withErbsSplit());

        assertThat(largestDifference(kw(POINT, steady), kw(erbs, steady))).isLessThan(0.01);
        assertThat(kw(POINT, coarse)).isEqualTo(kw(erbs, coarse));
        assertThat(largestDifference(kw(POINT, finer), kw(erbs, finer))).isGreaterThan(10);
    }

    @Test
    void aShortGapLeavesTheDiffuseLightAndALongOneForgetsIt() {
        TimeSeries ghi = Sky.of(MINUTE, 1440).ghi();
        TimeSeries whole = kw(POINT, ghi);

        assertThat(kw(POINT, with(ghi, 480, 482, Double.NaN)).value(482)).isCloseTo(whole.value(482), within(5.0));
        assertThat(kw(POINT, with(ghi, 480, 900, Double.NaN)).value(900))
                .isCloseTo(TRACKER.withErbsSplit().planeOfArray(ghi, SITE).value(900), within(0.01));
    }

    @Test
    void aLoggersMarkerDoesNotBrightenTheSkyAfterIt() {
        TimeSeries ghi = clear(MINUTE, 1440);

        assertThat(TRACKER.planeOfArray(with(ghi, 480, 481, 99_999), SITE).value(481))
                .isCloseTo(TRACKER.planeOfArray(ghi, SITE).value(481), within(10.0));
    }

    @Test
    void theMountingTheBatchOneInverterAndTheStepperShareOneRule() {
        Sky sky = Sky.of(Duration.ofSeconds(10), 2 * 8640);
        TimeSeries ghi = sky.ghi()
                .withValues(Synthetic.withGaps(
                        1, with(sky.ghi(), 7000, 10_800, Double.NaN).toArray(), 1e-3, 90));
        TimeSeries air = ghi.withValues(Synthetic.noise(1, ghi.size())).times(0.03);
        TimeSeries dni = with(sky.dni(), 4000, 4500, Double.NaN);
        PlantSimulation measured = POINT.withMeasuredDni(dni).withAirTemperature(air);
        PlantSimulation large = PLANT.withMeasuredDni(dni).withAirTemperature(air);
        PlantStepper live = measured.stepper(ghi.start(), ghi.step());
        TimeSeries liveKw = ghi.withValues(ghi.stream().map(live::next).toArray());

        assertThat(largestDifference(kw(POINT, ghi), TRACKER.planeOfArray(ghi, SITE)))
                .isLessThan(0.05);
        assertThat(largestDifference(kw(POINT, ghi), stepped(POINT, ghi))).isLessThan(0.05);
        assertThat(largestDifference(kw(measured, ghi), liveKw)).isLessThan(0.05);
        assertThat(largestDifference(kw(large, ghi), kw(large.withInverters(1), ghi)))
                .isLessThan(0.05);
        assertThat(fallBacks(live.notices()))
                .hasSize(1)
                .isEqualTo(fallBacks(measured.run(ghi).notices()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void neitherCutsNorThreadsNorWindowsChangeThePower(boolean inverters) {
        // The first window ends in the third morning's daylight.
        Sky sky = Sky.of(Duration.ofMillis(800), 290_000);
        TimeSeries ghi = sky.ghi();
        PlantSimulation plant = (inverters ? PLANT.withInverters(2) : POINT)
                .withMeasuredDhi(with(sky.dhi(), 255_000, 270_000, Double.NaN))
                .withAirTemperature(ghi.map(any -> 20));
        TimeSeries.Builder fed = TimeSeries.builder(ghi.start(), ghi.step());
        Feed<TimeSeries, List<Notice>> feed = plant.feed(fed::add, Execution.on(ForkJoinPool.commonPool()));
        for (int from = 0; from < ghi.size(); from += 77_777) {
            feed.accept(ghi.slice(from, Math.min(ghi.size(), from + 77_777)));
        }
        List<Notice> notices = feed.finish();
        SimulationResult whole = plant.run(ghi);

        assertThat(fed.build()).isEqualTo(whole.powerKw());
        assertThat(fallBacks(notices)).isEqualTo(fallBacks(whole.notices()));
        assertThat(fallBacks(notices).get(0).message()).contains("missing in 15000 ");
        if (!inverters) {
            assertThat(largestDifference(whole.powerKw(), stepped(plant, ghi))).isLessThan(0.05);
        }
    }

    @Test
    void measuredLightIsUsedAsItIsAndTheBeamTakesTheFootprintsChange() {
        Sky sky = Sky.of(Duration.ofSeconds(10), 8640);
        TimeSeries smoothed = kw(PLANT.withMounting(Mounting.horizontal()), sky.ghi());
        TimeSeries expected = NaivePlane.of(smoothed, sky.dhi(), SITE, TRACKER);

        for (PlantSimulation plant : List.of(
                PLANT.withMeasuredDni(sky.dni()),
                PLANT.withMeasuredDhi(sky.dhi().times(0.001).withUnit("kW/m2")),
                PLANT.withMeasuredDni(sky.dni()).withMeasuredDhi(sky.dhi()))) {
            SimulationResult result = plant.run(sky.ghi());

            assertThat(largestDifference(result.powerKw(), expected)).isLessThan(0.05);
            assertThat(fallBacks(result.notices())).isEmpty();
        }
    }

    @Test
    void missingLightAndAFailedSunTrackerFallBackToTheSplit() {
        TimeSeries ghi = clear(MINUTE, 1440);
        TimeSeries dhi = ghi.times(0.2);
        TimeSeries dni = ghi.times(0.8).dividedBy(NaivePlane.cosZenith(ghi, SITE));
        TimeSeries unshaded = with(dhi, 480, 540, 0).combine(ghi, (part, all) -> part == 0 ? all : part);

        for (Mounting mounting : List.of(TRACKER, TRACKER.withErbsSplit())) {
            PlantSimulation plain = POINT.withMounting(mounting);
            for (PlantSimulation plant : List.of(
                    plain.withMeasuredDni(with(dni, 480, 540, Double.NaN)),
                    plain.withMeasuredDni(with(dni, 480, 540, 0)),
                    plain.withMeasuredDni(with(dni, 480, 540, 1300)),
                    plain.withMeasuredDhi(with(dhi, 480, 540, 0)),
                    plain.withMeasuredDhi(unshaded),
                    plain.withMeasuredDni(with(dni, 480, 540, 0)).withMeasuredDhi(unshaded),
                    plain.withMeasuredDni(with(dni, 480, 540, 400)).withMeasuredDhi(dhi))) {
                SimulationResult result = plant.run(ghi);
                TimeSeries change = result.powerKw().minus(kw(plain, ghi)).map(Math::abs);

                assertThat(change.slice(480, 540).max()).isZero();
                assertThat(Math.min(change.value(479), change.value(540))).isGreaterThan(1);
                assertThat(fallBacks(result.notices()).get(0).message()).contains(" 60 ", "2024-06-01T08:00");
            }
        }
    }

    @Test
    void aLostSunTrackerIsNotBelievedAgainInShadows() {
        double[] sky = clear(MINUTE, 1440).toArray();
        Arrays.setAll(sky, i -> sky[i] * (i > 480 && (i % 10 >= 5 || i > 600) ? 0.6 : 1.15));
        TimeSeries ghi = clear(MINUTE, 1440).withValues(sky);
        TimeSeries dead = ghi.map(any -> 1);

        for (PlantSimulation plant : List.of(POINT.withMeasuredDni(dead), POINT.withMeasuredDhi(ghi))) {
            TimeSeries power = kw(plant, ghi);
            TimeSeries change = power.minus(kw(POINT, ghi)).map(Math::abs);

            // The last bright sample is number 600, and the doubt lasts three hours.
            assertThat(change.slice(480, 780).max()).isZero();
            assertThat(change.value(780)).isGreaterThan(1);
            assertThat(largestDifference(power, stepped(plant, ghi))).isLessThan(0.05);
        }
    }

    @Test
    void lightThatIsNamedAsAnotherKindIsRefused() {
        TimeSeries light = clear(MINUTE, 10);

        for (String name :
                List.of("DHI", "BHI", "fdir", "Diffuse [W/m2]", "Direct Horizontal", "direct_radiation (W/m²)")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> POINT.withMeasuredDni(light.withName(name)))
                    .withMessageContaining(name + "\" is given as the direct normal");
        }
        for (String name : List.of("dni_avg", "BNI", "Direct Normal [W/m^2]")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> POINT.withMeasuredDhi(light.withName(name)))
                    .withMessageContaining(name + "\" is given as the diffuse horizontal");
        }
        assertThat(POINT.withMeasuredDni(light.withName("DNI from DHI"))
                        .withMeasuredDhi(light.withName("Diffuse (beam shaded)"))
                        .run(light)
                        .powerKw()
                        .size())
                .isEqualTo(10);
    }

    @Test
    void atSecondsAFallBackPutsNoStepIntoThePower() {
        TimeSeries ghi = clear(Duration.ofSeconds(1), 36_000).slice(25_200, 32_400);
        TimeSeries dhi = with(with(ghi.times(0.6), 3000, 3001, Double.NaN), 4000, 5000, Double.NaN);
        TimeSeries power = kw(PLANT.withMeasuredDhi(dhi), ghi);
        double change = power.value(4060) - power.value(3999);

        assertThat(change).isGreaterThan(100);
        assertThat(RampStatistics.of(power, ghi.step()).quantile(1)).isLessThan(change / 40);
    }

    @ParameterizedTest
    @EnumSource(Stamp.class)
    void aDownscaledRecordTakesTheMeasurementsOfItsCoarseGrid(Stamp stamp) {
        Sky sky = Sky.of(MINUTE, 2880);
        Duration half = Duration.ofMinutes(stamp == Stamp.INSTANT ? 30 : stamp == Stamp.INTERVAL_END ? 60 : 0);
        List<TimeSeries> hours = List.of(sky.ghi(), sky.dni(), sky.dhi()).stream()
                .map(series -> series.withStamp(Stamp.INTERVAL_START).blockMeans(Duration.ofHours(1)))
                .map(means -> TimeSeries.of(means.start().plus(half), means.step(), means.toArray())
                        .withStamp(stamp))
                .toList();
        TimeSeries ghi = Downscaler.of(SITE, MINUTE).run(hours.get(0)).series();
        TimeSeries expected = NaivePlane.of(ghi, ClearSky.at(SITE).ghi(ghi).times(0.2), SITE, TRACKER);
        double bySplit = kw(POINT, ghi).minus(expected).map(Math::abs).mean();

        for (PlantSimulation plant :
                List.of(POINT.withMeasuredDni(hours.get(1)), POINT.withMeasuredDhi(hours.get(2)))) {
            SimulationResult result = plant.run(ghi);

            assertThat(result.powerKw().minus(expected).map(Math::abs).mean()).isLessThan(0.2 * bySplit);
            assertThat(fallBacks(result.notices())).isEmpty();
        }
        assertThat(kw(POINT.withAirTemperature(hours.get(0).map(any -> 30)), ghi)
                        .sum())
                .isCloseTo(kw(POINT.withAirTemperature(ghi.map(any -> 30)), ghi).sum(), within(1e-6));
    }

    @Test
    void anotherGridOrUnitIsRefused() {
        Sky sky = Sky.of(MINUTE, 1440);
        TimeSeries dni = sky.dni();

        for (TimeSeries other : List.of(
                dni.slice(0, 1000),
                dni.slice(1, 1440),
                dni.withStamp(Stamp.INTERVAL_END),
                dni.blockMeans(Duration.ofMinutes(10)),
                TimeSeries.of(dni.start().minusSeconds(30), MINUTE, new double[2000]))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> POINT.withMeasuredDni(other).run(sky.ghi()))
                    .withMessageContaining("the DNI [")
                    .withMessageContaining("same grid");
        }
        for (String unit : List.of("kW", "Wh/m2", "°C", "%", "lux")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> POINT.withMeasuredDhi(sky.dhi().withUnit(unit)))
                    .withMessageContaining(unit + "\", which is no irradiance");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> POINT.withAirTemperature(dni.map(any -> 290)))
                .withMessageContaining("Celsius is 290");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> POINT.withAirTemperature(dni.map(any -> 50).withUnit("°F")))
                .withMessageContaining("°F");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> POINT.withAirTemperature(dni.map(any -> 20), -0.37))
                .withMessageContaining("-0.37");
        assertThat(POINT.withSensorInPlane().withMeasuredDni(dni).run(sky.ghi()).notices())
                .extracting(Notice::code)
                .contains("measured-light-unused");
    }

    @Test
    void aFeedAndAStepperRefuseSamplesPastTheMeasurements() {
        Sky sky = Sky.of(MINUTE, 1440);
        PlantSimulation plant = POINT.withMeasuredDni(sky.dni().slice(0, 1));
        Feed<TimeSeries, List<Notice>> feed = plant.feed(power -> {});
        feed.accept(sky.ghi());
        PlantStepper live = plant.stepper(sky.ghi().start(), MINUTE);
        live.next(0);

        assertThatIllegalArgumentException().isThrownBy(feed::finish).withMessageContaining("does not cover");
        assertThatIllegalArgumentException().isThrownBy(() -> live.next(0)).withMessageContaining("does not cover");
    }

    @Test
    void modulesLosePowerAsTheyWarmButTooSlowlyToSoftenARamp() {
        TimeSeries light = Synthetic.seconds(14_400, i -> i < 7200 ? 1000 : 200);
        PlantSimulation level = PlantSimulation.of(SmoothingModel.none(), 1000);
        SimulationResult result = level.withAirTemperature(with(light.map(any -> 35), 0, 100, Double.NaN))
                .run(light);
        TimeSeries kw = result.powerKw();
        // By pvlib's temperature.sapm_cell(1000, 35, 1, -3.56, -0.075, 3), and the same at 200 W/m².
        double hot = 1 - 0.0037 * (64.384 - 25);
        double cool = 1 - 0.0037 * (40.877 - 25);

        assertThat(kw.value(7199)).isCloseTo(1000 * hot, within(0.01));
        assertThat(kw.value(7200)).isCloseTo(200 * hot, within(0.1));
        assertThat(kw.value(7199 + 420)).isCloseTo(200 * (cool + (hot - cool) / Math.E), within(0.01));
        assertThat(kw.value(14_399)).isCloseTo(200 * cool, within(0.01));
        assertThat(result.notices()).extracting(Notice::code).contains("temperature-gaps");
    }
}
