package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input gives status 2 and a short message, and costs no file. */
class BadInputTest {
    private static final String RECORD = """
            time,ghi,empty
            2024-06-01T22:00:00Z,900,
            2024-06-01T22:01:00Z,500,
            2024-06-01T22:02:00Z,800,
            2024-06-01T22:03:00Z,,
            2024-06-01T22:04:00Z,850,
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            read absent.csv | absent.csv
            ramps - --column dni | ghi
            ramps - --column empty | empty
            ramps - --column ghi --timescales 90s | 1 min or 2 min
            ramps - --column ghi --timescales soon | 10s
            ramps - --column ghi --kind steep | lagged
            read - --zone Mars | Europe/Berlin
            smooth - --area-ha 1 | --model
            smooth - --model wvm --area-ha 1 | --cloud-speed
            smooth - --model wvm --cloud-speed 5 | --area-ha
            smooth - --model wvm --area-ha 1 --cloud-speed 0 | cloud speed
            smooth - --model wvm --area-ha 1 --cloud-speed NaN | NaN
            simulate - --column ghi --model none | --capacity-kw
            simulate - --column ghi --model none --capacity-kw 1 --lat -158 --lon 21 | swapped
            simulate - --column ghi --model none --capacity-kw 1 --lat 21 | --lon
            simulate - --column ghi --model none --capacity-kw 1 --tilt 20 | --lat
            simulate - --column ghi --model none --capacity-kw 1 --format gridlabd | --gap-value
            vi - --column ghi | --lat
            fleet marcos --plants 3 --area-ha 10 --timescales 1h | 600
            fleet | hoff-perez
            forecast | --help
            """)
    void isNamedWithItsRemedy(String command, String expected) {
        Run run = Run.withInput(RECORD, false, command);
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("sunramp: ", expected).doesNotContain("Exception", "\tat ");
    }

    @Test
    void aFailedRunLeavesTheOutputAsItWas() throws IOException {
        Path out = Files.writeString(folder.resolve("out.csv"), "earlier");
        Run run = Run.withInput(
                RECORD, false, "simulate - --column ghi --model none --capacity-kw 1 --format gridlabd --out", out);
        assertThat(run.status()).isEqualTo(2);
        assertThat(out).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
        assertThat(Run.withInput(RECORD, false, "ramps - --column ghi --out", out)
                        .out())
                .isEmpty();
        assertThat(out).content().startsWith("timescale_s,");
    }

    @Test
    void theInputIsNeverOverwritten() throws IOException {
        Path file = Files.writeString(folder.resolve("in.csv"), RECORD);
        assertThat(Run.of("read", file, "--out", file).err()).contains("is the input file");
        assertThat(file).hasContent(RECORD);
    }
}
