package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.Synthetic;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a JVM of its own can show: a signal while a file is written, and a heap that is too small. */
class OwnJvmTest {
    private static final String PLANT = "--lat 21.31 --lon -158.08 --area-ha 80 --capacity-kw 20000 --cloud-speed 10";
    private static final String BATTERY = "--capacity-kw 1000 --limit 60s:10% --battery-kw 500 --battery-kwh 100";
    private static final int SIZE = 2_550_000;
    private static final int KILLED_BY_SIGTERM = 143;

    @TempDir
    static Path inputs;

    private static Path month;

    @TempDir
    Path outputs;

    @TempDir
    Path logs;

    @BeforeAll
    static void writeAMonth() {
        TimeSeries ghi = Synthetic.cloudyGhi(
                1, Site.of(21.31, -158.08, 0), Synthetic.grid("2023-06-01T10:00:00Z", Duration.ofSeconds(1), SIZE));
        month = TimeSeriesWriter.csv()
                .write(TimeSeriesTable.of("sensor", ghi.map(Math::rint)), inputs.resolve("month.csv"));
    }

    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a process that is destroyed there runs no hook")
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "simulate | " + PLANT + " --out",
                "simulate | " + PLANT + " --format gridlabd --inverters 4 --per-point --out",
                "storage | " + BATTERY + " --series"
            })
    void aSignalWhileAFileIsWrittenLeavesNothingBehind(String command, String options) throws Exception {
        Process process = start(256, null, command, month, options, outputs.resolve("result"));
        try {
            while (process.isAlive() && !hasDraft()) {
                Thread.sleep(1);
            }
            process.destroy();

            assertThat(process.waitFor()).as(log()).isEqualTo(KILLED_BY_SIGTERM);
            assertThat(outputs).isEmptyDirectory();
            assertThat(log()).doesNotContain("sunramp:", "Exception");
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void aPageIsNotBegunOnceTheRunIsToldToStop() {
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
        terminal.interruption().stop();

        assertThat(Thread.interrupted()).isTrue();
        assertThatThrownBy(() -> WholeFile.write(outputs.resolve("report.html"), "<p>", terminal))
                .isInstanceOf(CancellationException.class);
        assertThat(outputs).isEmptyDirectory();
    }

    /** In 16 MiB the heap runs out while the record is read, and in 48 MiB during the work on it. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"16 | storage | " + BATTERY, "48 | report | " + PLANT})
    void aHeapThatIsTooSmallIsToldTheRecordsLengthAndAHeapThatDoes(int heapMib, String command, String options)
            throws Exception {
        Object[] words = {command, month, options, "--out", outputs.resolve("result")};

        assertThat(start(heapMib, null, words).waitFor()).as(log()).isEqualTo(2);
        assertThat(outputs).isEmptyDirectory();
        assertThat((double) numberIn("on (?:about )?([\\d,]+) samples")).isCloseTo(SIZE, within(0.05 * SIZE));
        assertThat(start(advisedMib(), null, words).waitFor()).as(log()).isZero();
    }

    @Test
    void theAdviceServesForStandardInputToo() throws Exception {
        assertThat(start(16, month, "ramps -").waitFor()).as(log()).isEqualTo(2);
        assertThat(start(advisedMib(), month, "ramps -").waitFor()).as(log()).isZero();
    }

    private long advisedMib() throws IOException {
        return numberIn("JAVA_OPTS=-Xmx(\\d+)m");
    }

    private long numberIn(String pattern) throws IOException {
        Matcher match = Pattern.compile(pattern).matcher(log());
        assertThat(match.find()).as(log()).isTrue();
        return Long.parseLong(match.group(1).replace(",", ""));
    }

    private boolean hasDraft() throws IOException {
        try (Stream<Path> files = Files.walk(outputs)) {
            return files.anyMatch(file -> file.getFileName().toString().startsWith(".sunramp-"));
        }
    }

    private String log() throws IOException {
        return Files.readString(logs.resolve("log"));
    }

    private Process start(long heapMib, @Nullable Path input, Object... parts) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heapMib + "m",
                // Spools then count among what is left behind.
                "-Djava.io.tmpdir=" + outputs,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        words.addAll(Run.words(parts));
        ProcessBuilder builder = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(logs.resolve("log").toFile());
        return (input == null ? builder : builder.redirectInput(input.toFile())).start();
    }
}
