package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.testkit.Synthetic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StorageCommandTest {
    private static final TimeSeries FALL = Synthetic.seconds(1800, i -> i < 900 ? 1000 : 100);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --limit 60s:10% | 800 | 60
            --limit 1m:0.1MW:down --limit-reading ends | 800 | 60
            --limit 60s:100kW:up | 0 | 0
            --limit 60s:10% --limit 2s:50kW | 850 | 60
            --limit 60s:10% --look-ahead 9m | 0 | 60
            --limit 60s:10% --export-cap-kw 900 --compliance-period week | 700 | 60
            """)
    void rulesAreReadAsContractsWriteThem(String options, double powerKw, double violations) {
        Map<String, String> row = row(storage(FALL, options));
        assertThat(number(row, "power_kw")).isEqualTo(powerKw);
        assertThat(number(row, "violations")).isEqualTo(violations);
    }

    @Test
    void theSeriesOfAGivenBatteryBearsOutItsRow() throws IOException {
        Path written = folder.resolve("run.csv");
        Run run = storage(
                FALL, "--limit 60s:10% --export-cap-kw 950 --battery-kw 500 --battery-kwh 20 --series", written);
        assertThat(run.out())
                .startsWith(
                        "power_kw,energy_kwh,violations,battery_power_kw,battery_energy_kwh,battery_violations,compliance,");
        String header = "time,plant_kw,grid_kw,battery_kw,curtailed_kw,state_of_charge";
        Run series = new Run(0, Files.readString(written), "");
        double[] grid = series.numbers(header, "grid_kw");
        long broken = IntStream.range(0, grid.length)
                .filter(i ->
                        IntStream.range(Math.max(0, i - 60), i).anyMatch(j -> Math.abs(grid[i] - grid[j]) > 100 + 1e-7))
                .count();
        Map<String, String> row = row(run);
        assertThat(number(row, "battery_violations")).isEqualTo((double) broken).isPositive();
        assertThat(number(row, "compliance")).isCloseTo(1 - broken / 1799.0, within(1e-9));
        assertThat(Arrays.stream(grid).max()).hasValue(950);
        assertThat(number(row, "battery_curtailed_kwh"))
                .isCloseTo(Arrays.stream(series.numbers(header, "curtailed_kw")).sum() / 3600, within(1e-6));
        assertThat(series.numbers(header, "state_of_charge")[0]).isCloseTo(0.5 + 50 * 0.95 / 3600 / 20, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            15 | --limit-percent-per-minute 10 | downscale
            15 | --limit 60s:10% | window of 15 min
            2 | --limit 5m:10% | 4 min or 6 min
            1 | --limit 60s:10 | 60s:10%
            1 | --limit 60s:10% --limit-percent-per-minute 10 | only one
            1 | --limit 60s:10% --battery-kw 5 | --battery-kwh
            1 | --limit 60s:10% --compliance 99 | 0.99
            1 | --limit 60s:10% --compliance-period year | month
            1 | --limit 60s:10% --series run.csv | --compliance
            """)
    void whatCannotBeAnsweredIsRefused(int stepMinutes, String options, String expected) {
        Run run = storage(FALL.blockMeans(Duration.ofMinutes(stepMinutes)), options);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --limit-percent-per-minute 10 --compliance 0.99 | --limit 60s:
            --limit 60s:10% --look-ahead 1m | perfect foresight is a bound
            --limit 60s:10% --day-zone -00:10 | --day-zone
            --limit 60s:10% --downscaled-from 15m | downscaled
            """)
    void doubtsNameTheirOption(String options, String expected) {
        Run run = storage(FALL, options);
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains(expected);
    }

    private Run storage(TimeSeries powerKw, Object... options) {
        Path file = TimeSeriesWriter.csv().write(TimeSeriesTable.of("power_kw", powerKw), folder.resolve("plant.csv"));
        return Run.of(Stream.concat(Stream.of("storage", file, "--capacity-kw 1000"), Arrays.stream(options))
                .toArray());
    }

    private static Map<String, String> row(Run run) {
        return run.rows(run.out().lines().findFirst().orElse("")).get(0);
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(Objects.requireNonNull(row.get(column), column));
    }
}
