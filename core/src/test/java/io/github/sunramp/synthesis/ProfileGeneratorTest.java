package io.github.sunramp.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.Notice;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ProfileGeneratorTest {
    private static final Site SITE = Site.of(35, 0, 100);
    private static final CloudMotion EASTWARD = CloudMotion.of(10, 90);
    private static final PlantLayout LAYOUT = PlantLayout.ofMeters(
                    new double[] {0, 600, -300, 20}, new double[] {0, 0, 900, -35})
            .withIds(List.of("mast", "east", "far", "near"));
    private static final ProfileGenerator FROM_MAST =
            ProfileGenerator.of(LAYOUT, EASTWARD).withSensor("mast");

    /** A clear-sky index that wanders between 0.3 and 1.1. */
    private static TimeSeries cloudy(long seed, int size) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] level = {0};
        return Synthetic.seconds(size, i -> {
            level[0] = 0.97 * level[0] + random.nextDouble(-0.5, 0.5);
            return 0.7 + 0.4 * Math.tanh(level[0]);
        });
    }

    private static double largestStep(TimeSeries series) {
        return RampStatistics.of(series, series.step(), RampKind.LAGGED).quantile(1);
    }

    private static String code(ThrowingCallable call) {
        return Notice.from(catchThrowable(call)).orElseThrow().code();
    }

    private static TimeSeries joined(List<TimeSeriesTable> blocks, String id) {
        TimeSeries first = blocks.get(0).column(id);
        TimeSeries.Builder whole = TimeSeries.builder(first.start(), first.step());
        blocks.forEach(block -> whole.add(block.column(id)));
        return whole.build();
    }

    @Property(tries = 20, seed = "16")
    void everyWayOfAskingGivesTheSameValues(@ForAll long seed, @ForAll boolean atSite) {
        SplittableRandom random = new SplittableRandom(seed);
        TimeSeries index = cloudy(seed, 70_000 + random.nextInt(9000));
        TimeSeries ghi = index.times(ClearSky.at(SITE).ghi(index));
        TimeSeries record = ghi.withValues(Synthetic.withGaps(seed, ghi.toArray(), seed % 2 == 0 ? 2e-5 : 4e-3, 12));
        CloudSchedule schedule = CloudSchedule.of(Map.of(
                record.start(),
                EASTWARD,
                record.time(32_700),
                CloudMotion.ofSpeed(2),
                record.time(50_000),
                CloudMotion.of(25, 200)));
        ProfileGenerator plain = ProfileGenerator.of(LAYOUT, schedule).withSeed(seed);
        ProfileGenerator generator = atSite ? plain.withSite(SITE) : plain;
        PointProfiles profiles = generator.run(record);
        TimeSeriesTable table = profiles.table();

        assertThat(profiles.table(Execution.on(ForkJoinPool.commonPool()))).isEqualTo(table);
        List<TimeSeriesTable> fed = new ArrayList<>();
        Feed<TimeSeries, List<Notice>> feed =
                generator.select(List.of("near", "far")).feed(fed::add);
        for (int from = 0; from < record.size(); ) {
            int to = Math.min(record.size(), from + (random.nextBoolean() ? 1 : random.nextInt(1, 40_000)));
            feed.accept(record.slice(from, to));
            from = to;
        }
        assertThat(feed.finish()).isEqualTo(profiles.notices());
        for (String id : List.of("near", "far")) {
            TimeSeries column = table.column(id);
            assertThat(profiles.profile(id)).isEqualTo(column);
            assertThat(joined(fed, id)).isEqualTo(column);
            assertThat(column.map(value -> 0)).isEqualTo(record.map(value -> 0));
        }
    }

    @Test
    void manyPointsComeInBoundedBlocksWithTheSameValues() {
        PlantLayout town = PlantLayout.ofMeters(Synthetic.noise(1, 3000), Synthetic.noise(2, 3000));
        PointProfiles profiles = ProfileGenerator.of(town, EASTWARD).run(cloudy(1, 1500));
        List<TimeSeriesTable> blocks = new ArrayList<>();
        profiles.forEachBlock(blocks::add);
        assertThat(blocks).hasSize(3);
        assertThat(joined(blocks, "2999")).isEqualTo(profiles.profile("2999"));
    }

    @Test
    void drawsFollowTheClockAndTheSeed() {
        TimeSeries record = cloudy(2, 9000);
        TimeSeries whole = FROM_MAST.run(record).profile("far");
        assertThat(FROM_MAST.run(record.slice(1234, 9000)).profile("far").slice(2000, 7766))
                .isEqualTo(whole.slice(3234, 9000));
        assertThat(FROM_MAST.withSeed(1).run(record).profile("far")).isNotEqualTo(whole);
    }

    @Test
    void theSensorsPointAndALonePointGiveTheRecord() {
        TimeSeries record = cloudy(3, 86_400).times(ClearSky.at(SITE).ghi(cloudy(3, 86_400)));
        assertThat(FROM_MAST.withSite(SITE).run(record).profile("mast")).isEqualTo(record);
        PointProfiles lone = ProfileGenerator.of(PlantLayout.ofMeters(new double[] {7.7}, new double[] {0.1}), EASTWARD)
                .run(record.withUnit("W/m2"));
        assertThat(lone.profile("1")).isEqualTo(record);
        assertThat(lone.profile("1").unit()).contains("W/m2");
    }

    @Test
    void aPointDownTheWindSeesTheCloudsLaterUntilTheWindTurns() {
        // On a rising line, a profile's shortfall is its delay.
        TimeSeries clock = Synthetic.seconds(20_000, i -> i);
        CloudSchedule turning =
                CloudSchedule.of(Map.of(clock.start(), EASTWARD, clock.time(10_000), CloudMotion.of(20, 270)));
        TimeSeries delay = clock.minus(ProfileGenerator.of(LAYOUT, turning)
                .withSensor("MAST ")
                .run(clock)
                .profile("east"));
        assertThat(delay.slice(500, 9500).mean()).isCloseTo(60, within(1.5));
        assertThat(delay.slice(10_500, 19_500).mean()).isCloseTo(-30, within(1.0));
        assertThat(largestStep(delay.slice(500, 19_500))).isLessThan(2.5);
    }

    @Test
    void aLongFeederAcrossTheWindNeverRampsAsOne() {
        TimeSeries ghi = SharedData.csv("data/networks/oahu/2010-03-24.csv").series("DH3");
        PlantLayout feeder = PlantLayout.ofMeters(
                new double[100],
                IntStream.range(0, 100).mapToDouble(i -> 40.0 * i).toArray());
        TimeSeries mean = ProfileGenerator.of(feeder, EASTWARD).run(ghi).table().mean();
        Duration lag = Duration.ofSeconds(10);
        assertThat(RampStatistics.of(mean, lag, RampKind.LAGGED).quantile(1))
                .isLessThan(0.5 * RampStatistics.of(ghi, lag, RampKind.LAGGED).quantile(1));
    }

    @Test
    void joinsAddNoSharpRampAndNoNewLevel() {
        TimeSeries record = cloudy(4, 300_000);
        TimeSeries far = FROM_MAST.run(record).profile("far");
        assertThat(largestStep(far)).isLessThanOrEqualTo(largestStep(record) + 0.8 / 60);
        assertThat(far.min()).isGreaterThanOrEqualTo(record.min());
        assertThat(far.max()).isLessThanOrEqualTo(record.max());
        assertThat(far.mean()).isCloseTo(record.mean(), within(0.01));
    }

    @Test
    void aLongGapIsAnEndAndAShortOneIsReadAcross() {
        TimeSeries record = Synthetic.seconds(4000, i -> i < 2000 ? 1 : i < 2006 ? Double.NaN : 2);
        assertThat(FROM_MAST.run(record).profile("east")).isEqualTo(record);
        assertThat(FROM_MAST.withMaxGap(6).run(record).profile("east").value(2010))
                .isLessThan(2);
    }

    @Test
    void aSiteLeavesTheSunsCourseAndTheNightAlone() {
        TimeSeries clear = ClearSky.at(SITE).ghi(Synthetic.seconds(86_400, i -> 0));
        for (double share : new double[] {1, 0.2}) {
            TimeSeries record = clear.map(value -> value > 0 ? share * value : -1.5);
            TimeSeries error =
                    FROM_MAST.withSite(SITE).run(record).profile("far").minus(record);
            assertThat(error.map(Math::abs).max()).isLessThan(1e-9);
        }
        assertThat(FROM_MAST.run(clear).profile("far").minus(clear).max()).isGreaterThan(5);
    }

    @Test
    void aDirectionIsDrawnForEachDayWithANote() {
        TimeSeries clock = TimeSeries.of(
                Synthetic.START,
                Duration.ofSeconds(10),
                IntStream.range(0, 6 * 8640).asDoubleStream().toArray());
        PointProfiles profiles = ProfileGenerator.of(LAYOUT, CloudMotion.ofSpeed(1))
                .withSensor("mast")
                .run(clock);
        TimeSeries daily = clock.minus(profiles.profile("east")).blockMeans(Duration.ofDays(1));
        assertThat(daily.max() - daily.min()).isBetween(30.0, 130.0);
        assertThat(profiles.notes()).map(Notice::code).containsExactly("synthetic-profiles", "cloud-direction-drawn");
        assertThat(FROM_MAST.notes()).map(Notice::code).containsExactly("synthetic-profiles");
    }

    @Test
    void aCoarseStepAndAFaultyRecordAreWarnedOf() {
        TimeSeries ghi = cloudy(5, 86_400).times(ClearSky.at(SITE).ghi(cloudy(5, 86_400)));
        assertThat(FROM_MAST.withSite(SITE).run(ghi).notices()).isEmpty();
        assertThat(FROM_MAST.run(ghi.blockMeans(Duration.ofMinutes(5))).notices())
                .singleElement()
                .satisfies(notice -> assertThat(notice.calls()).containsExactly("Downscaler"));
        assertThat(FROM_MAST.run(ghi.withDownscaledFrom(Duration.ofHours(1))).notices())
                .map(Notice::code)
                .contains("downscaled-record");
        CloudSchedule late = CloudSchedule.of(Map.of(
                ghi.start().plusSeconds(200_000), EASTWARD, ghi.start().plusSeconds(300_000), CloudMotion.ofSpeed(90)));
        assertThat(ProfileGenerator.of(LAYOUT, late).run(ghi).notices())
                .map(Notice::code)
                .contains("schedule-misses-record", "cloud-speed-unusual");
    }

    @Test
    void badInputIsRefused() {
        TimeSeries record = cloudy(6, 100);
        assertThat(code(() -> FROM_MAST.withSensor("roof"))).isEqualTo("unknown-sensor");
        assertThat(code(() -> ProfileGenerator.of(PlantLayout.ofAreaHectares(5), EASTWARD)))
                .isEqualTo("profiles-need-points");
        assertThat(code(() -> FROM_MAST.run(record.map(value -> Double.NaN)))).isEqualTo("all-missing");
        assertThat(code(() -> ProfileGenerator.of(LAYOUT, CloudMotion.ofSpeed(1e-9))
                        .run(record)
                        .table()))
                .isEqualTo("delays-too-long");
        PointProfiles city = ProfileGenerator.of(
                        PlantLayout.ofMeters(Synthetic.noise(1, 10_001), new double[10_001]), EASTWARD)
                .run(record);
        assertThat(code(city::table)).isEqualTo("too-many-profiles");
        assertThat(city.profile("10001").size()).isEqualTo(100);
    }

    @Test
    void anInterruptStopsTheWork() {
        PointProfiles profiles = FROM_MAST.run(cloudy(7, 100));
        Thread.currentThread().interrupt();
        Throwable thrown = catchThrowable(profiles::table);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(thrown).isInstanceOf(CancellationException.class);
    }
}
