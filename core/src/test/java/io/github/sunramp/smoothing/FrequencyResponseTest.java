package io.github.sunramp.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrequencyResponseTest {
    /** The amplitude of the response to a unit cosine, away from the ends. */
    private static double gain(SmoothingModel model, int period) {
        int from = 20_000 / period * period;
        TimeSeries out = model.smooth(Synthetic.seconds(3 * from, i -> Math.cos(2 * Math.PI * i / period)));
        return Math.sqrt(
                2 * out.slice(from, 2 * from).map(value -> value * value).mean());
    }

    @Test
    void theMarcosFilterPassesHalfThePowerAtItsCutoff() {
        MarcosFilter filter = MarcosFilter.of(PlantLayout.ofAreaHectares(25));
        assertThat(filter.cutoffHertz()).isCloseTo(0.004, within(1e-15));
        assertThat(gain(filter, 250)).isCloseTo(1 / Math.sqrt(2), within(1e-4));
    }

    @Property(seed = "1")
    void theMarcosStepperEqualsTheRecursion(@ForAll long seed) {
        double[] values = Synthetic.withGaps(seed, Synthetic.noise(seed, 300), 0.03, 8);
        TimeSeries filled = Synthetic.seconds(values).fillGaps(5);
        MarcosFilter filter = MarcosFilter.of(PlantLayout.ofAreaHectares(4));
        MarcosFilter.Stepper stepper = filter.stepper(Duration.ofSeconds(1));
        TimeSeries batch = filter.smooth(Synthetic.seconds(values));
        double a = Math.exp(-2 * Math.PI * 0.01);
        double y = Double.NaN;
        for (int i = 0; i < values.length; i++) {
            y = Double.isNaN(y) ? filled.value(i) : a * y + (1 - a) * filled.value(i);
            double stepped = stepper.next(values[i]);
            assertThat(stepped).isCloseTo(Double.isNaN(values[i]) ? Double.NaN : y, within(1e-9));
            assertThat(Double.compare(stepped, batch.value(i))).isZero();
        }
    }

    @Test
    void theTimeAverageSpansTheCrossingTime() {
        TimeSeries sensor = Synthetic.seconds(Synthetic.noise(1, 500));
        TimeSeries smoothed = TimeAverage.of(PlantLayout.ofAreaHectares(16), CloudMotion.ofSpeed(10))
                .smooth(sensor);
        assertThat(smoothed.value(100)).isCloseTo(sensor.slice(81, 121).mean(), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"90, 100", "270, 40", "0, 100", "60.5, 300", "155, 17"})
    void theCoherenceModelHasItsFormulasGain(double toward, int period) {
        PlantLayout pair = PlantLayout.ofMeters(new double[] {0, 300}, new double[] {0, 50});
        double along = 300 * Math.sin(Math.toRadians(toward)) + 50 * Math.cos(Math.toRadians(toward));
        double across = 300 * Math.cos(Math.toRadians(toward)) - 50 * Math.sin(Math.toRadians(toward));
        double q = 1.0 / period / 10;
        double expected =
                Math.sqrt(0.5 + 0.5 * Math.cos(2 * Math.PI * q * along) * Math.exp(-q * Math.hypot(along, 4 * across)));
        assertThat(gain(CoherenceModel.of(pair, CloudMotion.of(10, toward)), period))
                .isCloseTo(expected, withinPercentage(0.1));
    }
}
