package io.github.sunramp.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.sunramp.testkit.Synthetic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimeSeriesTableTest {
    private static final double GAP = Double.NaN;
    private static final TimeSeries FULL = Synthetic.seconds(1, 2, 3);
    private static final TimeSeries HOLED = Synthetic.seconds(5, GAP, 7);
    private static final TimeSeriesTable TABLE =
            TimeSeriesTable.of("West", FULL).withColumn("East", HOLED);

    @Test
    void columnsKeepTheirOrderAndAreFoundByPositionOrName() {
        assertThat(TABLE.names()).containsExactly("West", "East");
        assertThat(List.of(TABLE.column(1), TABLE.column("East"), TABLE.column(" east ")))
                .containsOnly(HOLED);
        assertThat(TABLE.select(List.of("east", "west")).names()).containsExactly("East", "West");
        assertThat(TABLE.select(List.of("East", "West"))).isNotEqualTo(TABLE);
        assertThat(TABLE.select(TABLE.names())).isEqualTo(TABLE).hasSameHashCodeAs(TABLE);
        assertThat(TABLE.withColumn("West", HOLED).column(0)).isEqualTo(HOLED);
        assertThat(TABLE.completeColumns()).isEqualTo(TimeSeriesTable.of("West", FULL));
    }

    @Test
    void aColumnThatDropsOutLeavesAGapRatherThanARamp() {
        assertThat(TABLE.sum().toArray()).containsExactly(6, GAP, 10);
        assertThat(TABLE.mean().toArray()).containsExactly(3, GAP, 5);
        assertThat(TABLE.map(column -> column.fillGaps(1)).mean().toArray()).containsExactly(3, 4, 5);
    }

    @Test
    void neitherItsMapNorItsNamesCanChangeATable() {
        Map<String, TimeSeries> columns = new HashMap<>(Map.of("a", FULL));
        TimeSeriesTable table = TimeSeriesTable.of(columns);
        columns.put("a", HOLED);
        assertThat(table.withColumn("a", HOLED)).isNotEqualTo(table);
        assertThat(table.column("a")).isEqualTo(FULL);
        assertThatExceptionOfType(UnsupportedOperationException.class)
                .isThrownBy(() -> table.names().clear());
    }

    @Test
    void badInputAndLimitsAreRefusedByName() {
        Map<String, TimeSeries> tooMany = IntStream.rangeClosed(0, TimeSeriesTable.MAX_COLUMNS)
                .boxed()
                .collect(Collectors.toMap(String::valueOf, i -> FULL));
        Map.<String, Runnable>of(
                        "choose one of: West, East", () -> TABLE.column("ghi"),
                        "West, East, EAST", () -> TABLE.withColumn("EAST", FULL).column("east"),
                        "different grids", () -> TABLE.withColumn("short", Synthetic.seconds(1)),
                        "fillGaps", () -> TABLE.select(List.of("East")).completeColumns(),
                        "is 0", () -> TimeSeriesTable.of(Map.of()),
                        "is 10001", () -> TimeSeriesTable.of(tooMany))
                .forEach((hint, call) -> assertThatIllegalArgumentException()
                        .isThrownBy(call::run)
                        .withMessageContaining(hint));
    }
}
