package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.io.ReadResult;
import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.synthesis.Downscaler;
import io.github.sunramp.testkit.SharedData;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DownscaleCommandTest {
    private static final String NIST = "--lat 39.1319 --lon -77.2141";

    @TempDir
    Path folder;

    @Test
    void itWritesWhatTheLibraryMakesUnderTheColumnsName() {
        Path file = SharedData.path("data/formats/nsrdb.csv");
        ReadResult read = TimeSeriesReader.create().read(file);
        TimeSeries expected = Downscaler.of(read.site().orElseThrow(), Duration.ofMinutes(5))
                .withSeed(3)
                .withCloudSpeed(15)
                .run(read.column("GHI"))
                .series();

        Run run = Run.of("downscale", file, "--column GHI --step 5m --seed 3 --cloud-speed 15");

        assertThat(run.numbers("time,GHI", "GHI")).containsExactly(expected.toArray(), within(1e-3));
        assertThat(run.rows("time,GHI").get(0)).containsEntry("time", "2023-01-01T06:45:00Z");
        assertThat(run.err()).contains("--downscaled-from", "centred on its stamp", "warning: in 8 of 10 trials");
    }

    @Test
    void itsFileLeadsToABatterySizeThatSaysWhatItRestsOn() {
        Path made = folder.resolve("made.csv");
        String told = Run.of(
                        "downscale", SharedData.path("data/formats/nsrdb.csv"), "--column ghi --step 10s --out", made)
                .err();
        String next = "--downscaled-from 1800s --stamp start --lat 40.53 --lon -108.54 --altitude 2168";
        assertThat(told).contains("give the next command " + next);

        Run size = Run.of("storage", made, next, "--area-ha 80 --cloud-speed 10 --capacity-kw 20000 --limit 60s:10%");

        assertThat(size.status()).as(size.err()).isZero();
        assertThat(size.err()).contains("downscaled from a step of 30 min");
    }

    @Test
    void aReferenceFromElsewhereChangesTheSeries() {
        Path file = SharedData.path("data/stations/nist-ground-2017-01-01.csv");
        Path oahu = SharedData.path("data/networks/oahu/2010-03-24.csv");
        String options = NIST + " --column ghi --step 10s";

        Run calibrated = Run.of(
                "downscale",
                file,
                options,
                "--reference",
                oahu,
                "--reference-column DH4 --reference-site 21.31,-158.08");

        assertThat(calibrated.numbers("time,ghi", "ghi"))
                .hasSize(8640)
                .isNotEqualTo(Run.of("downscale", file, options).numbers("time,ghi", "ghi"));
        assertThat(calibrated.err()).contains("only 10 hours of daylight").doesNotContain("moved");
        assertRefused("--reference-column", file, options, "--reference", oahu);
    }

    @Test
    void badInputIsRefusedWithWhatToDo() {
        Path file = SharedData.path("data/stations/nist-ground-2017-01-01.csv");
        assertRefused("give --lat and --lon", file, "--column ghi --step 1s");
        assertRefused("use it as it is", file, NIST, "--column ghi --step 1m");
        assertRefused("such as 6 s", file, NIST, "--column ghi --step 7s");
        assertRefused("simulate the plant's power from the result", file, NIST, "--column power_kw --step 1s");
        assertRefused("tilt the modules", file, NIST, "--column poa --step 1s");
        assertRefused("give --reference", file, NIST, "--column ghi --step 1s --reference-site 1,2");
    }

    private static void assertRefused(String remedy, Object... arguments) {
        Run run = Run.of(
                Stream.concat(Stream.of("downscale"), Arrays.stream(arguments)).toArray());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(remedy);
    }
}
