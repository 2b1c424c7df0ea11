package io.github.sunramp.io;

import static io.github.sunramp.io.Texts.IN_UTC;
import static io.github.sunramp.io.Texts.READER;
import static io.github.sunramp.io.Texts.rows;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of table gives the same series however it was saved. */
class SavedVariantsTest {
    /** Cells are parted by bars. */
    private record Sample(TimeSeriesReader reader, List<String> lines) {
        Sample(TimeSeriesReader reader, String[] lines) {
            this(reader, List.of(lines));
        }

        static Sample ofCsv(TimeSeriesReader reader, String text) {
            return new Sample(reader, List.of(text.replace(',', '|')));
        }

        ReadResult saved(String separator, UnaryOperator<String> cell, String lineEnd, Charset charset, String lead) {
            String text = lines.stream()
                    .flatMap(String::lines)
                    .map(line ->
                            Stream.of(line.split("\\|", -1)).map(cell).collect(Collectors.joining(separator)) + lineEnd)
                    .collect(Collectors.joining("", lead, ""));
            return reader.read(new ByteArrayInputStream(text.getBytes(charset)));
        }
    }

    private static String minute(int count) {
        return "2024-06-13 10:" + (10 + count) + ":00";
    }

    private static String hours(IntFunction<Object> cell) {
        return IntStream.range(0, 24).mapToObj(hour -> "|" + cell.apply(hour)).collect(Collectors.joining());
    }

    static Stream<Named<Sample>> samples() {
        return Stream.of(
                Named.of("a Unix time", Sample.ofCsv(READER, CaseFiles.UNIX_BESIDE_LOCAL)),
                Named.of("ERA5", Sample.ofCsv(READER, CaseFiles.ERA5_SUMS)),
                Named.of("elapsed time", Sample.ofCsv(READER.withStart(CaseFiles.START), CaseFiles.ELAPSED)),
                Named.of(
                        "no stamps",
                        Sample.ofCsv(
                                READER.withStart(CaseFiles.START).withStep(Duration.ofSeconds(1)),
                                "pv\n" + CaseFiles.NO_STAMPS)),
                Named.of(
                        "a padded hour",
                        Sample.ofCsv(
                                READER.withZone(ZoneId.of("Europe/Berlin")), CaseFiles.PADDED.replace(".03.", "/03/"))),
                Named.of("two keys", Sample.ofCsv(IN_UTC.withSplitBy(List.of("REGIONID", "TYPE")), CaseFiles.TWO_KEYS)),
                Named.of(
                        "a market report",
                        Sample.ofCsv(READER.withSplitBy(List.of("REGIONID", "TYPE")), CaseFiles.MARKET)),
                Named.of("-99", Sample.ofCsv(READER, CaseFiles.MINUS_99)),
                Named.of(
                        "markers",
                        new Sample(
                                IN_UTC,
                                rows(
                                        "# Missing value: -9\ntime|ghi",
                                        30,
                                        i -> minute(i) + "|" + (i == 5 ? "-9" : i == 9 ? "65535" : i + ".5")))),
                Named.of(
                        "keys",
                        new Sample(
                                IN_UTC.withSplitBy("plant"),
                                rows(
                                        "time|plant|p|poa",
                                        20,
                                        i -> minute(i / 2) + (i % 2 == 0 ? "|nörth|1.5|" : "|south|2.5|") + i))),
                Named.of(
                        "changes",
                        new Sample(
                                IN_UTC.withHold().withStep(Duration.ofSeconds(10)),
                                rows("time|p", 6, i -> minute(i * i) + "|" + (i == 3 ? "unavailable" : i + ".25")))),
                Named.of(
                        "units in cells",
                        new Sample(
                                IN_UTC, rows("Time|Solar", 6, i -> minute(i) + (i % 2 == 0 ? "|940 W" : "|1.02 kW")))),
                Named.of(
                        "irradiation",
                        new Sample(IN_UTC, rows("period_end|global (J/cm²)", 6, i -> minute(i) + "|48.6"))),
                Named.of(
                        "offset and sunrise",
                        new Sample(
                                IN_UTC,
                                rows(
                                        "latitude|longitude|utc_offset_seconds|timezone\n48.5|11.5|3600|Europe/Berlin\n\ntime|sunrise|sum",
                                        8,
                                        i -> "2024-03-1" + i + "|2024-03-1" + i + "T05:3" + (9 - i) + "|10.5"))),
                Named.of(
                        "no year",
                        new Sample(
                                IN_UTC.withYear(2023),
                                rows(
                                        "Lat (deg N):|40.5\nLong (deg W):|105.5\nMonth|Day|Hour|AC (W)",
                                        24,
                                        i -> "6|13|" + i + "|" + i + ".5"))),
                Named.of(
                        "a row a day",
                        new Sample(
                                IN_UTC,
                                rows(
                                        "Day" + hours(hour -> hour + ":00-" + (hour + 1) + ":00"),
                                        3,
                                        i -> (13 + i) + "/06/2024" + hours(hour -> hour + ".5")))));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void encodingsSeparatorsAndLineEndsChangeNothing(Sample sample) {
        UnaryOperator<String> plain = UnaryOperator.identity();
        ReadResult clean = sample.saved(",", plain, "\n", StandardCharsets.UTF_8, "");
        List<ReadResult> variants = List.of(
                sample.saved(",", plain, "\r\n", StandardCharsets.UTF_8, "\ufeff"),
                sample.saved(",", cell -> '"' + cell + '"', "\r", StandardCharsets.UTF_8, ""),
                sample.saved(", ", plain, "\n\n", StandardCharsets.UTF_8, "Export of plant data\n"),
                sample.saved(";", cell -> cell.replace('.', ','), "\r\n", Charset.forName("windows-1252"), "sep=;\r\n"),
                sample.saved(";", plain, ";\n", StandardCharsets.UTF_8, ""),
                sample.saved("\t", plain, "\r\n", StandardCharsets.UTF_16LE, "\ufeff"));
        assertThat(variants).allSatisfy(variant -> {
            assertThat(variant.table()).isEqualTo(clean.table());
            assertThat(variant.site()).isEqualTo(clean.site());
            assertThat(variant.units()).isEqualTo(clean.units());
        });
    }
}
