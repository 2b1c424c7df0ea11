package io.github.sunramp.io;

import static io.github.sunramp.io.Texts.IN_UTC;
import static io.github.sunramp.io.Texts.NAN;
import static io.github.sunramp.io.Texts.READER;
import static io.github.sunramp.io.Texts.codes;
import static io.github.sunramp.io.Texts.read;
import static io.github.sunramp.io.Texts.refused;
import static io.github.sunramp.io.Texts.rows;
import static io.github.sunramp.io.Texts.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The right series from files of the kinds that once went wrong, and from their neighbours. */
class CaseFilesTest {
    private static final TimeSeriesReader BERLIN = READER.withZone(ZoneId.of("Europe/Berlin"));
    private static final TimeSeriesReader STARTED = READER.withStart(CaseFiles.START);
    private static final TimeSeriesReader COUNTED = STARTED.withStep(Duration.ofSeconds(1));
    private static final List<String> KEYS = List.of("REGIONID", "TYPE");

    private static ReadResult of(TimeSeriesReader reader, String text) {
        return reader.read(stream(text));
    }

    private static TimeSeries first(TimeSeriesReader reader, String... lines) {
        return read(reader, lines).table().column(0);
    }

    @Test
    void aUnixTimeBeatsLocalStampsWhateverTheZone() {
        for (TimeSeriesReader reader : List.of(READER, IN_UTC, BERLIN)) {
            ReadResult result = of(reader.withSingleColumn(), CaseFiles.UNIX_BESIDE_LOCAL);
            assertThat(result.column("Radiation").start()).isEqualTo("2022-05-20T22:00:00Z");
            assertThat(result.column("Radiation").toArray()).containsExactly(CaseFiles.LIGHT);
        }
        assertThat(of(IN_UTC.withTimeColumns("Data", "Time"), CaseFiles.UNIX_BESIDE_LOCAL)
                        .column("Radiation")
                        .start())
                .isEqualTo("2022-05-20T12:00:00Z");
        ReadResult unnamed = read(
                IN_UTC,
                rows(
                        "year,month,day,hour,ghi,id",
                        3,
                        i -> "2022,5,20," + (12 + i) + ",5," + (1_653_084_000_000L + 3_600_000L * i)));
        assertThat(unnamed.table().names()).containsExactly("ghi");
        assertThat(unnamed.column("ghi").start()).isEqualTo("2022-05-20T22:00:00Z");
    }

    @Test
    void aMeterReadingOrATimeOfStorageIsNoUnixTime() {
        assertThat(first(
                                IN_UTC,
                                rows(
                                        "time,total_wh",
                                        5,
                                        i -> "2022-05-20 12:0" + i + "," + (1_653_084_000 + 17 * i * i)))
                        .start())
                .isEqualTo("2022-05-20T12:00:00Z");
        assertThat(first(
                                IN_UTC,
                                rows(
                                        "time,ghi,created_epoch",
                                        5,
                                        i -> "2022-05-20 12:0" + i + ",5," + (1_653_084_000 + 60 * i)))
                        .start())
                .isEqualTo("2022-05-20T12:00:00Z");
    }

    @Test
    void era5GivesIrradianceOverTheHourBeforeEachUtcStampAndItsSite() {
        ReadResult result = of(BERLIN.withSingleColumn(), CaseFiles.ERA5_SUMS);
        TimeSeries ghi = result.irradiance("ssrd");
        assertThat(ghi.start()).isEqualTo("2024-06-20T00:00:00Z");
        assertThat(ghi.stamp()).isEqualTo(Stamp.INTERVAL_END);
        assertThat(ghi.max()).isCloseTo(810, within(1e-9));
        assertThat(result.site()).contains(Site.of(48, -8, 0));
    }

    @Test
    void era5SumsThatAreNotOverTheStepAreNotDividedByIt() {
        ReadResult sinceMidnight =
                of(READER, CaseFiles.era5(48, 1, i -> 100_000 * Math.min(10, Math.max(0, (i + 23) % 24 - 6))));
        assertThat(codes(sinceMidnight)).contains("era5-sums-accumulate");
        assertThat(sinceMidnight.units()).isEmpty();
        ReadResult sparse = of(READER, CaseFiles.era5(8, 3, i -> i == 4 ? 2_000_000 : 0));
        assertThat(codes(sparse)).contains("era5-hours-absent");
        assertThat(sparse.units()).isEmpty();
    }

