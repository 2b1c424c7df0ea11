package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The split, measured light, the trackers' geometry and the air's temperature, in each command that has a mounting. */
class WeatherOptionsTest {
    private static final String PLACE = "--lat 21.31 --lon -158.08 --altitude 4 --capacity-kw 1000";
    private static final String POINT = PLACE + " --model none";
    private static final TimeSeries GHI = TimeSeries.of(
            DemoDay.ghi().start(),
            Duration.ofMinutes(1),
            DemoDay.ghi().blockMeans(Duration.ofMinutes(1)).toArray());
    private static final TimeSeries DHI = GHI.times(0.4);
    private static final TimeSeries DNI = GHI.times(0.7);
    private static final TimeSeries AIR = GHI.map(light -> 20 + light / 100);
    private static final PlantSimulation PLANT = PlantSimulation.of(SmoothingModel.none(), 1000)
            .withSite(DemoDay.SITE)
            .withMounting(Mounting.singleAxisTracker());

    @TempDir
    Path folder;

    private Path file() {
        return file(Map.of("ghi", GHI, "dni", DNI, "dhi", DHI, "air", AIR, "pv_kw", GHI));
    }

    private Path file(Map<String, TimeSeries> columns) {
        return TimeSeriesWriter.csv()
                .write(TimeSeriesTable.of(new LinkedHashMap<>(columns)), folder.resolve("sky.csv"));
    }

    private static double[] kw(Run run) {
        return run.numbers("time,power_kw", "power_kw");
    }

    private static double[] kw(PlantSimulation plant) {
        return plant.run(GHI).powerKw().toArray();
    }

    @Test
    void eachOptionGivesTheLibrarysPower() {
        Map.of(
                        "--split slow", PLANT,
                        "--split erbs",
                                PLANT.withMounting(Mounting.singleAxisTracker().withErbsSplit()),
                        "--max-angle 45 --ground-cover 0.5", PLANT.withMounting(Mounting.singleAxisTracker(45, 0.5)),
                        "--dni-column dni", PLANT.withMeasuredDni(DNI),
                        "--dhi-column DHI --dni-column dni",
                                PLANT.withMeasuredDni(DNI).withMeasuredDhi(DHI),
                        "--temperature-column air", PLANT.withAirTemperature(AIR),
                        "--temperature-column air --temperature-coefficient -0.002",
                                PLANT.withAirTemperature(AIR, -0.002))
                .forEach((options, plant) -> assertThat(
                                kw(Run.of("simulate", file(), POINT, "--column ghi --tracker", options)))
                        .as(options)
                        .containsExactly(kw(plant)));
    }

    @Test
    void theOneColumnThatIsLeftIsTheGhiAlsoOnStandardInput() throws IOException {
        String text = Files.readString(file(Map.of("ghi", GHI, "dhi", DHI)));

        assertThat(kw(Run.withInput(text, false, "simulate -", POINT, "--tracker --dhi-column dhi")))
                .containsExactly(kw(PLANT.withMeasuredDhi(DHI)));
    }

    @Test
    void measuredLightIsConvertedAndScaledAsTheGhiIsAndTheAirIsNot() {
        String options = POINT + " --tracker --column ghi --dhi-column dhi --temperature-column air";
        double[] expected = kw(PLANT.withMeasuredDhi(DHI).withAirTemperature(AIR));
        double[] ofMeans = PLANT.withMeasuredDhi(DHI.withStamp(Stamp.INTERVAL_END))
                .withAirTemperature(AIR.withStamp(Stamp.INTERVAL_END))
                .run(GHI.withStamp(Stamp.INTERVAL_END))
                .powerKw()
                .toArray();

        assertThat(kw(Run.of(
                        "simulate",
                        file(Map.of("ghi", GHI.times(0.5), "dhi", DHI.times(0.5), "air", AIR)),
                        options,
                        "--scale 2")))
                .containsExactly(expected, within(1e-6));
        assertThat(kw(Run.of(
                        "simulate",
                        file(Map.of(
                                "ghi [Wh/m2]", GHI.times(1 / 60.0), "dhi [Wh/m2]", DHI.times(1 / 60.0), "air", AIR)),
                        options)))
                .containsExactly(ofMeans, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "simulate --area-ha 80 --cloud-speed 10 --inverters 2",
                "sweep --area-ha 80 --cloud-speeds 10",
                "storage --model none --limit 60s:10%",
                "report --model none",
                "profiles --cloud-speed 10"
            })
    void everyCommandWithAMountingOffersMeasuredLightAndUsesIt(String command) throws IOException {
        Path roofs = Files.writeString(folder.resolve("roofs.csv"), "id,east,north\na,0,0\nb,900,0\n");
        Object[] layout =
                command.startsWith("profiles") ? new Object[] {"--layout", roofs} : new Object[] {"--derate", 1};
        Run split = Run.of(command, file(), PLACE, layout[0], layout[1], "--column ghi --tracker");
        Run measured = Run.of(
                command,
                file(),
                PLACE,
                layout[0],
                layout[1],
                "--column ghi --tracker --dni-column dni --dhi-column dhi");

        assertThat(split.err()).containsOnlyOnce("to use them, give --dni-column dni --dhi-column dhi");
        assertThat(measured.status()).as(measured.err()).isZero();
        assertThat(measured.err()).contains("fall back to the split").doesNotContain("to use them");
        assertThat(measured.out()).isNotEqualTo(split.out());
    }

    @Test
    void publishedFilesAreOfferedTheirOwnColumnsWhichAgreeWithTheGhi() {
        String plant = "--model none --capacity-kw 1000 --tilt 30";
        Path nsrdb = SharedData.path("data/formats/nsrdb.csv");
        Path surfrad = SharedData.path("data/formats/surfrad.dat");

        assertThat(Run.of("simulate", nsrdb, plant, "--column GHI").err())
                .contains("--dni-column DNI --dhi-column DHI");
        assertThat(Run.of("simulate", nsrdb, plant, "--column GHI --in-plane").err())
                .doesNotContain("--dni-column");
        for (Run run : new Run[] {
            Run.of(
                    "simulate",
                    nsrdb,
                    plant,
                    "--column GHI --dni-column DNI --dhi-column DHI --temperature-column Temperature"),
            Run.of(
                    "simulate",
                    surfrad,
                    plant,
                    "--column ghi --dni-column dni --dhi-column dhi --temperature-column air_temperature")
        }) {
            assertThat(kw(run)).isNotEmpty();
            assertThat(run.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--column ghi --tracker --split dirint | choose one of erbs, slow",
                "--column ghi --tilt 20 --ground-cover 0.4 | give --tracker too",
                "--column ghi --tracker --ground-cover 35 | from 0.01 to 1",
                "--column ghi --tracker --dni-column ghi | is given for two things",
                "--column ghi --tracker --dni-column dni --dhi-column dni | is given for two things",
                "--column ghi --tracker --dni-column beam | there is no column \"beam\"",
                "--column ghi --tracker --dni-column pv_kw | no irradiance",
                "--column ghi --temperature-column dhi | degrees Celsius",
                "--column ghi --temperature-coefficient -0.004 | give --temperature-column too",
                "--tracker --dni-column dni | choose the GHI with --column"
            })
    void badInputIsRefused(String options, String remedy) {
        Run run = Run.of("simulate", file(), POINT, options);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(remedy);
    }
}
