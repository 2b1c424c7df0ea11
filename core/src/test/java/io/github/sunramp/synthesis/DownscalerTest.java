package io.github.sunramp.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DownscalerTest {
    private static final Site SITE = Site.of(40, -105, 1600);
    private static final Instant JUNE = Instant.parse("2021-06-01T07:00:00Z");
    private static final Duration HOUR = Duration.ofHours(1);
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Duration SECOND = Duration.ofSeconds(1);

    /** Coarse and fine steps in milliseconds. */
    private static final int[][] STEPS = {
        {3_600_000, 1000},
        {3_600_000, 1_800_000},
        {3_600_000, 45_000},
        {900_000, 4000},
        {420_000, 7000},
        {300_000, 60_000},
        {150_000, 2500},
        {90_000, 1000},
        {60_000, 20_000},
        {10_000, 1000},
        {2000, 1000},
        {10_800_000, 600_000},
        {86_400_000, 3_600_000}
    };

    @Property(tries = 130, seed = "17")
    void anyRecordKeepsItsMeansAndStaysPhysical(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] steps = STEPS[random.nextInt(STEPS.length)];
        int width = steps[0] / steps[1];
        Site site = Site.of(random.nextDouble(-90, 90), random.nextDouble(-180, 180), random.nextDouble(4000));
        TimeSeries grid = TimeSeries.of(
                        JUNE.plusSeconds(random.nextInt(365 * 86_400)),
                        Duration.ofMillis(steps[0]),
                        new double[1 + random.nextInt(steps[0] < 3_600_000 ? 150 : 30)])
                .withStamp(List.of(Stamp.values()).get(random.nextInt(3)));
        double[] means = ClearSky.at(site).ghi(grid).toArray();
        for (int i = 0; i < means.length; i++) {
            means[i] = switch (random.nextInt(i == 0 ? 1 : 0, 12)) {
                case 0 -> Double.NaN;
                case 1 -> random.nextDouble(-5, 5);
                case 2 -> random.nextDouble(1500);
                case 3 -> 0;
                default -> means[i] * random.nextDouble(1.25);
            };
        }

        TimeSeries made = Downscaler.of(site, Duration.ofMillis(steps[1]))
                .withSeed(seed)
                .withCloudSpeed(random.nextDouble(1, 40))
                .run(grid.withValues(means))
                .series();

        assertThat(made.size()).isEqualTo(means.length * width);
        for (int i = 0; i < means.length; i++) {
            TimeSeries part = made.slice(i * width, (i + 1) * width);
            assertThat(part.missingCount()).isEqualTo(Double.isNaN(means[i]) ? width : 0);
            if (means[i] > 0) {
                assertThat(part.mean()).isCloseTo(means[i], within(1e-6));
                assertThat(part.min()).isNotNegative();
                assertThat(part.max()).isLessThan(1900);
            } else if (means[i] <= 0) {
                assertThat(part.max()).isEqualTo(part.min()).isCloseTo(means[i], within(1e-9));
            }
        }
    }

    @Test
    void theSeriesIsTheSameInAnyPiecesAndOnAnyThreads() {
        TimeSeries means = cloudy(HOUR, 24 * 90);
        Downscaler downscaler = Downscaler.of(SITE, Duration.ofSeconds(30)).withSeed(5);
        DownscaledRecord whole = downscaler.run(means);
        TimeSeries expected = whole.series();
        TimeSeries.Builder fed = TimeSeries.builder(JUNE, expected.step()).stamp(Stamp.INTERVAL_START);
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try (Feed<TimeSeries, List<Notice>> feed = downscaler.feed(fed::add, Execution.on(pool))) {
            SplittableRandom random = new SplittableRandom(1);
            for (int from = 0, to; from < means.size(); from = to) {
                to = Math.min(means.size(), from + 1 + random.nextInt(300));
                feed.accept(means.slice(from, to));
            }
            assertThat(feed.finish()).isEqualTo(whole.notices());
        } finally {
            pool.shutdown();
        }
        assertThat(fed.build()).isEqualTo(expected);
    }

    @Test
    void eachSeedHasItsOwnCloudsAndOneSeedsStepsAgree() {
        TimeSeries means = cloudy(HOUR, 24);
        TimeSeries seconds = Downscaler.of(SITE, SECOND).run(means).series();
        for (Duration step : List.of(Duration.ofSeconds(45), MINUTE, Duration.ofMinutes(15))) {
            assertThat(Downscaler.of(SITE, step).run(means).series().toArray())
                    .containsExactly(seconds.blockMeans(step).toArray(), within(1e-8));
        }
        TimeSeries other = Downscaler.of(SITE, SECOND).withSeed(1).run(means).series();
        assertThat(other.minus(seconds).max()).isGreaterThan(300);
    }

    @Test
    void aClearSkyStaysClearAlsoWithHazeAndWhereBlocksMeet() {
        // Under the midnight sun, every block ends in daylight.
        for (Site site : List.of(Site.of(82, 10, 0), Site.of(0, 30, 0))) {
            TimeSeries grid = TimeSeries.of(JUNE, HOUR, new double[24 * 40]).withStamp(Stamp.INTERVAL_START);
            TimeSeries means = ClearSky.at(site).withLinkeTurbidity(5).ghi(grid);
            double[] made = Downscaler.of(site, MINUTE).run(means).series().toArray();
            double[] ramps = IntStream.range(1, made.length)
                    .mapToDouble(i -> Math.abs(made[i] - made[i - 1]))
                    .sorted()
                    .toArray();
            assertThat(ramps[ramps.length * 99 / 100]).isLessThan(10);
            assertThat(ramps[ramps.length - 1]).isLessThan(30);
        }
    }

    @Test
    void aLoneHazyDayWithAMissingHourStaysClear() {
        TimeSeries grid = TimeSeries.of(JUNE, HOUR, new double[24]).withStamp(Stamp.INTERVAL_START);
        ClearSky hazy = ClearSky.at(SITE).withLinkeTurbidity(6);
        double[] means = hazy.ghi(grid).toArray();
        means[10] = Double.NaN;
        TimeSeries made =
                Downscaler.of(SITE, MINUTE).run(grid.withValues(means)).series();
        assertThat(made.minus(hazy.ghi(made)).map(Math::abs).max()).isLessThan(30);
    }

    @Test
    void fasterCloudsRampMore() {
        Downscaler downscaler = Downscaler.of(SITE, SECOND);
        TimeSeries means = cloudy(Duration.ofMinutes(5), 288);
        double slow = path(downscaler.withCloudSpeed(3).run(means).series());
        assertThat(path(downscaler.withCloudSpeed(20).run(means).series())).isGreaterThan(1.2 * slow);
    }

    @Test
    void theResultSpansTheIntervalsAndSaysWhatItIs() {
        TimeSeries means = cloudy(HOUR, 24).withName("GHI").withUnit("Wh/m2");
        Downscaler downscaler = Downscaler.of(SITE, MINUTE);
        TimeSeries made = downscaler.run(means).series();
        assertThat(made.start()).isEqualTo(JUNE);
        assertThat(made.stamp()).isEqualTo(Stamp.INTERVAL_START);
        assertThat(made.name()).contains("GHI");
        assertThat(made.unit()).contains("W/m2");
        assertThat(made.downscaledFrom()).contains(HOUR);
        assertThat(Downscaler.of(SITE, SECOND).run(made).series().downscaledFrom())
                .contains(HOUR);
        assertThat(downscaler.run(means.withStamp(Stamp.INTERVAL_END)).series().start())
                .isEqualTo(JUNE.minus(HOUR));
        DownscaledRecord centred = downscaler.run(means.withStamp(Stamp.INSTANT));
        assertThat(centred.series().start()).isEqualTo(JUNE.minusSeconds(1800));
        assertThat(centred.notes())
                .extracting(Notice::code)
                .containsExactly("instants-as-means", "downscaled-at-random");
    }

    @Test
    void doubtsAreTold() {
        Downscaler downscaler = Downscaler.of(SITE, SECOND);
        assertThat(downscaler.run(cloudy(MINUTE, 1440)).notices()).isEmpty();
        assertThat(downscaler.run(cloudy(HOUR, 48)).warnings())
                .singleElement()
                .asString()
                .contains("83% to 120%");
        assertThat(downscaler
                        .withCloudSpeed(21)
                        .run(cloudy(Duration.ofHours(3), 16))
                        .notices())
                .extracting(Notice::code)
                .containsExactly("downscale-size-error", "downscale-step-untried", "downscale-fast-clouds");
        assertThat(Downscaler.of(Site.of(40, 105, 0), SECOND)
                        .run(cloudy(HOUR, 240))
                        .notices())
                .extracting(Notice::code)
                .containsAnyOf("clock-off", "light-at-night");
    }

    @Test
    void whatCannotBeDownscaledIsRefusedWholeAndInPieces() {
        TimeSeries means = cloudy(HOUR, 72);
        assertRefused("already-fine", HOUR, means);
        assertRefused("step-does-not-divide", Duration.ofSeconds(7), means);
        assertRefused("step-too-fine", Duration.ofMillis(500), means);
        assertRefused("too-coarse-to-downscale", HOUR, TimeSeries.of(JUNE, Duration.ofDays(7), 200, 200));
        assertRefused("all-missing", MINUTE, means.map(value -> Double.NaN));
        assertRefused("not-irradiance", MINUTE, means.withName("power_kw"));
        assertRefused("not-irradiance", MINUTE, means.times(20));
        assertRefused("not-ghi", MINUTE, means.withName("DNI"));
        assertRefused("wrong-unit", MINUTE, means.times(0.001).withUnit("kW/m2"));
    }

    @Test
    void monthsThatLieYearsApartAreNotFilledWithEmptySeconds() {
        TimeSeries spread = TimeSeries.builder(JUNE, HOUR)
                .stamp(Stamp.INTERVAL_START)
                .add(cloudy(HOUR, 48))
                .addMissing(5 * 8760)
                .add(0)
                .build();
        assertThat(code(() -> Downscaler.of(SITE, SECOND).run(spread))).isEqualTo("mostly-gaps");
        assertThat(code(() -> Downscaler.of(SITE, MINUTE).run(spread))).isEqualTo("none");
    }

    @Test
    void aReferenceThatCanTeachNothingIsRefused() {
        Downscaler downscaler = Downscaler.of(SITE, SECOND);
        assertThat(code(() -> downscaler.withReference(cloudy(HOUR, 72)))).isEqualTo("reference-unusable");
        assertThat(code(() -> downscaler.withReference(cloudy(MINUTE, 1440).withDownscaledFrom(HOUR))))
                .isEqualTo("reference-downscaled");
        assertThat(code(() -> downscaler.withReference(cloudy(MINUTE, 1440).withUnit("kW"))))
                .isEqualTo("not-irradiance");
    }

    @Test
    void progressEndsAtOneAndAnInterruptStopsTheWork() {
        DownscaledRecord made = Downscaler.of(SITE, MINUTE).run(cloudy(HOUR, 24 * 60));
        List<Double> shares = new ArrayList<>();
        made.series(Execution.onCallerThread().withProgress(shares::add));
        assertThat(shares).isSorted().endsWith(1.0);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(made::series).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    private static void assertRefused(String code, Duration step, TimeSeries means) {
        assertThat(code(() -> Downscaler.of(SITE, step).run(means))).isEqualTo(code);
        assertThat(code(() -> {
                    Feed<TimeSeries, List<Notice>> feed =
                            Downscaler.of(SITE, step).feed(block -> {});
                    feed.accept(means);
                    feed.finish();
                }))
                .isEqualTo(code);
    }

    private static String code(Runnable call) {
        try {
            call.run();
            return "none";
        } catch (IllegalArgumentException e) {
            return Notice.from(e).orElseThrow().code();
        }
    }

    private static double path(TimeSeries series) {
        return IntStream.range(1, series.size())
                .mapToDouble(i -> Math.abs(series.value(i) - series.value(i - 1)))
                .sum();
    }

    private static TimeSeries cloudy(Duration step, int size) {
        SplittableRandom random = new SplittableRandom(3);
        TimeSeries grid = TimeSeries.of(JUNE, step, new double[size]).withStamp(Stamp.INTERVAL_START);
        return grid.withValues(Arrays.stream(ClearSky.at(SITE).ghi(grid).toArray())
                .map(clear -> clear * random.nextDouble(0.7, 1))
                .toArray());
    }
}
