package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.io.LayoutReader;
import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.metrics.VariabilityAnalysis;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.ComparisonResult;
import io.github.sunramp.study.ModelComparison;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportCommandTest {
    private static final TimeSeries DAY = DemoDay.ghi();
    private static final TimeSeries MINUTES = DAY.blockMeans(Duration.ofMinutes(1));
    private static final String EVERYTHING = ReportRun.SITE + " " + ReportRun.PLANT;

    @TempDir
    Path folder;

    private ReportRun report(TimeSeries ghi, String options) {
        return ReportRun.of(folder, ReportRun.csv(folder, ghi), options);
    }

    @Test
    void withoutASiteItShowsRampsAndSaysWhatWouldAddTheRest() throws IOException {
        double[] values = new double[200];
        Arrays.fill(values, 0, 90, 800);
        Arrays.fill(values, 90, 200, 250);
        ReportRun run = report(
                TimeSeries.of(Instant.parse("2024-06-01T10:00:00Z"), Duration.ofMinutes(1), values),
                "--unit W/m2 --zone Europe/Berlin");

        assertThat(run.sections()).containsExactly("record", "ramps", "fluctuation");
        assertThat(run.items("findings"))
                .hasSizeBetween(3, 4)
                .contains("The highest value is 800 W/m², at 2024-06-01 12:00.")
                .anyMatch(sentence -> sentence.contains("fall within 1 min is 550 W/m², ending at 2024-06-01 13:30"));
        assertThat(String.join(" ", run.items("missing")))
                .contains("--lat", "--capacity-kw", "--area-ha", "--cloud-speed", "--layout");
        assertThat(run.html()).contains("Time (Europe/Berlin)", "The reader repaired nothing.");
        assertThat(run.chart("How often").marks("x")).containsExactly(100);
    }

    @Test
    void aSiteAddsTheDayWithNoOneDotChart() throws IOException {
        ReportRun run = report(MINUTES, ReportRun.SITE);
        double index = VariabilityAnalysis.of(ClearSky.at(Site.of(21.31, -158.08, 0)))
                .daily(MINUTES)
                .meanIndex();

        assertThat(run.sections()).containsExactly("record", "days", "ramps", "fluctuation");
        assertThat(run.chartKinds()).doesNotContain("points", "bars");
        assertThat(run.items("findings"))
                .hasSize(4)
                .anyMatch(
                        sentence -> sentence.contains(String.format(Locale.ROOT, "Variability Index of %.1f,", index)));
    }

    @Test
    void theKindOfRampIsThatOfTheTables() throws IOException {
        TimeSeries hour = DAY.slice(43_200, 46_800);
        double fall =
                -RampStatistics.of(hour, Duration.ofMinutes(1), RampKind.LAGGED).largestDown();
        assertThat(report(hour, "--kind lagged").row("1 min").get(0)).isEqualTo(String.valueOf(Math.round(fall)));
    }

    @Test
    void suspectSamplesAreNamedAndMarkedEvenWhenScreened() throws IOException {
        double[] values = MINUTES.toArray();
        values[560] = 3;
        TimeSeries faulty = MINUTES.withValues(values);
        ReportRun kept = report(faulty, ReportRun.SITE);
        assertThat(kept.openingWarnings()).contains("drops out", "--screen");
        assertThat(kept.chart("Its largest fall").marks("suspect")).hasSize(1);

        ReportRun screened = report(faulty, ReportRun.SITE + " --screen");
        assertThat(screened.openingWarnings()).isEmpty();
        assertThat(screened.row("dropout")).endsWith("1");
        assertThat(screened.chart("The whole record").trace("ghi")[560]).isNaN();
        assertThat(screened.chart("The whole record").marks("suspect"))
                .containsExactly(faulty.time(560).toEpochMilli() / 1000.0);
        assertThat(screened.chart("Its largest fall").marks("suspect")).isEmpty();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aShellGetsTheSameArgumentsFromTheCommandOnThePage() throws Exception {
        String column = "it's $HOME `id` \"a\" \\ *; <b>";
        Path file = TimeSeriesWriter.csv().write(TimeSeriesTable.of(column, MINUTES), folder.resolve("my day.csv"));
        ReportRun run = ReportRun.of(folder, file, "--limit 60s:10% --column", column, "--unit", "");
        String command =
                ReportRun.plain(run.all("<pre class=\"command\">(.*?)</pre>").get(0));
        Process shell = new ProcessBuilder("sh", "-c", "sunramp() { printf '%s\\n' \"$@\"; }; " + command).start();
        assertThat(shell.inputReader(StandardCharsets.UTF_8).lines())
                .containsExactly(
                        "report",
                        file.toString(),
                        "--limit",
                        "60s:10%",
                        "--column",
                        column,
                        "--unit",
                        "",
                        "--out",
                        run.page().toString());
    }

    @Test
    void halfAPlantSaysWhatItLacks() throws IOException {
        ReportRun run = report(MINUTES, "--area-ha 80 --capacity-kw 20000");
        assertThat(run.sections()).doesNotContain("plant");
        assertThat(run.items("missing")).anyMatch(item -> item.endsWith("give --cloud-speed."));
        assertThat(run.err()).contains("no plant", "--cloud-speed");
    }

    @Test
    void aNetworkScoresTheModelsAsTheComparisonDoes() throws IOException {
        Path file = ReportRun.network(folder);
        Path layout = folder.resolve("layout.csv");
        ReportRun run = ReportRun.of(folder, file, "--cloud-speed 10 --cloud-toward 90 --layout", layout);
        ComparisonResult result = ModelComparison.ofNetwork(
                        TimeSeriesReader.create().read(file).table(),
                        LayoutReader.create().read(layout))
                .withStandardModels(CloudMotion.of(10, 90))
                .run();

        assertThat(run.items("findings").get(0))
                .contains("9 sensors", result.best(), String.format(Locale.ROOT, "%.2f", result.score(result.best())));
        assertThat(run.html())
                .contains(result.models().stream()
                        .map(model -> String.valueOf(result.score(model)))
                        .collect(Collectors.joining(",")));
    }

    @Test
    void withoutACloudEstimateTheRestIsStillShown() throws IOException {
        Path file = ReportRun.network(folder);
        Path inLine = Files.writeString(folder.resolve("line.csv"), "id,east,north\ns0,0,0\ns1,100,0\n");
        ReportRun run = ReportRun.of(folder, file, "--layout", inLine);

        assertThat(run.sections()).containsExactly("record", "ramps", "fluctuation");
        assertThat(String.join(" ", run.items("warnings"))).contains("cannot be estimated", "left out: 7");
        assertThat(run.items("missing")).contains("The models against the measurement: give --cloud-speed.");
    }

    @Test
    void whatTheLibraryRefusesBecomesANote() throws IOException {
        ReportRun run = report(DAY.slice(43_200, 43_203), EVERYTHING);
        assertThat(run.items("omissions"))
                .anyMatch(note -> note.startsWith("no Variability Index"))
                .anyMatch(note -> note.startsWith("no fluctuation power index"));
        assertThat(run.items("findings")).hasSizeBetween(3, 4);
    }

    @Test
    void warningsAndRepairsAreOnThePage() throws IOException {
        Path file = ReportRun.csv(folder, MINUTES.blockMeans(Duration.ofMinutes(15)));
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        lines.add(50, lines.get(50));
        Files.write(file, lines);
        ReportRun run = ReportRun.of(folder, file, EVERYTHING);

        assertThat(run.items("repairs"))
                .hasSameSizeAs(TimeSeriesReader.create().read(file).repairs())
                .isNotEmpty();
        assertThat(run.items("warnings"))
                .anyMatch(warning -> warning.contains("the index is taken at a step of 15 min"));
        assertThat(run.html()).contains("<a href=\"#days\">");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--unit kW", "--in-plane --tilt 20"})
    void whatIsNotGhiIsNotComparedWithClearSky(String options) throws IOException {
        ReportRun run = report(MINUTES, ReportRun.SITE + " " + options);
        assertThat(run.sections()).doesNotContain("days");
        assertThat(run.items("missing"))
                .anyMatch(item -> item.startsWith("Clear sky and the Variability Index: they need"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--lat 21.31 --lon 20",
                "--limit-percent-per-minute 0",
                "--capacity-kw -5",
                "--model wavy",
                "--limit 60s:10% --limit-percent-per-minute 5",
                "--battery-kw 5",
                "--unit kW --capacity-kw 1000 --compliance 2",
                "--column dni"
            })
    void badInputIsRefusedAndLeavesNoPage(String options) {
        ReportRun run = report(MINUTES, options);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.page()).doesNotExist();
    }

    @Test
    void severalColumnsNeedAChoiceOrMatchingIds() throws IOException {
        Path file = ReportRun.network(folder);
        Path other = Files.writeString(folder.resolve("other.csv"), "id,east,north\na,0,0\nb,100,0\nc,0,100\n");
        ReportRun run = ReportRun.of(folder, file, "--layout", other);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("[s0, s1", "[a, b, c]", "--column");
    }

    @Test
    void theDemoSucceedsWhereItCannotWrite() {
        Run run = Run.of("demo --out", folder.resolve("absent/demo.html"));
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("ideal storage").doesNotContain("Wrote");
        assertThat(run.err()).contains("cannot be written", "--out");
    }
}
