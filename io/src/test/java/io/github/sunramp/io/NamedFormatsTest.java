package io.github.sunramp.io;

import static io.github.sunramp.io.FormatSamples.DAY;
import static io.github.sunramp.io.FormatSamples.PVGIS_SITE;
import static io.github.sunramp.io.FormatSamples.SITE;
import static io.github.sunramp.io.FormatSamples.bom;
import static io.github.sunramp.io.FormatSamples.bsrn;
import static io.github.sunramp.io.FormatSamples.cams;
import static io.github.sunramp.io.FormatSamples.dwd;
import static io.github.sunramp.io.FormatSamples.epw;
import static io.github.sunramp.io.FormatSamples.knmi;
import static io.github.sunramp.io.FormatSamples.nasaPower;
import static io.github.sunramp.io.FormatSamples.nsrdb;
import static io.github.sunramp.io.FormatSamples.openMeteo;
import static io.github.sunramp.io.FormatSamples.pvWatts;
import static io.github.sunramp.io.FormatSamples.pvgis;
import static io.github.sunramp.io.FormatSamples.pvgisYear;
import static io.github.sunramp.io.FormatSamples.rows;
import static io.github.sunramp.io.FormatSamples.solarAnywhere;
import static io.github.sunramp.io.FormatSamples.srml;
import static io.github.sunramp.io.FormatSamples.tmy3;
import static io.github.sunramp.io.FormatSamples.toa5;
import static io.github.sunramp.io.FormatSamples.uscrn;
import static io.github.sunramp.io.Texts.READER;
import static io.github.sunramp.io.Texts.codes;
import static io.github.sunramp.series.Stamp.INSTANT;
import static io.github.sunramp.series.Stamp.INTERVAL_END;
import static io.github.sunramp.series.Stamp.INTERVAL_START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class NamedFormatsTest {
    private static final Site BAVARIA = Site.of(48, 11, 500);
    private static final Site COLORADO = Site.of(39.5, -105, 1700);
    private static final TimeSeriesReader IN_2023 = READER.withYear(2023);
    private static final String MINUTE = "0 year 0 month 0 day 0 h 1 min 0 s";

    /** What a column must come out as; the sum is that of the values as written. */
    private record Answer(
            String column,
            String start,
            int minutes,
            Stamp stamp,
            int present,
            double sum,
            @Nullable Site site) {}

    private static ReadResult read(TimeSeriesReader reader, String text) {
        return reader.read(Texts.stream(text));
    }

    private static TimeSeriesReader in(String zone) {
        return READER.withZone(ZoneId.of(zone));
    }

    private static Instant utc(String time) {
        return Instant.parse(time + ":00Z");
    }

    static Stream<Arguments> formats() {
        return Stream.of(
                arguments(
                        "EPW",
                        epw(),
                        IN_2023,
                        new Answer("ghi", "2023-02-28T00:00", 60, INTERVAL_END, 48, 12_800, BAVARIA)),
                arguments(
                        "TMY3",
                        tmy3(),
                        READER,
                        new Answer("GHI", "1991-01-01T08:00", 60, INTERVAL_END, 47, 12_800, COLORADO)),
                arguments(
                        "SolarAnywhere",
                        solarAnywhere("End of Period"),
                        READER,
                        new Answer(
                                "Global Horizontal Irradiance (GHI) W/m2",
                                "2019-01-02T19:00",
                                5,
                                INTERVAL_END,
                                12,
                                4866,
                                COLORADO)),
                arguments(
                        "NSRDB",
                        nsrdb(),
                        READER,
                        new Answer("GHI", "2019-01-01T07:00", 30, INSTANT, 48, 12_800, COLORADO)),
                arguments(
                        "CAMS",
                        cams("Universal time (UT)", MINUTE),
                        READER,
                        new Answer("GHI", "2024-06-13T10:00", 1, INTERVAL_START, 5, 67.5, BAVARIA)),
                arguments(
                        "BSRN",
                        bsrn(),
                        READER,
                        new Answer("ghi", "2024-06-13T10:00", 1, INTERVAL_START, 5, 4012, BAVARIA)),
                arguments(
                        "SRML",
                        srml(),
                        in("-08:00"),
                        new Answer("ghi", "2019-07-01T07:55", 1, INTERVAL_END, 11, 3525, null)),
                arguments(
                        "USCRN",
                        uscrn(),
                        READER,
                        new Answer("ghi", "2019-06-01T18:05", 5, INTERVAL_END, 5, 4565, Site.of(39.5, -105, 0))),
                arguments(
                        "PVGIS",
                        pvgis(),
                        READER,
                        new Answer("G(i)", "2020-06-13T00:10", 60, INSTANT, 24, 6400, BAVARIA)),
                arguments(
                        "PVGIS",
                        pvgisYear(""),
                        IN_2023,
                        new Answer("G(h)", "2023-01-31T00:00", 60, INSTANT, 48, 12_800, BAVARIA)),
                arguments(
                        "NASA POWER",
                        nasaPower("UTC", "Wh/m^2"),
                        READER,
                        new Answer("ALLSKY_SFC_SW_DWN", "2024-06-13T00:00", 60, INTERVAL_START, 24, 6400, COLORADO)),
                arguments(
                        "NASA POWER",
                        nasaPower("LST", "Wh/m^2"),
                        READER,
                        new Answer("ALLSKY_SFC_SW_DWN", "2024-06-13T07:00", 60, INTERVAL_START, 24, 6400, COLORADO)),
                arguments(
                        "Open-Meteo",
                        openMeteo("", ""),
                        READER,
                        new Answer("shortwave_radiation", "2024-03-30T23:00", 60, INTERVAL_END, 24, 6400, BAVARIA)),
                arguments(
                        "DWD",
                        dwd("20240613"),
                        READER,
                        new Answer("GS_10", "2024-06-13T11:00", 10, INTERVAL_END, 6, 303, null)),
                arguments(
                        "DWD",
                        dwd("19990613"),
                        READER,
                        new Answer("GS_10", "1999-06-13T10:00", 10, INTERVAL_END, 6, 303, null)),
                arguments(
                        "KNMI",
                        knmi(),
                        READER,
                        new Answer("Q", "2024-06-13T01:00", 60, INTERVAL_END, 24, 2304, BAVARIA)),
                arguments(
                        "BOM",
                        bom(),
                        in("+09:30"),
                        new Answer(
                                "Mean global irradiance (over 1 minute) in W/sq m",
                                "2020-01-15T02:18",
                                1,
                                INTERVAL_END,
                                11,
                                10_520,
                                null)),
                arguments(
                        "PVWatts",
                        pvWatts(),
                        in("-07:00").withYear(2023),
                        new Answer("AC System Output", "2023-06-13T07:00", 60, INTERVAL_START, 24, 6400, COLORADO)),
                arguments(
                        "TOA5",
                        toa5(),
                        in("UTC"),
                        new Answer("Sun_Avg", "2024-06-13T10:00", 1, INTERVAL_END, 6, 4815, null)));
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("formats")
    void eachFormatGivesItsSeriesHoweverItIsSaved(String format, String text, TimeSeriesReader reader, Answer answer) {
        ReadResult file = read(reader, text);
        TimeSeries series = file.column(answer.column());

        assertThat(file.format()).contains(format);
        assertThat(file.notices().get(0).message()).contains(format);
        assertThat(file.site()).isEqualTo(Optional.ofNullable(answer.site()));
        assertThat(series.start()).isEqualTo(utc(answer.start()));
        assertThat(series.step()).isEqualTo(Duration.ofMinutes(answer.minutes()));
        assertThat(series.stamp()).isEqualTo(answer.stamp());
        assertThat(series.presentCount()).isEqualTo(answer.present());
        assertThat(series.size()).isLessThanOrEqualTo(answer.present() + 1);
        assertThat(series.sum()).isCloseTo(answer.sum(), within(1e-9));
        for (byte[] saved : List.of(
                text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16),
                ("Saved by hand\r\r" + text.replace('\n', '\r')).getBytes(StandardCharsets.ISO_8859_1))) {
            assertThat(reader.read(new ByteArrayInputStream(saved)).column(answer.column()))
                    .isEqualTo(series);
        }
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("formats")
    void theCallerHasTheLastWord(String format, String text, TimeSeriesReader reader, Answer answer) {
        ReadResult file = read(reader.withStampZone(ZoneOffset.ofHours(5)).withStamp(INSTANT), text);
        assertThat(file.zone()).as(format).contains(ZoneOffset.ofHours(5));
        assertThat(file.column(answer.column()).stamp()).isEqualTo(INSTANT);
    }

    @Test
    void irradiationComesInTheUnitThatOnlyTheFormatKnows() {
        assertThat(read(READER, dwd("20240613")).irradiance("GS_10").value(0)).isCloseTo(800, within(1e-9));
        assertThat(read(READER, dwd("20240613").toLowerCase(Locale.ROOT))
                        .irradiance("gs_10")
                        .value(0))
                .isCloseTo(800, within(1e-9));
        assertThat(read(READER, knmi()).irradiance("Q").value(12)).isCloseTo(800, within(1e-9));
        assertThat(read(READER, knmi()).column("DD").sum()).isEqualTo(5076);
        assertThat(read(READER, cams("UT", MINUTE)).irradiance("GHI").value(0)).isCloseTo(810, within(1e-9));
        assertThat(read(READER, nasaPower("UTC", "MJ/hr"))
                        .irradiance("ALLSKY_SFC_SW_DWN")
                        .value(5))
                .isCloseTo(20e6 / 3600, within(1e-9));
        assertThat(read(READER, pvgis()).powerKw("P").value(12)).isCloseTo(3.2, within(1e-9));
    }

    @Test
    void whereOneColumnIsWantedTheGlobalIrradianceIsNamed() {
        Map.of(epw(), "ghi", tmy3(), "GHI (W/m^2)", nsrdb(), "GHI", dwd("20240613"), "GS_10", knmi(), "Q")
                .forEach((text, column) -> Texts.refused(READER.withSingleColumn(), text)
                        .withMessageContaining("\"" + column + "\" is the global irradiance"));
    }

    @Test
    void whatAFormatAssumesIsSaid() {
        assertThat(codes(read(READER, dwd("20240613")))).contains("format-facts-assumed");
        assertThat(codes(read(READER, nasaPower("LST", "Wh/m^2")))).contains("format-zone-assumed");
        assertThat(codes(read(READER, pvgis()))).contains("irradiance-in-plane");
        assertThat(codes(read(READER, pvgis().replace("Slope: 30", "Slope: 0"))))
                .doesNotContain("irradiance-in-plane");
        assertThat(codes(read(READER, epw()))).contains("typical-year");
        assertThat(read(READER, nsrdb()).repairs()).isEmpty();
    }

    @Test
    void aRegionStandsForItsStandardTimeWhereAFormatKeepsThat() {
        ReadResult summer = read(in("America/Los_Angeles"), srml());
        assertThat(summer.table()).isEqualTo(read(in("-08:00"), srml()).table());
        assertThat(summer.table().names()).containsExactly("ghi", "dni", "ghi_2", "element_7008");
        assertThat(codes(summer)).contains("standard-time-assumed");
        assertThat(read(in("Australia/Adelaide"), bom()).zone()).contains(ZoneOffset.of("+09:30"));
        Texts.refused(READER, srml()).withMessageContaining("withZone");
    }

    @ParameterizedTest
    @CsvSource({"15 30 45 60, 1367, 1", "15 30 45 0, 9999, 1", "0 15 30 45, 1367, 1", "15 30 45 60, 342, 4"})
    void anEpwMayHaveSeveralRecordsAnHour(String minutes, int aboveAir, int factor) {
        String data = rows(
                8, "2020,6,13,%d,%s,%d,%d", i -> List.of(12 + i / 4, minutes.split(" ", -1)[i % 4], aboveAir, 200 + i));
        ReadResult file = read(READER, epw(SITE, "", 4, data));

        assertThat(file.column("ghi"))
                .isEqualTo(TimeSeries.of(utc("2020-06-13T10:15"), Duration.ofMinutes(15), new double[] {
                            200, 201, 202, 203, 204, 205, 206, 207
                        })
                        .withStamp(INTERVAL_END));
        assertThat(file.irradiance("ghi").value(0)).isEqualTo(200.0 * factor);
        assertThat(file.column("dni").presentCount()).isZero();
    }

    @Test
    void pvgisHasOneClockInAllItsLayouts() {
        String hours = rows(24, "2018,1,31,%d,0,9999,%d", i -> List.of(i + 1, DAY[i]));
        String withOffset = epw(PVGIS_SITE, "Irradiance Time Offset (h):-0.8239", 1, hours);
        ReadResult table = read(IN_2023, pvgisYear("Irradiance Time Offset (h): 0.1761\n"));

        assertThat(table.column("G(h)").start()).isEqualTo(utc("2023-01-31T00:10"));
        assertThat(codes(table)).contains("stamps-shifted");
        assertThat(read(IN_2023, withOffset).column("ghi").start().minusSeconds(1800))
                .isEqualTo(utc("2023-01-31T00:10"));
        assertThat(read(IN_2023.withStamp(INTERVAL_END), withOffset)
                        .column("ghi")
                        .start())
                .isEqualTo(utc("2023-01-31T01:00"));
        assertThat(read(IN_2023, epw(PVGIS_SITE, "", 1, hours)).column("ghi").start())
                .isEqualTo(utc("2023-01-31T01:00"));
    }

    @Test
    void theFileSaysWhatEachStampMeans() {
        assertThat(read(READER, solarAnywhere("Beginning of Period"))
                        .table()
                        .column(0)
                        .stamp())
                .isEqualTo(INTERVAL_START);
        assertThat(read(READER, solarAnywhere("Middle of Period"))
                        .table()
                        .column(0)
                        .stamp())
                .isEqualTo(INSTANT);
        assertThat(read(READER.withColumns("shortwave_radiation_instant"), openMeteo("", ""))
                        .table()
                        .column(0)
                        .stamp())
                .isEqualTo(INSTANT);
        assertThat(read(in("UTC").withColumns("Sun"), toa5()).column("Sun").stamp())
                .isEqualTo(INSTANT);
        assertThat(codes(read(in("UTC"), toa5()))).contains("stamps-differ-by-column");
        assertThat(read(in("UTC").withColumns("Sun_Avg", "Battery"), toa5()).repairs())
                .isEmpty();
    }

    @Test
    void ofOpenMeteosTablesTheOneWithRadiationIsRead() {
        ReadResult file = read(
                READER,
                openMeteo(
                        "time,shortwave_radiation (W/m\u00b2)\n2024-03-31T12:15,5.0\n\ntime,rain (mm)\n2024-03-31T00:00,1.0\n2024-03-31T00:15,1.0\n\n",
                        "\ntime,shortwave_radiation_sum (MJ/m\u00b2)\n2024-03-31,23.0\n2024-04-01,23.0\n"));
        assertThat(file.table()).isEqualTo(read(READER, openMeteo("", "")).table());
        assertThat(codes(file)).contains("tables-passed-over");
    }

    @Test
    void openMeteosLocationsAreKeptApart() {
        String text =
                "location_id,latitude,longitude,elevation,utc_offset_seconds\n0,48.0,11.0,500.0,0\n1,40.0,-105.0,5.0,0\n\n"
                        + "location_id,time,shortwave_radiation (W/m2)\n"
                        + rows(48, "%d,2024-06-13T%02d:00,%d.0", i -> List.of(i / 24, i % 24, DAY[i % 24]));
        Texts.refused(READER, text).withMessageContaining("withSplitBy");
        assertThat(read(READER.withSplitBy("location_id"), text).column("1").sum())
                .isEqualTo(6400);
        Texts.refused(READER, text.replace("5.0,0\n", "5.0,-25200\n")).withMessageContaining("different offsets");
    }

    @Test
    void runsOfNulCostOnlyWhatTheyOverwrote() {
        List<String> lines = new ArrayList<>(uscrn().lines().toList());
        String nul = "\0".repeat(300);
        lines.set(0, nul + lines.get(0));
        lines.set(1, lines.get(1).replace("   905", "\0".repeat(6)));
        lines.set(3, lines.get(3).substring(0, 40) + nul + lines.remove(4));
        lines.add(4, nul);

        assertThat(read(READER, String.join("\n", lines) + "\n").column("ghi").toArray())
                .containsExactly(900, Double.NaN, Double.NaN, Double.NaN, 920, 925);
    }

    @Test
    void bsrnMonthsMayBeJoinedAndACutMinuteIsDropped() {
        String july = bsrn().replace(" 99  6", " 99  7");
        TimeSeries both = read(READER, bsrn() + july.substring(0, july.lastIndexOf("            120")))
                .column("ghi");
        assertThat(both.presentCount()).isEqualTo(9);
        assertThat(both.time(both.size() - 1)).isEqualTo(utc("2024-07-13T10:04"));
        assertThat(read(READER, bsrn()).column("air_temperature").presentCount())
                .isZero();
    }

    @Test
    void aBsrnFileMayDescribeManyInstruments() {
        String instruments = "*U0008\n" + " -1 -1 -1 Y\nMaker, Model 21   04/15/16 21001\n".repeat(500);
        assertThat(read(READER, bsrn().replace("*C0100", instruments + "*C0100"))
                        .table())
                .isEqualTo(read(READER, bsrn()).table());
    }

    @Test
    void whatNoGridCanHoldIsRefusedByName() {
        Texts.refused(READER, cams("True solar time (TST)", MINUTE)).withMessageContaining("true solar time");
        Texts.refused(READER, cams("UT", "0 year 1 month 0 day 0 h 0 min 0 s")).withMessageContaining("months");
        Texts.refused(READER, bsrn().replace("*C0100", "*C0200")).withMessageContaining("no record 0100");
    }

    @Test
    void bothCoordinatesMayStandUnderOneLabel() {
        String text = pvWatts().replaceFirst("Lat .*\n.*", "\"Location\",\"Lat, Lng: 39.5, -105.0\"");
        assertThat(read(in("-07:00").withYear(2023), text).site()).contains(COLORADO);
    }

    @Test
    void aRowOfTotalsDoesNotTurnHoursIntoMinutes() {
        assertThat(read(READER, nasaPower("UTC", "W/m^2") + "Total,144,312,276,294,6400\n")
                        .table()
                        .column(0)
                        .step())
                .isEqualTo(Duration.ofHours(1));
    }

    @Test
    void aConvertedColumnIsWrittenUnderItsNewUnit() {
        for (String name : List.of("global (J/cm2)", "global_J/cm2")) {
            TimeSeries watts = Texts.read("period_end," + name, "2024-06-13T10:00Z,48", "2024-06-13T10:10Z,49.2")
                    .irradiance(name);
            ReadResult back = read(READER, Texts.written(TimeSeriesWriter.csv(), TimeSeriesTable.of(name, watts)));
            assertThat(back.irradiance(back.table().names().get(0)).toArray()).isEqualTo(watts.toArray());
        }
    }
}
