package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.Notice;
import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs whose fault showed only in a command's result. */
class CaseCommandsTest {
    private static final Instant NOON = Instant.parse("2010-03-24T22:00:00Z");

    @TempDir
    Path folder;

    private Path write(String name, String header, int count, IntFunction<String> row) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private Path record() throws IOException {
        return write("ghi.csv", "time,ghi", 600, i -> NOON.plusSeconds(i) + "," + (600 + 300 * Math.sin(i / 9.0)));
    }

    private String smoothed(Object... clouds) throws IOException {
        Run run = Run.of(Stream.concat(Stream.of("smooth", record(), "--model wvm --area-ha 80"), Stream.of(clouds))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain(" --zone", "withZone", "withStampZone");
        return run.out();
    }

    private static String hour(int hour) {
        return "2010-03-24 " + LocalTime.of(hour, 0) + ":00";
    }

    @Test
    void era5WindsAreInUtcWhateverTheRecordsZone() throws IOException {
        Path winds = write(
                "winds.csv",
                "valid_time,pressure_level,latitude,longitude,u,v",
                24,
                i -> hour(i) + ",850,21.25,-158.0," + (i < 18 ? -3 : -15) + ",0");
        assertThat(smoothed("--zone=-10:00 --cloud-schedule", winds))
                .isEqualTo(smoothed("--cloud-speed 15 --cloud-toward 270"));
        assertThat(smoothed("--wind-zone=-10:00 --cloud-schedule", winds))
                .isEqualTo(smoothed("--cloud-speed 3 --cloud-toward 270"));
    }

    @Test
    void otherWindsSayThatTheyTookTheRecordsZone() throws IOException {
        Path winds = write("winds.csv", "time,u850,v850", 24, i -> hour(i) + ",5,0");
        assertThat(Run.of("smooth", record(), "--model wvm --area-ha 80 --zone=-10:00 --cloud-schedule", winds)
                        .err())
                .contains("in the record's zone, -10:00", "--wind-zone");
    }

    @Test
    void ofLevelsInRowsThatOfTheCloudsIsTaken() throws IOException {
        List<String> levels = List.of("1000.0", "850.0", "700.0", "50.0");
        String header = "valid_time,pressureLevel,latitude,longitude,u,v";
        Path byTime = write(
                "a.csv",
                header,
                96,
                i -> hour(i / 4) + "," + levels.get(i % 4) + ",21.25,-158.0," + 4 * (1 + i % 4) + ",0");
        Path byLevel = write(
                "b.csv",
                header,
                96,
                i -> hour(i % 24) + "," + levels.get(i / 24) + ",21.25,-158.0," + 4 * (1 + i / 24) + ",0");
        assertThat(smoothed("--cloud-schedule", byTime)).isEqualTo(smoothed("--cloud-speed 8 --cloud-toward 90"));
        assertThat(smoothed("--wind-level 700 --cloud-schedule", byLevel))
                .isEqualTo(smoothed("--cloud-speed 12 --cloud-toward 90"));
    }

    @Test
    void era5RadiationIsDownscaledWithNoOption() throws IOException {
        Path sums = write(
                "era5.csv",
                "valid_time,ssrd,latitude,longitude",
                24,
                i -> hour(i) + "," + 3600 * Math.max(0, 500 - 100 * Math.abs(i - 12)) + ".0,48.0,8.0");
        double[] ghi = Run.of("downscale", sums, "--step 10m").numbers("time,ssrd", "ssrd");
        assertThat(Arrays.stream(ghi, 72, 78).average().orElseThrow()).isCloseTo(500, within(0.01));
    }

    @Test
    void aLayoutThatLooksLikeDegreesIsAWarning() throws IOException {
        Path layout = write("layout.csv", "id;x;y", 4, i -> "p" + i + ";" + (8.1 + 1.5 * i) + ";" + (48.2 + i));
        assertThat(Run.of("smooth", record(), "--model wvm --cloud-speed 10 --layout", layout)
                        .warnings())
                .anyMatch(warning -> warning.contains("--layout-unit"));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6})
    void aMinuteIsAWholeNumberOfStepsAtAnyRate(int hertz) throws IOException {
        // A rise of 1 kW a step, so that a change over a minute tells its number of steps.
        Path file = write(
                "fast.csv",
                "time,power_kw",
                200 * hertz,
                i -> NOON.plusMillis(Math.round(1000.0 * i / hertz)) + "," + Math.min(i, 190 * hertz - i / 2));
        String header = "timescale_s,count,largest_down,largest_up,std,p95,p99";
        Run ramps = Run.of("ramps", file, "--kind lagged");
        assertThat(ramps.numbers(header, "timescale_s")).endsWith(10, 60);
        assertThat(ramps.numbers(header, "largest_up")).containsExactly(1, 10 * hertz, 60 * hertz);
        Run storage = Run.of("storage", file, "--capacity-kw 1000 --limit 60s:10%");
        assertThat(storage.status()).as(storage.err()).isZero();
        assertThat(storage.out()).contains("," + 60 * hertz + ",");
    }

