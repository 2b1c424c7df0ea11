package io.github.sunramp.io;

import static io.github.sunramp.io.Texts.READER;
import static io.github.sunramp.io.Texts.codes;
import static io.github.sunramp.io.Texts.file;
import static io.github.sunramp.io.Texts.read;
import static io.github.sunramp.io.Texts.refused;
import static io.github.sunramp.io.Texts.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkersAndUnitsTest {
    private static final Instant TEN = Instant.parse("2024-06-13T10:00:00Z");

    private static String[] minutes(String header, int count, IntFunction<Object> cell) {
        return rows(header, count, i -> TEN.plusSeconds(60L * i) + "," + cell.apply(i));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"-1000000", "65535", "32767", "-32768", "4294967295", "-2147483648", "7999", "9.9e37", "-9.9E+37"
            })
    void aMarkerFarFromItsNeighboursIsMissing(String marker) {
        for (int place : new int[] {0, 12, 900, 999}) {
            ReadResult file = read(minutes("time,power_w", 1000, i -> i == place ? marker : 3000 + i % 7));
            assertThat(file.column("power_w").missingCount()).isOne();
            assertThat(file.column("power_w").value(place)).isNaN();
            assertThat(file.notices()).singleElement().satisfies(notice -> {
                assertThat(notice.code()).isEqualTo("logger-markers");
                assertThat(notice.values())
                        .containsEntry("count", 1L)
                        .containsEntry("times", List.of(TEN.plusSeconds(60L * place)));
            });
        }
    }

    @Test
    void aMarkerAmongValuesLikeItOrUnderTheCallersOwnIsTrue() {
        assertThat(read(minutes("time,p", 30, i -> 65_520 + i)).notices()).isEmpty();
        ReadResult own = read(READER.withMissingMarkers("-1"), minutes("time,p", 30, i -> i == 12 ? 65_535 : 30));
        assertThat(own.column("p").value(12)).isEqualTo(65_535);
    }

    @Test
    void aHeaderDeclaresAMarker() {
        String[] lines = minutes("# Missing value: -9\ntime,ghi", 900, i -> i == 12 || i == 800 ? -9 : 700);
        assertThat(read(lines).column("ghi").missingCount()).isEqualTo(2);
        assertThat(read(READER.withMissingMarkers("NA"), lines).column("ghi").value(12))
                .isEqualTo(-9);
    }

    @Test
    void cellsWithUnitsGiveNumbersInTheFirst() {
        ReadResult file = read("\"Time\",\"Solar\"", "@00,940 W", "@01,980 W", "@02,1.02 kW", "@03,1.10kW", "@04,0");
        assertThat(file.column("Solar").toArray()).containsExactly(940, 980, 1020, 1100, 0);
        assertThat(file.column("Solar").unit()).contains("W");
        refused(READER, "time,p", "@00,940 W", "@01,980 W", "@02,1 kWh").withMessageContaining("1 kWh");
    }

    @Test
    void aColumnOfUnitsSpeaksForItsRow() {
        assertThat(read("time,value,unit", "@00,940,W", "@01,1.02,kW")
                        .column("value")
                        .toArray())
                .containsExactly(940, 1020);
    }

    @Test
    void irradiationIsReadAsWrittenAndConvertedOnRequest() {
        ReadResult hours = read(minutes("period_start,GHI (Wh/m2)", 3, i -> 13.5));
        List<Notice> told = new ArrayList<>();
        TimeSeries ghi = hours.irradiance("GHI", told::add);
        assertThat(hours.column("GHI (Wh/m2)").value(0)).isEqualTo(13.5);
        assertThat(ghi.value(0)).isEqualTo(810);
        assertThat(ghi.stamp()).isEqualTo(Stamp.INTERVAL_START);
        assertThat(ghi.unit()).contains("W/m2");
        assertThat(told).extracting(Notice::code).containsExactly("energy-converted");
    }

    @ParameterizedTest
    @CsvSource({"g (J/cm2),48", "g [kJ/m²],480", "g (MJ/m^2),0.48", "g (kW/m2),0.8", "g_w_m2,800", "g,800"})
    void everyUnitOfIrradianceGivesWattsOnASquareMeter(String name, double value) {
        ReadResult file = read(rows("period_end," + name, 3, i -> TEN.plusSeconds(600L * i) + "," + value));
        assertThat(file.irradiance(name).value(0)).isCloseTo(800, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"power_w,6000", "P [MW],0.006", "Yield (Wh),100", "energy_kwh,0.1", "p,6", "ghi (W/m2),6"})
    void everyUnitOfPowerGivesKilowattsAndAnyOtherStays(String name, double value) {
        assertThat(read(minutes("time," + name, 3, i -> value)).powerKw(name).value(0))
                .isCloseTo(6, within(1e-12));
    }

    @Test
    void energyIsAnIntervalsMeanUnlessTheCallerSaysOtherwise() {
        String[] lines = minutes("time,e [Wh]", 3, i -> 100);
        List<Notice> told = new ArrayList<>();
        assertThat(read(lines).powerKw("e", told::add).stamp()).isEqualTo(Stamp.INTERVAL_END);
        assertThat(told).extracting(Notice::code).contains("interval-assumed");
        assertThat(read(minutes("Start,e [Wh]", 3, i -> 100)).powerKw("e").stamp())
                .isEqualTo(Stamp.INTERVAL_START);
        assertThat(read(READER.withStamp(Stamp.INTERVAL_START), lines)
                        .powerKw("e")
                        .stamp())
                .isEqualTo(Stamp.INTERVAL_START);
    }

    @ParameterizedTest
    @CsvSource({"PV [W],PV [kW]", "power_w,power_kw"})
    void filesThatDifferOnlyInTheirUnitGiveOneColumn(String watts, String kilowatts, @TempDir Path folder)
            throws IOException {
        Files.writeString(folder.resolve("a.csv"), file("time," + watts, "@00,800", "@01,950"));
        Files.writeString(folder.resolve("b.csv"), file("time," + kilowatts, "@02,4.20", "@03,1.10"));
        Files.writeString(folder.resolve("c.csv"), file("time," + watts, "@04,900"));
        for (TimeSeriesReader reader : List.of(READER, READER.withColumns(watts), READER.withColumns(kilowatts))) {
            ReadResult record = reader.read(folder);
            assertThat(record.table().names()).containsExactly(watts);
            assertThat(record.column(watts).toArray()).containsExactly(800, 950, 4200, 1100, 900);
            assertThat(codes(record)).containsExactly("file-units-converted");
        }
    }

    @ParameterizedTest
    @CsvSource({"en-US,1240", "de-DE,1.24"})
    void aLanguageInTheHeaderSettlesTheMarks(String language, double value) {
        assertThat(read("\"Language\";\"" + language + "\";", "time;p", "@00;800", "@01;1,240")
                        .column("p")
                        .toArray())
                .containsExactly(800, value);
    }
}
