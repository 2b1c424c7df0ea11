package io.github.sunramp.io;

import static io.github.sunramp.io.Texts.IN_UTC;
import static io.github.sunramp.io.Texts.NAN;
import static io.github.sunramp.io.Texts.READER;
import static io.github.sunramp.io.Texts.file;
import static io.github.sunramp.io.Texts.gzip;
import static io.github.sunramp.io.Texts.read;
import static io.github.sunramp.io.Texts.refused;
import static io.github.sunramp.io.Texts.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableShapesTest {
    private static final String CLEAN = file("time,ghi °,dni", "@00,1234.5,-2", "@01,,0.25", "@02,7,3");
    private static final TimeSeriesTable EXPECTED =
            TimeSeriesTable.of("ghi °", series(1234.5, NAN, 7)).withColumn("dni", series(-2, 0.25, 3));

    private static TimeSeries series(double... values) {
        return TimeSeries.of(Instant.parse("2024-06-13T12:00:00Z"), Duration.ofSeconds(1), values);
    }

    @Test
    void aCleanFileNeedsNoRepairs() {
        ReadResult result = READER.read(stream(CLEAN));
        assertThat(result.table()).isEqualTo(EXPECTED);
        assertThat(result.repairs()).isEmpty();
        assertThat(result.zone()).contains(ZoneOffset.UTC);
    }

    @Test
    void everyEncodingLineEndAndSeparatorGivesTheSameTable() throws IOException {
        for (String charset : List.of(
                "UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "windows-1252", "X-UTF-32LE-BOM")) {
            for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
                for (String separator : List.of(",", ";", "\t", "|", " , ")) {
                    byte[] bytes =
                            CLEAN.replace("\n", end).replace(",", separator).getBytes(Charset.forName(charset));
                    assertThat(READER.read(new ByteArrayInputStream(bytes)).table())
                            .isEqualTo(EXPECTED);
                    assertThat(READER.read(new ByteArrayInputStream(gzip(bytes)))
                                    .table())
                            .isEqualTo(EXPECTED);
                }
            }
        }
    }

    static Stream<String> resaved() {
        String german = CLEAN.replace(',', ';').replace('.', ',');
        return Stream.of(
                "\ufeff" + CLEAN,
                "sep=;\n" + german,
                german.replace("1234", "1.234"),
                german.replace("1234", "1\u00a0234"),
                CLEAN.replace("1234.5", "\"1,234.5\"").replace(",-2", ",\u22122"),
                CLEAN.replace("1234.5", "1.2345E+03").replace(",-2", ",(2)"),
                CLEAN.replaceAll("([^,\n]+)", "\"$1\""),
                CLEAN.replace("\n", ",,\n") + ",,,,\n,,,,\n",
                CLEAN.replace("\n", " \n\n"),
                CLEAN.stripTrailing(),
                CLEAN.replace("time", "").replaceAll("(?m)^(.*),(.*),(.*)$", "$2,$3,$1"),
                CLEAN.replaceAll("(?m)^(.+)$", "\"$1\";;"),
                CLEAN.replaceAll("([^,\n]+)", "'$1'").replace("'-2'", "-2"),
                "Report of 2024-06-14,,\n,,\n" + CLEAN + "Total,1241.5,1.25\nExported by a portal\n",
                "2024-06-14\nSite,Oahu\nSerial,12345\n" + CLEAN,
                "# Exported: 2024-06-14\n# it's 5\" wide, \"so\n" + CLEAN,
                "# a title\n# " + CLEAN,
                "Details,Values,\n" + CLEAN.replaceFirst("\n", "\n,W/m2,W/m2\n,Avg,Avg\n"),
                CLEAN.replaceAll("(?m)^(.*),(.*),(.*)$", "$2,$3,$1"),
                CLEAN.replaceAll("(?m)^", ","),
                CLEAN.replace("dni\n", "dni,note\n").replace("-2\n", "-2,\"two\nlines, 5\"\n"),
                CLEAN.replace("0.25\n", "0.25\ntime,ghi °,dni\n"),
                CLEAN.replace("ghi °", "\"ghi °\"").replace(",,", ",NaN,").replace(",", "   "),
                CLEAN.replace("ghi °", "\"ghi °\"")
                        .replace(",,", ",NaN,")
                        .replace(",", " ")
                        .replace("T12", " 12"),
                CLEAN + "\0\0\0\u001a");
    }

    @ParameterizedTest
    @MethodSource("resaved")
    void aFileSavedAnotherWayGivesTheSameTable(String text) {
        assertThat(READER.read(stream(text)).table()).isEqualTo(EXPECTED);
    }

    @Test
    void fiveNamesOverSixFieldsShiftNothing() {
        ReadResult result = read("time,a,b,c,d", "@00,1,2,3,4,5", "@01,6,7,8,9,10");
        assertThat(result.table().names()).containsExactly("a", "b", "c", "d", "column6");
        assertThat(result.column("a").toArray()).containsExactly(1, 6);
        assertThat(result.column("d").toArray()).containsExactly(4, 9);
    }

    @Test
    void aShortFirstRowLacksItsLastField() {
        ReadResult result = read("time,a,b", "@00,1", "@01,3,4", "@02,5,6");
        assertThat(result.column("a").toArray()).containsExactly(1, 3, 5);
        assertThat(result.column("b")).isEqualTo(series(NAN, 4, 6));
    }

    @Test
    void rowNumbersWithoutANameShiftNothing() {
        assertThat(read("\"time\",\"ghi\"", "\"1\",2024-06-13T12:00:00Z,5", "\"2\",2024-06-13T12:00:01Z,6")
                        .column("ghi"))
                .isEqualTo(series(5, 6));
        refused(READER, "ghi,dni", "@00,1,2", "@01,3,4").withMessageContaining("2 names over rows of 3");
    }

    @Test
    void columnsAreNamedByPositionOrSuffixWhereTheFileDoesNot() {
        assertThat(read("@00,1,2", "@01,3,4").table().names()).containsExactly("column2", "column3");
        assertThat(read("time,a,a,a_2", "@00,1,2,3", "@01,3,4,5").table().names())
                .containsExactly("a", "a_3", "a_2");
        assertThat(read("time,101,102", "@00,1,2", "@01,3,4").table().names()).containsExactly("101", "102");
        assertThat(read(READER.withHeaderLine(1), "x,y", "time,z", "@00,1", "@01,3")
                        .table()
                        .names())
                .containsExactly("y");
        assertThat(read(READER.withHeaderLine(0), "time,z", "@00,1", "@01,3")
                        .table()
                        .names())
                .containsExactly("column2");
    }

    @Test
    void tenThousandColumnsAreTheLimit() {
        String names = IntStream.range(0, 10_000).mapToObj(i -> ",s" + i).collect(Collectors.joining());
        String values = ",1".repeat(10_000);
        assertThat(read("time" + names, "@00" + values, "@01" + values).table().names())
                .hasSize(10_000);
        refused(READER, "time,x" + names, "@00,1" + values, "@01,1" + values)
                .withMessageContaining("limit of 10000 columns");
    }

    @Test
    void columnsCanBeChosen() {
        assertThat(READER.withColumns(" DNI", "ghi °")
                        .read(stream(CLEAN))
                        .table()
                        .names())
                .containsExactly("dni", "ghi °");
        refused(READER.withColumns("dhi"), CLEAN).withMessageContainingAll("\"dhi\"", "ghi °, dni", "withColumns");
        refused(READER.withSingleColumn(), CLEAN).withMessageContainingAll("2 value columns", "ghi °, dni");
        assertThat(read(READER.withSingleColumn(), "time,state,ghi,spare", "@00,ok,1,", "@01,ok,2,")
                        .table()
                        .names())
                .containsExactly("ghi");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "", "NaN", "NAN", "\"NAN\"", "NA", "N/A", "null", "-", "-999", "-999.00", "-7999", "-9999", "-9999.9",
                "-99999", "#DIV/0!", "inf"
            })
    void markersAreMissing(String marker) {
        assertThat(read("time,a", "@00,-3.5", "@01," + marker, "@02,2").column("a"))
                .isEqualTo(series(-3.5, NAN, 2));
    }

    @Test
    void markersCanBeReplaced() {
        assertThat(read(READER.withMissingMarkers("6999", "E-1"), "time,a", "@00,-999", "@01,6999.0", "@02,e-1")
                        .column("a"))
                .isEqualTo(series(-999, NAN, NAN));
    }

    @Test
    void anOddNumberIsRefusedWithItsPlace() {
        refused(READER, "time,a", "@00,1", "@01,1d", "@02,2").satisfies(fault -> {
            assertThat(fault.line()).hasValue(3);
            assertThat(fault.column()).contains("a");
            assertThat(fault.found()).contains("1d");
            assertThat(fault.getMessage())
                    .startsWith("the stream, line 3, column \"a\": \"1d\" is not a number; ")
                    .endsWith(fault.remedy());
        });
        refused(READER, "time,a", "@00,1e999", "@01,1").withMessageContaining("1e999");
    }

    @Test
    void theWholeFileSettlesTheDecimalMark() {
        StringBuilder text = new StringBuilder("time;a\n");
        for (int i = 0; i < 2000; i++) {
            text.append(Instant.ofEpochSecond(1_700_000_000 + i)).append(i % 2 == 0 ? ";1.234\n" : ";987\n");
        }
        assertThat(read(text.toString().replace(";987", ";987.000")).column("a").value(1999))
                .isEqualTo(987);
        String last = Instant.ofEpochSecond(1_700_002_000) + ";";
        assertThat(read(text + last + "0,5").column("a").sum()).isEqualTo(1000 * (1234 + 987) + 0.5);
        assertThat(read(text + last + "0.5").column("a").value(1998)).isEqualTo(1.234);
        refused(READER, text.toString()).withMessageContainingAll("line 2", "1.234", "withDecimalMark");
        assertThat(read(READER.withDecimalMark(','), text.toString())
                        .column("a")
                        .value(0))
                .isEqualTo(1234);
    }

    @Test
    void columnsThatAreNotReadStillTellTheDecimalMark() {
        assertThat(read(READER.withColumns("w"), "time;w;t", "@00;185.786;20,5", "@01;190.001;21")
                        .column("w"))
                .isEqualTo(series(185_786, 190_001));
    }

    @Test
    void aStrayByteSpoilsNoOtherLetter() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write("time,µ".getBytes(StandardCharsets.UTF_8));
        bytes.write(file("°", "@00,1", "@01,2").getBytes(StandardCharsets.ISO_8859_1));
        ReadResult result = READER.read(new ByteArrayInputStream(bytes.toByteArray()));
        assertThat(result.table().names()).containsExactly("µ°");
        assertThat(result.repairs()).singleElement().asString().contains("Windows-1252");
    }

    @Test
    void numbersThatCouldBeReadTwoWaysAreRefused() {
        refused(READER, "time;a", "@00;1,5", "@01;2.5").withMessageContainingAll("line 3", "line 2");
        refused(READER, "time\ta", "@00\t1,234", "@01\t2,345").withMessageContaining("withDecimalMark");
        refused(READER, "time;a", "@00;1.100", "@01;1.101").withMessageContaining("withDecimalMark");
        refused(READER, "time,a", "@00,12,5", "@01,13,25").withMessageContaining("held commas");
        refused(READER, "time,a", "@00,999.5", "@01,1,001.5", "@02,998.5")
                .withMessageContainingAll("line 3", "held commas");
        refused(READER, "time a b", "@00 1 2", "@01 3", "@02 4 5").withMessageContainingAll("line 3", "spaces");
    }

    @Test
    void aCutOffLastLineIsReported() {
        for (String rest : List.of("2024-06-13T12:0", "2024-06-13T12:00:02Z,5", "\"2024-06-")) {
            ReadResult result = READER.read(stream(file("time,a,b", "@00,1,2", "@01,3,4") + rest));
            assertThat(result.column("a")).isEqualTo(series(1, 3));
            assertThat(result.repairs()).singleElement().asString().contains("cut-off", "line 4");
        }
        assertThat(IN_UTC.read(stream("a,time\n1,2024-06-13 12:00\n2,2024-06-13 12:10\n3,2024-06-13 12:2"))
                        .column("a")
                        .toArray())
                .containsExactly(1, 2);
        assertThat(READER.read(stream(CLEAN.strip())).repairs())
                .singleElement()
                .asString()
                .contains("may be cut off");
    }

    @Test
    void aDamagedRowIsNeverPassedOver() {
        refused(READER, "time,a", "2024-13-13T12:00:00Z,0", "@01,1", "@02,2").withMessageContaining("line 2");
        refused(READER, "time,a", "@00,0", "logger restarted", "@01,1", "@02,2").withMessageContaining("line 3");
        refused(READER, "time,a", "@00,0", "@01,1", "2024-06-13T25:00:00Z,2").withMessageContaining("line 4");
        refused(READER, "time,a,b", "@00,0,1", "@01,1,2", "time,b,a", "@02,2,3").withMessageContaining("line 4");
        refused(READER, "time,a,note", "@00,0,x", "@01,1,\"open", "@02,2,x", "@03,3,shut\"")
                .withMessageContainingAll("line 3", "quote");
    }

    @Test
    void whatIsNoTableIsRefusedByName() throws IOException {
        refused(READER, "PK\3\4rest").withMessageContaining("save the sheet as CSV");
        refused(READER).withMessageContaining("empty");
        refused(READER, "time,ghi").withMessageContaining("no rows");
        refused(READER, "ghi,dni", "1,2", "3,4").withMessageContaining("no date and time");
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> READER.read(Path.of("absent.csv")))
                .withMessageContainingAll("absent.csv", "no such file");
        byte[] packed = gzip(CLEAN.getBytes(StandardCharsets.UTF_8));
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> READER.read(new ByteArrayInputStream(packed, 0, packed.length - 12)))
                .withMessageContaining("cut off");
    }

    @Test
    void aNamedEncodingAndSeparatorAreUsed() {
        byte[] bytes = file("time~мощность", "@00~1", "@01~2").getBytes(Charset.forName("windows-1251"));
        assertThat(READER.withCharset(Charset.forName("windows-1251"))
                        .withSeparator('~')
                        .read(new ByteArrayInputStream(bytes))
                        .column("мощность"))
                .isEqualTo(series(1, 2));
    }

    @Test
    void aSiteInTheHeaderIsKept() {
        assertThat(read("# Latitude: 21.31 N", "# Longitude: 158.08° W", "# Elevation: 100 ft", CLEAN)
                        .site())
                .contains(Site.of(21.31, -158.08, 30.48));
        assertThat(read("lat;52,5", "lon;13,4", CLEAN.replace(',', ';')).site()).contains(Site.of(52.5, 13.4, 0));
        assertThat(read("lat,152.5", "lon,13.4", CLEAN).repairs())
                .singleElement()
                .asString()
                .contains("ignored the site");
    }

    @Test
    void aValueFlaggedAsBadIsMissing() {
        ReadResult result = read(
                " Somewhere",
                " 40.0 105.0 1600 m version 1",
                " 2020 32 2 1 0 0 0.000 80.0 10.0 0 1.0 0 20.0 1 5.0 0",
                " 2020 32 2 1 0 1 0.017 80.1 11.0 2 1.0 0 21.0 0 6.0 0");
        assertThat(result.column("dni").toArray()).isEqualTo(new double[] {NAN, 21});
        assertThat(result.column("ghi").toArray()).containsExactly(10, 11);
    }
}
