package io.github.sunramp.io;

import static io.github.sunramp.io.Texts.IN_UTC;
import static io.github.sunramp.io.Texts.READER;
import static io.github.sunramp.io.Texts.read;
import static io.github.sunramp.io.Texts.refused;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeSpellingsTest {
    private static final Instant START = Instant.parse("2024-03-13T23:59:00Z");
    private static final TimeSeriesReader BERLIN = READER.withZone(ZoneId.of("Europe/Berlin"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time|2024-03-13 23:59|2024-03-13 24:00
            time|2024-03-14T05:29:00+05:30|2024-03-13T19:00:00.000-0500
            time|2024-03-14T00:59+01:00[Europe/Berlin]|2024-03-14 01:00:00 CET
            time|2024/3/13 23:59:00|2024/3/14
            time|13.03.2024 23:59|14.03.2024 00:00
            time|3/13/24 11:59 PM|3/14/24 12:00 am
            time|13-Mar-2024 23:59:00|14-MAR-24 00:00:00
            time|13. März 2024 23.59|14. März 2024 0.00
            time|"Wed, March 13, 2024 11:59:00 PM"|"Thu, March 14, 2024 12 AM"
            time|202403132359|202403140000
            time|23:59 13/03/2024|0:00 14/03/2024
            time|Wed Mar 13 23:59:00 2024|Thu Mar 14 00:00:00 2024
            time|2024年3月13日 23:59|2024年3月14日 0:00
            time|2024-03-13 18:59-05|2024-03-13 19:00-05
            time|'2024-03-13 23:59|="2024-03-14 00:00"
            ,time,unix_time|0,2024-03-13 23:59,1710374340|1,2024-03-14 00:00,1710374400
            time|20240313:2359|20240314T000000
            time|1710374340|1710374400.0
            time|1710374340000|1710374400000
            time|1710374340000000000|1710374400000000000
            time|45364.99931|45365
            time|739324.9993055555|739325
            Date,Time|03/13/2024,23:59|03/14/2024,0:00
            Time,Date|23:59:00,13.3.2024|00:00:00,14.3.2024
            Date,Time,Half|03/13/2024,11:59,PM|03/14/2024,12:00,AM
            Date,Time,Zone|2024-03-13,16:59,MST|2024-03-13,17:00,MST
            Date,Hour,Minute|2024-03-13,23,59|2024-03-14,0,0
            Year,Month,Day,Hour,Minute|2024,3,13,23,59|2024,3,14,0,0
            YYYY,MM,DD,HH,MM,SS|2024,3,13,23,59,0|2024,3,13,24,0,0
            Year,DOY,HHMM|2024,73,2359|2024,73,2400
            Year,DOY,PST|2024,73,1559|2024,73,1600
            DATE (MM/DD/YYYY),CST|03/13/2024,17:59|03/13/2024,18:00
            Date,HST|2024-03-13,13:59|2024-03-13,14:00
            Time (UTC+01:00)|2024-03-14 00:59|2024-03-14 01:00
            time Europe/Berlin|2024-03-14 00:59|2024-03-14 01:00
            local,utc|2024-03-14 00:59,2024-03-13T23:59Z|2024-03-14 01:00,2024-03-14T00:00Z
            """)
    void eachSpellingGivesTheSameInstants(String header, String first, String second) {
        TimeSeries expected = TimeSeries.of(START, Duration.ofMinutes(1), 1.5, 2.5);
        assertThat(read(IN_UTC, header + ",ghi", first + ",1.5", second + ",2.5")
                        .table())
                .isEqualTo(TimeSeriesTable.of("ghi", expected));
    }

    @Test
    void partsWithoutNamesAreRecognisedAndReported() {
        ReadResult calendar = read(IN_UTC, "2024,3,13,23,59,1.5", "2024,3,14,0,0,2.5");
        assertThat(calendar.column("column6").start()).isEqualTo(START);
        assertThat(calendar.repairs()).singleElement().asString().contains("year, month, day, hour, minute");
        assertThat(read(IN_UTC, "0,2024,73,2359,100.5", "1,2024,73,2359,101.5", "2,2024,73,2359,102.5")
                        .column("column5"))
                .isEqualTo(TimeSeries.of(START, Duration.ofSeconds(1), 100.5, 101.5, 102.5));
    }

    @Test
    void theCallerCanNameColumnsAndSpelling() {
        assertThat(read(
                                IN_UTC.withTimeColumns("b", "a").withTimeFormat("yy-MM-dd HH'h'mm"),
                                "a,b,v",
                                "23h59,24-03-13,1",
                                "00h00,24-03-14,2")
                        .column("v")
                        .start())
                .isEqualTo(START);
        assertThat(read(
                                IN_UTC.withTimeColumns("to"),
                                "from,to,v",
                                "2024-03-13 23:58,2024-03-13 23:59,1",
                                "2024-03-13 23:59,2024-03-14 00:00,2")
                        .column("v")
                        .start())
                .isEqualTo(START);
        refused(IN_UTC, "time,v", "24-03-13 23:58,1", "24-03-13 23:59,2")
                .withMessageContaining("may start with the year");
        refused(IN_UTC, "time,v", "36000,1", "36001,2").withMessageContaining("no date and time");
    }

    @Test
    void stampsWithoutAZoneAskForOne() {
        refused(READER, "time,v", "2024-03-13 23:59,1", "2024-03-14 00:00,2")
                .withMessageContainingAll("line 2", "withZone");
        refused(READER, "Time (CET),v", "2024-03-13 23:59,1", "2024-03-14 00:00,2")
                .withMessageContaining("withZone");
        refused(BERLIN, "time,v", "2024-03-13 23:59,1", "2024-03-14T00:00Z,2")
                .withMessageContainingAll("line 3", "one way");
    }

    @Test
    void anNsrdbFileInUtcStaysInUtcWhateverItsLocalZone() {
        ReadResult result = read(
                READER.withZone(ZoneOffset.ofHours(-7)),
                "Source,Latitude,Longitude,Local Time Zone,Time Zone,Elevation",
                "NSRDB,35.1,-106.6,-7,0,1600",
                "Year,Month,Day,Hour,Minute,GHI",
                "2020,6,1,19,30,900",
                "2020,6,1,20,0,910");
        assertThat(result.column("GHI").start()).isEqualTo("2020-06-01T19:30:00Z");
        assertThat(result.site()).contains(Site.of(35.1, -106.6, 1600));
        assertThat(result.repairs()).singleElement().asString().contains("header's zone");
    }

    @Test
    void theDateOrderIsSettledByTheWholeFile() {
        assertThat(read(IN_UTC, "time,v", "01/02/2024 23:00,1", "02/02/2024 00:00,2")
                        .column("v")
                        .start())
                .isEqualTo("2024-02-01T23:00:00Z");
        assertThat(read(IN_UTC, "time,v", "01/02/2024 23:00,1", "01/03/2024 00:00,2")
                        .column("v")
                        .start())
                .isEqualTo("2024-01-02T23:00:00Z");
        assertThat(read(IN_UTC, "time,v", "02/02/2024 01:00,1", "02/02/2024 02:00,2")
                        .repairs())
                .isEmpty();
        String[] oneDay = {"time,v", "01/02/2024 01:00,1", "01/02/2024 02:00,2"};
        refused(IN_UTC, oneDay).withMessageContainingAll("line 2", "withDateOrder");
        assertThat(read(IN_UTC.withDateOrder(DateOrder.MONTH_FIRST), oneDay)
                        .column("v")
                        .start())
                .isEqualTo("2024-01-02T01:00:00Z");
        refused(IN_UTC, "time,v", "13/02/2024 01:00,1", "02/13/2024 02:00,2")
                .withMessageContainingAll("line 3", "line 2");
    }

    @Property(seed = "1", tries = 60)
    void localClocksAreUndoneAcrossBothChanges(
            @ForAll @IntRange(min = 0, max = 3) int kind,
            @ForAll @IntRange(min = 0, max = 59) int shift,
            @ForAll boolean autumn,
            @ForAll boolean reversed) {
        Duration step = Duration.ofMinutes(new int[] {1, 10, 30, 60}[kind]);
        Instant start = Instant.parse(autumn ? "2023-10-28T20:00:00Z" : "2023-03-25T20:00:00Z")
                .plusSeconds(60L * shift);
        TimeSeries expected = TimeSeries.of(
                start,
                step,
                IntStream.range(0, (int) Duration.ofHours(12).dividedBy(step))
                        .asDoubleStream()
                        .toArray());
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < expected.size(); i++) {
            lines.add(
                    reversed ? 0 : i, LocalDateTime.ofInstant(expected.time(i), ZoneId.of("Europe/Berlin")) + "," + i);
        }
        assertThat(read(BERLIN, lines.toArray(String[]::new)).column("column2")).isEqualTo(expected);
    }

    @Test
    void aTimeThatTheClockSkipsNamesTheFixedOffset() {
        refused(BERLIN, "time,v", "2023-03-26 01:00,1", "2023-03-26 02:00,2", "2023-03-26 03:00,3")
                .withMessageContainingAll("line 3", "+01:00");
    }

    @Test
    void theKindOfStampComesFromTheCallerOrTheName() {
        assertThat(read("period_end,v", "@00,1", "@01,2").column("v").stamp()).isEqualTo(Stamp.INTERVAL_END);
        assertThat(read(READER.withStamp(Stamp.INTERVAL_START), "time,v", "@00,1", "@01,2")
                        .column("v")
                        .stamp())
                .isEqualTo(Stamp.INTERVAL_START);
    }
}