    @Test
    void thePointsOfAGridAreKeys() {
        refused(
                        READER,
                        rows(
                                "valid_time,latitude,longitude,ssrd",
                                16,
                                i -> "2024-06-20 1" + i / 4 + ":00:00,48." + 25 * (i / 2 % 2) + ",8." + 25 * (i % 2)
                                        + "," + 9000 * i))
                .withMessageContaining("withSplitBy latitude and longitude");
    }

    @Test
    void elapsedTimeCountsFromTheStartAndIsNeverDays() {
        TimeSeries ghi = of(STARTED, CaseFiles.ELAPSED).column("ghi");
        assertThat(ghi.start()).isEqualTo("2024-06-01T12:00:00Z");
        assertThat(ghi.step()).hasSeconds(1);
        assertThat(ghi.sum()).isEqualTo(7962);
        refused(IN_UTC.withTimeColumns("Time (s)"), CaseFiles.ELAPSED).withMessageContaining("withStart");
        refused(IN_UTC, "Time,ghi", "s,W/m2", "43200.5,1", "43201.5,2", "43202.5,3")
                .withMessageContaining("withStart");
    }

    @ParameterizedTest
    @CsvSource({
        "elapsedMs,500,1000,PT0.5S",
        "t [min],0.5,1,PT30S",
        "Hours,0.25,0.5,PT15M",
        "time,2,4,PT2S",
        "Time,0:00:10,0:00:20,PT10S"
    })
    void elapsedTimeComesInAnyUnit(String name, String first, String second, Duration step) {
        TimeSeries ghi = first(STARTED, name + ",ghi", first + ",5", second + ",6");
        assertThat(ghi.step()).isEqualTo(step);
        assertThat(ghi.start()).isEqualTo(CaseFiles.START.plus(step));
    }

    @Test
    void elapsedTimeWithNoHeaderTakesTheUnitThatGivesTheStep() {
        TimeSeries shape = first(
                STARTED.withStep(Duration.ofMinutes(15)).withTimeColumns("column1"), "0.25,0.5", "0.5,0.6", "1.0,0.7");
        assertThat(shape.start()).isEqualTo("2024-06-01T00:15:00Z");
        assertThat(shape.toArray()).containsExactly(0.5, 0.6, NAN, 0.7);
    }

    @Test
    void aTimeOfDayThatPassesMidnightIsNotSortedIntoOneDay() {
        refused(STARTED, "Time,ghi", "23:58,1", "23:59,2", "00:00,3", "00:01,4")
                .withMessageContaining("starts the time again");
    }

    @Test
    void rowsWithNoStampsAreCounted() {
        TimeSeries shape = of(COUNTED, CaseFiles.NO_STAMPS).column("column1");
        assertThat(shape.start()).isEqualTo(CaseFiles.START);
        assertThat(shape.size()).isEqualTo(12);
        assertThat(shape.sum()).isCloseTo(7.962, within(1e-12));
        assertThat(first(COUNTED, "! a shape", "pv", "NaN", "6", "# cloud", "7", "", "8", "9", "Total")
                        .toArray())
                .containsExactly(NAN, 6, 7, NAN, 8, 9);
        assertThat(first(COUNTED, "#N/A", "6", "#DIV/0!", "8", "9")).satisfies(series -> {
            assertThat(series.start()).isEqualTo(CaseFiles.START.plusSeconds(1));
            assertThat(series.toArray()).containsExactly(6, NAN, 8, 9);
        });
        assertThat(first(COUNTED, ",0", "0,0.5", "1,0.6", "2,0.4").toArray()).containsExactly(0.5, 0.6, 0.4);
        assertThat(read(COUNTED, "0.5 0.1", "0.6 0.2").column("column2").toArray())
                .containsExactly(0.1, 0.2);
        assertThat(first(COUNTED, rows("pv", 3000, i -> i + ".5")).sum()).isEqualTo(4_500_000);
    }

