package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.io.LayoutReader;
import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.synthesis.ProfileGenerator;
import io.github.sunramp.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfilesCommandTest {
    private static final String CLOUDS = "--cloud-speed 10 --cloud-toward 250";
    private static final String IDS = "mast,school,barn";

    @TempDir
    Path folder;

    private TimeSeries ghi;
    private Path record;
    private Path layout;

    @BeforeEach
    void writeInputs() throws IOException {
        ghi = SharedData.csv("data/networks/oahu/2010-03-24.csv").series("DH3").slice(18_000, 18_900);
        record = TimeSeriesWriter.csv().write(TimeSeriesTable.of("ghi", ghi), folder.resolve("ghi.csv"));
        layout = Files.writeString(
                folder.resolve("roofs.csv"),
                "id,east,north,capacity_mw\nmast,0,0,0\nschool,400,0,0.07\nbarn,-300,500,0.025\n");
    }

    private Run profiles(Object... options) {
        return Run.of(Stream.concat(Stream.of("profiles", record, "--layout", layout, CLOUDS), Stream.of(options))
                .toArray());
    }

    private Run simulate(String options) {
        return Run.of("simulate", record, "--layout", layout, CLOUDS, "--capacity-kw 95", options);
    }

    @Test
    void theColumnsAreTheLibrarysProfilesInTheRecordsUnit() {
        Run run = profiles("--sensor mast --seed 7");
        TimeSeries barn = ProfileGenerator.of(LayoutReader.create().read(layout), CloudMotion.of(10, 250))
                .withSensor("mast")
                .withSeed(7)
                .run(ghi)
                .profile("barn");
        assertThat(run.numbers("time," + IDS, "mast")).containsExactly(ghi.toArray());
        assertThat(run.numbers("time," + IDS, "barn")).containsExactly(barn.toArray());
        assertThat(run.err()).contains("statistics of the real thing").doesNotContain("warning");
        assertThat(profiles("--sensor mast --seed 7 --point barn").numbers("time,barn", "barn"))
                .containsExactly(barn.toArray());
    }

    @Test
    void eachRoofIsScaledToItsRating() {
        double[] light = profiles().numbers("time," + IDS, "barn");
        double[] perUnit =
                Arrays.stream(light).map(value -> Math.min(1, value / 1000)).toArray();
        double[] kw = Arrays.stream(perUnit).map(share -> 25 * share).toArray();
        Run run = profiles("--kw");
        assertThat(run.numbers("time," + IDS, "barn")).containsExactly(kw, within(1e-9));
        assertThat(run.err()).contains("95 kW in all");
        assertThat(profiles("--per-unit").numbers("time," + IDS, "barn")).containsExactly(perUnit, within(1e-9));
        assertThat(profiles("--capacity-kw 3.8 --point BARN").numbers("time,barn", "barn"))
                .containsExactly(perUnit, within(1e-9));
        assertThat(simulate("--inverters 3 --per-point").numbers("time,power_kw," + IDS, "barn"))
                .containsExactly(kw, within(1e-9));
    }

    @Test
    void everySimulatorGetsEveryRoofInOneCall() throws IOException {
        for (String format : List.of("opendss", "gridlabd", "simona", "powsybl")) {
            Path place = Files.createDirectory(folder.resolve(format));
            Run run = profiles("--format", format, "--out", place.resolve("pv"));
            assertThat(run.status()).as(run.err()).isZero();
            StringBuilder text = new StringBuilder();
            try (Stream<Path> files = Files.walk(place)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    text.append(file.getFileName()).append(Files.readString(file));
                }
            }
            // SIMONA knows a roof by a UUID, and has a file for each.
            Pattern roof = Pattern.compile(format.equals("simona") ? "its_p_[-\\w]+" : "mast|school|barn");
            assertThat(roof.matcher(text).results().map(MatchResult::group).distinct())
                    .as(format)
                    .hasSize(3);
        }
    }

    @Test
    void aPlantsPowerIsTheSumOfItsInverters() {
        String header = "time,power_kw,inverter_1,inverter_2";
        Run run = Run.of(
                "simulate", record, "--area-ha 40 --capacity-kw 1000 --cloud-speed 10 --inverters 2 --per-point");
        double[] sum = run.numbers(header, "inverter_1");
        double[] second = run.numbers(header, "inverter_2");
        Arrays.setAll(sum, i -> sum[i] + second[i]);
        assertThat(run.numbers(header, "power_kw")).containsExactly(sum, within(1e-8));
        assertThat(run.err()).contains("statistics of the real thing", "direction");
        assertThat(simulate("--inverters 2 --seed 1").numbers("time,power_kw", "power_kw"))
                .isNotEqualTo(simulate("--inverters 2").numbers("time,power_kw", "power_kw"));
    }

    @Test
    void mistakesAreToldWithTheirRemedies() throws IOException {
        Map.of(
                        "mast, school, barn",
                        profiles("--sensor shed"),
                        "give at most 2",
                        simulate("--inverters 4"),
                        "give --inverters",
                        simulate("--per-point"),
                        "leave out --per-point",
                        simulate("--inverters 10000 --per-point"),
                        "leave out --inverters",
                        simulate("--inverters 2 --model none"),
                        "--cloud-speed",
                        Run.of("profiles", record, "--layout", layout))
                .forEach((remedy, run) -> {
                    assertThat(run.status()).isEqualTo(2);
                    assertThat(run.err()).contains(remedy);
                    assertThat(run.out()).isEmpty();
                });
        Files.writeString(layout, "id,east,north\na,0,0\nb,5,0\n");
        assertThat(profiles("--kw").err()).contains("rated at 1 kW", "within one step", "downscale");
    }
}
