package io.github.sunramp.io;

import static io.github.sunramp.io.Texts.IN_UTC;
import static io.github.sunramp.io.Texts.READER;
import static io.github.sunramp.io.Texts.file;
import static io.github.sunramp.io.Texts.read;
import static io.github.sunramp.io.Texts.refused;
import static io.github.sunramp.io.Texts.rows;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalendarsTest {
    private static final String SERVICE =
            "latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation\n48.0,11.0,500.0,3600,Europe/Berlin,GMT+1\n\n";

    private static String two(int number) {
        return (number < 10 ? "0" : "") + number;
    }

    @ParameterizedTest
    @CsvSource({"2024-06-13,2024-06-12T23:00:00Z", "2024-03-31,2024-03-30T23:00:00Z"})
    void anOffsetInTheHeaderComesBeforeItsRegionAndTheCallersZone(String day, Instant start) {
        TimeSeries ghi = read(IN_UTC, rows(SERVICE + "time,ghi", 24, i -> day + "T" + two(i) + ":00,5"))
                .column("ghi");
        assertThat(ghi.start()).isEqualTo(start);
        assertThat(ghi.presentCount()).isEqualTo(24).isEqualTo(ghi.size());
    }

    @Test
    void theStampZoneOverrulesTheHeaderButNotAStamp() {
        TimeSeriesReader reader = READER.withStampZone(ZoneOffset.ofHours(5));
        assertThat(read(reader, "time (UTC),p", "2024-06-13 12:00,1", "2024-06-13 13:00,2")
                        .column("p")
                        .start())
                .isEqualTo("2024-06-13T07:00:00Z");
        assertThat(read(reader, "time,p", "@00,1", "@01,2").column("p").start()).isEqualTo("2024-06-13T12:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 8, 40})
    void aSunriseIsNotTheStampOfItsDay(int days) {
        LocalDate first = LocalDate.of(2024, 3, 13);
        TimeSeries sum = read(rows(
                        SERVICE + "time,sunrise (iso8601),sum",
                        days,
                        i -> first.plusDays(i) + ","
                                + first.plusDays(i).atTime(6, 50).minusMinutes(2L * i) + ",10"))
                .column("sum");
        assertThat(sum.start()).isEqualTo("2024-03-12T23:00:00Z");
        assertThat(sum.step()).isEqualTo(Duration.ofDays(1));
    }

    @Test
    void aColumnNamedLikeAPartOfTheDateStaysAValue() {
        assertThat(read(IN_UTC, rows("YYYYMMDD,HH,DD,Q", 24, i -> "20240613," + (i + 1) + "," + (200 + i) + ",5"))
                        .table()
                        .names())
                .containsExactly("DD", "Q");
    }

    @Test
    void aTableOfYearMonthAndDayFromNewYearIsNotSurfrad() {
        ReadResult file = read(rows(
                "Latitude,Longitude,Time Zone,Elevation\n39.5,-105.5,-7,2000\nYear,Month,Day,Hour,Minute,DHI,GHI,a,b,c,d,e,f,g,h",
                48,
                i -> "2019,1,1," + i / 2 + "," + i % 2 * 30 + ",0,3,0,0,0,0,1,0,0,0"));
        assertThat(file.column("GHI").start()).isEqualTo("2019-01-01T07:00:00Z");
        assertThat(file.column("GHI").sum()).isEqualTo(144);
    }

    @Test
    void aTypicalYearIsNoticedAndPutIntoOne() {
        String[] lines =
                rows("date,time,ghi", 48, i -> (i < 24 ? "02/28/1996," : "03/01/2005,") + two(i % 24 + 1) + ":00," + i);
        assertThat(read(IN_UTC, lines).notices())
                .anyMatch(notice -> notice.calls().contains("withYear"));
        TimeSeries ghi = read(IN_UTC.withYear(2023), lines).column("ghi");
        assertThat(ghi.start()).isEqualTo("2023-02-28T01:00:00Z");
        assertThat(ghi.presentCount()).isEqualTo(48).isEqualTo(ghi.size());
        assertThat(read(IN_UTC.withYear(2024), lines).column("ghi").missingCount())
                .isEqualTo(24);
    }

    @Test
    void stampsWithoutAYearAskForOne() {
        String[] parts = rows("Month,Day,Hour,p", 24, i -> "6,13," + i + ",5");
        String[] text = rows("time,p", 24, i -> "06-13 " + two(i) + ":00,5");
        for (String[] lines : List.of(parts, text)) {
            refused(IN_UTC, lines).withMessageContaining("withYear");
            assertThat(read(IN_UTC.withYear(2023), lines).column("p").start()).isEqualTo("2023-06-13T00:00:00Z");
        }
    }

    @Test
    void oneDateThatMayStartWithItsYearIsRefused() {
        String[] lines = {"time,p", "24/06/13 10:00,1", "24/06/13 11:00,2"};
        refused(IN_UTC, lines).withMessageContainingAll("withYearFirst", "withDateOrder");
        assertThat(read(IN_UTC.withYearFirst(), lines).column("p").start()).isEqualTo("2024-06-13T10:00:00Z");
        assertThat(read(IN_UTC.withDateOrder(DateOrder.DAY_FIRST), lines)
                        .column("p")
                        .start())
                .isEqualTo("2013-06-24T10:00:00Z");
    }

    @ParameterizedTest
    @CsvSource({"3,30", "3,3000", "6,600", "30,3000", "60,3000"})
    void aPartOfASecondIsKeptAsTheStep(int perSecond, int size) {
        Instant start = Instant.parse("2024-06-13T10:00:00Z");
        TimeSeries p = read(rows("time,p", size, i -> start.plusMillis(Math.round(1000.0 * i / perSecond)) + "," + i))
                .column("p");
        assertThat(p.step()).isEqualTo(Duration.ofNanos(Math.round(1e9 / perSecond)));
        assertThat(p.start()).isEqualTo(start);
        assertThat(p.presentCount()).isEqualTo(size).isEqualTo(p.size());
    }

    static Stream<Arguments> labelsOfADay() {
        return Stream.of(
                Arguments.of(
                        (IntFunction<String>) i -> two(i) + ":00-" + two((i + 1) % 24) + ":00",
                        Stamp.INTERVAL_START,
                        0),
                Arguments.of((IntFunction<String>) i -> two((i + 1) % 24) + ":00", Stamp.INTERVAL_END, 1),
                Arguments.of((IntFunction<String>) i -> "HE" + (i + 1), Stamp.INTERVAL_END, 1),
                Arguments.of(
                        (IntFunction<String>) i -> (i % 12 == 0 ? 12 : i % 12) + (i < 12 ? ":00 AM" : ":00 PM"),
                        Stamp.INSTANT,
                        0));
    }

    @ParameterizedTest
    @MethodSource("labelsOfADay")
    void aRowForEachDayGivesOneSeries(IntFunction<String> label, Stamp stamp, int firstHour) {
        String header =
                "Meter;Giorno;" + IntStream.range(0, 24).mapToObj(label).collect(Collectors.joining(";")) + ";Total";
        String[] lines = rows(
                header,
                3,
                day -> "m1;" + (13 + day) + "/06/2024;"
                        + IntStream.range(0, 24)
                                .mapToObj(hour -> (24 * day + hour) + ",5")
                                .collect(Collectors.joining(";"))
                        + ";99");
        TimeSeries expected = TimeSeries.of(
                Instant.parse("2024-06-13T00:00:00Z").plusSeconds(3600L * firstHour),
                Duration.ofHours(1),
                IntStream.range(0, 72).mapToDouble(i -> i + 0.5).toArray());
        assertThat(read(IN_UTC, lines).table()).isEqualTo(TimeSeriesTable.of("value", expected.withStamp(stamp)));
    }
}
