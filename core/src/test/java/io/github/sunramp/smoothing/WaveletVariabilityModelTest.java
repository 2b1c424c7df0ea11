package io.github.sunramp.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.PlainCsv;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaveletVariabilityModelTest {
    private static final WaveletVariabilityModel MODEL =
            WaveletVariabilityModel.of(PlantLayout.ofAreaHectares(80), CloudMotion.ofSpeed(10));

    @ParameterizedTest
    @CsvSource({"hope, hope-melpitz, 2013-09-08, S2, 20", "plant, plant-20mw, hour-a, CMB-01-01, 10"})
    void matchesPvlib(String reference, String network, String file, String column, double speed) {
        TimeSeries sensor =
                SharedData.csv("data/networks/" + network + "/" + file + ".csv").series(column);
        WaveletVariabilityModel model =
                WaveletVariabilityModel.of(SharedData.layout(network), CloudMotion.ofSpeed(speed));
        double[] expected =
                SharedData.csv("reference/wvm-" + reference + ".csv").numbers("smoothed");
        assertThat(model.smooth(sensor).toArray()).containsExactly(expected, within(1e-9));

        PlainCsv reductions = SharedData.csv("reference/wvm-" + reference + "-reduction.csv");
        SortedMap<Duration, Double> actual = model.variabilityReductions(sensor.step());
        assertThat(actual).hasSize(reductions.rowCount());
        for (int row = 0; row < reductions.rowCount(); row++) {
            assertThat(actual.get(Duration.ofSeconds((long) reductions.number(row, "timescale_s"))))
                    .isCloseTo(reductions.number(row, "variability_reduction"), within(1e-9));
        }
    }

    @Property(seed = "1", tries = 25)
    void modesSumToTheInput(@ForAll long seed, @ForAll @IntRange(min = 20, max = 20_000) int size) {
        TimeSeries sensor = Synthetic.seconds(Synthetic.withGaps(seed, Synthetic.noise(seed, size), 0.002, 9));
        TimeSeries sum =
                MODEL.modes(sensor).values().stream().reduce(TimeSeries::plus).orElseThrow();
        assertThat(sum.missingCount()).isEqualTo(sensor.missingCount());
        assertThat(sum.minus(sensor).map(Math::abs).max()).isLessThan(1e-8);
    }

    @Property(seed = "2", tries = 20)
    void equalsTheNaiveModel(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 2500) int size,
            @ForAll @IntRange(min = 1, max = 20) int seconds) {
        TimeSeries sensor = TimeSeries.of(Synthetic.START, Duration.ofSeconds(seconds), Synthetic.noise(seed, size));
        List<Double> reductions =
                List.copyOf(MODEL.variabilityReductions(sensor.step()).values());
        int last = reductions.size() - 1;
        double[] expected = new double[size];
        for (int i = 0; i < size; i++) {
            expected[i] = mean(sensor, i, 1 << last);
            for (int j = 0; j < last; j++) {
                expected[i] += (mean(sensor, i, 1 << j) - mean(sensor, i, 2 << j)) / Math.sqrt(reductions.get(j));
            }
        }
        assertThat(MODEL.smooth(sensor).toArray()).containsExactly(expected, within(1e-9));
    }

    private static double mean(TimeSeries series, int centre, int width) {
        double sum = 0;
        for (int i = centre - (width - 1) / 2; i <= centre + width / 2; i++) {
            int phase = Math.floorMod(i, 2 * series.size());
            sum += series.value(Math.min(phase, 2 * series.size() - 1 - phase));
        }
        return sum / width;
    }

    @Test
    void theEndOfAYearIsAsPreciseAsItsStart() {
        TimeSeries day = Synthetic.seconds(Synthetic.noise(3, 86_400));
        double[] values = day.toArray();
        TimeSeries.Builder year = TimeSeries.builder(day.start(), day.step());
        IntStream.range(0, 365).forEach(i -> year.add(values, 0, values.length));
        TimeSeries smoothed = MODEL.smooth(year.build());
        int lastDay = 364 * 86_400;
        assertThat(smoothed.slice(lastDay + 5000, lastDay + 80_000).toArray())
                .containsExactly(MODEL.smooth(day).slice(5000, 80_000).toArray(), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"PT0.1S, 16", "PT1S, 13", "PT2S, 12", "PT3S, 11", "PT1H, 1", "P1D, 1"})
    void timescalesDoubleFromTheStep(Duration step, int levels) {
        assertThat(MODEL.variabilityReductions(step).keySet())
                .containsExactlyElementsOf(IntStream.range(0, levels)
                        .mapToObj(j -> step.multipliedBy(1L << j))
                        .toList());
    }

    @Test
    void aScheduleHasNoSingleReduction() {
        CloudSchedule schedule = CloudSchedule.ofSpeeds(Synthetic.seconds(5, 10));
        assertThatIllegalStateException()
                .isThrownBy(() -> WaveletVariabilityModel.of(PlantLayout.ofAreaHectares(1), schedule)
                        .variabilityReductions(Duration.ofSeconds(1)))
                .withMessageContaining("2 cloud speeds");
    }
}
