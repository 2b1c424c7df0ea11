package io.github.sunramp.io;

import static io.github.sunramp.io.Texts.IN_UTC;
import static io.github.sunramp.io.Texts.READER;
import static io.github.sunramp.io.Texts.read;
import static io.github.sunramp.io.Texts.refused;
import static io.github.sunramp.io.Texts.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files in the manner of portals, loggers, spreadsheets, pandas and R, which could pass for something else. */
class ExportedTablesTest {
    private static final LocalDateTime NOON = LocalDateTime.of(2024, 6, 13, 12, 0);
    private static final Instant START = NOON.toInstant(ZoneOffset.UTC);

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            quoteCharacter = '`',
            value = {
                "created_at,time,ghi > uuuu-MM-dd HH':07',uuuu-MM-dd HH:mm,",
                "Date,Peak Time,Time,ghi > uuuu-MM-dd,HH':07',HH:mm,",
                "time,array,ghi > uuuu-MM-dd HH:mm',West,'",
                "date,time,ghi > MM/dd/uuuu '0:00',HH:mm:ss,",
                "date,time,ghi > uuuu-MM-dd '00:00:00,1899-12-30' HH:mm:ss,",
                "Date,Hour Ending,ghi > MM/dd/uuuu,H,",
                "# YYYYMMDD,HH,ghi > uuuuMMdd,H,",
                "time (yy/mm/dd),ghi > uu/MM/dd HH:mm,",
                "time;ghi > uuuu. MM. dd. HH:mm;",
                "time;ghi > dd.MM.uuuu. HH:mm;",
                "time;ghi > dd/MM/uuuu HH'h'mm;",
                "time;ghi > 'Do', dd.MM.uuuu HH:mm 'Uhr';",
                "time;ghi > dd-'giu'-uuuu HH:mm;",
                "time,ghi > uuuu-MM-dd '\uc624\ud6c4' h:mm:ss,",
                "time,ghi > uuuu-MM-dd HH:mm:ss:SSS,",
                "time,ghi > EEE MMM dd HH:mm:ss 'UTC' uuuu,",
                "time,ghi > EEE MMM dd uuuu HH:mm:ss 'GMT+0000 (Coordinated Universal Time)',",
                "Unnamed: 0,time,ghi > H,uuuu-MM-dd HH:mm,",
                "\"time\" \"ghi\" > '\"'H'\"' uuuu-MM-dd HH:mm:ss' '",
                "\"Index\" \"ghi\" > uuuu-MM-dd HH:mm:ss' '"
            })
    void eachGivesTheSameHours(String header, String pattern) {
        ReadResult file = read(IN_UTC, rows(header, 6, i -> hour(i, pattern) + (800 + i)));
        assertThat(file.table().names()).containsExactly("ghi");
        assertHours(file.column("ghi"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "time;ghi > dd.MM.uuuu HH:mm- > HH:mm",
                "date;time;ghi > dd.MM.uuuu;HH:mm' - ' > HH:mm",
                "MTU;ghi > dd.MM.uuuu HH:mm' - ' > dd.MM.uuuu HH:mm",
                "# Observation period;ghi > uuuu-MM-dd'T'HH:mm:ss.S/ > uuuu-MM-dd'T'HH:mm:ss.S"
            })
    void theEndOfARangeIsNoOffset(String header, String from, String to) {
        TimeSeries ghi = read(IN_UTC, rows(header, 6, i -> hour(i, from) + hour(i + 1, to) + ";" + (800 + i)))
                .column("ghi");
        assertHours(ghi);
        assertThat(ghi.stamp()).isEqualTo(Stamp.INTERVAL_START);
    }

    @Test
    void offsetsThatChangeAreNoRanges() {
        TimeSeries ghi = read(
                        "time,ghi", "2024-06-13 05:00-07:00,1", "2024-06-13 07:00-06:00,2", "2024-06-13 04:00-10:00,3")
                .column("ghi");
        assertThat(ghi).isEqualTo(TimeSeries.of(START, Duration.ofHours(1), new double[] {1, 2, 3}));
    }

    @Test
    void aSpreadsheetsDayAndItsFractionAreJoined() {
        assertHours(read(
                        IN_UTC,
                        rows(
                                "Date,Time,ghi",
                                6,
                                i -> String.format(Locale.ROOT, "45456,%.6f,%d", .5 + i / 24.0, 800 + i)))
                .column("ghi"));
    }

    @Test
    void valuesAreNotTakenForMinutesOrSeconds() {
        ReadResult named = read(
                IN_UTC,
                rows("Year,Month,Day,Hour,ghi,Min,SS", 6, i -> hour(i, "uuuu,M,d,H,") + (800 + i) + "," + i + ",0"));
        assertHours(named.column("ghi"));
        assertThat(named.column("Min").value(5)).isEqualTo(5);
        ReadResult unnamed = read(IN_UTC, rows("", 6, i -> hour(i, "uuuu,M,d,H,") + i + "," + (800 + i)));
        assertHours(unnamed.column("column6"));
    }

    @Test
    void sixDigitsAtMidnightHoldSeconds() {
        ReadResult file =
                read(IN_UTC, rows("date,time,ghi", 40, i -> String.format(Locale.ROOT, "20240613,%06d,1", i)));
        assertThat(file.column("ghi").step()).isEqualTo(Duration.ofSeconds(1));
    }

    @Test
    void aShortYearInFrontIsNeverMisreadOverTwoDays() {
        refused(IN_UTC, rows("time,ghi", 30, i -> hour(i, "uu/MM/dd HH:mm,1")))
                .withMessageContaining("line 14")
                .withMessageContaining("year stands first");
        String[] digits = rows("time,ghi", 6, i -> hour(i, "uuMMddHHmm,") + (800 + i));
        refused(IN_UTC, digits).withMessageContaining("withTimeFormat");
        assertHours(read(IN_UTC.withTimeFormat("yyMMddHHmm"), digits).column("ghi"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "All times are UTC",
                "# Units: time in UTC, local_time in Europe/Rome",
                "# Time reference: Universal time (UT)",
                "Dates (month/day/year): 06/13/2024 through 06/14/2024 in UTC"
            })
    void aSentenceMayNameTheZone(String title) {
        assertHours(read(
                        READER.withZone(ZoneId.of("Europe/Rome")),
                        rows(title + "\ntime,ghi", 6, i -> hour(i, "uuuu-MM-dd HH:mm,") + (800 + i)))
                .column("ghi"));
    }

    @Test
    void theTimeOfExportNamesNoZone() {
        refused(READER, rows("Export time in UTC\ntime,ghi", 6, i -> hour(i, "uuuu-MM-dd HH:mm,1")))
                .withMessageContaining("no time zone");
    }

    @Test
    void cstIsChinasForACallerThere() {
        String[] lines = rows("Time (CST),ghi", 6, i -> hour(i + 8, "uuuu-MM-dd HH:mm,") + (800 + i));
        assertHours(read(READER.withZone(ZoneId.of("Asia/Shanghai")), lines).column("ghi"));
        assertThat(read(IN_UTC, lines).zone()).contains(ZoneOffset.ofHours(-6));
    }

    @Test
    void summerTimeUnderAFixedOffsetIsReported() {
        ReadResult file = read(
                READER.withZone(ZoneOffset.ofHours(1)),
                "time,ghi",
                "2024-03-31 01:15,0",
                "2024-03-31 01:30,0",
                "2024-03-31 01:45,0",
                "2024-03-31 03:00,0",
                "2024-03-31 03:15,0");
        assertThat(file.repairs()).anyMatch(repair -> repair.contains("summer time") && repair.contains("line 5"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Event(s):\tX * LATITUDE: 51.5 * LONGITUDE: -4.25 * ELEVATION: 246.0 m",
                "#Latitude: 51.5\n#Longitude: -4.25\n#Elevation: 246.0 m a.s.l.",
                "Latitude: 51\u00b030'N\nLongitude: 4\u00b015'W\nAltitude: 246",
                "# Latitude (positive North, ISO 19115): 51.5\n# Longitude (positive West): 4.25\n# Altitude (m): 246"
            })
    void sitesAreReadInEachSpelling(String title) {
        assertThat(read(title, "time,ghi", "@00,1", "@01,2").site()).contains(Site.of(51.5, -4.25, 246));
    }

    @Test
    void noaaRowsAreKnownWithoutTheirTitle() {
        ReadResult file = read(rows(
                "",
                3,
                i -> String.format(Locale.ROOT, "2024 165 6 13 12 %d %.3f 30.1", i, 12 + i / 60.0)
                        + " 800.0 0 160.0 0 700.0 0 90.0 0" + " 1.0 0".repeat(16)));
        assertThat(file.column("dni"))
                .isEqualTo(TimeSeries.of(START, Duration.ofMinutes(1), new double[] {700, 700, 700})
                        .withStamp(Stamp.INTERVAL_END));
    }

    @ParameterizedTest
    @CsvSource({"125000, uuuu-MM-dd HH:mm:ss.SS", "62500, uuuu-MM-dd HH:mm:ss.SSS"})
    void stampsWithTooFewDigitsMakeNoGaps(long micros, String pattern) {
        TimeSeries ghi = read(
                        IN_UTC,
                        rows(
                                "time,ghi",
                                400,
                                i -> NOON.plusNanos(1000 * micros * i)
                                                .format(DateTimeFormatter.ofPattern(pattern, Locale.ROOT))
                                        + ",1"))
                .column("ghi");
        assertThat(ghi.step()).isEqualTo(Duration.ofNanos(1000 * micros));
        assertThat(ghi.size()).isEqualTo(400);
    }

    @Test
    void dayNumbersOfEightDigitsKeepTheirHours() {
        TimeSeries ghi = read(IN_UTC, rows("", 30, i -> String.format(Locale.ROOT, "%.7e 1", 739416.5 + i / 24.0)))
                .column("column2");
        assertThat(ghi.start()).isEqualTo(START);
        assertThat(ghi.step()).isEqualTo(Duration.ofHours(1));
        assertThat(ghi.size()).isEqualTo(30);
    }

    @Test
    void severalRecordsInOneTableAreRefused() {
        refused(READER, "time,sensor,value", "@00,a,800", "@01,b,20", "@02,a,801", "@03,b,21")
                .withMessageContaining("several series");
        String[] pairs = rows(
                "time,a,time,b", 6, i -> hour(i - 1, "uuuu-MM-dd HH:mm,1,") + hour(i, "uuuu-MM-dd HH:mm,") + (800 + i));
        refused(IN_UTC, pairs).withMessageContaining("column3, with withTimeColumns");
        assertHours(
                read(IN_UTC.withTimeColumns("column3").withColumns("b"), pairs).column("b"));
    }

    @Test
    void aMidnightUnderTheOldDateIsRefused() {
        refused(
                        IN_UTC,
                        "time,p",
                        "2024-06-13 23:00,1",
                        "2024-06-13 23:30,2",
                        "2024-06-13 00:00,3",
                        "2024-06-14 00:30,4",
                        "2024-06-14 01:00,5")
                .withMessageContaining("line 4")
                .withMessageContaining("24:00");
    }

    @Test
    void decimalCommasThatStartAtDawnAreRefused() {
        refused(READER, rows("time,a,b", 800, i -> START.plusSeconds(i) + (i < 700 ? ",0,0" : ",12,5,3,25")))
                .withMessageContaining("held commas");
    }

    @ParameterizedTest
    @ValueSource(longs = {3_801_124_800L, 638_538_768_000_000_000L})
    void countsFromOtherEpochsAreNoUnixTimes(long first) {
        refused(IN_UTC, rows("time,p", 5, i -> (first + i * 10_000_000L) + ",1"))
                .withMessageContaining("no date and time");
    }

    @Test
    void anHourlyLoggerWithJitterKeepsBothAutumnHours() {
        ReadResult file = read(
                READER.withZone(ZoneId.of("America/Denver")),
                "time,p",
                "2024-11-02 23:00:00,1",
                "2024-11-03 00:00:00,2",
                "2024-11-03 01:00:00,3",
                "2024-11-03 01:00:02,4",
                "2024-11-03 02:00:00,5");
        assertThat(file.column("p"))
                .isEqualTo(TimeSeries.of(
                        Instant.parse("2024-11-03T05:00:00Z"), Duration.ofHours(1), new double[] {1, 2, 3, 4, 5}));
    }

    @Test
    void sunriseIsNoPartOfTheStamp() {
        TimeSeries daily = read(IN_UTC, "date,sunrise,p", "2024-06-13,06:00,1", "2024-06-14,06:01,2")
                .column("p");
        assertThat(daily.start()).isEqualTo(Instant.parse("2024-06-13T00:00:00Z"));
        assertThat(daily.step()).isEqualTo(Duration.ofDays(1));
    }

    @Test
    void aLifetimeCounterIsNoStamp() {
        assertThat(read("time,Lifetime energy", "@00,400000800", "@01,400000801")
                        .column("Lifetime energy")
                        .value(1))
                .isEqualTo(400_000_801);
    }

    @Test
    void aThousandAfterNineHundredIsNotOne() {
        refused(READER, "time;p", "@00;980", "@01;1,020").withMessageContaining("withDecimalMark");
    }

    @Test
    void aLikelyMarkerThatTheCallerLeavesIsReportedDeepInAFileToo() {
        ReadResult file = read(
                READER.withMissingMarkers("NA"),
                rows("time,ghi", 2000, i -> START.plusSeconds(i) + (i == 1500 ? ",-999.9" : ",1.5")));
        assertThat(file.column("ghi").value(1500)).isEqualTo(-999.9);
        assertThat(file.repairs()).singleElement().asString().contains("-999.9", "line 1502");
    }

    @Test
    void whatCannotBeReadNamesItsCause() {
        refused(IN_UTC, "time;p", "12:00;1,5", "12:15;1,6").withMessageContaining("no date");
        refused(IN_UTC, "<!DOCTYPE html>", "<p>Log in</p>").withMessageContaining("web page");
        refused(READER, "time,a,b", "@00,1,2", "time,b,a", "@01,2,1")
                .withMessageContaining("line 3")
                .withMessageContaining("new header");
    }

    @Test
    void aFolderSharesItsDateOrderAndDecimalMarkWhateverItsNames(@TempDir Path folder) throws IOException {
        for (int day = 1; day <= 11; day++) {
            Files.writeString(
                    folder.resolve(day + ".csv"),
                    String.format(Locale.ROOT, "time;p\n%02d.06.2024 00:00;1.020%s\n", day, day == 1 ? "0" : ""));
        }
        Files.writeString(folder.resolve("manual.pdf"), "%PDF-1.4");
        double[] values = IntStream.range(0, 11).mapToDouble(i -> 1.02).toArray();
        assertThat(IN_UTC.read(folder).column("p"))
                .isEqualTo(TimeSeries.of(Instant.parse("2024-06-01T00:00:00Z"), Duration.ofDays(1), values));
        Files.writeString(folder.resolve("12.csv"), "time;p\n12.06.2024 00:00;1,020\n");
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> IN_UTC.read(folder))
                .withMessageContaining("12.csv")
                .withMessageContaining("withDecimalMark");
    }

    private static void assertHours(TimeSeries series) {
        assertThat(series.start()).isEqualTo(START);
        assertThat(series.step()).isEqualTo(Duration.ofHours(1));
        assertThat(IntStream.range(0, series.size()).mapToDouble(series::value).toArray())
                .containsExactly(800, 801, 802, 803, 804, 805);
    }

    private static String hour(int hours, String pattern) {
        return NOON.plusHours(hours).format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH));
    }
}