    @Test
    void aLoneCommaIsNeverGuessedAt() {
        refused(STARTED, "Time (s);ghi", "43.200;1", "43.201;2").withMessageContaining("withDecimalMark");
        assertThat(first(STARTED, "Time (s),ghi", "\"43,200\",1", "\"43,201\",2")
                        .step())
                .hasSeconds(1);
        refused(COUNTED, "0,5", "0,6").withMessageContaining("withDecimalMark");
        assertThat(first(COUNTED.withDecimalMark(','), "0,5", "0,6").toArray()).containsExactly(0.5, 0.6);
        assertThat(first(COUNTED, "p,q", "1,5", "2,6").toArray()).containsExactly(1, 2);
        assertThat(first(COUNTED, "p", "1,5", "2,6").toArray()).containsExactly(1.5, 2.6);
    }

    @Test
    void aStartCannotMoveRealStamps() {
        refused(COUNTED, "time,ghi", "@00,1", "@01,2").withMessageContaining("leave out withStart");
    }

    @Test
    void anEmptyRowInTheSkippedHourIsDropped() {
        ReadResult result = of(BERLIN, CaseFiles.PADDED);
        TimeSeries solar = result.column("Solar");
        assertThat(solar.start()).isEqualTo("2024-03-30T23:00:00Z");
        assertThat(solar.presentCount()).isEqualTo(solar.size()).isEqualTo(22);
        assertThat(solar.valueAt(Instant.parse("2024-03-31T10:00:00Z"))).isEqualTo(560);
        assertThat(codes(result)).containsExactly("text-columns-left-out", "skipped-hour-padded");
        refused(BERLIN, CaseFiles.PADDED.replace("CEST),\n", "CEST),7\n"))
                .withMessageContaining("whose clocks skip it");
    }

    /** The hour lies past the first rows, where plain ones take the fast path; and stamps may end their intervals. */
    @ParameterizedTest
    @CsvSource({"0,1", "1,1", "0,-1", "1,-1"})
    void paddingLeavesNoGapInALongRecord(int late, int direction) {
        String[] lines = rows("time,p", 2000, row -> {
            int i = direction > 0 ? row : 1999 - row;
            LocalDateTime time = LocalDateTime.of(2024, 3, 31, 2, 0).plusMinutes(15L * (i - 1000));
            return time + "," + (i < 1000 + late ? i : i < 1004 + late ? "" : i - 4);
        });
        assertThat(first(BERLIN, lines).toArray())
                .containsExactly(IntStream.range(0, 1996).asDoubleStream().toArray());
    }

    @Test
    void aRefusalNamesEveryKeyAndSeveralKeysGiveASeriesEach() {
        for (String text : List.of(CaseFiles.TWO_KEYS, CaseFiles.MARKET)) {
            refused(IN_UTC, text).withMessageEndingWith("withSplitBy REGIONID and TYPE");
            refused(IN_UTC.withSplitBy("TYPE"), text).withMessageEndingWith("withSplitBy TYPE and REGIONID");
            ReadResult result = of(IN_UTC.withSplitBy(KEYS).withColumns("POWER"), text);
            assertThat(result.table().names())
                    .containsExactly("NORTH:MEASUREMENT", "NORTH:SATELLITE", "SOUTH:MEASUREMENT", "SOUTH:SATELLITE");
            assertThat(result.column("NORTH:MEASUREMENT").sum()).isEqualTo(460);
            assertThat(of(IN_UTC.withSplitBy(KEYS).withColumns("SOUTH:SATELLITE:POWER"), text)
                            .table()
                            .column(0)
                            .sum())
                    .isEqualTo(864);
        }
    }

    @Test
    void aMarketReportIsInMarketTimeAndMegawattsAndOnlyItsFirstTableIsRead() {
        ReadResult result = of(
                READER.withSplitBy(KEYS),
                CaseFiles.MARKET + "I,OTHER,PRICE,1,SETTLEMENTDATE,RRP\nD,OTHER,PRICE,1,2024/01/20 10:00:00,55\n");
        TimeSeries power = result.powerKw("NORTH:MEASUREMENT:POWER");
        assertThat(power.start()).isEqualTo("2024-01-20T00:00:00Z");
        assertThat(power.stamp()).isEqualTo(Stamp.INTERVAL_END);
        assertThat(power.sum()).isEqualTo(460_000);
        assertThat(result.table().names()).hasSize(8);
        assertThat(codes(result)).contains("tables-passed-over");
    }

