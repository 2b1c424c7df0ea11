package io.github.sunramp.io;

import static io.github.sunramp.io.Texts.NAN;
import static io.github.sunramp.io.Texts.READER;
import static io.github.sunramp.io.Texts.codes;
import static io.github.sunramp.io.Texts.file;
import static io.github.sunramp.io.Texts.read;
import static io.github.sunramp.io.Texts.refused;
import static io.github.sunramp.io.Texts.rows;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeysAndChangesTest {
    private static final Instant TEN = Instant.parse("2024-06-13T10:00:00Z");

    private static Instant minute(int count) {
        return TEN.plusSeconds(60L * count);
    }

    private static void assertNeedsSplitting(String key, String[] lines) {
        for (TimeSeriesReader reader : List.of(READER, READER.withColumns("p"))) {
            refused(reader, lines).withMessageContaining("withSplitBy " + key);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 1500})
    void blocksThatFollowOnAreNotJoined(int size) {
        String[] lines =
                rows("last_changed,entity_id,p", 2 * size, i -> minute(i) + (i < size ? ",roof,2000" : ",shed,300"));
        assertNeedsSplitting("entity_id", lines);
        TimeSeriesTable table = read(READER.withSplitBy("entity_id"), lines).table();
        assertThat(table.names()).containsExactly("roof", "shed");
        assertThat(table.column("roof").sum()).isEqualTo(2000.0 * size);
        assertThat(table.column("shed").presentCount()).isEqualTo(size);
    }

    @Test
    void aKeyUnderAnyNameShowsByItsTimes() {
        assertNeedsSplitting("what", rows("time,what,p", 20, i -> minute(i / 2) + (i % 2 == 0 ? ",a,1" : ",b,2")));
        assertNeedsSplitting("what", rows("time,what,p", 20, i -> minute(i) + (i % 2 == 0 ? ",a,1" : ",b,2")));
        assertNeedsSplitting("what", rows("time,what,p", 2000, i -> minute(i % 1000) + (i < 1000 ? ",a,1" : ",b,2")));
        assertNeedsSplitting(
                "what", rows("time,what,p", 2000, i -> minute((i + 1000) % 2000) + (i < 1000 ? ",a,1" : ",b,2")));
        assertNeedsSplitting(
                "system_id", rows("time,system_id,p", 2000, i -> minute(i) + (i < 1000 ? ",7,1" : ",8,2")));
        assertNeedsSplitting("what", rows("time,what,p", 2000, i -> minute(i % 1000) + (i < 1000 ? ",1," : ",2,") + i));
        assertNeedsSplitting("inverter", rows("time,inverter,p", 60, i -> minute(i / 3) + "," + i % 3 + "," + i));
    }

    @Test
    void severalValueColumnsGiveOneForEachKey() {
        String[] lines = rows(
                "time,plant,power_kw,poa",
                20,
                i -> minute(i / 2) + (i % 2 == 0 ? ",north,100," : ",south,5000,") + (800 + i));
        TimeSeriesReader split = READER.withSplitBy("plant");
        assertThat(read(split, lines).table().names())
                .containsExactly("north:power_kw", "north:poa", "south:power_kw", "south:poa");
        assertThat(read(split.withColumns("south:power_kw"), lines)
                        .table()
                        .column(0)
                        .sum())
                .isEqualTo(50_000);
        assertThat(read(split.withColumns("poa"), lines).table().names()).containsExactly("north", "south");
        refused(READER.withSplitBy("site"), lines).withMessageContaining("plant, power_kw, poa");
    }

    @Test
    void aSecondKeyIsNotJoinedEither() {
        String[] lines = rows(
                "time,plant,sensor,p",
                200,
                i -> minute(i) + (i < 100 ? ",north," : ",south,") + (i % 2 == 0 ? "a,1" : "b,2"));
        refused(READER.withSplitBy("plant"), lines).withMessageContaining("column \"sensor\"");
    }

    @Test
    void textThatChangesWithoutBeingAKeyIsLeftOut() {
        ReadResult file = read(rows(
                "time,status,tariff,id,p",
                900,
                i -> minute(i) + (i % 2 == 0 ? ",ok," : ",warn,") + (i / 100 % 2 == 0 ? "low" : "high") + ",r" + i
                        + ",5"));
        assertThat(file.table().names()).containsExactly("p");
        assertThat(read(rows("time,inverter,p", 900, i -> minute(i) + (i < 700 ? ",Sleeping,0" : ",Running,5")))
                        .table()
                        .names())
                .containsExactly("p");
        assertThat(read(rows("time,sensor", 900, i -> minute(i) + (i < 700 ? ",ERR" : "," + i)))
                        .column("sensor")
                        .presentCount())
                .isEqualTo(200);
    }

    @Test
    void aLogOfChangesIsNoticedAndHeld() {
        int[] seconds = {0, 10, 20, 200, 210, 220, 400, 410, 420};
        int[] watts = {1000, 1010, 1500, 400, 420, 900, 910, 905, 900};
        String[] lines = rows("time,p", seconds.length, i -> TEN.plusSeconds(seconds[i]) + "," + watts[i]);
        assertThat(read(lines).notices()).anyMatch(notice -> notice.calls().contains("withHold"));
        TimeSeries held =
                read(READER.withHold().withStep(Duration.ofSeconds(10)), lines).column("p");
        assertThat(held.presentCount()).isEqualTo(43);
        assertThat(held.value(20) - held.value(19)).isEqualTo(-1100);
    }

    @Test
    void nightsThatAreNotLoggedAreNoSignOfSuchALog() {
        assertThat(codes(read(rows("time,p", 3000, i -> minute(i / 600 * 1440 + i % 600) + "," + i))))
                .containsExactly("rows-absent");
    }

    @Test
    void aWordHoldsAsMissingAndEachKeyHoldsOnItsOwn() {
        String[] lines = {
            "entity_id,state,last_changed",
            "a,1,2024-06-13T10:00:00.000Z",
            "a,unavailable,2024-06-13T10:00:13.250Z",
            "a,3,2024-06-13T10:00:37.125Z",
            "b,7,2024-06-13T10:00:05.500Z",
            "b,8,2024-06-13T10:00:49.000Z",
            "door,on,2024-06-13T10:00:05.500Z"
        };
        TimeSeriesReader holding = READER.withSplitBy("entity_id").withHold();
        TimeSeriesTable table =
                read(holding.withStep(Duration.ofSeconds(10)), lines).table();
        assertThat(table.names()).containsExactly("a", "b");
        assertThat(table.column("a").toArray()).isEqualTo(new double[] {1, 1, NAN, NAN, 3, 3});
        assertThat(table.column("b").toArray()).isEqualTo(new double[] {NAN, 7, 7, 7, 7, 8});
        refused(holding, lines).withMessageContaining("withStep");
    }

    @Test
    void anEmptyCellBesideAnotherColumnsChangeIsNoChange() {
        assertThat(read(READER.withHold(), "time,a,b", "@00,1,5", "@01,,6", "@02,,", "@03,2,")
                        .column("a")
                        .toArray())
                .isEqualTo(new double[] {1, 1, NAN, 2});
    }
}
