package io.github.sunramp.cli.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnvelopeTest {
    private static TimeSeries seconds(double... values) {
        return TimeSeries.of(Instant.EPOCH, Duration.ofSeconds(1), values);
    }

    @Test
    void aSeriesThatFitsIsKeptAsItIs() {
        double[] values = new Random(1).doubles(Envelope.MAX_POINTS).toArray();
        assertThat(Envelope.of(seconds(values))).isEqualTo(values);
        assertThat(Envelope.spacingSeconds(seconds(values))).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {Envelope.MAX_POINTS + 1, 270_000, 1_000_003})
    void everyRunKeepsItsExtremesInOrderAndItsGaps(int size) {
        double[] values = new Random(size)
                .doubles(size)
                .map(x -> x < 0.3 ? Double.NaN : x)
                .toArray();
        Arrays.fill(values, 1000, 1100, Double.NaN);
        int length = Envelope.runLength(size);
        double[] expected = IntStream.iterate(0, from -> from < size, from -> from + length)
                .mapToObj(from -> Arrays.stream(values, from, Math.min(size, from + length))
                        .filter(x -> !Double.isNaN(x))
                        .boxed()
                        .toList())
                .flatMapToDouble(run -> run.isEmpty()
                        ? DoubleStream.of(Double.NaN, Double.NaN)
                        : IntStream.of(run.indexOf(Collections.min(run)), run.indexOf(Collections.max(run)))
                                .sorted()
                                .mapToDouble(run::get))
                .toArray();

        assertThat(Envelope.of(seconds(values))).isEqualTo(expected).hasSizeLessThanOrEqualTo(Envelope.MAX_POINTS);
        assertThat(Envelope.spacingSeconds(seconds(values)) * expected.length)
                .isBetween((double) size, (double) size + length);
    }

    @ParameterizedTest
    @ValueSource(ints = {366 * 86_400, TimeSeries.MAX_SIZE})
    void theLongestRecordsNeedNoMorePoints(int size) {
        assertThat(2 * Math.ceil((double) size / Envelope.runLength(size))).isLessThanOrEqualTo(Envelope.MAX_POINTS);
    }
}
