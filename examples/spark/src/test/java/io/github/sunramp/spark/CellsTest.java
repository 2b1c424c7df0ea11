package io.github.sunramp.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.series.TimeSeries;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the jobs' cells to what the library's reader makes of them. */
class CellsTest {
    private static final Instant NOON = Instant.parse("2024-06-13T12:00:00Z");

    private static TimeSeries byReader(String rows) {
        return TimeSeriesReader.create()
                .withZone(ZoneOffset.UTC)
                .withStep(Duration.ofSeconds(1))
                .read(new ByteArrayInputStream(("time;value\n" + rows).getBytes(StandardCharsets.UTF_8)))
                .column("value");
    }

    private static Chunk chunk(List<String> cells, long step) {
        long first = Grid.micros(NOON);
        List<Row> rows = IntStream.range(0, cells.size())
                .mapToObj(i -> RowFactory.create(first + i * step, Cells.value(cells.get(i))))
                .toList();
        return Chunk.of("a", 0, rows, new Grid(first, first + (cells.size() - 1) * 1_000_000L, 1_000_000));
    }

    static Stream<String> stamps() {
        return Stream.concat(
                Stream.of(
                        "2024-06-13T12:00:00Z",
                        "2024-06-13 12:00",
                        "2024/6/3 7:05:09",
                        "2024-06-13 24:00",
                        "2024-06-13T12:00:00.25+05:30",
                        "2024-06-13T12:00:00+02:00[Europe/Berlin]",
                        "1718280000",
                        "1718280000.5",
                        "1718280000000",
                        "1.71828E12",
                        "1718280000000000",
                        "1718280000000000000"),
                Stream.of(
                                "UTC",
                                "GMT",
                                "EST",
                                "EDT",
                                "CST",
                                "CDT",
                                "MST",
                                "MDT",
                                "PST",
                                "PDT",
                                "HST",
                                "CET",
                                "CEST",
                                "JST",
                                "-0700",
                                "UTC-7",
                                "GMT+5:30")
                        .map(zone -> "2024-06-13 12:00:00 " + zone));
    }

    @ParameterizedTest
    @MethodSource("stamps")
    void aTimeIsTheReadersInstant(String cell) {
        assertThat(Grid.time(Cells.micros(cell, () -> {})))
                .isEqualTo(byReader(cell + ";1\n").start());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12:00",
                "T12:00:00",
                "2024",
                "2024-06",
                "now",
                "01/02/2024 10:00",
                "202406131200",
                "20240613120000",
                "45456.5",
                "2024-06-13 24:01",
                "2024-02-30 12:00",
                "2024-06-13 12:00 IST",
                "2024-06-13 02:00 PM",
                "2024-10-27 02:30 Europe/Berlin"
            })
    void aTimeThatOneCellDoesNotSettleIsRefused(String cell) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Cells.micros(cell, () -> {}))
                .withMessageContaining(cell);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "", "NA", "n/a", "#N/A", "NaN", "null", "-", "-999", "-7999", "-9999.0", "-9999.9", "-99999", "-2.5",
                "8.1e2"
            })
    void aValueIsTheReaders(String cell) {
        List<String> cells = List.of("800.5", "801", "802", cell, "803", "804", "805");
        String rows = IntStream.range(0, cells.size())
                .mapToObj(i -> NOON.plusSeconds(i) + ";" + cells.get(i) + "\n")
                .collect(Collectors.joining());
        assertThat(chunk(cells, 1_000_000).values())
                .containsExactly(byReader(rows).toArray());
    }

    @Test
    void aRegistersLimitIsMissingOnlyFarFromItsNeighbours() {
        assertThat(chunk(List.of("65530", "65531", "65535", "65533"), 1_000_000)
                        .markers()
                        .isEmpty())
                .isTrue();
        List<String> many = IntStream.range(0, 7500)
                .mapToObj(i -> i % 5 == 2 ? "65535" : "" + (800 + i % 7))
                .toList();
        assertThat(chunk(many, 1_000_000).markers().cardinality()).isEqualTo(1500);
    }

    @ParameterizedTest
    @ValueSource(strings = {"high", "1,5", "940 W", "1d", "0x10", "Infinity"})
    void anyOtherValueIsRefused(String cell) {
        assertThatIllegalArgumentException().isThrownBy(() -> Cells.value(cell)).withMessageContaining(cell);
    }

    @Test
    void aRowOffTheGridIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> chunk(List.of("1", "2", "3"), 700_000))
                .withMessageContaining("off the grid");
    }
}
