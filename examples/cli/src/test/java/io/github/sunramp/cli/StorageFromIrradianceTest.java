package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.testkit.Synthetic;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StorageFromIrradianceTest {
    private static final String SIZE = "power_kw,energy_kwh,violations";
    private static final String RANGE = ",power_low_kw,power_high_kw,energy_low_kwh,energy_high_kwh";
    private static final String RAMPS = "speed_m_s,timescale_s,count,largest_down,largest_up,std,p95,p99";
    private static final String PLANT = "--area-ha 4 --capacity-kw 1000 --dc-kw 1200";
    private static final String LIMIT = "--limit-percent-per-minute 10";

    @TempDir
    Path folder;

    private Path clouds() {
        TimeSeries ghi = Synthetic.seconds(3000, i -> (i / 600 % 2 == 0 ? 900 : 300) + 10 * Math.sin(i / 7.0));
        return TimeSeriesWriter.csv().write(TimeSeriesTable.of("ghi", ghi), folder.resolve("ghi.csv"));
    }

    @Test
    void oneCommandGivesWhatTwoDoAndThenTheRange() {
        Path power = folder.resolve("power.csv");
        Run.of("simulate", clouds(), PLANT, "--cloud-speed 5 --out", power);
        List<String> apart = Run.of("storage", power, "--capacity-kw 1000 --compliance 0.99", LIMIT)
                .out()
                .lines()
                .toList();
        Run run = Run.of("storage", clouds(), PLANT, "--cloud-speed 5 --compliance 0.99", LIMIT);
        Map<String, String> row = run.rows(apart.get(0) + RANGE).get(0);
        assertThat(run.out()).contains("\n" + apart.get(1) + ",");
        assertThat(Stream.of("power_low_kw", "power_kw", "power_high_kw")
                        .map(row::get)
                        .map(Double::valueOf)
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(run.err()).contains("leaves out", "--cloud-schedule", " 3 m/s", " 5 m/s", " 25 m/s");
        assertThat(run.err()).contains("ideal storage, which never breaks a rule, needs", "the range is not for it");
    }

    @Test
    void aSweepAddsWhatStorageGivesAtEachSpeed() {
        String plain = Run.of("sweep", clouds(), PLANT, "--cloud-speeds 5,20")
                .out()
                .lines()
                .toList()
                .get(1);
        String storage = Run.of("storage", clouds(), PLANT, "--cloud-speed 5", LIMIT)
                .out()
                .lines()
                .toList()
                .get(1);
        Run run = Run.of("sweep", clouds(), PLANT, "--cloud-speeds 20,5", LIMIT);
        assertThat(run.numbers(RAMPS + "," + SIZE + RANGE, "power_kw"))
                .hasSize(2)
                .isSorted();
        assertThat(run.out()).contains(plain + "," + storage + "\n");
        assertThat(run.err()).containsOnlyOnce("reanalysis");
    }

    @Test
    void aRangeOfSpeedsRunsFromTheSlowLowSizeToTheFastHighOneInEveryCommand() {
        String header = RAMPS + "," + SIZE + RANGE;
        Run apart = Run.of("sweep", clouds(), PLANT, "--cloud-speeds 2,4,8", LIMIT);
        Run storage = Run.of("storage", clouds(), PLANT, "--cloud-speed-range 2,8", LIMIT);
        assertThat(storage.numbers(SIZE + RANGE, "power_low_kw")[0])
                .isEqualTo(apart.numbers(header, "power_low_kw")[0]);
        assertThat(storage.numbers(SIZE + RANGE, "power_kw")[0]).isEqualTo(apart.numbers(header, "power_kw")[1]);
        assertThat(storage.numbers(SIZE + RANGE, "power_high_kw")[0])
                .isEqualTo(apart.numbers(header, "power_high_kw")[2]);
        assertThat(storage.err()).contains("the size is for 4 m/s", "2 to 8 m/s", "your assumption");
        assertThat(Run.of("sweep", clouds(), PLANT, "--cloud-speeds 4 --cloud-speed-range 2,8", LIMIT)
                        .out())
                .contains(storage.out().lines().toList().get(1));
        assertThat(Run.of("report", clouds(), PLANT, "--cloud-speed 4 --cloud-speed-range 2,8", LIMIT)
                        .out())
                .contains("2 to 8 m/s");
    }

    @Test
    void aDownscaledFileWidensTheRangeAndTheSimulationWarns() {
        Run measured = Run.of("storage", clouds(), PLANT, "--cloud-speed 50", LIMIT);
        Run made = Run.of("storage", clouds(), PLANT, "--cloud-speed 50 --downscaled-from 5m", LIMIT);
        assertThat(made.numbers(SIZE + RANGE, "energy_high_kwh")[0])
                .isGreaterThan(measured.numbers(SIZE + RANGE, "energy_high_kwh")[0]);
        assertThat(measured.err()).containsOnlyOnce("warning: a cloud speed of 50");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            storage | --cloud-speed 5 --limit 60s:5kW | give --layout or --area-ha
            storage | --tracker --limit 60s:5kW | give --layout or --area-ha
            storage | --area-ha 4 --capacity-kw 900 --limit 60s:5kW | needs --cloud-speed
            storage | --area-ha 4 --cloud-speed 5 --limit 60s:5kW | give --capacity-kw
            storage | --area-ha 4 --cloud-speed 5 --inverters 2 --per-point --limit 60s:5kW | only simulate
            sweep | --area-ha 4 --capacity-kw 900 --export-cap-kw 500 | there is no ramp limit
            sweep | --area-ha 4 --capacity-kw 900 --cloud-speed-range 5,20 | give a --limit
            storage | --cloud-speed-range 5,20 --limit 60s:5kW | give --layout or --area-ha
            storage | --area-ha 4 --cloud-speed-range 20,5 --limit 60s:5kW | a low and then a high
            report | --area-ha 4 --cloud-speed-range 5 | a low and then a high
            report | --area-ha 4 --model marcos --cloud-speed-range 5,20 | uses no cloud speed
            """)
    void mistakesAreToldWithTheirRemedies(String command, String options, String remedy) {
        Run run = Run.of(command, clouds(), options);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(remedy);
    }
}
