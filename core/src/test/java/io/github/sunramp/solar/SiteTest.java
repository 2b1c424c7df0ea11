package io.github.sunramp.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.PlainCsv;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Stations;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.SplittableRandom;
import net.e175.klaus.solarpositioning.DeltaT;
import net.e175.klaus.solarpositioning.SPA;
import net.e175.klaus.solarpositioning.SolarPosition;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteTest {
    static Site site(PlainCsv sun, int row) {
        return Site.of(sun.number(row, "lat"), sun.number(row, "lon"), sun.number(row, "altitude"));
    }

    static Site anywhere(SplittableRandom random) {
        return Site.of(random.nextDouble(-90, 90), random.nextDouble(-180, 180), random.nextDouble(-400, 5000));
    }

    /** A day from 1960 to 2060, at a step that falls everywhere between the track's nodes. */
    static TimeSeries anyDay(SplittableRandom random) {
        Instant start = Instant.ofEpochSecond(random.nextLong(-300_000_000L, 2_800_000_000L));
        return TimeSeries.of(start, Duration.ofSeconds(173), new double[500]);
    }

    static double hectopascals(Site site) {
        return 1013.25 * Math.pow(1 - 2.25577e-5 * site.altitude(), 5.25588);
    }

    /** The library's own refraction, which the product replaces with a table. */
    static SolarPosition spa(Site site, Instant time) {
        ZonedDateTime utc = time.atZone(ZoneOffset.UTC);
        return SPA.calculateSolarPosition(
                utc,
                site.latitude(),
                site.longitude(),
                site.altitude(),
                DeltaT.estimate(utc.toLocalDate()),
                hectopascals(site),
                12);
    }

    @Test
    void theSunMatchesTheReferenceAtSevenSites() {
        PlainCsv sun = SharedData.csv("reference/sun.csv");
        assertThat(sun.rowCount()).isGreaterThan(100);
        for (int row = 0; row < sun.rowCount(); row++) {
            SunPosition position = site(sun, row).sunAt(Instant.parse(sun.text(row, "time")));
            assertThat(position.zenith()).isCloseTo(sun.number(row, "zenith"), within(0.01));
            assertThat(position.apparentZenith()).isCloseTo(sun.number(row, "apparent_zenith"), within(0.01));
            assertThat(Math.IEEEremainder(position.azimuth() - sun.number(row, "azimuth"), 360))
                    .isCloseTo(0, within(0.01));
        }
    }

    @Property(seed = "1", tries = 20)
    void theElevationOnAGridFollowsSpa(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Site site = anywhere(random);
        TimeSeries elevation = site.sunElevation(anyDay(random));
        for (int i = 0; i < elevation.size(); i++) {
            assertThat(elevation.value(i))
                    .isCloseTo(90 - spa(site, elevation.time(i)).zenithAngle(), within(0.001));
        }
    }

    @Test
    void anIntervalHasTheElevationOfItsMiddle() {
        TimeSeries hour =
                Synthetic.grid("2024-06-01T18:00:00Z", Duration.ofHours(1), 1).withStamp(Stamp.INTERVAL_END);
        assertThat(Stations.OAHU.sunElevation(hour).value(0))
                .isCloseTo(
                        90
                                - Stations.OAHU
                                        .sunAt(Instant.parse("2024-06-01T17:30:00Z"))
                                        .apparentZenith(),
                        within(0.001));
    }

    @Test
    void solarTimeIsFourMinutesADegree() {
        assertThat(Site.of(0, -157.5, 0).solarZone()).isEqualTo(ZoneOffset.of("-10:30"));
        assertThat(Site.of(0, 180, 0).solarZone()).isEqualTo(ZoneOffset.ofHours(12));
    }

    @ParameterizedTest
    @CsvSource({"-158, 21, 4, swapped", "NaN, 0, 0, latitude", "21, 202, 0, west is negative", "21, 0, 14000, altitude"
    })
    void noPlaceOnEarthIsRefused(double latitude, double longitude, double altitude, String hint) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Site.of(latitude, longitude, altitude))
                .withMessageContaining(hint);
    }
}
