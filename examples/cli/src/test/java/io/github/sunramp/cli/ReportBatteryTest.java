package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A report that opens with a real battery, against {@code size} and against records whose answer is known. */
class ReportBatteryTest {
    private static final TimeSeries NOON = DemoDay.ghi().slice(45_000, 48_600);

    @TempDir
    Path folder;

    private Path meter(Duration step, int size, IntToDoubleFunction kw) {
        // The ripple keeps a level stretch from looking frozen.
        double[] values = IntStream.range(0, size)
                .mapToDouble(i -> kw.applyAsDouble(i) * (1 - i % 2 * 1e-6))
                .toArray();
        TimeSeries power = TimeSeries.of(Instant.parse("2024-06-03T00:00:00Z"), step, values);
        return TimeSeriesWriter.csv().write(TimeSeriesTable.of("power_kw", power), folder.resolve("meter.csv"));
    }

    /** 50 MW that fall at once to 5 MW, a quarter of an hour after midnight in UTC. */
    private ReportRun cliff(String options, Object... more) {
        Path file = meter(Duration.ofSeconds(2), 1200, i -> i < 450 ? 50_000 : 5000);
        return ReportRun.of(folder, file, "--capacity-kw 50000 --limit 60s:10% " + options, more);
    }

    /** 100 kW that rise at once to 1,000 kW. */
    private ReportRun rise(String options) {
        Path file = meter(Duration.ofSeconds(2), 600, i -> i < 100 ? 100 : 1000);
        return ReportRun.of(folder, file, "--capacity-kw 1000 --limit 60s:10% " + options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2  | --cloud-speed 10 --strategy level,hold --battery-duration 30m,5m --charge-bounds 0.1,0.9 | level, 30 min
            60 | --seed 7 --strategy curtail                                                              | curtail, 15 min
            """)
    void itOpensWithTheFirstRowOfSize(int seconds, String choice, String name) throws IOException {
        Path file = ReportRun.csv(folder, NOON.blockMeans(Duration.ofSeconds(seconds)));
        String options =
                ReportRun.SITE + " --area-ha 80 --capacity-kw 20000 --limit 60s:5% --compliance 0.985 " + choice;
        Run size = Run.of("size", file, options);
        Map<String, String> first =
                size.rows(size.out().lines().findFirst().orElseThrow()).get(0);
        String power = Words.atLeast(thousands(first, "power_kw"));
        String energy = Words.atLeast(thousands(first, "energy_kwh"));
        String range = Words.about(thousands(first, "power_low_kw"), 3) + " to "
                + Words.about(thousands(first, "power_high_kw"), 3);

        ReportRun run = ReportRun.of(folder, file, options);
        assertThat(run.answer())
                .contains(
                        "The battery to buy " + power + " MW, " + energy + " MWh Range " + range + " MW Strategy “"
                                + first.get("strategy"),
                        "5% of 20 MW (1 MW) in any 1 min",
                        "never exceeds 20 MW",
                        "comply in 98.5% of");
        assertThat(run.row(name)).startsWith(power, range, energy, first.get("bound_by"));
        assertThat(run.sections())
                .startsWith("alternatives", "compliance", "assumptions", "energy", "wear", "event", "storage");
        assertThat(run.answer().contains("the sizes are for 10 m/s")).isEqualTo(seconds == 60);
        assertThat(run.all("(downscaled from a step of 1 min)")).hasSize(seconds == 60 ? 1 : 0);
        assertThat(run.all("(8 times in 10)")).hasSize(1);
    }

    private static double thousands(Map<String, String> row, String column) {
        return Double.parseDouble(Objects.requireNonNull(row.get(column))) / 1000;
    }

    @Test
    void aGivenBatteryIsJudgedAndItsEventEnergyAndWearAreShown() throws IOException {
        ReportRun run = cliff(
                "--battery-kw 40100 --battery-kwh 12500 --efficiency 1 --recovery 10000h --compliance 0.99995",
                "--title",
                "<i>North & South");
        assertThat(run.all("<h1>(.*?)</h1>")).containsExactly("&#60;i&#62;North &#38; South");
        assertThat(run.html()).contains("of meter.csv").doesNotContain("<i>North");
        assertThat(run.answer())
                .contains("40.1 MW, 12.5 MWh It meets the target, with 100.000%", "99.995% of", "no range");

        // The export steps down by 5 MW a minute, so the battery gives 40, 35 ... 5 MW for a minute each: 3 MWh.
        assertThat(run.html()).contains("It is then 50% full and delivers 40 MW", "delivers 3 MWh, which is 0.24 full");
        assertThat(run.row("Over 10%, up to 30%")).containsExactly("0.5", "100%");
        assertThat(run.row("Made by the plant")).containsExactly("14.6", "100.00%");
        ReportChart event = run.chart("Plant, grid and battery");
        double[] plant = event.trace("Plant");
        double[] grid = event.trace("Grid");
        assertThat(event.trace("Battery"))
                .containsExactly(
                        IntStream.range(0, grid.length)
                                .mapToDouble(i -> grid[i] - plant[i])
                                .toArray(),
                        within(0.01));
    }

    @Test
    void aWarningKeepsThePagesClockAndUnit() throws IOException {
        Path file = meter(Duration.ofSeconds(2), 1200, i -> Math.max(5000, Math.min(50_000, 275_000 - 500 * i)));
        ReportRun run = ReportRun.of(
                folder,
                file,
                "--capacity-kw 50000 --limit 60s:1% --battery-kw 50000 --battery-kwh 4000 --day-zone +02:00");
        assertThat(run.items("warnings"))
                .filteredOn(warning -> warning.contains("in one step"))
                .singleElement()
                .asString()
                .containsPattern("by [\\d.]+ MW in one step at 2024-06-03 02:\\d\\d.* over 0.5 MW");
        assertThat(run.answer()).contains("Its compliance is", "never breaks the rule");
    }

    @Test
    void eachPeriodStandsAgainstTheTarget() throws IOException {
        // Each day has 10 hours of output. On the second, a cloud cuts it for an hour.
        Path file = meter(
                Duration.ofMinutes(1),
                3 * 1440,
                i -> i % 1440 < 420 || i % 1440 >= 1020
                        ? 0
                        : i / 60 == 36 ? 20 : Math.min(500, 4 * Math.min(i % 1440 - 417, 1022 - i % 1440)));
        ReportRun run = ReportRun.of(
                folder,
                file,
                "--zone UTC --capacity-kw 500 --limit 60s:10% --battery-kw 0 --battery-kwh 0 --compliance 0.999"
                        + " --compliance-period day");
        assertThat(run.answer()).contains("It misses the target, with 99.66% in its worst day", "each day’s");
        assertThat(run.row("2024-06-03")).containsExactly("100.00%", "100.00%", "met");
        assertThat(run.row("2024-06-04")).containsExactly("99.66%", "99.66%", "under");
        assertThat(run.html()).contains("reaches 99.9% in 2 of 3 days");
        assertThat(run.chart("Violations with the battery").marks("y"))
                .containsExactly(new double[] {0.1}, within(1e-9));
        assertThat(run.sections()).doesNotContain("wear", "event");
    }

    @Test
    void aRowThatNeedsClearlyLessIsNamedWithItsCost() throws IOException {
        ReportRun run = rise("--compliance 1");
        assertThat(run.answer()).containsPattern("“curtail”, no battery is needed. Then 2\\d% of the plant’s energy");
        assertThat(run.all("<tr><td>(\\w+), 15 min")).containsExactly("hold", "level", "curtail", "steady", "average");
        assertThat(rise("--compliance 1 --strategy curtail").answer())
                .contains("None is needed")
                .doesNotContain("needs less");
    }

    @Test
    void whereNoBatteryCompliesThePageSaysWhatDoes() throws IOException {
        ReportRun run = rise("--compliance 1 --charge-bounds 0.5,0.5000001 --strategy hold,curtail");
        assertThat(run.answer()).contains("No battery complies", "What does comply Under “curtail”");
        assertThat(run.row("hold, 15 min")).startsWith("no battery complies");
        assertThat(run.sections()).startsWith("alternatives", "assumptions", "storage");
    }

    @Test
    void aCoarseMeterIsNotToldToDownscale() throws IOException {
        Path file = meter(Duration.ofMinutes(15), 96, i -> 500 + 10 * (i % 7));
        ReportRun run = ReportRun.of(folder, file, "--capacity-kw 1000 --limit 60s:10% --compliance 0.99");
        assertThat(run.answer()).contains("cannot size storage", "too coarse").doesNotContain("downscale");
    }

    @Test
    void aMapAndTheTextShareOneClock() throws IOException {
        // Noon is at 20:00 in the file's UTC.
        Path file = meter(
                Duration.ofMinutes(5), 16 * 288, i -> Math.max(0, 900 * Math.cos(Math.PI * (i - 240) / 144) - 200));
        ReportRun run = ReportRun.of(folder, file, "--capacity-kw 1000 --limit 10m:2% --compliance 0.99");
        assertThat(run.chartKinds()).contains("map", "time");
        List<String> clocks = run.all("UTC((?:−|\\\\u2212|\\+)\\d\\d|[).])").stream()
                .map(offset -> offset.replace("\\u2212", "−"))
                .toList();
        assertThat(clocks).hasSizeGreaterThan(3).containsOnly("−08");
    }
}
