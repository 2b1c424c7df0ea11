package io.github.sunramp.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** LongRuns {@link Child} in a JVM with a heap of 128 MB. */
class SmallHeapTest {
    @Test
    void runawayInputIsRefusedAndALongRecordFitsInLittleMoreThanItsDoubles(@TempDir Path folder) throws Exception {
        List<String> lines = run(Child.class, 128, folder);
        assertThat(lines).as(Files.readString(folder.resolve("errors"))).hasSize(14);
        assertThat(lines.get(0)).contains("line 1", "1 MiB");
        assertThat(lines.get(1)).contains("line 1", "1 MiB");
        assertThat(lines.get(2)).contains("without data");
        assertThat(lines.get(3)).contains("the same stamp");
        assertThat(lines.get(4)).contains("line 4", "2042", "mistyped");
        assertThat(lines.get(5)).contains("nested deeper");
        assertThat(lines.get(6)).contains("heap", "-Xmx");
        assertThat(lines.get(7)).contains("1 MiB");
        assertThat(lines.get(8)).contains("12096000 samples");
        assertThat(lines.get(9)).contains("a tag", "4 MiB");
        assertThat(lines.get(10)).contains("points are over the limit");
        assertThat(lines.get(11)).contains("unpacks", "256 MiB");
        assertThat(lines.get(12)).contains("unpacks", "1024 MiB");
        assertThat(lines.get(13)).contains("35040 samples");
    }

    /** Filling a heap with small objects is slow, so this one is smaller still. */
    @Test
    void endlessJsonIsRefusedWhenTheHeapIsFull(@TempDir Path folder) throws Exception {
        assertThat(run(JsonChild.class, 16, folder)).singleElement().asString().contains("heap", "-Xmx");
    }

    private static List<String> run(Class<?> main, int mebibytes, Path folder) throws Exception {
        Path log = folder.resolve("log");
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + mebibytes + "m",
                        // A parallel collector and the optimising compiler would cost more than the reading.
                        "-XX:+UseSerialGC",
                        "-Xmn" + mebibytes / 8 + "m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        main.getName())
                .redirectError(folder.resolve("errors").toFile())
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(child.waitFor(5, TimeUnit.MINUTES)).as("the child ends").isTrue();
        } finally {
            child.destroyForcibly();
        }
        return Files.readAllLines(log);
    }

    static final class JsonChild {
        private JsonChild() {}

        public static void main(String[] arguments) {
            Child.report(() -> LayoutReader.create().read(Child.endless("{\"coordinates\":[", "{\"a\":[1,2]},")));
        }
    }

    static final class Child {
        private Child() {}

        public static void main(String[] arguments) throws IOException {
            TimeSeriesReader reader = TimeSeriesReader.create();
            report(() -> reader.read(endless("", "1234,")));
            for (String filling : List.of("\0", "\n", "2024-06-13T12:00:00Z,1\n")) {
                byte[] member = Texts.gzip(filling.repeat(1 << 16).getBytes(StandardCharsets.UTF_8));
                report(() -> reader.read(endless("", new String(member, StandardCharsets.ISO_8859_1))));
            }
            report(() -> Texts.read("time,v", "@00,1", "@01,2", "2042-06-13T12:00:02Z,3", "@03,4"));
            report(() -> LayoutReader.create().read(endless("{\"coordinates\":", "[")));
            report(() -> reader.read(days(10_000, ",1".repeat(50))));
            report(() -> LayoutReader.create().read(endless("id,east,north\n", "a")));
            // 97 MB of doubles, from a stream that cannot be read twice.
            report(() -> reader.read(days(140, ",1.5")));
            report(() -> LayoutReader.create().read(endless("<kml><Placemark id=\"", "a")));
            report(() -> LayoutReader.create().read(endless("<kml><Placemark><Polygon><coordinates>", "1,2 ")));
            byte[] kmz = oversizeKmz();
            report(() -> LayoutReader.create().read(new ByteArrayInputStream(kmz)));
            byte[] oversize = oversizeWorkbook();
            report(() -> reader.read(new ByteArrayInputStream(oversize)));
            byte[] year = Workbooks.zipped(Workbooks.parts("Data", Workbooks.power(35_040)));
            report(() -> Texts.IN_UTC.read(new ByteArrayInputStream(year)));
        }

        /** The archive's index says that its first part unpacks to 2 GiB. */
        private static byte[] oversizeWorkbook() {
            byte[] bytes = Workbooks.zipped(Workbooks.parts("Data", ""));
            bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 27] = 0x7f;
            return bytes;
        }

        private static byte[] oversizeKmz() throws IOException {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                zip.setLevel(1);
                zip.putNextEntry(new ZipEntry("files/photo.tif"));
                byte[] mebibyte = new byte[1 << 20];
                for (int i = 0; i <= 256; i++) {
                    zip.write(mebibyte);
                }
            }
            return bytes.toByteArray();
        }

        private static void report(Supplier<Object> reading) {
            try {
                System.out.println(reading.get());
            } catch (DataFileException e) {
                System.out.println(e.getMessage());
            }
        }

        private static InputStream endless(String start, String filling) {
            return joined(Stream.concat(
                            Stream.of(start), Stream.generate(() -> filling.repeat(1 + 4096 / filling.length())))
                    .iterator());
        }

        private static InputStream days(int count, String values) {
            String hour = IntStream.range(0, 3600)
                    .mapToObj(second ->
                            "@" + Instant.ofEpochSecond(second).toString().substring(13) + values + "\n")
                    .collect(Collectors.joining());
            return joined(IntStream.range(0, 24 * count)
                    .mapToObj(i -> hour.replace(
                            "@", Instant.ofEpochSecond(3600L * i).toString().substring(0, 13)))
                    .iterator());
        }

        @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else
        private static InputStream joined(Iterator<String> parts) {
            return new java.io.SequenceInputStream(new java.util.Enumeration<InputStream>() {
                @Override
                public boolean hasMoreElements() {
                    return parts.hasNext();
                }

                @Override
                public InputStream nextElement() {
                    return new ByteArrayInputStream(parts.next().getBytes(StandardCharsets.ISO_8859_1));
                }
            });
        }
    }
}
