package io.github.sunramp.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.testkit.PlainCsv;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Stations;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.TimeZone;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClearSkyTest {
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final ClearSky OAHU = ClearSky.at(Stations.OAHU);
    private static final double[] MONTHS = {2.5, 2.85, 3.2, 3.4, 3.9, 4.4, 4.6, 4.1, 3.6, 3.1, 2.8, 2.3};

    /** Ineichen–Perez as written, on SPA for this very instant, with no table. */
    private static double naive(Site site, Instant time, double turbidity) {
        double zenith = SiteTest.spa(site, time).zenithAngle();
        if (zenith >= 90) {
            return 0;
        }
        double h = site.altitude();
        double cos = Math.cos(Math.toRadians(zenith));
        double airMass = SiteTest.hectopascals(site) / 1013.25 / (cos + 0.50572 * Math.pow(96.07995 - zenith, -1.6364));
        double b = 2 * Math.PI * (time.atZone(ZoneOffset.UTC).getDayOfYear() - 1) / 365;
        double spencer = 1.00011
                + 0.034221 * Math.cos(b)
                + 0.00128 * Math.sin(b)
                + 0.000719 * Math.cos(2 * b)
                + 0.000077 * Math.sin(2 * b);
        double thickness = Math.exp(-h / 8000) + Math.exp(-h / 1250) * (turbidity - 1);
        return (5.09e-5 * h + 0.868) * 1366.1 * spencer * cos * Math.exp(-(3.92e-5 * h + 0.0387) * airMass * thickness);
    }

    @Test
    void matchesTheReferenceAtSevenSites() {
        PlainCsv sun = SharedData.csv("reference/sun.csv");
        assertThat(sun.rowCount()).isGreaterThan(100);
        for (int row = 0; row < sun.rowCount(); row++) {
            TimeSeries grid = Synthetic.grid(sun.text(row, "time"), SECOND, 1);
            assertThat(ClearSky.at(SiteTest.site(sun, row)).ghi(grid).value(0))
                    .as("row %d", row)
                    .isCloseTo(sun.number(row, "clear_ghi"), within(1.0));
        }
    }

    @Property(seed = "1", tries = 25)
    void theSparseSunTrackIsWithinATenthOfAWattOfSpaAtEachSample(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Site site = SiteTest.anywhere(random);
        TimeSeries grid = SiteTest.anyDay(random);
        ClearSky sky = ClearSky.at(site).withMonthlyLinkeTurbidity(MONTHS);
        TimeSeries clear = sky.ghi(grid);
        for (int i = 0; i < grid.size(); i++) {
            assertThat(clear.value(i))
                    .as("%s at %s", site, grid.time(i))
                    .isCloseTo(naive(site, grid.time(i), sky.linkeTurbidity(grid.time(i))), within(0.1));
        }
    }

    @Test
    void aWinterMorningAtSixtyNorthRisesSteadilyToNoon() {
        TimeSeries morning =
                ClearSky.at(Site.of(60, 0, 0)).ghi(Synthetic.grid("2018-02-16T06:00:00Z", SECOND, 6 * 3600));
        assertThat(morning.toArray()).isSorted().startsWith(0);
        assertThat(morning.max()).isGreaterThan(200);
    }

    @Test
    void oneInstantWrittenInTwoZonesHasOneClearSkyAndTurbidity() {
        ClearSky sky = OAHU.withMonthlyLinkeTurbidity(MONTHS);
        Instant local = OffsetDateTime.parse("2024-02-29T18:00-07:00").toInstant();
        TimeSeries inUtc = sky.ghi(Synthetic.grid("2024-03-01T01:00:00Z", MINUTE, 1));
        double turbidity = sky.linkeTurbidity(local);
        TimeZone before = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("America/Phoenix"));
        try {
            assertThat(sky.ghi(TimeSeries.of(local, MINUTE, 0))).isEqualTo(inUtc);
            assertThat(sky.linkeTurbidity(inUtc.start())).isEqualTo(turbidity);
        } finally {
            TimeZone.setDefault(before);
        }
    }

    @Test
    void aMonthlyTurbidityHoldsAtTheMiddleOfItsMonthAndTheYearWrapsRound() {
        double[] months = MONTHS.clone();
        ClearSky sky = OAHU.withMonthlyLinkeTurbidity(months);
        Arrays.fill(months, 9);
        assertThat(sky.linkeTurbidity(Instant.parse("2024-02-15T12:00:00Z"))).isEqualTo(2.85);
        assertThat(sky.linkeTurbidity(Instant.parse("2024-01-01T00:00:00Z"))).isCloseTo(2.4, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"INTERVAL_END, 07:00, 60", "INTERVAL_START, 06:00, 60", "INTERVAL_END, 06:15, 15"})
    void anIntervalMeanIsComparedWithTheClearSkyOverItsInterval(Stamp stamp, String time, int minutes) {
        ClearSky sky = ClearSky.at(Site.of(40, 0, 0));
        TimeSeries mean = Synthetic.grid("2020-03-20T" + time + ":00Z", Duration.ofMinutes(minutes), 1)
                .withStamp(stamp);
        TimeSeries fromSix = Synthetic.grid("2020-03-20T06:00:00.5Z", SECOND, 60 * minutes);
        assertThat(sky.ghi(mean).value(0))
                .isPositive()
                .isCloseTo(sky.ghi(fromSix).mean(), within(0.01));
    }

    @Test
    void theIndexIsFiniteAtNightExactByDayAndMissingWhereTheRecordIs() {
        TimeSeries ghi = TimeSeries.of(Instant.parse("2024-06-01T10:00:00Z"), Duration.ofHours(6), 5, Double.NaN, 400);
        assertThat(OAHU.toIndex(ghi).toArray())
                .containsExactly(1.2, Double.NaN, 400 / OAHU.ghi(ghi).value(2));
    }

    @Property(seed = "1", tries = 20)
    void theIndexAndBackGivesTheRecord(@ForAll long seed, @ForAll Stamp stamp) {
        double[] values = Synthetic.withGaps(seed, Synthetic.noise(seed, 3000), 0.01, 9);
        TimeSeries ghi = TimeSeries.of(Synthetic.START, MINUTE, values).withStamp(stamp);
        TimeSeries back = OAHU.fromIndex(OAHU.toIndex(ghi));
        assertThat(back.hasSameGrid(ghi)).isTrue();
        assertThat(back.toArray()).containsExactly(values, within(1e-10));
    }

    @Test
    void theResultDependsNeitherOnWhereTheSeriesStartsNorOnThreads() {
        TimeSeries grid = Synthetic.grid("2024-06-01T00:00:00Z", SECOND, 2 * Chunks.SIZE + 5);
        TimeSeries whole = OAHU.ghi(grid);
        assertThat(OAHU.ghi(grid.slice(70_001, 170_000))).isEqualTo(whole.slice(70_001, 170_000));
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            assertThat(OAHU.ghi(grid, Execution.on(pool))).isEqualTo(whole);
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void badTurbiditiesAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> OAHU.withLinkeTurbidity(Double.NaN))
                .withMessageContaining("NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> OAHU.withLinkeTurbidity(60))
                .withMessageContaining("0.5 to 15");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> OAHU.withMonthlyLinkeTurbidity(3, 3))
                .withMessageContaining("12");
    }
}
