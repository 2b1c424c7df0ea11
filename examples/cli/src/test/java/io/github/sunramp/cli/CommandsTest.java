package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.fleet.MarcosScalingLaw;
import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.metrics.FluctuationPowerIndex;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.smoothing.TimeAverage;
import io.github.sunramp.smoothing.WaveletVariabilityModel;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.testkit.Synthetic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each command's columns and numbers, on made-up records. */
class CommandsTest {
    private static final String RAMPS = "timescale_s,count,largest_down,largest_up,std,p95,p99";
    private static final String PLANT = "--lat 21.31 --lon -158.08 --altitude 4 --area-ha 80 --capacity-kw 20000";
    private static final TimeSeries GHI = DemoDay.ghi().slice(40_000, 47_200);

    @TempDir
    Path folder;

    private Path file(TimeSeries series) {
        return TimeSeriesWriter.csv().write(TimeSeriesTable.of("x", series), folder.resolve("a record.csv"));
    }

    @Test
    void readPutsAFileOnItsGridAndSaysWhatItRepaired() {
        String text = "Zeit;ghi\n01.02.2024 10:00;1,5\n01.02.2024 10:01;2\n01.02.2024 10:02;3\n01.02.2024 10:04;4\n";
        Run run = Run.withInput(text, false, "read - --zone Europe/Berlin --date-order dmy");
        assertThat(run.numbers("time,ghi", "ghi")).containsExactly(1.5, 2, 3, Double.NaN, 4);
        assertThat(run.out()).contains("\n2024-02-01T09:03:00Z,\n");
        assertThat(run.err()).startsWith("note: ");
        assertThat(Run.withInput(text, false, "read - --zone UTC --date-order dmy --fill-gaps 1")
                        .numbers("time,ghi", "ghi"))
                .contains(3.5);
    }

    @Test
    void smoothWorksOnTheValuesOrWithASiteOnTheIndex() {
        SmoothingModel model = WaveletVariabilityModel.of(DemoDay.LAYOUT, DemoDay.CLOUDS);
        String options = "--model wvm --area-ha 80 --cloud-speed 10";
        assertThat(Run.of("smooth", file(GHI), options).numbers("time,x", "x"))
                .containsExactly(model.smooth(GHI).toArray());
        assertThat(Run.of("smooth", file(GHI), options, "--lat 21.31 --lon -158.08 --altitude 4")
                        .numbers("time,x", "x"))
                .containsExactly(model.onClearSkyIndex(ClearSky.at(DemoDay.SITE))
                        .smooth(GHI)
                        .toArray());
    }

    @Test
    void simulateGivesTheLibrarysPowerAndARampSummary() {
        Run run = Run.of(
                "simulate",
                file(GHI),
                PLANT,
                "--cloud-speed 10 --cloud-toward 250 --tilt 20 --derate 0.9 --dc-kw 25000");
        TimeSeries expected = PlantSimulation.of(DemoDay.LAYOUT, CloudMotion.of(10, 250), 20_000)
                .withSite(DemoDay.SITE)
                .withMounting(Mounting.fixed(20, 180))
                .withDerate(0.9)
                .withPowerModel(PowerModel.linear(25_000))
                .run(GHI)
                .powerKw();
        assertThat(run.numbers("time,power_kw", "power_kw")).containsExactly(expected.toArray());
        assertThat(run.err()).contains("largest down", "60 s").doesNotContain("\r");
    }

    @ParameterizedTest
    @CsvSource({
        "opendss, New LoadShape.power_kw npts=7200",
        "gridlabd, '2024-06-01 21:06:40 GMT,'",
        "powsybl, Time;Version;power_kw",
        "simona, ',-'"
    })
    void simulateWritesEachSimulatorsFormat(String format, String expected) {
        assertThat(Run.of("simulate", file(GHI), PLANT, "--cloud-speed 10 --format", format)
                        .out())
                .contains(expected);
    }

    @Test
    void aCloudScheduleChangesTheSpeed() throws IOException {
        Path schedule = Files.writeString(
                folder.resolve("clouds.csv"), "start,speed_m_s\n" + GHI.start() + ",4\n" + GHI.time(3600) + ",20\n");
        CloudSchedule clouds =
                CloudSchedule.of(Map.of(GHI.start(), CloudMotion.ofSpeed(4), GHI.time(3600), CloudMotion.ofSpeed(20)));
        assertThat(Run.of("smooth", file(GHI), "--model time-average --area-ha 80 --cloud-schedule", schedule)
                        .numbers("time,x", "x"))
                .containsExactly(
                        TimeAverage.of(DemoDay.LAYOUT, clouds).smooth(GHI).toArray());
    }

