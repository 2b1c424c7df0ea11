package io.github.sunramp.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.PlainCsv;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectraTest {
    @Test
    void matchSciPyOnTheOahuDay() {
        PlainCsv day = SharedData.csv("data/networks/oahu/2010-03-24.csv");
        PlainCsv expected = SharedData.csv("reference/oahu-spectra.csv");
        Duration segment = Duration.ofSeconds(2048);
        PowerSpectrum spectrum = PowerSpectrum.of(day.series("DH3"), segment);
        assertThat(spectrum.frequencies()).containsExactly(expected.numbers("frequency_hz"), within(1e-12));
        double[] densities = spectrum.densities();
        for (int bin = 0; bin < densities.length; bin++) {
            assertThat(densities[bin] / expected.number(bin, "psd_dh3")).isCloseTo(1, within(1e-8));
        }
        assertThat(CoherenceSpectrum.of(day.series("DH3"), day.series("DH4"), segment)
                        .coherences())
                .containsExactly(expected.numbers("coherence_dh3_dh4"), within(1e-8));
    }

    /** The lengths cover each of the transform's three algorithms, odd and even. */
    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6, 7, 9, 16, 45, 60, 97, 128, 211, 422, 633})
    void equalTheNaiveTransformAtAnyLengthWithGaps(int length) {
        double[] x = Synthetic.noise(length, 9 * length + 3);
        double[] y = Synthetic.noise(-length, x.length);
        x[2 * length] = Double.NaN;
        double[] xx = new double[length / 2 + 1];
        double[] yy = new double[xx.length];
        Complex[] xy = new Complex[xx.length];
        Arrays.fill(xy, Complex.ZERO);
        int count = 0;
        for (int from = 0; from + length <= x.length; from += (length + 1) / 2) {
            if (from > 2 * length || from + length <= 2 * length) {
                count++;
                for (int bin = 0; bin < xx.length; bin++) {
                    Complex a = naiveBin(x, from, length, bin);
                    Complex b = naiveBin(y, from, length, bin);
                    xx[bin] += a.abs() * a.abs();
                    yy[bin] += b.abs() * b.abs();
                    xy[bin] = xy[bin].add(a.conjugate().multiply(b));
                }
            }
        }
        Duration step = Duration.ofSeconds(10);
        TimeSeries first = TimeSeries.of(Synthetic.START, step, x);
        PowerSpectrum spectrum = PowerSpectrum.of(first, step.multipliedBy(length));
        CoherenceSpectrum coherence = CoherenceSpectrum.of(first.withValues(y), first, step.multipliedBy(length));

        assertThat(spectrum.segmentCount()).isEqualTo(count).isEqualTo(coherence.segmentCount());
        for (int bin = 0; bin < xx.length; bin++) {
            double sides = bin == 0 || 2 * bin == length ? 1 : 2;
            assertThat(spectrum.frequencies()[bin]).isCloseTo(bin / (10.0 * length), within(1e-15));
            assertThat(spectrum.densities()[bin])
                    .isCloseTo(sides * xx[bin] / count * 10 / (0.375 * length), withinPercentage(1e-7));
            assertThat(coherence.coherences()[bin])
                    .isCloseTo(Math.pow(xy[bin].abs(), 2) / xx[bin] / yy[bin], within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {600, 1009, 16_384})
    void theDensityIntegratesToTheVarianceOnAnyNumberOfThreads(int length) {
        TimeSeries noise = Synthetic.seconds(Synthetic.noise(1, 400_000));
        PowerSpectrum spectrum = PowerSpectrum.of(noise, Duration.ofSeconds(length));
        assertThat(Arrays.stream(spectrum.densities()).sum() / length).isCloseTo(1e6 / 12, withinPercentage(1));
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            assertThat(PowerSpectrum.of(noise, Duration.ofSeconds(length), Execution.on(pool))
                            .densities())
                    .isEqualTo(spectrum.densities());
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void sayWhenSegmentsAreTooFewOrFlat() {
        TimeSeries noise = Synthetic.seconds(Synthetic.noise(1, 100));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CoherenceSpectrum.of(noise, noise, Duration.ofSeconds(100)))
                .withMessageContaining("shorter segment");
        assertThat(CoherenceSpectrum.of(noise, noise, Duration.ofSeconds(50)).warnings())
                .last()
                .asString()
                .contains("only 3 segments");
        CoherenceSpectrum stuck = CoherenceSpectrum.of(noise, noise.map(value -> 0.1), Duration.ofSeconds(10));
        assertThat(stuck.coherences()[1]).isNaN();
        assertThat(stuck.warnings()).last().asString().contains("stuck");
        TimeSeries holed = Synthetic.seconds(100, i -> i % 9 == 0 ? Double.NaN : i);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PowerSpectrum.of(holed, Duration.ofSeconds(10)))
                .withMessageContaining("fillGaps");
        assertThat(Codes.of(PowerSpectrum.of(holed, Duration.ofSeconds(6)).notices()))
                .contains("gaps-cost-daylight");
    }

    private static Complex naiveBin(double[] x, int from, int length, int bin) {
        double mean = Arrays.stream(x, from, from + length).average().orElseThrow();
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < length; i++) {
            double weighted = (x[from + i] - mean) * Math.pow(Math.sin(Math.PI * i / length), 2);
            real += weighted * Math.cos(2 * Math.PI * i * bin / length);
            imaginary -= weighted * Math.sin(2 * Math.PI * i * bin / length);
        }
        return new Complex(real, imaginary);
    }
}
