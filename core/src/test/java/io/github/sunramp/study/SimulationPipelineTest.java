package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.Notice;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.smoothing.WaveletVariabilityModel;
import io.github.sunramp.smoothing.internal.index.NightLevel;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.IndexFloor;
import io.github.sunramp.solar.internal.SunTrack;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Stations;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pipeline over blocks against the plain chain that works everything out for each sample. */
class SimulationPipelineTest {
    private static final double RATING = 1000;
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final Site SITE = Site.of(37.68, -121.70, 200);
    private static final SmoothingModel MODEL =
            CoherenceModel.of(PlantLayout.ofAreaHectares(400), CloudMotion.ofSpeed(5));
    private static final PlantSimulation TRACKERS =
            PlantSimulation.of(MODEL, RATING).withSite(SITE).withMounting(Mounting.singleAxisTracker());

    private static TimeSeries cloudy(Site site, String start, Duration step, int size, long seed) {
        TimeSeries clear = ClearSky.at(site).ghi(Synthetic.grid(start, step, size));
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = clear.toArray();
        double target = 1;
        double index = 1;
        for (int i = 0; i < size; i++) {
            target = random.nextInt(40) == 0 ? random.nextDouble(0.25, 1.15) : target;
            index += 0.2 * (target - index);
            values[i] *= index;
        }
        return clear.withValues(values);
    }

    /** The naive twin: SPA's sun, the clear sky and the plane for each sample, at night too. */
    private static TimeSeries sampleBySample(TimeSeries ghi, Site site, Mounting mounting) {
        TimeSeries clear = ClearSky.at(site).ghi(ghi);
        double first = Grids.epochSeconds(ghi.start());
        double step = Grids.seconds(ghi.step());
        NightLevel night = new NightLevel(ghi, time -> clear.value((int) Math.round((time - first) / step)));
        double[] values = new double[ghi.size()];
        Arrays.setAll(values, i -> {
            double lift = IndexFloor.lift(clear.value(i));
            return (ghi.value(i) + night.at(i) * lift) / (clear.value(i) + lift);
        });
        TimeSeries index = MODEL.smooth(ghi.withValues(values));
        SunTrack sun = new SunTrack(site);
        double dark = Math.sin(Math.toRadians(-6));
        double dim = Math.sin(Math.toRadians(-2));
        Arrays.setAll(values, i -> {
            double lift = IndexFloor.lift(clear.value(i));
            double fade = (sun.moveTo(first + i * step).cosZenith() - dark) / (dim - dark);
            return (index.value(i) * (clear.value(i) + lift) - night.at(i) * lift) * Math.max(0, Math.min(1, fade));
        });
        TimeSeries smoothed = ghi.withValues(values);
        TimeSeries plane = mounting.equals(mounting.withErbsSplit())
                ? mounting.planeOfArray(smoothed, site)
                : NaivePlane.of(smoothed, NaivePlane.slowDiffuse(ghi, site), site, mounting);
        return (mounting.isHorizontal() ? smoothed : plane)
                .map(value -> Math.max(0, Math.min(RATING, value * RATING / 1000)));
    }

    private static double largestSize(TimeSeries series) {
        return series.map(Math::abs).max();
    }

    @ParameterizedTest
    @CsvSource({
        "37.68, 2014-05-18T00:00:00Z, 1000, tracker",
        "37.68, 2014-05-18T00:00:00Z, 1000, erbs",
        "0.5, 2024-03-20T07:13:07Z, 1000, tracker",
        "69, 2024-06-20T00:00:00Z, 2000, tracker",
        "-60, 2024-06-20T00:00:00Z, 1000, fixed",
        "56, 2023-12-31T11:00:00Z, 10000, level",
        "21, 2024-09-01T05:00:00Z, 100, tracker",
        "45, 2024-02-01T00:00:00Z, 60000, tracker"
    })
    void powerIsWithinATenThousandthOfTheRatingOfTheNaiveTwin(double latitude, String start, int millis, String kind) {
        Site site = Site.of(latitude, 0, 100);
        Mounting mounting = switch (kind) {
            case "tracker" -> Mounting.singleAxisTracker();
            case "erbs" -> Mounting.singleAxisTracker().withErbsSplit();
            case "fixed" -> Mounting.fixed(40, 20);
            default -> Mounting.horizontal();
        };
        TimeSeries whole = cloudy(site, start, Duration.ofMillis(millis), 150_000, millis);
        TimeSeries ghi = whole.withValues(Synthetic.withGaps(1, whole.toArray(), 1e-4, 9));
        TimeSeries fast = PlantSimulation.of(MODEL, RATING)
                .withSite(site)
                .withMounting(mounting)
                .run(ghi)
                .powerKw();
        TimeSeries difference = fast.minus(sampleBySample(ghi, site, mounting));

        assertThat(fast.max()).isGreaterThan(50);
        assertThat(difference.missingCount()).isEqualTo(fast.missingCount()).isEqualTo(ghi.missingCount());
        assertThat(largestSize(difference)).isLessThan(1e-4 * RATING);
    }

