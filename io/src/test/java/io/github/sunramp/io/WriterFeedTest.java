package io.github.sunramp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WriterFeedTest {
    @TempDir
    Path folder;

    static Stream<Arguments> formats() {
        return Stream.of(
                Arguments.of(TimeSeriesWriter.csv(), "out.csv.gz"),
                Arguments.of(TimeSeriesWriter.powsybl(), "out.csv"),
                Arguments.of(TimeSeriesWriter.openDss(), "out.dss"),
                Arguments.of(TimeSeriesWriter.openDssBinary(), "out.dss"),
                Arguments.of(TimeSeriesWriter.gridLabD(), "out.glm"),
                Arguments.of(TimeSeriesWriter.simona(), "out"));
    }

    private static TimeSeriesTable table(int columns, int rows) {
        Random random = new Random(rows);
        Map<String, TimeSeries> table = new LinkedHashMap<>();
        for (int c = 0; c < columns; c++) {
            double[] kw = random.doubles(rows, 0, 50).toArray();
            table.put("roof" + c, TimeSeries.of(Instant.parse("2024-06-13T22:00:00Z"), Duration.ofSeconds(1), kw));
        }
        return TimeSeriesTable.of(table);
    }

    private static TimeSeriesTable rows(TimeSeriesTable table, int from, int to) {
        return table.map(column -> column.slice(from, to));
    }

    /** Cuts the table into pieces of 1 row to thousands. */
    private static <R> R fed(TimeSeriesTable table, Feed<TimeSeriesTable, R> feed) {
        Random random = new Random(1);
        try (feed) {
            for (int from = 0, size = table.column(0).size(); from < size; ) {
                int to = Math.min(size, from + 1 + random.nextInt(1 << random.nextInt(13)));
                feed.accept(rows(table, from, to));
                from = to;
            }
            return feed.finish();
        }
    }

    /** A hash of each file, so that a failure stays readable. */
    private static Map<Path, Integer> contents(Path root) throws IOException {
        Map<Path, Integer> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.toList()) {
                contents.put(
                        root.relativize(path), Files.isDirectory(path) ? 0 : Arrays.hashCode(Files.readAllBytes(path)));
            }
        }
        return contents;
    }

    @ParameterizedTest
    @MethodSource("formats")
    void piecesGiveTheFilesOfTheWhole(TimeSeriesWriter writer, String name) throws IOException {
        TimeSeriesTable table = table(2, 17_000);
        Path whole = Files.createDirectory(folder.resolve("whole"));
        Path pieces = Files.createDirectory(folder.resolve("pieces"));
        Path result = writer.write(table, whole.resolve(name));
        assertThat(pieces.relativize(fed(table, writer.open(pieces.resolve(name)))))
                .isEqualTo(whole.relativize(result));
        assertThat(contents(pieces)).isEqualTo(contents(whole)).hasSizeGreaterThan(1);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void anUnfinishedFeedLeavesWhatWasThere(TimeSeriesWriter writer, String name) throws IOException {
        for (boolean overOldFiles : List.of(false, true)) {
            if (overOldFiles) {
                writer.write(table(2, 3), folder.resolve(name));
            }
            Map<Path, Integer> before = contents(folder);
            Feed<TimeSeriesTable, Path> feed = writer.open(folder.resolve(name));
            feed.accept(table(2, 17_000));
            feed.close();
            assertThat(contents(folder)).isEqualTo(before);
            assertThatIllegalStateException().isThrownBy(feed::finish);
        }
    }

    @Test
    void aStreamGetsAllOrNothingEvenBeyondWhatMemoryHolds() {
        TimeSeriesTable table = table(32, 17_000);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Feed<TimeSeriesTable, Long> feed = TimeSeriesWriter.openDss().open(out)) {
            feed.accept(table);
        }
        assertThat(out.size()).isZero();

        assertThat(fed(table, TimeSeriesWriter.openDss().open(out))).isEqualTo(17_000);
        List<String> lines = out.toString(StandardCharsets.UTF_8).lines().toList();
        assertThat(lines).hasSize(33);
        for (int c : new int[] {0, 31}) {
            String line = lines.get(c + 1);
            String values = line.substring(line.indexOf('(') + 1, line.indexOf(')'));
            assertThat(line).startsWith("New LoadShape.roof" + c + " npts=17000 ");
            assertThat(Stream.of(values.split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .isEqualTo(table.column(c).toArray());
        }
    }

    @Test
    void meansAreThoseOfTheWholeWhereverItIsCut() {
        for (Stamp stamp : List.of(Stamp.INTERVAL_START, Stamp.INTERVAL_END)) {
            TimeSeriesTable table = table(2, 9017).map(column -> column.withStamp(stamp));
            List<Notice> notices = new ArrayList<>();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Duration minute = Duration.ofMinutes(1);
            fed(
                    table,
                    TimeSeriesWriter.csv()
                            .withMeansOver(minute)
                            .withNotices(notices::add)
                            .open(out));
            assertThat(out.toString(StandardCharsets.UTF_8))
                    .isEqualTo(Texts.written(TimeSeriesWriter.csv(), table.map(column -> column.blockMeans(minute))));
            assertThat(notices)
                    .extracting(Notice::code)
                    .containsExactly("export-stamp-not-stored", "export-end-dropped");
            assertThat(notices.get(0).values()).containsEntry("edge", stamp == Stamp.INTERVAL_END ? "end" : "start");
            assertThat(notices.get(1).values()).containsEntry("count", 17);
        }
        for (Duration step : List.of(Duration.ofMillis(1500), Duration.ZERO, Duration.ofMinutes(1))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Texts.written(TimeSeriesWriter.csv().withMeansOver(step), table(1, 10)));
        }
    }

    @Test
    void aMeanNeedsThreeQuartersOfItsSamplesWhereverThePiecesEnd() {
        TimeSeriesTable table = Texts.read(Texts.rows(
                        "time,p", 12, i -> (i < 10 ? "@0" : "@") + i + "," + (i == 1 || i == 5 || i == 6 ? "" : i)))
                .table();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Feed<TimeSeriesTable, ?> feed =
                TimeSeriesWriter.csv().withMeansOver(Duration.ofSeconds(4)).open(out);
        IntStream.range(0, 4).forEach(piece -> feed.accept(rows(table, 3 * piece, 3 * piece + 3)));
        feed.finish();
        assertThat(Texts.read(out.toString(StandardCharsets.UTF_8)).column("p").toArray())
                .containsExactly(5 / 3.0, Double.NaN, 9.5);
    }

    @Test
    void aLateFaultEndsTheFeedAndLeavesNothing() {
        TimeSeriesTable table = table(2, 20);
        Feed<TimeSeriesTable, Path> feed = TimeSeriesWriter.simona().open(folder.resolve("new"));
        feed.accept(rows(table, 0, 10));
        assertThatIllegalArgumentException().isThrownBy(() -> feed.accept(rows(table, 11, 20)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> feed.accept(rows(table, 10, 20).select(List.of("roof1", "roof0"))));
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> feed.accept(rows(table, 10, 20).map(column -> column.map(kw -> Double.NaN))));
        assertThatIllegalStateException().isThrownBy(feed::finish);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anInterruptLeavesNothing() {
        TimeSeriesTable table = table(1, 20);
        try (Feed<TimeSeriesTable, Path> feed = TimeSeriesWriter.csv().open(folder.resolve("out.csv"))) {
            feed.accept(table);
            Thread.currentThread().interrupt();
            assertThatExceptionOfType(CancellationException.class).isThrownBy(feed::finish);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void tenThousandColumnsGoOutInOneCall() throws IOException {
        TimeSeriesTable table = table(TimeSeriesTable.MAX_COLUMNS, 2);
        Path script = TimeSeriesWriter.openDss().write(table, folder.resolve("roofs.dss"));
        assertThat(Files.readAllLines(script)).hasSize(10_001);
        assertThat(Files.readAllLines(folder.resolve("roofs_roof9999.csv")).stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .isEqualTo(table.column(9999).toArray());
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aCloseOrAnInterruptJustBeforeTheCommitLeavesNothing(TimeSeriesWriter writer, String name) throws IOException {
        AtomicReference<Runnable> atTheEnd = new AtomicReference<>();
        TimeSeriesWriter stopped = writer.withProgress(share -> atTheEnd.get().run());
        Feed<TimeSeriesTable, Path> closed = stopped.open(folder.resolve(name));
        atTheEnd.set(closed::close);
        assertThatIllegalStateException().isThrownBy(() -> fed(table(2, 100), closed));
        assertThat(folder).isEmptyDirectory();

        atTheEnd.set(Thread.currentThread()::interrupt);
        try {
            assertThatExceptionOfType(CancellationException.class)
                    .isThrownBy(() -> fed(table(2, 100), stopped.open(folder.resolve(name))));
        } finally {
            Thread.interrupted();
        }
        assertThat(folder).isEmptyDirectory();
    }

    /** The delays only spread the moments over the writing; every moment has the same right answer. */
    @ParameterizedTest
    @MethodSource("formats")
    void aCloseFromAnotherThreadLeavesAllFilesOrNone(TimeSeriesWriter writer, String name) throws Exception {
        TimeSeriesTable table = table(12, 300);
        TimeSeriesWriter quiet = writer.withNotices(notice -> {});
        Path whole = Files.createDirectory(folder.resolve("whole"));
        long start = System.nanoTime();
        quiet.write(table, whole.resolve(name));
        long span = System.nanoTime() - start;
        for (int moment = 0; moment < 40; moment++) {
            Path place = Files.createDirectory(folder.resolve("moment" + moment));
            Feed<TimeSeriesTable, Path> feed = quiet.open(place.resolve(name));
            FutureTask<Boolean> writing = new FutureTask<>(() -> {
                try {
                    feed.accept(table);
                    feed.finish();
                    return true;
                } catch (IllegalStateException closed) {
                    return false;
                }
            });
            new Thread(writing).start();
            LockSupport.parkNanos(span * moment * moment / 1600);
            feed.close();
            Map<Path, Integer> afterClose = contents(place);
            boolean finished = writing.get();
            assertThat(contents(place))
                    .isEqualTo(afterClose)
                    .isEqualTo(finished ? contents(whole) : Map.of(Path.of(""), 0));
        }
    }
}