    @ParameterizedTest
    @CsvSource({"59.9999999 s,PT59.9999999S", "333.333333 ms,PT0.333333333S", "2 days,PT48H", "1 min,PT1M"})
    void aDurationIsTakenAsMessagesWriteIt(String text, Duration duration) {
        assertThat(Spellings.duration(text)).isEqualTo(duration);
    }

    @Test
    void aColumnOfUnknownQuantityIsScreenedAsSunlightOnceItsUnitIsGiven() throws IOException {
        // The sensor fails for an hour in the afternoon, drifting to twice what the sun can give.
        Path file = write(
                "station.csv",
                "time,CMP21",
                1440,
                i -> Instant.parse("2017-03-20T00:00:00Z").plusSeconds(60L * i) + ","
                        + (Math.max(0, 900 * Math.cos((i - 727) * Math.PI / 720))
                                + Math.max(0, 2000 - 60 * Math.abs(i - 900))));
        String site = "--lat 0 --lon 0 --screen";
        Run unknown = Run.of("read", file, site);
        assertThat(unknown.err())
                .containsOnlyOnce("the quantity of \"CMP21\" is unknown")
                .contains("--file-unit W/m2");
        assertThat(Arrays.stream(unknown.numbers("time,CMP21", "CMP21"))).anyMatch(value -> value > 2500);
        Run stated = Run.of("read", file, site, "--file-unit W/m2");
        assertThat(stated.err()
                        + Run.of("read", file, site, "--file-unit W/m2 --scale 1.01")
                                .err())
                .doesNotContain("unknown");
        assertThat(Arrays.stream(stated.numbers("time,CMP21", "CMP21"))).noneMatch(value -> value > 1800);

        TimeSeries column = TimeSeriesReader.create().read(file).column("CMP21");
        assertThat(RecordCheck.of(column).withSite(Site.of(0, 0, 0)).notices())
                .extracting(Notice::code)
                .contains("quantity-unknown");
    }

    /** Plays the docs' lines as OpenDSS does: at each step it takes the shape's nearest point, and starts again at its end. */
    @Test
    void theLinesOfTheExportsPageGiveTheRecordsEnergy() throws IOException {
        String page = Files.readString(SharedData.projectRoot().resolve("docs/exports.md"));
        Path power = write("power.csv", "time,power_kw", 36_000, i -> NOON.plusSeconds(i) + "," + i % 7001);
        List<MatchResult> commands = Pattern.compile(
                        "sunramp read power.csv (.*) --out pv.dss\\n[\\s\\S]*?(Set mode=duty stepsize=(\\d+)s number=(\\d+))")
                .matcher(page)
                .results()
                .toList();
        assertThat(commands).hasSize(2);
        for (MatchResult command : commands) {
            Run run = Run.of("read", power, command.group(1), "--out", folder.resolve("pv.dss"));
            String script = Files.readString(folder.resolve("pv.dss"));
            assertThat(run.err()).contains(command.group(2), "for a power factor");
            assertThat(script).contains(command.group(2) + "\n");
            double interval = Double.parseDouble(script.replaceFirst("(?s).*sinterval=(\\S+).*", "$1"));
            List<String> shape = Files.readAllLines(folder.resolve("pv_farm.csv"));
            int step = Integer.parseInt(command.group(3));
            double played = IntStream.rangeClosed(1, Integer.parseInt(command.group(4)))
                    .mapToDouble(n -> step
                            * Double.parseDouble(
                                    shape.get(Math.floorMod(Math.round(n * step / interval) - 1, shape.size()))))
                    .sum();
            assertThat(played)
                    .isCloseTo(IntStream.range(0, 36_000).map(i -> i % 7001).sum(), within(0.01));
        }
    }

    @Test
    void aCommandOfOneSeriesSaysWhichOfSeveralKeysItTook() throws IOException {
        Path file = write("keys.csv", "time,plant,v", 8, i -> NOON.plusSeconds(i / 2) + ",P " + i % 2 + "," + i % 3);
        assertThat(Run.of("ramps", file, "--split-by plant --column v").warnings())
                .anyMatch(warning -> warning.endsWith("--column: 'P 0', 'P 1'"));
    }

    @Test
    void gridLabDIsToldWhereItLooksForItsPlayers() throws IOException {
        assertThat(Run.of("read", record(), "--format gridlabd --out", folder.resolve("pv.glm"))
                        .err())
                .contains("from its working folder");
    }
}