    @Test
    void interpolationAddsNoRampOfItsOwn() {
        TimeSeries haze = ClearSky.at(SITE)
                .ghi(Synthetic.grid("2014-05-18T08:00:00Z", SECOND, 86_400))
                .times(0.9);
        TimeSeries difference =
                TRACKERS.run(haze).powerKw().minus(sampleBySample(haze, SITE, Mounting.singleAxisTracker()));
        assertThat(RampStatistics.of(difference, SECOND).quantile(1)).isLessThan(1e-5 * RATING);
    }

    @Property(seed = "1", tries = 25, shrinking = ShrinkingMode.OFF)
    void aRecordCutAnywhereGivesThePowerOfOnePiece(@ForAll long seed) {
        TimeSeries sound = cloudy(SITE, "2014-05-18T19:00:00Z", SECOND, 600_000, seed);
        TimeSeries ghi = sound.withValues(Synthetic.withGaps(seed, sound.toArray(), 1e-4, 9));
        SplittableRandom random = new SplittableRandom(seed);
        TimeSeries.Builder power = TimeSeries.builder(ghi.start(), SECOND);
        Feed<TimeSeries, List<Notice>> feed = TRACKERS.feed(power::add);
        for (int from = 0, to; from < ghi.size(); from = to) {
            to = Math.min(ghi.size(), from + 1 + random.nextInt(random.nextBoolean() ? 5 : 90_000));
            feed.accept(ghi.slice(from, to));
        }
        int beforeTheEnd = power.size();
        List<Notice> notices = feed.finish();
        SimulationResult whole = TRACKERS.run(ghi);

        assertThat(beforeTheEnd).isPositive();
        assertThat(power.build()).isEqualTo(whole.powerKw());
        assertThat(notices).isEqualTo(whole.notices());
    }

    @Test
    void oahuCutInDaylightHasNoJumpAtTheJoin() {
        TimeSeries ghi = SharedData.csv("data/networks/oahu/2010-03-24.csv").series("DH3");
        PlantSimulation plant = PlantSimulation.of(MODEL, 20_000).withSite(Stations.OAHU);
        TimeSeries.Builder power = TimeSeries.builder(ghi.start(), ghi.step());
        Feed<TimeSeries, List<Notice>> feed = plant.feed(power::add);
        feed.accept(ghi.slice(0, ghi.size() / 2));
        feed.accept(ghi.slice(ghi.size() / 2, ghi.size()));
        assertThat(feed.finish()).isEmpty();
        assertThat(power.build()).isEqualTo(plant.run(ghi).powerKw());
    }

    @Test
    void aModelFedInPiecesGivesWhatItGivesWhole() {
        TimeSeries ghi = cloudy(SITE, "2014-05-18T19:00:00Z", SECOND, 400_000, 3);
        SmoothingModel own = sensor -> sensor.movingMean(Duration.ofMinutes(1));
        SmoothingModel wavelet = WaveletVariabilityModel.of(PlantLayout.ofAreaHectares(9), CloudMotion.ofSpeed(9));
        for (SmoothingModel model : List.of(own, wavelet, wavelet.onClearSkyIndex(ClearSky.at(SITE)))) {
            TimeSeries.Builder smoothed = TimeSeries.builder(ghi.start(), SECOND);
            Feed<TimeSeries, List<Notice>> feed = model.feed(smoothed::add);
            IntStream.range(0, 40).forEach(piece -> feed.accept(ghi.slice(piece * 10_000, (piece + 1) * 10_000)));
            feed.finish();
            assertThat(smoothed.build()).isEqualTo(model.smooth(ghi));
        }
    }

    @Test
    void aPieceOutOfOrderIsRefused() {
        TimeSeries ghi = Synthetic.seconds(100, i -> i);
        Feed<TimeSeries, List<Notice>> feed = TRACKERS.feed(power -> {});
        feed.accept(ghi.slice(0, 50));
        assertThatIllegalArgumentException().isThrownBy(() -> feed.accept(ghi.slice(51, 100)));
    }

    @ParameterizedTest
    @CsvSource({"56, 0.15", "56, 1.2", "0, 0.15", "64, 0.5"})
    void theNightDoesNotLeakIntoAnEvenlyCloudedDay(double latitude, double share) {
        ClearSky sky = ClearSky.at(Site.of(latitude, 0, 0));
        TimeSeries ghi = sky.ghi(Synthetic.grid("2023-12-10T00:00:00Z", Duration.ofSeconds(5), 51_840))
                .times(share);
        TimeSeries power = PlantSimulation.of(PlantLayout.ofAreaHectares(1000), CloudMotion.ofSpeed(3), 2000)
                .withPowerModel(PowerModel.linear(1000))
                .withClearSky(sky)
                .run(ghi)
                .powerKw();

        assertThat(power.sum() / ghi.sum()).isCloseTo(1, within(0.005));
        assertThat(RampStatistics.of(power, ghi.step()).quantile(1))
                .isLessThan(1.001 * RampStatistics.of(ghi, ghi.step()).quantile(1));
    }
}