    @Test
    void aScheduleOfOneRowHoldsThroughout() throws IOException {
        Path schedule = Files.writeString(
                folder.resolve("clouds.csv"), "start,speed_m_s,toward_deg,quality\n" + GHI.start() + ",4,90,0.9\n");
        assertThat(Run.of("simulate", file(GHI), PLANT, "--cloud-schedule", schedule))
                .isEqualTo(Run.of("simulate", file(GHI), PLANT, "--cloud-speed 4 --cloud-toward 90"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sweep --scale 0.001 --area-ha 80 --capacity-kw 20000 | its unit
            simulate --area-ha 0.8 --capacity-kw 20000 --cloud-speed 10 | do not fit
            simulate --model none --capacity-kw 1 --lat 21.31 --lon -158.08 --tilt 20 --azimuth 0 | south is 180
            storage --scale 1000 --capacity-kw 1000 --limit-percent-per-minute 10 | --scale
            storage --capacity-kw 1000 --limit-percent-per-minute 10 --ramps down | as --compliance shows
            """)
    void likelySlipsAreWarnedOf(String command, String expected) {
        Run run = Run.of(command, file(GHI));
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("warning: ", expected);
    }

    @Test
    void sweepShowsRampsRisingWithTheSpeed() {
        assertThat(Run.of("sweep", file(GHI), PLANT, "--cloud-speeds 3,10,25").numbers("speed_m_s," + RAMPS, "std"))
                .hasSize(3)
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"block, 2, -6, 7", "lagged, 4, -8, 9", "moving, 4, -4, 4.5"})
    void rampsHasThreeKinds(String kind, double count, double down, double up) {
        Run run = Run.of("ramps", file(Synthetic.seconds(0, 1, 5, 10, 1, 2)), "--timescales 2s --kind", kind);
        assertThat(Stream.of("count", "largest_down", "largest_up").map(column -> run.numbers(RAMPS, column)[0]))
                .containsExactly(count, down, up);
    }

    @Test
    void rampsOfTheIndexLeaveOutTheLowSun() {
        Path day = file(DemoDay.ghi().blockMeans(Duration.ofMinutes(1)));
        String options = "--timescales 1m --lat 21.31 --lon -158.08";
        assertThat(Run.of("ramps", day, options).numbers(RAMPS, "count")).containsExactly(1439);
        assertThat(Run.of("ramps", day, options, "--min-elevation 0").numbers(RAMPS, "count")[0] / 60)
                .isCloseTo(13.3, within(0.1));
        assertThat(Run.of("ramps", day, options, "--index").numbers(RAMPS, "count")[0] / 60)
                .isCloseTo(11.6, within(0.1));
    }

    @Test
    void aDefaultTimescaleWithoutRampsIsLeftOut() {
        Run run = Run.of("ramps", file(Synthetic.seconds(4000, i -> i % 600 >= 400 ? Double.NaN : i)));
        assertThat(run.numbers(RAMPS, "timescale_s")).containsExactly(1, 10, 60);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vi", "fpi --index"})
    void severalColumnsGiveTheRowsOfEachUnderItsName(String command) {
        Path two = TimeSeriesWriter.csv()
                .write(TimeSeriesTable.of("a", GHI).withColumn("b", GHI.times(0.5)), folder.resolve("two.csv"));
        String site = "--lat 21.31 --lon -158.08";
        List<String> expected = new ArrayList<>();
        for (String name : List.of("b", "a")) {
            List<String> alone =
                    Run.of(command, two, site, "--column " + name).out().lines().toList();
            if (expected.isEmpty()) {
                expected.add(alone.get(0) + ",column");
            }
            alone.stream().skip(1).forEach(row -> expected.add(row + "," + name));
        }
        assertThat(Run.of(command, two, site, "--column b --column a").out().lines())
                .isEqualTo(expected);
    }

    @Test
    void theIndexWarnsOfTheRecordThatItIsMadeFrom() {
        double[] values = GHI.toArray();
        values[3000] = 5000;
        assertThat(Run.of("ramps --index --lat 21.31 --lon -158.08", file(GHI.withValues(values)))
                        .err())
                .containsOnlyOnce(GHI.time(3000).toString());
    }

    @Test
    void viNamesTheOptionsThatHelp() {
        String options = "--lat 21.31 --lon -158.08 --zone UTC --daylight-only";
        assertThat(Run.of("vi", file(GHI), options).err())
                .contains("--day-zone", "--fill-gaps")
                .doesNotContain("--daylight-only");
        assertThat(Run.of("vi", file(GHI), options, "--day-zone Pacific/Honolulu")
                        .err())
                .doesNotContain("--day-zone");
    }

    @Test
    void viCallsAClearSkyClear() {
        TimeSeries clear =
                ClearSky.at(Site.of(50, 0, 0)).ghi(Synthetic.grid("2024-06-01T00:00:00Z", Duration.ofMinutes(1), 1440));
        Map<String, String> day = Run.of("vi", file(clear), "--lat 50 --lon 0")
                .rows(
                        "date,variability_index,daily_clearness,day_class,variability_score,aggregate_ramp,coverage,step_s")
                .get(0);
        assertThat(day)
                .containsAllEntriesOf(
                        Map.of("date", "2024-06-01", "day_class", "clear", "coverage", "1", "step_s", "60"));
        assertThat(Double.parseDouble(day.get("variability_index"))).isCloseTo(1, within(1e-9));
    }

    @Test
    void fpiGivesEachLevel() {
        Run run = Run.of("fpi", file(GHI), "--levels 3");
        assertThat(run.numbers("timescale_s,fpi", "timescale_s")).containsExactly(2, 4, 8);
        assertThat(run.numbers("timescale_s,fpi", "fpi")[2])
                .isEqualTo(FluctuationPowerIndex.of(GHI).at(Duration.ofSeconds(8)));
    }

    @Test
    void storageSizesASuddenFall() {
        Path fall = file(Synthetic.seconds(3000, i -> i < 1000 ? 1000 : 100));
        Run run = Run.of("storage", fall, "--capacity-kw 1000 --limit-percent-per-minute 10");
        String header = "power_kw,energy_kwh,violations";
        assertThat(run.numbers(header, "power_kw")[0]).isCloseTo(900, withinPercentage(0.5));
        assertThat(run.numbers(header, "energy_kwh")[0]).isCloseTo(67.5, withinPercentage(0.5));
        assertThat(run.numbers(header, "violations")).containsExactly(1);
        assertThat(Run.of("storage", fall, "--capacity-kw 1000 --limit-percent-per-minute 10 --compliance 1")
                        .numbers(
                                header + ",battery_power_kw,battery_energy_kwh,battery_violations,compliance",
                                "battery_violations"))
                .containsExactly(0);
    }

    @Test
    void fleetGivesThePapersNumbers() {
        String header = "dispersion_factor,region,relative_variability";
        Run central = Run.of("fleet hoff-perez --length-m 1200 --cloud-speed 10 --interval 60s");
        assertThat(central.rows(header).get(0))
                .containsEntry("dispersion_factor", "2")
                .containsEntry("region", "crowded");
        assertThat(central.numbers(header, "relative_variability")[0]).isCloseTo(0.595, within(0.001));
        assertThat(Run.of("fleet marcos --plants 6 --area-ha 20 --timescales 1s,600s")
                        .numbers("timescale_s,largest_percent", "largest_percent")[1])
                .isEqualTo(MarcosScalingLaw.ofPaper()
                        .estimate(6, 20, Duration.ofMinutes(10))
                        .largestPercent());
        assertThat(Run.of("fleet convolution --plants 2 --fraction 0.68 --decay 0.079 --exact")
                        .numbers("plants,max_fluctuation_percent", "max_fluctuation_percent")[0])
                .isCloseTo(46.19, within(0.02));
    }

    @Test
    void theProgressBarShowsOnATerminalAndIsCleared() {
        Run run = Run.withInput("", true, "fpi --levels 3", file(GHI));
        assertThat(run.err()).contains("100%").endsWith(" \r");
        assertThat(run.out()).isEqualTo(Run.of("fpi --levels 3", file(GHI)).out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theDefaultLocaleChangesNothing(String tag) {
        Object[] command = {"simulate", file(GHI), PLANT, "--cloud-speed 10.5 --model TIME-AVERAGE --stamp INSTANT"};
        Run expected = Run.of(command);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(expected.status()).isZero();
            assertThat(Run.of(command)).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }
}
