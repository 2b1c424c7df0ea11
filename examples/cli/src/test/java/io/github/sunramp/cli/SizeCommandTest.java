package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.study.Battery;
import io.github.sunramp.study.BatterySizer;
import io.github.sunramp.study.BatteryTable;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.StorageStudy;
import io.github.sunramp.testkit.PlainCsv;
import io.github.sunramp.testkit.Synthetic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The battery to buy, from {@code size}; and what {@code storage} tells of one battery. */
class SizeCommandTest {
    private static final String HEADER =
            "strategy,duration_s,power_kw,energy_kwh,power_low_kw,power_high_kw,compliance,"
                    + "bound_by,plant_kwh,curtailed_kwh,loss_kwh,cycles,largest_step_kw";
    private static final String RULE = "--capacity-kw 1000 --limit 60s:10%";
    private static final String PLANT = "--lat 40 --lon 0 --area-ha 4 --stamp start --strategy level " + RULE;

    @TempDir
    Path folder;

    @Test
    void aMeterGetsARowForEachStrategyAndDurationThatStorageConfirms() {
        Path meter = meter();
        List<Map<String, String>> rows = Run.of("size", meter, RULE, "--battery-duration 3m,1h --charge-bounds 0.6,1")
                .rows(HEADER);
        assertThat(rows)
                .extracting(row -> row.get("strategy") + " " + row.get("duration_s") + " " + row.get("bound_by"))
                .containsExactly(
                        "hold 180 energy",
                        "hold 3600 power",
                        "level 180 energy",
                        "level 3600 power",
                        "curtail 180 energy",
                        "curtail 3600 power");
        assertThat(rows)
                .allSatisfy(
                        row -> assertThat(row).containsEntry("compliance", "1").containsEntry("power_high_kw", ""));
        Map<String, String> level = rows.get(2);
        assertThat(
                        only(
                                Run.of(
                                        "storage",
                                        meter,
                                        RULE,
                                        "--export-cap-kw 1000 --compliance 1 --strategy level --battery-duration 3m --charge-bounds 0.6,1")))
                .containsEntry("battery_power_kw", level.get("power_kw"))
                .containsEntry("battery_cycles", level.get("cycles"))
                .containsEntry("battery_largest_step_kw", level.get("largest_step_kw"));
    }

    @Test
    void aTerminalGetsAnAlignedTableWithSizesRoundedUp() {
        TimeSeries fall = Synthetic.seconds(1500, i -> i < 60 ? 20_000 : 2000);
        StorageStudy study = StorageStudy.of(RampLimit.ofPercentWithin(10, 20_000, Duration.ofMinutes(1)));
        BatteryTable table =
                BatterySizer.of(study, 1).withBattery(Battery.of(1, 1)).size(fall);
        List<String> lines = new SizeRows(table).aligned().lines().toList();
        assertThat(lines)
                .hasSize(4)
                .allMatch(line -> line.length() == lines.get(0).length());
        assertThat(lines.get(0)).doesNotContain("low");
        assertThat(lines.get(1)).containsPattern("^hold +15 min +16,100 +4,010 +100.00% +power ");
    }

    @Test
    void coarseIrradianceNeedsNoFileInBetweenAndNoCloudSpeed() {
        double[] ghi = {620, 480, 760, 540, 830, 500};
        Path means = write("ghi", TimeSeries.of(Instant.parse("2024-06-03T10:00:00Z"), Duration.ofMinutes(30), ghi));
        Run assumed = Run.of("size", means, PLANT, "--compliance 0.985");
        Map<String, String> row = assumed.rows(HEADER).get(0);
        Map<String, String> atTen = Run.of("size", means, PLANT, "--compliance 0.985 --cloud-speed 10")
                .rows(HEADER)
                .get(0);
        assertThat(row.get("power_kw")).isEqualTo(atTen.get("power_kw"));
        assertThat(Double.parseDouble(row.get("power_high_kw")))
                .isGreaterThan(Double.parseDouble(atTen.get("power_high_kw")));
        assertThat(assumed.err()).contains("10 m/s", "5 to 20 m/s", "assumption", "downscaled");
        assertThat(assumed.err().lines().filter(line -> line.startsWith("note")))
                .hasSizeBetween(1, 3);
        assertThat(Run.of("size", means, PLANT, "--compliance 0.985 --cloud-speed 10 --seed 1")
                        .rows(HEADER)
                        .get(0)
                        .get("power_kw"))
                .isNotEqualTo(atTen.get("power_kw"));
    }

