package io.github.sunramp.internal.fourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.testkit.Synthetic;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealFftTest {
    @ParameterizedTest
    @ValueSource(ints = {8, 1000, 1021, 1031, 1366, 4096, 8192, 10_007, 16_384, 18_000, 20_014, 32_768})
    void equalsOneWholeTransformEvenOnAnInterruptedThread(int size) {
        double[] expected = Synthetic.noise(size, size);
        double[] spectrum = expected.clone();
        new DoubleFFT_1D(size).realForward(expected);
        Thread.currentThread().interrupt();
        new RealFft(size).forward(spectrum);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(spectrum).containsExactly(expected, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 4096, 8192, 16_384, 32_768})
    void theInverseGivesTheValuesBack(int size) {
        double[] values = Synthetic.noise(size, size);
        RealFft fft = new RealFft(size);
        Thread.currentThread().interrupt();
        fft.forward(values);
        fft.inverse(values);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(values).containsExactly(Synthetic.noise(size, size), within(1e-9));
    }
}