    @Test
    void minus99IsMissingOnlyWhereNoValueCanBeSoLow() {
        assertThat(of(READER, CaseFiles.MINUS_99).table().column(0).toArray())
                .containsExactly(0, 0, NAN, NAN, 0, 70, 140, 210, NAN, 350, 420, 490);
        ReadResult result = read(
                "time,Power (MW),battery_kw,power_w,Net radiation (W/m2),v",
                "@00,3,40,500,-80,1",
                "@01,-99,-99,-99,-99,-99",
                "@02,4,50,300,20,2",
                "@03,-0.1,60,-200,30,3");
        assertThat(result.table().names().stream()
                        .map(name -> result.column(name).value(1)))
                .containsExactly(NAN, -99.0, -99.0, -99.0, -99.0);
        assertThat(codes(result)).containsExactlyInAnyOrder("logger-markers", "possible-markers-kept");
        assertThat(of(READER.withMissingMarkers("NaN"), CaseFiles.MINUS_99)
                        .table()
                        .column(0)
                        .min())
                .isEqualTo(-99);
    }

    @Test
    void aTrueMinus99ReadsBackFromOurOwnCsv() {
        TimeSeriesTable table = read(READER.withMissingMarkers(), "time,power_kw", "@00,3", "@01,-99", "@02,4")
                .table();
        assertThat(of(READER, Texts.written(TimeSeriesWriter.csv(), table)).table())
                .isEqualTo(table);
    }

    @Test
    void theCallersUnitLabelsOnlyColumnsThatLackOne() {
        ReadResult result = read(READER.withUnit("kW/m2"), "time,CMP21,temp,power_kw", "@00,0.5,20,1", "@01,0.25,21,2");
        assertThat(result.irradiance("CMP21").toArray()).containsExactly(500, 250);
        assertThat(result.units()).containsOnlyKeys("CMP21");
    }

    @Test
    void aWorkbookMayHoldItsDatesAsIsoText() {
        String sheet = Workbooks.row(Workbooks.text("time"), Workbooks.text("ghi t=\"d\""))
                + Workbooks.rows(
                        6,
                        i -> "<c s=\"1\" t=\"d\"><v>2024-06-01T12:0" + i + ":00</v></c>"
                                + Workbooks.number(500 + i, 0));
        TimeSeries ghi = IN_UTC.read(new ByteArrayInputStream(Workbooks.zipped(Workbooks.parts("Data", sheet))))
                .column("ghi t=\"d\"");
        assertThat(ghi.start()).isEqualTo("2024-06-01T12:00:00Z");
        assertThat(ghi.toArray()).containsExactly(500, 501, 502, 503, 504, 505);
    }

    @Test
    void aBinaryFormatIsNamedWithALineThatConvertsIt(@TempDir Path folder) throws IOException {
        for (List<String> kind : List.of(
                List.of("a.nc", "CDF\1", "NetCDF", "xarray"),
                List.of("b.nc", "\u0089HDF\r\n", "NetCDF", "xarray"),
                List.of("a b.h5", "\u0089HDF\r\n", "HDF5", "b.h5'"),
                List.of("a.mat", "MATLAB 5.0 MAT-file", "MATLAB", "loadmat"),
                List.of("b.mat", "MATLAB 7.3 MAT-file", "MATLAB", "h5py"),
                List.of("a", "PAR1\u0015", "Parquet", "read_parquet"))) {
            Path path = Files.writeString(
                    folder.resolve(kind.get(0)), kind.get(1) + "\0".repeat(9), StandardCharsets.ISO_8859_1);
            assertThatExceptionOfType(DataFileException.class)
                    .isThrownBy(() -> READER.read(path))
                    .withMessageContainingAll(kind.get(2), kind.get(3), "python3 -c '");
        }
    }
}
