package io.github.sunramp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.plant.SandiaArrayModel;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.WaveletVariabilityModel;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.SunPosition;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Holds the physics to values that pvlib computes from made-up inputs, so that it is tested without the shared folder.
 * {@code src/test/python/pvlib_values.py} writes them, and each file names pvlib's version and calls. The tolerances are
 * those of docs/validation.md.
 */
class PvlibTest {
    private static TimeSeries sample(Instant time, double value) {
        return TimeSeries.of(time, Duration.ofSeconds(1), value);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/pvlib/sun.csv", numLinesToSkip = 2)
    void theSun(Instant time, double lat, double lon, double altitude, double zenith, double apparent, double azimuth) {
        SunPosition sun = Site.of(lat, lon, altitude).sunAt(time);
        assertThat(sun.zenith()).isCloseTo(zenith, within(0.01));
        assertThat(sun.apparentZenith()).isCloseTo(apparent, within(0.01));
        assertThat(sun.azimuth()).isCloseTo(azimuth, within(0.01));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/pvlib/clear-sky.csv", numLinesToSkip = 2)
    void theClearSky(Instant time, double lat, double lon, double altitude, double linke, double ghi) {
        ClearSky sky = ClearSky.at(Site.of(lat, lon, altitude)).withLinkeTurbidity(linke);
        assertThat(sky.ghi(sample(time, 0)).value(0)).isCloseTo(ghi, within(1.0));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/pvlib/plane-of-array.csv", numLinesToSkip = 2)
    void thePlaneOfArray(
            Instant time, double lat, double lon, double altitude, double ghi, double fixed, double tracker) {
        Site site = Site.of(lat, lon, altitude);
        assertThat(Mounting.fixed(30, 160)
                        .withErbsSplit()
                        .planeOfArray(sample(time, ghi), site)
                        .value(0))
                .isCloseTo(fixed, within(0.1));
        assertThat(Mounting.singleAxisTracker()
                        .withErbsSplit()
                        .planeOfArray(sample(time, ghi), site)
                        .value(0))
                .isCloseTo(tracker, within(0.1));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/pvlib/sapm.csv", numLinesToSkip = 2)
    void theSandiaArrayModel(double irradiance, double cellCelsius, double moduleWatts) {
        Map<String, Double> module = new HashMap<>(Map.of("Cells in Series", 60.0, "Impo", 10.0, "Vmpo", 30.0));
        module.putAll(Map.of("Aimp", 0.0002, "Bvmpo", -0.12, "Mbvmp", -0.01, "n", 1.2, "DTC", 3.0));
        module.putAll(Map.of("C0", 1.01, "C1", -0.01, "C2", 0.1, "C3", -8.0));
        // A thousand modules of 300 W give as many kW as one gives W.
        SandiaArrayModel thousand = SandiaArrayModel.of(300, module).withCellTemperature(cellCelsius);
        assertThat(thousand.dcPowerKw(Synthetic.seconds(irradiance)).value(0)).isCloseTo(moduleWatts, within(1e-6));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/pvlib/wvm.csv", numLinesToSkip = 2)
    void theWaveletVariabilityModel(int stepSeconds, int sample, double smoothed) {
        PlantLayout points =
                PlantLayout.ofMeters(new double[] {0, 120, 260, 90, 700}, new double[] {0, 10, -40, 300, 450});
        double[] values = IntStream.range(0, 6000)
                .mapToDouble(i -> 0.3 + 0.07 * ((i * i / 9700 + i / 50) % 11))
                .toArray();
        TimeSeries index = TimeSeries.of(Synthetic.START, Duration.ofSeconds(stepSeconds), values);
        assertThat(WaveletVariabilityModel.of(points, CloudMotion.ofSpeed(7))
                        .smooth(index)
                        .value(sample))
                .isCloseTo(smoothed, within(1e-9));
    }
}
