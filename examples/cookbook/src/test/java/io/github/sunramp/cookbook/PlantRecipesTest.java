package io.github.sunramp.cookbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.SharedData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlantRecipesTest {
    private static final String OAHU = "data/networks/oahu/2010-03-24.csv";
    private static final Site SITE = Site.of(21.3124, -158.0846, 4);

    private static String printed(Consumer<PrintStream> recipe) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        recipe.accept(new PrintStream(bytes, true, StandardCharsets.UTF_8));
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private static double[] numbers(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .toArray();
    }

    @Test
    void theWrittenPowerHasThePrintedFall(@TempDir Path folder) {
        Path output = folder.resolve("power.csv");
        String text = printed(out -> SensorToPlant.run(SharedData.csv(OAHU).series("DH3"), SITE, output, out));
        TimeSeries power = TimeSeriesReader.create().read(output).column("power_kw");
        assertThat(power.max()).isEqualTo(20_000);
        assertThat(numbers("minute: (\\d+)", text))
                .containsExactly(
                        new double[] {
                            -RampStatistics.of(power, Duration.ofMinutes(1)).largestDown()
                        },
                        within(0.5));
    }

    @Test
    void fasterCloudsNeedALargerBattery() {
        String text = printed(out -> SensorToBattery.run(SharedData.csv(OAHU).series("DH3"), SITE, out));
        assertThat(numbers("ideal (\\d+)", text)).hasSize(6).isSorted().doesNotHaveDuplicates();
        assertThat(numbers("compliance: (\\d+)", text)).hasSize(1);
        assertThat(text).containsPattern("storage: \\d+ kW \\(\\d+ to \\d+\\)").contains("Note: ");
    }

    @Test
    void aUsersStrategyIsSizedBesideOurs() {
        String text = printed(out -> YourOwnStrategy.run(SharedData.csv(OAHU).series("DH3"), SITE, out));
        double[] kw = numbers("for 15 min: (\\d+) kW \\(\\d+ to \\d+\\)", text);
        assertThat(kw).hasSize(4).doesNotHaveDuplicates();
        assertThat(kw[3]).isBetween(kw[0] / 2, 2 * kw[0]);
        assertThat(text).contains("halfway for 15 min");
    }

    @Test
    void theManualHoldsTheComparisonOfBatteries() throws IOException {
        Path day = SharedData.path(OAHU);
        String text = printed(out -> CompareModels.run(day, day.resolveSibling("layout.csv"), out));
        assertThat(text.lines()).hasSize(8);
        assertThat(Files.readAllLines(SharedData.projectRoot().resolve("docs/choosing-a-model.md")))
                .containsAll(text.lines().limit(7).toList());
    }

    @Test
    void theSimulatorHoldsTheRampAndTheVoltageAndResumesAsIfItHadNotStopped() {
        String text = printed(SimulatorLoop::run);
        double[] grid = numbers("grid +(\\d+)", text);
        assertThat(grid[2] - grid[5]).as("three minutes at the limit").isCloseTo(600, within(1.0));
        assertThat(numbers("plant +(\\d+)", text)[3]).isLessThan(grid[3] - 300);
        assertThat(Arrays.stream(numbers("voltage ([\\d.]+)", text)).max().orElseThrow())
                .isBetween(1.045, 1.05);
        assertThat(Arrays.stream(numbers("rollbacks (\\d+)", text)).sum()).isPositive();
        assertThat(text)
                .contains("Resumed from a checkpoint at 2024-06-21T11:55:00Z")
                .doesNotContain("Warning");
        assertThat(text.lines().filter(line -> line.startsWith("minute")))
                .containsExactlyElementsOf(printed(out -> new SimulatorLoop().runMinutes(0, 20, out))
                        .lines()
                        .toList());
    }
}
