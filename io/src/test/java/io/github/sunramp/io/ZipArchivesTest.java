package io.github.sunramp.io;

import static io.github.sunramp.io.Texts.READER;
import static io.github.sunramp.io.Texts.codes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.sunramp.testkit.ChildJvm;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A zip archive reads as its one table or as a folder, within the limits of a workbook. */
class ZipArchivesTest {
    private static final String POWER =
            CaseFiles.table("time,power_kw", 12, i -> CaseFiles.START.plusSeconds(60L * i) + "," + CaseFiles.LIGHT[i]);

    /** An archive from each file's name followed by its bytes as Latin-1. */
    static String zip(String... files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < files.length; i += 2) {
                zip.putNextEntry(new ZipEntry(files[i]));
                zip.write(files[i + 1].getBytes(StandardCharsets.ISO_8859_1));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.ISO_8859_1);
    }

    private static InputStream bytes(String latin1) {
        return new ByteArrayInputStream(latin1.getBytes(StandardCharsets.ISO_8859_1));
    }

    @Test
    void oneTableIsReadPastWhatAFileManagerAdds(@TempDir Path folder) throws IOException {
        String archive = zip(
                "d/",
                "",
                "./d/power.csv",
                POWER,
                "__MACOSX/d/._power.csv",
                "\0\5\26\7",
                "d/.DS_Store",
                "\0",
                "d/manual.pdf",
                "%PDF");
        Path path = Files.writeString(folder.resolve("one.zip"), archive, StandardCharsets.ISO_8859_1);
        List<Double> progress = new ArrayList<>();
        assertThat(READER.withProgress(progress::add)
                        .read(path)
                        .column("power_kw")
                        .sum())
                .isEqualTo(7962);
        assertThat(progress).isSorted().endsWith(1.0);
        assertThat(codes(READER.read(bytes(archive)))).containsExactly("document-passed-over");
    }

    @Test
    void theOneTableGetsItsOwnRefusal() {
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> READER.read(bytes(zip("shape.csv", CaseFiles.NO_STAMPS))))
                .withMessageContainingAll("shape.csv, line", "withStart");
    }

    @Test
    void severalFilesAreOneRecordAlsoFromArchivesInside() {
        String day = zip(
                "readme.txt",
                "Rooftop PV\nby region\n",
                "2024/10.zip",
                zip("a.CSV", CaseFiles.market(3, 1)),
                "2024/2.zip",
                zip("a.CSV", CaseFiles.market(0, 1)),
                "2024/3.csv",
                CaseFiles.market(1, 2));
        ReadResult result = READER.withSplitBy(List.of("REGIONID", "TYPE"))
                .withColumns("POWER")
                .read(bytes(day));
        assertThat(result.column("NORTH:MEASUREMENT").toArray()).containsExactly(100, 110, 120, 130);
        assertThat(codes(result)).containsExactly("format-recognised", "file-passed-over");
    }

    @Test
    void oneFileCanBeChosen() {
        String archive = zip("a/power.csv", POWER, "a/other_power.csv", POWER.replace(",8", ",9"));
        assertThat(READER.withSheet("power.csv")
                        .read(bytes(archive))
                        .column("power_kw")
                        .sum())
                .isEqualTo(7962);
    }

    @Test
    void theLimitsHoldInASmallHeap() throws Exception {
        assertThat(ChildJvm.run(128, Child.class))
                .satisfiesExactly(
                        line -> assertThat(line).contains("unpacks", "1024 MiB"),
                        line -> assertThat(line).contains("unpacks", "1024 MiB"),
                        line -> assertThat(line).contains("10000 parts"),
                        line -> assertThat(line).contains("10000 parts"),
                        line -> assertThat(line).contains("inside three others"),
                        line -> assertThat(line).contains("line 1", "1 MiB"),
                        line -> assertThat(line).contains("damaged"));
    }

    static final class Child {
        private Child() {}

        public static void main(String[] arguments) {
            report(withSize(zip("a.csv", POWER), Integer.MAX_VALUE));
            report(bomb(1025));
            report(zip(emptyFiles(10_001)));
            report(zip("a.zip", zip(emptyFiles(5000)), "b.zip", zip(emptyFiles(5000))));
            report(zip("a", zip("b", zip("c", zip("d.csv", POWER)))));
            report(bomb(150));
            StringBuilder changed = new StringBuilder(zip("a.csv", POWER));
            changed.setCharAt(changed.indexOf("PK\1\2") + 16, '?');
            report(changed.toString());
        }

        private static String[] emptyFiles(int count) {
            return IntStream.range(0, 2 * count)
                    .mapToObj(i -> i % 2 == 0 ? "." + i : "")
                    .toArray(String[]::new);
        }

        /** A file of so many MiB of one letter, whose index says that it is small. One packed MiB is repeated, to save time. */
        private static String bomb(int mebibytes) {
            Deflater packer = new Deflater(Deflater.BEST_COMPRESSION, true);
            byte[] plain = "a".repeat(1 << 20).getBytes(StandardCharsets.ISO_8859_1);
            packer.setInput(plain);
            byte[] block = new byte[1 << 14];
            int length = packer.deflate(block, 0, block.length, Deflater.FULL_FLUSH);
            packer.end();
            CRC32 sum = new CRC32();
            IntStream.range(0, mebibytes).forEach(i -> sum.update(plain));
            String packed = new String(block, 0, length, StandardCharsets.ISO_8859_1).repeat(mebibytes) + "\3\0";
            String facts =
                    "\24\0\0\0\10\0" + word(0) + word((int) sum.getValue()) + word(packed.length()) + word(1) + word(1);
            String body = "PK\3\4" + facts + "a" + packed;
            String index = "PK\1\2\24\0" + facts + "\0".repeat(14) + "a";
            return body + index + "PK\5\6" + word(0) + "\1\0\1\0" + word(index.length()) + word(body.length()) + "\0\0";
        }

        private static String withSize(String archive, int size) {
            int at = archive.indexOf("PK\1\2") + 24;
            return archive.substring(0, at) + word(size) + archive.substring(at + 4);
        }

        private static String word(int value) {
            return new String(
                    ByteBuffer.allocate(4)
                            .order(ByteOrder.LITTLE_ENDIAN)
                            .putInt(value)
                            .array(),
                    StandardCharsets.ISO_8859_1);
        }

        private static void report(String archive) {
            try {
                System.out.println(READER.read(bytes(archive)));
            } catch (DataFileException e) {
                System.out.println(e.getMessage());
            }
        }
    }
}