    @Test
    void aGivenBatteryIsJudgedByPeriodAndItsWearIsWritten() throws IOException {
        // Three weeks from a Sunday; only the second Sunday has falls.
        Path power = write(
                "power_kw",
                TimeSeries.of(
                        Instant.parse("2024-06-02T00:00:00Z"),
                        Duration.ofMinutes(1),
                        IntStream.range(0, 21 * 1440)
                                .mapToDouble(i -> i / 1440 == 7 && i % 12 == 6 ? 400 : 1000)
                                .toArray()));
        Path periods = folder.resolve("periods.csv");
        Path wear = folder.resolve("wear.csv");
        String judged =
                RULE + " --battery-kw 100 --battery-kwh 50 --compliance 0.985 --compliance-period week --zone UTC";

        Run sundays = Run.of("storage", power, judged, "--week-start sun --periods", periods, "--wear", wear);
        assertThat(only(sundays)).containsEntry("periods", "3").containsEntry("battery_periods_failed", "1");
        assertThat(sundays.err()).contains("misses the target of 98.5% in 1 of 3 periods");
        assertThat(Files.readAllLines(periods))
                .hasSize(4)
                .anyMatch(line -> line.startsWith("2024-06-09,10080,240,0.976") && line.contains(",false,"));
        PlainCsv cycles = PlainCsv.read(wear);
        double swung = IntStream.range(0, cycles.numbers("depth").length)
                .mapToDouble(i -> cycles.numbers("depth")[i] * cycles.numbers("cycles")[i])
                .sum();
        assertThat(swung)
                .isCloseTo(Double.parseDouble(only(sundays).get("battery_cycles")) / 0.95, withinPercentage(5));

        Run mondays = Run.of("storage", power, judged);
        assertThat(only(mondays)).containsEntry("periods", "3").containsEntry("battery_worst_period", "2024-06-03");
        assertThat(mondays.err()).contains("note: a week that the record covers by under half");
    }

    @Test
    void aForecastTakesThePlaceOfPerfectForesight() {
        Path meter = meter();
        String ahead = RULE + " --look-ahead 10m --compliance 1 --curtail";
        Run perfect = Run.of("storage", meter, ahead);
        Run same = Run.of("storage", meter, ahead, "--forecast", meter);
        assertThat(same.out()).isEqualTo(perfect.out());
        assertThat(perfect.err()).contains("perfect foresight");
        assertThat(same.err()).doesNotContain("perfect foresight");
        Run blind =
                Run.of("storage", meter, ahead, "--forecast", write("forecast_kw", Synthetic.seconds(3600, i -> 990)));
        assertThat(Double.parseDouble(only(blind).get("battery_power_kw")))
                .isGreaterThan(500 + Double.parseDouble(only(perfect).get("battery_power_kw")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "size --strategy lazy | average, curtail, hold, level, steady",
                "size --battery-kw 5 --battery-kwh 5 | sunramp storage",
                "size --compliance 98.5 | such as 0.99",
                "size --charge-bounds 0.9 | 0.1,0.9",
                "size --cloud-speed-range 5,20 | --area-ha",
                "size --week-start sunday | --compliance-period week",
                "size --forecast-column p | --forecast",
                "storage --compliance 1 --strategy hold,level | sunramp size",
                "storage --strategy level | --compliance",
                "storage --wear wear.csv | --compliance",
                "storage --periods periods.csv | --compliance-period",
            })
    void anOptionThatCannotWorkIsRefusedWithItsRemedy(String options, String remedy) {
        Run run = Run.of(options, meter(), RULE);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(remedy);
    }

    @Test
    void aRecordThatCannotBeSizedIsRefusedWithAdviceThatFitsIt() {
        TimeSeries quarters = TimeSeries.of(Synthetic.START, Duration.ofMinutes(15), 100, 900, 300);
        assertThat(Run.of("size", write("power_kw", quarters), RULE).err())
                .contains("too coarse")
                .doesNotContain("downscale");
        assertThat(Run.of("size", write("ghi", quarters), RULE).err()).contains("irradiance", "--area-ha");
    }

    private static Map<String, String> only(Run run) {
        return run.rows(run.out().lines().findFirst().orElse("")).get(0);
    }

    private Path meter() {
        return write("power_kw", Synthetic.seconds(3600, i -> i % 1800 < 1000 ? 990 : 200));
    }

    private Path write(String column, TimeSeries series) {
        Path file = folder.resolve(column + ".csv");
        TimeSeriesWriter.csv().write(TimeSeriesTable.of(column, series), file);
        return file;
    }
}
