package io.github.sunramp.io;

import static io.github.sunramp.io.Texts.NAN;
import static io.github.sunramp.io.Texts.READER;
import static io.github.sunramp.io.Texts.file;
import static io.github.sunramp.io.Texts.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockReadingTest {
    private static final Instant START = Instant.parse("2024-10-01T00:00:00Z");
    /** With so many columns, a block has about a thousand rows. */
    private static final int WIDTH = 64;

    private static final int SIZE = 5000;
    private static final String HEADER =
            "time,p" + IntStream.range(1, WIDTH).mapToObj(i -> ",c" + i).collect(Collectors.joining());

    @TempDir
    Path folder;

    private final List<Pieces> feeds = new ArrayList<>();

    private final class Pieces implements Feed<ReadResult, List<ReadResult>> {
        private final List<ReadResult> taken = new ArrayList<>();
        private boolean closed;

        Pieces() {
            feeds.add(this);
        }

        @Override
        public void accept(ReadResult piece) {
            taken.add(piece);
        }

        @Override
        public List<ReadResult> finish() {
            return taken;
        }

        @Override
        public void close() {
            closed = true;
        }
    }

    private Path write(String name, int size, IntFunction<String> row) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                String.join("\n", rows(HEADER, size, i -> row.apply(i) + ",1".repeat(WIDTH - 1))) + "\n");
    }

    private static Instant minute(int count) {
        return START.plusSeconds(60L * count);
    }

    /** Holds that the pieces make the whole record, and gives their number. */
    private int pieces(TimeSeriesReader reader, Path path) {
        ReadResult whole = reader.read(path);
        List<ReadResult> pieces = reader.read(path, Pieces::new);
        for (String name : whole.table().names()) {
            TimeSeries first = pieces.get(0).column(name);
            TimeSeries.Builder joined =
                    TimeSeries.builder(first.start(), first.step()).stamp(first.stamp());
            pieces.forEach(piece -> joined.add(piece.column(name)));
            assertThat(joined.build()).isEqualTo(whole.column(name));
        }
        assertThat(pieces)
                .allMatch(piece -> piece.zone().equals(whole.zone())
                        && piece.table().names().equals(whole.table().names()));
        assertThat(pieces.stream().flatMap(piece -> piece.notices().stream()))
                .containsExactlyInAnyOrderElementsOf(whole.notices());
        assertThat(feeds).allMatch(feed -> feed.closed);
        return pieces.size();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void anUntidyRecordStreamsToTheSamplesOfTheWhole(int seed) throws IOException {
        Random random = new Random(seed);
        int[] slot = {0};
        Path path = write("a.csv", SIZE, i -> {
            slot[0] += i == 3000 ? 9000 : random.nextInt(400) == 0 ? 0 : random.nextInt(200) == 0 ? 30 : 1;
            String value = random.nextInt(20) == 0
                    ? List.of("65535", "", "ERR", "-9999").get(random.nextInt(4))
                    : "" + random.nextInt(900);
            return minute(slot[0]).plusSeconds(seed % 2 == 0 && random.nextInt(400) > 300 ? slot[0] % 7 - 3 : 0) + ","
                    + value;
        });
        assertThat(pieces(READER, path)).isGreaterThan(4);
        assertThat(feeds).hasSize(1);
    }

    @Test
    void theAutumnHourAndAChangingOffsetStream() throws IOException {
        ZoneId berlin = ZoneId.of("Europe/Berlin");
        IntFunction<OffsetDateTime> time = i -> Instant.parse("2024-10-26T20:00:00Z")
                .plusSeconds(7L * i)
                .atZone(berlin)
                .toOffsetDateTime();
        assertThat(pieces(
                        READER.withZone(berlin),
                        write("a.csv", SIZE, i -> time.apply(i).toLocalDateTime() + "," + i)))
                .isGreaterThan(2);
        assertThat(pieces(READER, write("b.csv", SIZE, i -> time.apply(i) + "," + i)))
                .isGreaterThan(2);
    }

    @Test
    void aFolderStreamsAcrossUnitsInTheOrderOfItsNumbers() throws IOException {
        for (int part = 1; part <= 11; part++) {
            int from = 300 * part;
            Path file = write("part" + part + ".csv", 300, i -> minute(from + i) + "," + i);
            Files.writeString(
                    file, Files.readString(file).replace("time,p,", part % 3 == 0 ? "time,p [kW]," : "time,p [W],"));
        }
        assertThat(pieces(READER, folder)).isGreaterThan(2);
    }

    @Test
    void whatOnlyALateRowShowsStartsAFreshFeed() throws IOException {
        assertThat(pieces(READER, write("step.csv", SIZE, i -> minute(i < 2000 ? 2 * i : 2000 + i) + "," + i)))
                .isGreaterThan(2);
        assertThat(feeds).hasSize(2);
        Path reach = write("reach.csv", SIZE, i -> minute(i) + "," + (i == 100 ? 6999 : i < 4000 ? 2000 : 7100));
        assertThat(pieces(READER, reach)).isGreaterThan(2);
        assertThat(READER.read(reach).column("p").value(100)).isEqualTo(6999);
    }

    @Test
    void aRecordOutOfOrderComesWhole() throws IOException {
        assertThat(pieces(READER, write("a.csv", SIZE, i -> minute((i + 1000) % SIZE) + "," + i)))
                .isOne();
        assertThat(feeds.get(0).taken).isNotEmpty();
        assertThat(pieces(READER, write("b.csv", SIZE, i -> minute(SIZE - i) + "," + i)))
                .isOne();
    }

    @Test
    void filesWithOneHeaderAreEachReadByTheirOwnNumbers() throws IOException {
        Files.writeString(folder.resolve("1.csv"), file("time;plant;p", "@00;north;1.5", "@01;north;2.5"));
        Files.writeString(
                folder.resolve("2.csv"), file("time;plant;p", "@02;north;3,5", "@03;north;65535", "@04;north;4"));
        assertThat(READER.read(folder).column("p").toArray()).isEqualTo(new double[] {1.5, 2.5, 3.5, NAN, 4});
        Files.writeString(folder.resolve("3.csv"), file("time;plant;p", "@05;south;1"));
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> READER.read(folder))
                .withMessageContaining("withSplitBy plant");
    }

    @Test
    void aLateFaultClosesTheFeed() throws IOException {
        Path path = write("a.csv", SIZE, i -> (i == 4500 ? "2024-13-45T00:00:00Z" : minute(i)) + ",1");
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> READER.read(path, Pieces::new))
                .withMessageContaining("line 4502");
        assertThat(feeds).singleElement().matches(feed -> feed.closed && !feed.taken.isEmpty());
    }
}
