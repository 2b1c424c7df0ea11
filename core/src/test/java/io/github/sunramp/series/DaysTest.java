package io.github.sunramp.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DaysTest {
    private static final Duration HOUR = Duration.ofHours(1);

    @ParameterizedTest
    @CsvSource({
        "America/Santiago, 2014-09-07, 23",
        "America/Santiago, 2014-04-26, 25",
        "Europe/Berlin, 2024-10-27, 25",
        "Asia/Kolkata, 2024-01-01, 24"
    })
    void aDayIsAsLongAsTheClocksMakeIt(ZoneId zone, LocalDate date, int hours) {
        TimeSeries series = Synthetic.grid(date.minusDays(2) + "T00:00:00Z", HOUR, 120);
        assertThat(series.byDay(zone).get(date).size()).isEqualTo(hours);
    }

    /** Apia skipped 30 December 2011; St John's put its clocks back across midnight until 2011. */
    @ParameterizedTest
    @CsvSource({"Pacific/Apia, 2011-12-28", "America/St_Johns, 2010-11-05", "UTC, 1969-12-30"})
    void theDaysJoinToTheSeries(ZoneId zone, String start) {
        for (Duration step : List.of(Duration.ofSeconds(47), HOUR, Duration.ofDays(3))) {
            TimeSeries series = TimeSeries.of(Instant.parse(start + "T00:00:00Z"), step, Synthetic.noise(1, 8000));
            TimeSeries.Builder joined = TimeSeries.builder(series.start(), step);
            series.byDay(zone).forEach((date, day) -> {
                assertThat(LocalDate.ofInstant(day.time(day.size() - 1), zone)).isEqualTo(date);
                joined.add(day);
            });
            assertThat(joined.build()).isEqualTo(series);
        }
    }

    @Test
    void aMeanStampedAtMidnightClosesTheDayBefore() {
        TimeSeries means = Synthetic.grid("2024-06-01T01:00:00Z", HOUR, 24).withStamp(Stamp.INTERVAL_END);
        assertThat(means.byDay(ZoneOffset.UTC)).containsOnlyKeys(LocalDate.of(2024, 6, 1));
    }

    @ParameterizedTest
    @CsvSource({"-158, 60", "12, 1", "178, 15", "-100, 15"})
    void withoutAZoneDaysAreCutInTheMiddleOfTheNightLoggedOrNot(double longitude, int minutes) {
        Site site = Site.of(35, longitude, 0);
        TimeSeries clear = ClearSky.at(site)
                .ghi(Synthetic.grid("2024-04-14T00:00:00Z", Duration.ofMinutes(minutes), 4320 / minutes));
        for (TimeSeries record :
                List.of(clear.map(value -> value - 2), clear.map(value -> value > 0 ? value : Double.NaN))) {
            int error = record.nightCenteredZone().getTotalSeconds()
                    - site.solarZone().getTotalSeconds();
            assertThat(Math.IEEEremainder(error, 86_400)).isCloseTo(0, within(300 + 30.0 * minutes));
        }
    }

    @Test
    void underTheMidnightSunDaysAreCutAtTheLeastOutput() {
        Site site = Site.of(80, 90, 0);
        TimeSeries clear = ClearSky.at(site).ghi(Synthetic.grid("2024-06-14T00:00:00Z", Duration.ofMinutes(1), 2880));
        assertThat(clear.nightCenteredZone().getTotalSeconds()).isCloseTo(6 * 3600, within(600));
    }
}
