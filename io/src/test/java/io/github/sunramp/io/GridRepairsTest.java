package io.github.sunramp.io;

import static io.github.sunramp.io.Texts.IN_UTC;
import static io.github.sunramp.io.Texts.NAN;
import static io.github.sunramp.io.Texts.READER;
import static io.github.sunramp.io.Texts.file;
import static io.github.sunramp.io.Texts.gzip;
import static io.github.sunramp.io.Texts.read;
import static io.github.sunramp.io.Texts.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.sunramp.series.TimeSeries;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridRepairsTest {
    private static final Instant START = Instant.parse("2024-06-13T12:00:00Z");

    @Test
    void absentRowsBecomeGapsAndRepeatsAreDropped() {
        ReadResult result = read("time,v", "@00,0", "@01,1", "@01,1", "@04,4", "@05,5");
        assertThat(result.column("v").toArray()).isEqualTo(new double[] {0, 1, NAN, NAN, 4, 5});
        assertThat(result.repairs())
                .containsExactly(
                        "exact repeats dropped: 1, first at line 4 of the stream", "absent rows that became gaps: 2");
    }

    @Test
    void aConflictingRepeatIsMissingAndReported() {
        ReadResult result = read("time,v,w", "@00,0,7", "@01,1,8", "@01,2,8", "@02,3,9");
        assertThat(result.column("v").toArray()).isEqualTo(new double[] {0, NAN, 3});
        assertThat(result.column("w").toArray()).containsExactly(7, 8, 9);
        assertThat(result.repairs()).singleElement().asString().contains("conflicting", "line 4");
    }

    @Test
    void aThirdRepeatDoesNotSettleAConflict() {
        Stream<String> rows = IntStream.range(10, 40).mapToObj(second -> "@" + second + ",1");
        assertThat(read(Stream.concat(rows, Stream.of("@11,2", "@11,1")).toArray(String[]::new))
                        .column("column2")
                        .value(1))
                .isNaN();
    }

    @Test
    void severalSensorsInOneColumnAreRefused() {
        refused(READER, "time,id,v", "@00,a,1", "@00,b,5", "@01,a,2", "@01,b,6")
                .withMessageContaining("its own column");
    }

    @Test
    void aTwelveHourClockWithoutAmAndPmIsRefused() {
        refused(
                        READER.withZone(ZoneOffset.ofHours(-7)),
                        "2024-06-13 11:00,1",
                        "2024-06-13 12:00,2",
                        "2024-06-13 1:00,3",
                        "2024-06-13 2:00,4")
                .withMessageContainingAll("line 3", "PM");
    }

    @Test
    void stampsThatLostTheirSecondsAreRefused() {
        String[] rows = IntStream.range(0, 180)
                .mapToObj(i -> "13/06/2024 12:0" + i / 60 + "," + i)
                .toArray(String[]::new);
        refused(IN_UTC, rows).withMessageContainingAll("line 2", "seconds");
    }

    @Test
    void aStepThatChangesIsRefusedUntilTheFinerIsGiven() {
        String[] rows = IntStream.concat(
                        IntStream.range(0, 100).map(i -> 60 * i),
                        IntStream.range(0, 12).map(i -> 6000 + 10 * i))
                .mapToObj(second -> START.plusSeconds(second) + "," + second)
                .toArray(String[]::new);
        refused(READER, rows).withMessageContaining("withStep");
        assertThat(read(READER.withStep(Duration.ofSeconds(10)), rows)
                        .column("column2")
                        .presentCount())
                .isEqualTo(112);
    }

    @Test
    void yearsOfShuffledDaysAreNotTakenForMistyped() {
        List<String> rows = IntStream.range(0, 1500)
                .mapToObj(i -> START.plus(Duration.ofDays(i)) + "," + i)
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(rows, new Random(1));
        assertThat(read(rows.toArray(String[]::new)).column("column2").toArray())
                .isEqualTo(IntStream.range(0, 1500).asDoubleStream().toArray());
    }

    @Test
    void oneRowNeedsAStep() {
        refused(READER, "time,v", "@00,1").withMessageContaining("withStep");
        assertThat(read(READER.withStep(Duration.ofHours(1)), "time,v", "@00,1").column("v"))
                .isEqualTo(TimeSeries.of(START, Duration.ofHours(1), 1));
    }

    @ParameterizedTest
    @CsvSource({"0,2042", "3,2025", "3,2014", "5,2023", "3,0224", "3,9024"})
    void aMistypedYearIsRefusedWithItsLine(int row, String year) {
        String[] rows = IntStream.range(0, 6)
                .mapToObj(i -> START.plusSeconds(3600L * i).toString().replace("2024", i == row ? year : "2024") + ",1")
                .toArray(String[]::new);
        refused(READER, rows).withMessageContainingAll("line " + (row + 1) + ":", year, "year");
    }

    @Property(seed = "1")
    void jitterUnderHalfAStepIsSnapped(
            @ForAll long seed,
            @ForAll @IntRange(min = 0, max = 3) int kind,
            @ForAll @IntRange(min = 1, max = 30) int percent) {
        Random random = new Random(seed);
        long step = new long[] {100, 1000, 60_000, 900_000}[kind];
        int jitter = (int) (step * percent / 100);
        String[] rows = IntStream.range(0, 300)
                .mapToObj(i -> START.plusMillis(i * step + random.nextInt(2 * jitter + 1) - jitter) + "," + i)
                .toArray(String[]::new);
        assertThat(read(rows).column("column2"))
                .isEqualTo(TimeSeries.of(
                        START,
                        Duration.ofMillis(step),
                        IntStream.range(0, 300).asDoubleStream().toArray()));
    }

    @Property(seed = "1", tries = 30)
    void theOrderOfRowsAndExactRepeatsChangeNothing(
            @ForAll long seed,
            @ForAll @IntRange(min = 10, max = 9000) int size,
            @ForAll @IntRange(min = 0, max = 2) int disorder) {
        Random random = new Random(seed);
        double[] expected = IntStream.range(0, size)
                .mapToDouble(i -> i > 5 && i < size - 1 && random.nextInt(10) == 0 ? NAN : i)
                .toArray();
        List<String> rows = IntStream.range(0, size)
                .filter(i -> !Double.isNaN(expected[i]))
                .mapToObj(i -> START.plusSeconds(7L * i) + "," + i)
                .collect(Collectors.toCollection(ArrayList::new));
        rows.addAll(List.copyOf(rows.subList(2, 2 + random.nextInt(rows.size() - 2))));
        switch (disorder) {
            case 0 -> Collections.reverse(rows);
            case 1 -> Collections.rotate(rows, size / 3);
            default -> Collections.shuffle(rows, random);
        }
        assertThat(read(rows.toArray(String[]::new)).column("column2"))
                .isEqualTo(TimeSeries.of(START, Duration.ofSeconds(7), expected));
    }

    @Test
    void aFolderIsJoinedByTimeAndNameWithOneDateOrder(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("b.csv"), file("time,ghi,dni", "12/06/2024 22:00,1,10", "12/06/2024 23:00,2,20"));
        Files.write(
                folder.resolve("a.csv.gz"),
                gzip(file("Time;DNI;GHI", "13/06/2024 00:00;30;3,5").getBytes(StandardCharsets.UTF_8)));
        Files.writeString(folder.resolve("c.csv"), file("time,ghi", "13/06/2024 01:00,4"));
        Files.writeString(folder.resolve("notes.txt"), "cleaned the dome\n");
        Files.write(folder.resolve(".DS_Store"), new byte[] {0, 0, 1});
        List<Double> shares = new ArrayList<>();
        ReadResult result = IN_UTC.withProgress(shares::add).read(folder);
        assertThat(result.column("ghi"))
                .isEqualTo(TimeSeries.of(Instant.parse("2024-06-12T22:00:00Z"), Duration.ofHours(1), 1, 2, 3.5, 4));
        assertThat(result.column("dni").toArray()).isEqualTo(new double[] {10, 20, 30, NAN});
        assertThat(result.repairs()).anyMatch(text -> text.contains("notes.txt"));
        assertThat(shares).hasSizeGreaterThan(2).isSorted().endsWith(1.0);
    }

    @Test
    void filesOfOneFolderMustMeasureOneQuantity(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.csv"), file("time,power", ",W", "@00,1000"));
        Files.writeString(folder.resolve("b.csv"), file("time,power", ",kWh", "@01,1"));
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> READER.read(folder))
                .withMessageContainingAll("b.csv", "kWh");
    }

    @Test
    void anInterruptStopsReading() {
        Thread.currentThread().interrupt();
        try {
            assertThatExceptionOfType(CancellationException.class).isThrownBy(() -> read("time,v", "@00,1", "@01,2"));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
