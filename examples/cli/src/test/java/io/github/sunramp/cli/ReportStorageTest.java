package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.study.Battery;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.StorageRange;
import io.github.sunramp.study.StorageSize;
import io.github.sunramp.study.StorageStudy;
import io.github.sunramp.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ideal storage in a report, against the library's. */
class ReportStorageTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final TimeSeries NOON = DemoDay.ghi().slice(43_200, 50_400);
    private static final String EVERYTHING = ReportRun.SITE + " --altitude 4 " + ReportRun.PLANT;

    @TempDir
    Path folder;

    private ReportRun report(TimeSeries ghi, String options) {
        return ReportRun.of(folder, ReportRun.csv(folder, ghi), options);
    }

    /** 1,000 kW that fall at once to 100 kW. */
    private ReportRun cliff(String options) {
        double[] kw = IntStream.range(0, 2400)
                .mapToDouble(i -> (i < 900 ? 1000 : 100) + i % 2 * 1e-3)
                .toArray();
        TimeSeries power = TimeSeries.of(Instant.parse("2024-06-01T12:00:00Z"), Duration.ofSeconds(1), kw);
        return ReportRun.of(
                folder,
                TimeSeriesWriter.csv().write(TimeSeriesTable.of("power_kw", power), folder.resolve("meter.csv")),
                options);
    }

    private ReportRun nist(String options) {
        return ReportRun.of(folder, SharedData.path("data/stations/nist-ground-2017-01-01.csv"), options);
    }

    @Test
    void itOpensWithTheRuleTheSizeAndItsRange() throws IOException {
        ReportRun run = report(NOON, EVERYTHING + " --limit 60s:7%");
        StorageStudy study =
                StorageStudy.of(RampLimit.ofPercentWithin(7, 20_000, MINUTE)).withSite(DemoDay.SITE);
        StorageRange range = DemoDay.plant().smoothed().sizeStorage(NOON, study);
        BatteryDispatch real = study.dispatch(
                range.simulation().powerKw(),
                Battery.ofTypical(range.size().powerKw(), range.size().energyKwh()));
        assertThat(run.sections()).startsWith("storage", "sensitivity", "plant");
        assertThat(run.answer())
                .contains(
                        "At most 7% of 20,000 kW (1,400 kW) in any 1 min.",
                        Words.format(
                                "power %s kW range %s to %s kW Ideal storage, energy %s kWh range %s to %s kWh",
                                Words.roughly(range.size().powerKw()),
                                Words.roughly(range.powerLowKw()),
                                Words.roughly(range.powerHighKw()),
                                Words.roughly(range.size().energyKwh()),
                                Words.roughly(range.energyLowKwh()),
                                Words.roughly(range.energyHighKwh())));
        assertThat(String.join(" ", run.items("notes"))).contains("leaves out", "--cloud-schedule");
        assertThat(run.row("Violations"))
                .containsExactly(
                        Words.number(range.size().violationsWithoutStorage()), "0", Words.number(real.violations()));
        assertThat(run.chart("Ideal energy against cloud speed").values())
                .containsExactly(
                        range.byCloudSpeed().values().stream()
                                .mapToDouble(StorageSize::energyKwh)
                                .toArray(),
                        within(1e-6));
        assertThat(run.chart("Ideal power against the limit").numbers("x"))
                .containsExactly(new double[] {0.7, 1.4, 3.5, 7, 14, 35}, within(1e-9));
        assertThat(run.chart("How often a ramp in 1 min").marks("x"))
                .containsExactly(new double[] {1400}, within(1e-9));
    }

    @Test
    void theHeadlineFallIsThatWithinAMinuteNotBetweenMeans() throws IOException {
        ReportRun run = ReportRun.of(
                folder, SharedData.path("data/networks/oahu/2010-03-24.csv"), "--column DH3 " + EVERYTHING);
        assertThat(run.items("findings").get(0)).matches("The plant’s largest fall within 1 min is [\\d,]+ kW .56% .*");
        assertThat(run.all("id=\"smoothing\".*?<td>1 min</td><td>[^<]*</td><td>([^<]*)")
                        .get(0))
                .isEqualTo("43%");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--look-ahead 3m", "--export-cap-kw 950 --limit-reading ends"})
    void theChartsShowTheEventAndTheDayThatSetTheSize(String options) throws IOException {
        ReportRun run = cliff("--limit 60s:100kW " + options);
        ReportChart event = run.chart("The event that sets the power");
        double[] plant = event.trace("Plant");
        double[] grid = event.trace("Grid");
        double largest = IntStream.range(0, plant.length)
                .mapToDouble(i -> grid[i] - plant[i])
                .max()
                .orElseThrow();
        assertThat(run.answer()).contains("power " + Math.round(largest) + " kW");
        assertThat(event.marks("event")).hasSize(1);
        DoubleSummaryStatistics charge = Arrays.stream(
                        run.chart("The day that sets the energy").trace("State of charge (%)"))
                .summaryStatistics();
        assertThat(charge.getMin()).isCloseTo(0, within(0.1));
        assertThat(charge.getMax()).isCloseTo(100, within(0.1));
    }

    @Test
    void aGivenBatteryIsRunUnderEveryRule() throws IOException {
        ReportRun run = cliff("--capacity-kw 1000 --limit 60s:10% --limit 10m:0.95MW:down"
                + " --battery-kw 0 --battery-kwh 0 --compliance-period day");
        assertThat(run.answer())
                .contains(
                        "(950 kW) in any 10 min, falls only",
                        "Each day is judged apart",
                        "The battery as given 0 kW, 0 kWh");
        assertThat(run.html()).contains("It would need 800 kW and 60 kWh");
        assertThat(run.row("Violations of 10% in any 1 min")).containsExactly("60", "60");
        assertThat(run.row("Violations of 95% in any 10 min")).containsExactly("0", "0");
    }

    @Test
    void aMeterIsSizedAsItIsAndAsksForNoFootprint() throws IOException {
        ReportRun run = nist("--column power_kw --capacity-kw 260");
        assertThat(run.answer()).contains("42.9 kW", "no range");
        assertThat(run.html() + run.err()).doesNotContain("--area-ha", "--cloud-speed", "--layout");
        assertThat(run.chartKinds()).doesNotContain("days");
        assertThat(run.chart("The event that sets the power").trace("Plant")).hasSizeLessThanOrEqualTo(61);

        assertThat(nist("--column power_kw").openingWarnings()).endsWith("give --capacity-kw\n");
    }

    @Test
    void aMeterIsNeverTakenForASensor() throws IOException {
        ReportRun run = nist("--column power_kw --capacity-kw 260 --area-ha 0.5 --cloud-speed 10");
        assertThat(run.openingWarnings()).contains("'power_kw' is power in kW, not irradiance in W/m²");
        assertThat(run.answer()).contains("42.9 kW");
    }

    @ParameterizedTest
    @ValueSource(strings = {"kWh", "kW/m2", "lux"})
    void anotherQuantityOrUnitGetsNoSize(String unit) throws IOException {
        ReportRun run = report(NOON.slice(0, 300), EVERYTHING + " --unit " + unit);
        assertThat(run.openingWarnings()).contains("[" + unit + "]' is neither");
        assertThat(run.sections()).doesNotContain("storage", "plant");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--limit 60s:10%", "--limit-percent-per-minute 10"})
    void coarseDataCannotSizeStorageAndPointToDownscale(String options) throws IOException {
        ReportRun run = report(NOON.blockMeans(Duration.ofMinutes(15)), EVERYTHING + " " + options);
        assertThat(run.answer())
                .contains("cannot size storage", "sunramp downscale")
                .doesNotContain("Ideal storage");
        assertThat(run.err()).contains("sunramp downscale").doesNotContain("high size");
        assertThat(run.sections()).contains("plant").doesNotContain("storage");
    }

    @Test
    void aDownscaledRecordIsNamedAsSuch() throws IOException {
        ReportRun run = report(NOON.slice(0, 900), EVERYTHING + " --downscaled-from 1h");
        assertThat(run.answer()).contains("downscaled from 1 h");
        assertThat(run.openingWarnings()).contains("modelled, not measured");
    }
}
