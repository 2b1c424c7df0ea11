package io.github.sunramp.io;

import static io.github.sunramp.io.Texts.IN_UTC;
import static io.github.sunramp.io.Texts.NAN;
import static io.github.sunramp.io.Texts.READER;
import static io.github.sunramp.io.Texts.codes;
import static io.github.sunramp.io.Texts.read;
import static io.github.sunramp.io.Texts.refused;
import static io.github.sunramp.io.Texts.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.sunramp.series.Stamp;
import io.github.sunramp.solar.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Units, keys and stamps in the places and spellings that portals, meters and databases give them. */
class UntidyExportsTest {
    private static final TimeSeriesReader IN_BERLIN = READER.withZone(ZoneId.of("Europe/Berlin"));
    private static final Instant NOON = Instant.parse("2024-06-13T12:00:00Z");

    @TempDir
    Path folder;

    private static String[] lines(String text) {
        return text.split("\\|", -1);
    }

    private static String at(int minute) {
        return NOON.plusSeconds(60L * minute).toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Unit: W|time,power|@00,500|@01,1500",
                "Meter;Unite;Site|7;W;Roof|time;power;temperature|@00;500;3|@01;1500;4",
                "Unit,W,degC|time,power,temperature|@00,500,3|@01,1500,4",
                "time,power,temperature|,AC (W),Air (C)|@00,500,3|@01,1500,4",
                "time,unit,power|@00,W,500|@01,kW,1.5",
                "time,plant_id,unit,power|@00,7,W,500|@01,7,kW,1.5",
                "time,power,energy,energy_unit,power_unit|@00,500,1,kWh,W|@01,1.5,1,kWh,kW"
            })
    void aUnitCountsWhereverItIsStated(String text) {
        ReadResult file = read(lines(text));
        assertThat(file.powerKw("power").toArray()).containsExactly(0.5, 1.5);
        assertThat(file.units().get("temperature")).isNotEqualTo("W");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "P/W|W",
                "Power {kW}|kW",
                "Radiation, W/m2 (sensor 1)|W/m2",
                "kwh_delivered|kWh",
                "Returned energy Wh (A)|Wh",
                "Usage (real energy in kilowatt-hours)|kilowatt-hours",
                "roof_5_kw_east|",
                "kwh_per_kwp|",
                "Price/kWh|",
                "MW Leistung|"
            })
    void aNameGivesItsUnitButNoRatingOrRatio(String name, String unit) {
        assertThat(read("time;" + name, "@00;1", "@01;2").column(name).unit()).isEqualTo(Optional.ofNullable(unit));
    }

    @Test
    void aUnitOfEnergyInTheHeaderIsNotThatOfPower() {
        assertThat(read("UOM,kWh", "time,generation,power", "@00,1,2", "@01,1,2")
                        .units())
                .containsOnly(Map.entry("generation", "kWh"));
    }

    @Test
    void bareNumbersAmongCellsWithUnitsAreReported() {
        assertThat(codes(read("time,p", "@00,980", "@01,1.2 kW"))).contains("cell-unit-assumed");
        assertThat(codes(read("time,p", "@00,0", "@01,1.2 kW"))).isEmpty();
    }

    @Test
    void filesAreJoinedAcrossTheUnitsOfTheirHeadersAndARenamedColumnIsReported() throws IOException {
        Files.writeString(folder.resolve("a.csv"), Texts.file("Unit: W", "time,power", "@00,500", "@01,600"));
        Files.writeString(folder.resolve("b.csv"), Texts.file("Unit: kW", "time,power", "@02,0.7"));
        assertThat(codes(READER.read(folder))).containsExactly("file-units-converted");
        Files.writeString(folder.resolve("c.csv"), Texts.file("time,Leistung", "@03,800"));
        ReadResult joined = READER.withColumns("power").read(folder);
        assertThat(joined.column("power").toArray()).containsExactly(500, 600, 700, NAN);
        assertThat(joined.repairs()).anyMatch(text -> text.contains("c.csv") && text.contains("Leistung"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# unit: W|time,p|@00,1|@01,2|# unit: kW|time,p|@02,3",
                "# time,p_w|@00,1|@01,2|# time,p_kw|@02,3",
                "time,p|,W|@00,1|@01,2|time,p|,kW|@02,3"
            })
    void aHeaderThatChangesWithinAFileIsRefused(String text) {
        refused(READER, lines(text)).withMessageContaining("split the file");
        assertThat(read(lines(text.replace("kW", "W").replace("kw", "w") + "|# restarted|@03,4"))
                        .column(text.contains("p_w") ? "p_w" : "p")
                        .size())
                .isEqualTo(4);
    }

    @Test
    void aRowOfUnitsMayStandBetweenTheNamesAndValuesOfTheMetadata() {
        ReadResult file = read(
                "Source,Latitude,Longitude,Time Zone,Elevation",
                ",deg,deg,h,ft",
                "X,48,11,1,1000",
                "time,ghi",
                "2024-06-13 13:00,1",
                "2024-06-13 13:01,2");
        assertThat(file.site()).contains(Site.of(48, 11, 304.8));
        assertThat(file.column("ghi").start()).isEqualTo(NOON);
    }

    @ParameterizedTest
    @ValueSource(strings = {"39.5;-105;1,700", "39,5;-105;1.700", "\uff13\uff19.\uff15;-105;1700"})
    void aStationsLineSurvivesASpreadsheet(String site) {
        ReadResult file = read(
                "0;Roof;NA;-7;" + site,
                "Date (MM/DD/YYYY);Time (HH:MM);GHI (W/m^2)",
                "06/13/2024;11:00;1",
                "06/13/2024;12:00;2");
        assertThat(file.site()).contains(Site.of(39.5, -105, 1700));
    }

    @Test
    void aColumnThatNamesAnotherZoneIsReported() {
        String[] lines = {"time,p,timezone", "2024-06-13 12:00,1,UTC", "2024-06-13 12:01,2,UTC"};
        assertThat(codes(read(IN_BERLIN, lines))).contains("zone-column-differs");
        assertThat(codes(read(IN_UTC, lines))).doesNotContain("zone-column-differs");
    }

    @Test
    void energyThatOpensAtMidnightIsStampedAtItsStart() {
        assertThat(read(IN_BERLIN, "time,e [Wh]", "2024-06-13 00:00,1", "2024-06-13 00:15,2")
                        .powerKw("e")
                        .stamp())
                .isEqualTo(Stamp.INTERVAL_START);
        assertThat(read(IN_BERLIN, "time,e [Wh]", "2024-06-13 00:15,1", "2024-06-13 00:30,2")
                        .powerKw("e")
                        .stamp())
                .isEqualTo(Stamp.INTERVAL_END);
    }

    @Test
    void energyIsNotConvertedWhereTheMetersStepWasLonger() {
        ReadResult file = read(rows("time,e [Wh],p [W]", 40, i -> at(i < 12 ? 4 * i : 36 + i) + ",5,5"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> file.powerKw("e"))
                .withMessageContainingAll("4 min apart", "split the record");
        assertThat(file.powerKw("p").value(0)).isEqualTo(0.005);
    }

    @Test
    void aColumnThatOnlyMayBeAKeyIsReported() {
        assertThat(read(rows("time,owner,p", 30, i -> at(i) + (i < 15 ? ",Ash," : ",Elm,") + i))
                        .repairs())
                .anyMatch(text -> text.contains("withSplitBy") && text.contains("line 17"));
        assertThat(codes(read(rows("time,metadata_id,p", 30, i -> at(i) + "," + (11 + i % 2) + "," + i))))
                .contains("key-suspected");
        assertThat(codes(read(rows("time,tariff,grid", 30, i -> at(i) + (i / 10 == 1 ? ",high," : ",low,") + i / 10))))
                .doesNotContain("key-suspected");
    }

    @ParameterizedTest
    @CsvSource({"Tag,Mo,Di", "stations,EDDB,EDDT", "plant,North,north", "Inverter,Einspeisen,Warten"})
    void textThatOnlyLooksLikeAKeyIsLeftOut(String name, String first, String next) {
        assertThat(read(rows("time," + name + ",p", 6, i -> at(i) + "," + (i < 3 ? first : next) + "," + i))
                        .column("p")
                        .toArray())
                .containsExactly(0, 1, 2, 3, 4, 5);
    }

    @Test
    void keysThatDifferInCaseAreOneOnlyIfTheyFollowOn() {
        TimeSeriesReader split = READER.withSplitBy("plant");
        assertThat(read(split, "time,plant,p", "@00,A,1", "@01,A,2", "@02,a,3")
                        .column("A")
                        .toArray())
                .containsExactly(1, 2, 3);
        assertThat(read(split, "time,plant,p", "@00,A,1", "@01,A,2", "@00,a,3", "@01,a,4")
                        .table()
                        .names())
                .containsExactly("A", "a");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-06-13 14:0#:00 DST",
                "2024-06-13 15:0#:00 +0300 EEST",
                "Jun 13, 2024 @ 14:0#:00.000",
                "13.06.2024 14:0# - 13.06.2024 14:0$ (CET/CEST)",
                "13.06.2024 12:0# - 13.06.2024 12:0$ (UTC)"
            })
    void wordsAroundAStampAreUnderstood(String pattern) {
        String[] lines = rows("time;p", 5, i -> pattern.replace("#", "" + i).replace("$", "" + (i + 1)) + ";1");
        assertThat(read(IN_BERLIN, lines).column("p").start()).isEqualTo(NOON);
    }

    @ParameterizedTest
    @CsvSource({
        "31.03.2024,01:00 01:30 02:00 03:30 04:00,2024-03-31T00:00:00Z",
        "27.10.2024,01:30 02:00 02:30 03:00 02:30 03:00 03:30,2024-10-26T23:30:00Z",
        "27.10.2024,01:00 02:00 03:00 03:00 04:00,2024-10-26T23:00:00Z",
        "27.10.2024,01:30 2A:00 2A:30 2B:00 2B:30 03:00,2024-10-26T23:30:00Z"
    })
    void metersCrossAChangeOfTheClockWithoutAGap(String date, String clocks, Instant start) {
        String[] times = clocks.split(" ", -1);
        ReadResult file = read(IN_BERLIN, rows("Zeit bis;p", times.length, i -> date + " " + times[i] + ";" + i));
        assertThat(file.column("p").toArray())
                .containsExactly(
                        IntStream.range(0, times.length).asDoubleStream().toArray());
        assertThat(file.column("p").start()).isEqualTo(start);
        assertThat(file.column("p").stamp()).isEqualTo(Stamp.INTERVAL_END);
        assertThat(codes(file)).isEmpty();
    }

    @Test
    void aDayWithA25thHourIsNotShifted() {
        IntFunction<String> hours =
                last -> IntStream.rangeClosed(1, last).mapToObj(h -> ";" + h).collect(Collectors.joining());
        refused(IN_BERLIN, "Date" + hours.apply(25), "2024-10-26" + hours.apply(24), "2024-10-27" + hours.apply(25))
                .withMessageContainingAll("line 3", "25th hour");
    }

    @Test
    void theTimeOfStoringYieldsToTheTimeOfMeasuring() {
        long noon = NOON.getEpochSecond();
        for (String[] lines : List.of(
                rows("ts,p,created_at", 5, i -> (noon + 60L * i) + ",1," + at(i + 7)),
                rows("created_ts,start_ts,p,sum", 5, i -> (noon + 60L * i + 70) + "," + (noon + 60L * i) + ",1,"),
                rows(
                        "date,revision_date,start_time,p",
                        5,
                        i -> "2024-06-13,2024-06-14 07:0" + i + ",12:0" + i + ",1"))) {
            assertThat(read(IN_UTC, lines).column("p").start()).as(lines[0]).isEqualTo(NOON);
        }
    }

    @Test
    void aSunriseInDayNumbersIsNeitherValueNorStamp() {
        assertThat(read(IN_UTC, rows("date,sunrise,p", 5, i -> (45_456 + i) + "," + (45_456 + i) + ".2871,1"))
                        .table()
                        .names())
                .containsExactly("p");
        refused(IN_UTC, rows("sunrise,p", 5, i -> (45_456 + i) + ".2871,1")).withMessageContaining("no date and time");
    }
}
