package io.github.sunramp.solar;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.Notice;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.testkit.PlainCsv;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Stations;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Real skies pass the check, and the faults that the data is known to have do not. */
class RecordCheckRealDataTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final String GAPS = "daylight-gaps";
    private static final Set<String> OF_GAPS = Set.of(GAPS, "gaps-in-variable-sky");

    @Test
    void lyngbyPassesSaveForTheDaysWithBlanks() {
        TimeSeries year = Stations.lyngby();
        assertPasses(year, Stations.LYNGBY);
        for (TimeSeries day : days(year, Stations.LYNGBY)) {
            assertPassesSaveForGaps(day, Stations.LYNGBY);
        }
    }

    @Test
    void albuquerqueHasTwoDropoutsAndLacksASeventhOfItsDaylight() {
        TimeSeries year = Stations.albuquerque();
        List<Instant> known = List.of(Instant.parse("2012-06-09T16:53:00Z"), Instant.parse("2012-06-19T17:55:00Z"));
        for (RecordCheck check : checks(year, Stations.ALBUQUERQUE)) {
            assertThat(check.notices()).extracting(Notice::code).containsExactly("dropout-samples", GAPS);
            assertThat(check.suspects()).extracting(RecordCheck.Suspect::first).isEqualTo(known);
            assertThat(check.screened().missingCount()).isEqualTo(year.missingCount() + 2);
            assertThat(check.daylightCoverage()).isBetween(0.85, 0.88);
        }
        List<Instant> byDay = new ArrayList<>();
        for (TimeSeries day : days(year, Stations.ALBUQUERQUE)) {
            RecordCheck check = RecordCheck.of(day);
            check.suspects().forEach(suspect -> byDay.add(suspect.first()));
            assertPassesSaveForGaps(check.screened(), Stations.ALBUQUERQUE);
        }
        assertThat(byDay).isEqualTo(known);
    }

    @Test
    void cachoeiraIsSuspectOnlyWhileItsSensorFails() {
        TimeSeries year = Stations.cachoeira();
        Instant fails = Instant.parse("2017-02-24T00:00:00Z");
        Instant mended = Instant.parse("2017-03-11T00:00:00Z");
        for (RecordCheck check : checks(year, Stations.CACHOEIRA)) {
            assertThat(check.notices()).extracting(Notice::code).contains("impossible-samples", GAPS);
            assertThat(check.suspects())
                    .allMatch(one -> one.first().isAfter(fails) && one.last().isBefore(mended));
            assertThat(check.screened().max()).isLessThan(2221);
        }
        assertThat(RecordCheck.of(year.withName("ghi")).suspects())
                .anyMatch(one -> one.kind().equals("dropout"));
        for (TimeSeries day : days(year, Stations.CACHOEIRA)) {
            if (day.time(day.size() - 1).isBefore(fails) || day.start().isAfter(mended)) {
                assertPassesSaveForGaps(day, Stations.CACHOEIRA);
            }
        }
    }

    @Test
    void longIslandPassesSaveForTheTwoDaysThatLackHours() {
        Site site = Stations.LONG_ISLAND;
        TimeSeries month = Stations.longIsland();
        for (TimeSeries record : List.of(month, month.blockMeans(MINUTE))) {
            assertPasses(record, site);
            record.byDay(site.solarZone()).forEach((date, day) -> {
                if (date.getDayOfMonth() == 13) {
                    checks(day, site)
                            .forEach(check -> assertThat(check.notices())
                                    .extracting(Notice::code)
                                    .containsExactly(GAPS));
                } else if (date.getDayOfMonth() == 27) {
                    assertPassesSaveForGaps(day, site);
                    assertThat(RecordCheck.of(day).withSite(site).daylightCoverage())
                            .isLessThan(0.9);
                } else {
                    assertPasses(day, site);
                }
            });
        }
    }

    @Test
    void theSingleDaysPass() {
        TimeSeries livermore =
                SharedData.csv("data/stations/livermore-2014-05-18.csv").series("ghi");
        assertPasses(livermore, Site.of(37.6762, -121.7031, 200));
        assertPasses(livermore.blockMeans(MINUTE), Site.of(37.6762, -121.7031, 200));

        Site nist = Site.of(39.1319, -77.2141, 138);
        PlainCsv day = SharedData.csv("data/stations/nist-ground-2017-01-01.csv");
        assertPasses(day.series("ghi"), nist);
        TimeSeries poa = day.series("poa");
        assertSilent(RecordCheck.of(poa.withName("poa")).withSite(nist).asIrradiance());
        assertSilent(RecordCheck.of(poa.withName("")).withSite(nist).asTiltedIrradiance());
        assertSilent(RecordCheck.of(day.series("power_kw")).withSite(nist).asPower(260));
    }

    @Test
    void everySensorOfTheNetworksPasses() {
        Map<String, Site> sites = Map.of(
                "oahu/2010-03-20", Stations.OAHU,
                "oahu/2010-03-24", Stations.OAHU,
                "hope-melpitz/2013-09-08", Site.of(51.5258, 12.9274, 90));
        sites.forEach((file, site) -> sensors(file).forEach(sensor -> assertPasses(sensor, site)));
        for (char hour = 'a'; hour <= 'e'; hour++) {
            sensors("plant-20mw/hour-" + hour)
                    .forEach(combiner -> assertOnlyItsGaps(RecordCheck.of(combiner), combiner));
        }
    }

    @Test
    void aDawnAloneIsNoEnergyCounter() {
        for (TimeSeries day : days(Stations.lyngby(), Stations.LYNGBY).subList(1, 200)) {
            assertThat(RecordCheck.of(day.slice(0, 420)).notices())
                    .noneMatch(notice -> notice.code().equals("energy-counter"));
        }
    }

    @Test
    void coarseMeansRoundingAndClippingPass() {
        for (int minutes : new int[] {15, 30, 60}) {
            TimeSeries means = Stations.lyngby().blockMeans(Duration.ofMinutes(minutes));
            assertPasses(means, Stations.LYNGBY);
            assertPasses(means.map(value -> 10 * Math.rint(value / 10)), Stations.LYNGBY);
        }
        TimeSeries clipped = Stations.lyngby().map(value -> Math.max(0, Math.min(600, value)));
        assertSilent(RecordCheck.of(clipped).withSite(Stations.LYNGBY).asPower(600));
    }

    @Test
    void aNightOrAMorningAloneSaysNothingAgainstTheClock() {
        TimeSeries year = Stations.lyngby().withName("ghi");
        for (int first = 0; first < year.size() - 600; first += 1063) {
            RecordCheck part = RecordCheck.of(year.slice(first, first + 600).withName("ghi"));
            assertThat(part.withSite(Stations.LYNGBY).notices())
                    .as("%s", part)
                    .noneMatch(notice -> notice.code().startsWith("clock"));
        }
    }

    private static List<TimeSeries> sensors(String file) {
        TimeSeriesTable table = file.equals("oahu/2010-03-24")
                ? Stations.oahu()
                : SharedData.csv("data/networks/" + file + ".csv").table();
        return table.names().stream()
                .map(table::column)
                .filter(column -> column.presentCount() > 0)
                .flatMap(column -> Stream.of(column, column.blockMeans(MINUTE)))
                .toList();
    }

    private static List<TimeSeries> days(TimeSeries record, Site site) {
        return record.byDay(site.solarZone()).values().stream()
                .filter(day -> day.presentCount() > 0)
                .toList();
    }

    /** With a site and without, for a column that is named as irradiance and for one that is not. */
    private static List<RecordCheck> checks(TimeSeries ghi, Site site) {
        return Stream.of(ghi.withName("ghi"), ghi.withName(""))
                .map(record -> RecordCheck.of(record).asIrradiance())
                .flatMap(check -> Stream.of(check, check.withSite(site)))
                .toList();
    }

    private static void assertPasses(TimeSeries ghi, Site site) {
        checks(ghi, site).forEach(RecordCheckRealDataTest::assertSilent);
    }

    private static void assertPassesSaveForGaps(TimeSeries ghi, Site site) {
        checks(ghi, site).forEach(check -> assertOnlyItsGaps(check, ghi));
    }

    private static void assertOnlyItsGaps(RecordCheck check, TimeSeries record) {
        assertThat(check.notices())
                .as("%s", check)
                .allMatch(notice -> OF_GAPS.contains(notice.code()) && record.missingCount() > 0);
        assertThat(check.screened().missingCount()).isEqualTo(record.missingCount());
    }

    private static void assertSilent(RecordCheck check) {
        assertThat(check.warnings()).as("%s", check).isEmpty();
        assertThat(check.suspects()).isEmpty();
    }
}
