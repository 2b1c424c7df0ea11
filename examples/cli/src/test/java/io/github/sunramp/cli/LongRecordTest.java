package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.Synthetic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A record too long for the heap goes through in pieces, with the results of a whole one. */
class LongRecordTest {
    private static final String SITE = "--lat 21.31 --lon -158.08";
    private static final String PLANT = "--area-ha 80 --cloud-speed 10 " + SITE;
    private static final int SIZE = 330_000;

    @TempDir
    static Path folder;

    private static Path file;

    @BeforeAll
    static void writeARecordWithGapsAndADropout() {
        TimeSeries clear = ClearSky.at(Site.of(21.31, -158.08, 0))
                .ghi(Synthetic.grid("2023-01-01T21:00:00Z", Duration.ofSeconds(1), SIZE));
        SplittableRandom random = new SplittableRandom(1);
        double[] values = clear.toArray();
        double cloud = 0;
        for (int i = 0; i < SIZE; i++) {
            cloud = 0.995 * cloud + 0.1 * random.nextGaussian();
            values[i] = Math.rint(values[i] * (1.05 - 0.7 / (1 + Math.exp(2 - 4 * cloud))));
        }
        // Short gaps lie across every place where a reader might cut.
        for (int cut = 8192; cut < SIZE - 2; cut += 8192) {
            Arrays.fill(values, cut - 2, cut + 1, Double.NaN);
        }
        values[3 * 86_400 + 3600] = 1;
        TimeSeries ghi = clear.withValues(values);
        file = TimeSeriesWriter.csv()
                .write(TimeSeriesTable.of("ghi", ghi).withColumn("output", ghi.times(2)), folder.resolve("long.csv"));
    }

    private static Object[] line(String words) {
        return new Object[] {words.substring(0, words.indexOf(' ')), file, words.substring(words.indexOf(' ') + 1)};
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "simulate --column ghi --capacity-kw 20000 --tracker --screen " + PLANT,
                "smooth --model wvm --fill-gaps 3 " + PLANT,
                "storage --column output --capacity-kw 2000 --limit 60s:10% --day-zone Pacific/Honolulu"
            })
    void theOutputIsThatOfTheWholeRecord(String words) {
        Run whole = Run.of(line(words));
        Run pieces = Run.inPieces(line(words));
        assertThat(pieces.status()).as(pieces.err()).isZero();
        assertThat(pieces.out().equals(whole.out())).as("equal outputs").isTrue();
        assertThat(pieces.warnings()).containsExactlyInAnyOrderElementsOf(whole.warnings());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ramps --column ghi | largest_down | 1e-9",
                "ramps --column ghi --kind lagged --index " + SITE + " | p99 | 0.01",
                "vi --column ghi --column output " + SITE + " | variability_index | 1e-9",
                "fpi --column ghi --index " + SITE + " | fpi | 1e-9"
            })
    void metricsAgreeAndSayWhereTheyAreApproximate(String words, String column, double tolerance) {
        Run whole = Run.of(line(words));
        Run pieces = Run.inPieces(line(words));
        String header = whole.out().lines().findFirst().orElseThrow();
        double[] expected = whole.numbers(header, column);
        double[] actual = pieces.numbers(header, column);

        assertThat(actual).hasSameSizeAs(expected).hasSizeGreaterThan(2);
        for (int i = 0; i < actual.length; i++) {
            assertThat(actual[i]).isCloseTo(expected[i], withinPercentage(100 * tolerance));
        }
        assertThat(pieces.warnings()).containsExactlyInAnyOrderElementsOf(whole.warnings());
        assertThat(pieces.err().contains("summary")).as(pieces.err()).isEqualTo(words.startsWith("ramps"));
        assertThat(whole.err()).doesNotContain("summary");
    }

    @Test
    void aFaultLateInAFileLeavesNoOutput() throws IOException {
        Path broken = Files.copy(file, folder.resolve("broken.csv"));
        Files.writeString(broken, "2023-01-05T16:40:00Z," + "9".repeat(2 << 20) + ",900\n", StandardOpenOption.APPEND);
        Path target = Files.createDirectory(folder.resolve("empty")).resolve("power.csv");
        String options = "--column ghi --capacity-kw 20000 " + PLANT;

        Run toFile = Run.inPieces("simulate", broken, options, "--out", target);
        Run toScreen = Run.inPieces("simulate", broken, options);

        assertThat(toFile.status()).as(toFile.err()).isEqualTo(2);
        assertThat(target.getParent()).isEmptyDirectory();
        assertThat(toScreen.status()).isEqualTo(2);
        assertThat(toScreen.out()).isEmpty();
    }

    @Test
    void aTurbidityIsFittedToTheWholeRecordInAnyHeap() {
        Run whole = Run.of(line("vi --column ghi --linke fit " + SITE));

        assertThat(whole.err()).contains("fitted Linke turbidity");
        assertThat(Run.inPieces(line("vi --column ghi --linke fit " + SITE))).isEqualTo(whole);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vi", "fpi --index", "ramps --index", "smooth --model marcos --area-ha 80"})
    void aSiteThatTheRecordCannotBeFromIsRefusedBeforeAnyOutput(String command) {
        Run run = Run.inPieces(line(command + " --column ghi --lat 21.31 --lon 21.92"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("sunramp: ", "while the sun is down");
        assertThat(run.out()).isEmpty();
    }
}
