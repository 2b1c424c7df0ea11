package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Records that would give a wrong number, through the command. */
class BadSamplesTest {
    private static final String STORAGE = "--capacity-kw 1000 --limit-percent-per-minute 10";
    private static final String PLANT = "--capacity-kw 1000 --model none";

    @TempDir
    Path folder;

    private Path minutes(String column, int every, int rows, IntToDoubleFunction value) throws IOException {
        Instant start = Instant.parse("2024-06-01T10:00:00Z");
        return Files.writeString(
                folder.resolve("record.csv"),
                IntStream.range(0, rows)
                        .mapToObj(i -> start.plusSeconds(60L * every * i) + "," + value.applyAsDouble(i) + "\n")
                        .collect(Collectors.joining("", "time," + column + "\n", "")));
    }

    private static double first(Run run, String column) {
        return run.numbers(run.out().lines().findFirst().orElse(run.err()), column)[0];
    }

    @Test
    void aDropoutIsNamedAndScreenedOnRequest() throws IOException {
        Path file = minutes("power_kw", 1, 120, i -> i == 60 ? 0 : 900 + 0.5 * i);
        Run plain = Run.of("storage", file, STORAGE);
        Run screened = Run.of("storage", file, STORAGE, "--screen");

        assertThat(first(plain, "power_kw")).isCloseTo(829.5, within(1e-6));
        assertThat(plain.err()).contains("warning", "11:00", "--screen");
        assertThat(first(screened, "power_kw")).isZero();
        assertThat(screened.err())
                .contains("note", "dropout at 2024-06-01T11:00")
                .doesNotContain("--screen");
    }

    @Test
    void aMarkerSetsNoBattery() throws IOException {
        Run run = Run.of(
                "storage",
                minutes("power_kw", 1, 30, i -> i == 12 ? -1_000_000 : 3 + 0.01 * i),
                "--capacity-kw 7 --limit-percent-per-minute 10");
        assertThat(first(run, "power_kw")).isZero();
    }

    @ParameterizedTest
    @CsvSource({"ghi [Wh/m2], 135", "ghi [J/cm2], 48.6", "ghi [kW/m2], 0.81", "ghi [W/m2], 810"})
    void irradianceIsConvertedFromTheFilesOwnUnit(String column, double first) throws IOException {
        Path file = minutes(column, 10, 12, i -> first * (1 + 0.01 * i));
        assertThat(first(Run.of("simulate", file, PLANT), "power_kw")).isCloseTo(810, within(1e-6));
        assertThat(first(Run.of("simulate", file, PLANT, "--scale 0.5"), "power_kw"))
                .isCloseTo(first / 2, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"downscale --step 1m", "smooth --model wvm --area-ha 1 --cloud-speed 10"})
    void aConvertedRecordIsNotConvertedAgainByTheNextCommand(String command) throws IOException {
        Run made = Run.of(command, minutes("ghi [J/cm2]", 10, 12, i -> 48 + 0.1 * i), "--lat 48 --lon 11");
        Run next = Run.withInput(made.out(), false, "simulate -", PLANT);

        assertThat(made.out()).startsWith("time,ghi [W/m2]\n");
        assertThat(first(next, "power_kw")).isCloseTo(made.numbers("time,ghi [W/m2]", "ghi [W/m2]")[0], within(1e-6));
    }

    @Test
    void energyThatACsvCannotLabelIsNoted() {
        String dwd = "STATIONS_ID;MESS_DATUM;GS_10\n1;202406131110;48.0\n1;202406131120;49.2\n";
        assertThat(Run.withInput(dwd, false, "read -").err())
                .contains("GS_10 does not say that its values are in J/cm2");
        assertThat(Run.withInput(dwd, false, "read - --step 20m").err()).contains("averaged, not summed");
    }

    @Test
    void powerIsConvertedAndSaysSo() throws IOException {
        Run run = Run.of("storage", minutes("power [W]", 1, 60, i -> (i < 30 ? 900_000 : 400_000) + i), STORAGE);
        assertThat(first(run, "power_kw")).isCloseTo(400, within(0.01));
        assertThat(run.err()).contains("note", "kW");
    }

    @Test
    void theWrongQuantityIsWarnedOf() throws IOException {
        Path power = minutes("power_kw", 1, 120, i -> 200 + i);
        assertThat(Run.of("simulate", power, PLANT).err()).contains("warning", "kW");
        assertThat(Run.of("vi", power, "--lat 48 --lon 11").err()).contains("kW");
        assertThat(Run.of("storage", minutes("ghi", 1, 120, i -> 700 + i), STORAGE)
                        .err())
                .contains("warning", "irradiance");
    }
}
