package io.github.sunramp.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.metrics.RampErrors.Metric;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RampErrorsTest {
    private static final Duration SECOND = Duration.ofSeconds(1);

    @Test
    void theReportsExampleGivesMinus950Kilowatts() {
        TimeSeries measured = Synthetic.seconds(120, i -> i < 60 ? 19 : 17.1);
        RampErrors errors = RampErrors.of(Synthetic.seconds(120, i -> 19), measured, Duration.ofSeconds(30), 19);
        assertThat(errors.measured(Metric.WORST_DAY_DOWN_POWER)).isCloseTo(-0.95, within(1e-12));
        assertThat(errors.measured(Metric.MEAN_DAY_DOWN_POWER)).isCloseTo(-0.95, within(1e-12));
        assertThat(errors.error(Metric.MEAN_DAY_DOWN_POWER)).isCloseTo(0.95, within(1e-12));
        assertThat(errors.error(Metric.LARGEST_DOWN)).isCloseTo(1.9, within(1e-12));
        assertThat(errors.warnings()).isEmpty();
    }

    @Property(seed = "1", tries = 10)
    void theDistributionErrorIsTheMeanGapBetweenExceedanceCurves(@ForAll long seed) {
        TimeSeries measured = Synthetic.seconds(Synthetic.noise(seed, 300));
        TimeSeries simulated = Synthetic.seconds(Synthetic.noise(seed + 1, 300)).times(0.8);
        RampStatistics real = RampStatistics.of(measured, SECOND);
        RampStatistics model = RampStatistics.of(simulated, SECOND);
        double top = Math.max(real.quantile(1), model.quantile(1));
        double[] sizes = IntStream.range(0, 20_000)
                .mapToDouble(i -> 100 + (top - 100) * (i + 0.5) / 20_000)
                .toArray();
        double[] one = real.exceedanceCurve(sizes);
        double[] other = model.exceedanceCurve(sizes);
        double expected = IntStream.range(0, sizes.length)
                .mapToDouble(i -> Math.abs(one[i] - other[i]))
                .average()
                .orElseThrow();

        RampErrors errors = RampErrors.of(simulated, measured, SECOND, 1000);

        assertThat(errors.error(Metric.DISTRIBUTION)).isCloseTo(expected, withinPercentage(0.1));
        assertThat(errors.simulated(Metric.DISTRIBUTION)).isEqualTo(model.exceedance(100));
        assertThat(errors.error(Metric.LARGEST_UP)).isEqualTo(model.largestUp() - real.largestUp());
    }

    @Test
    void daysAreCutAtNightAndDarkRemaindersAreNotDays() {
        double[] minutes = new double[3 * 1440];
        Arrays.fill(minutes, 1200, 1700, 30); // spans UTC midnight
        Arrays.fill(minutes, 1300, 1310, 0);
        Arrays.fill(minutes, 2640, 3140, 20);
        TimeSeries plant = TimeSeries.of(Synthetic.START, Duration.ofMinutes(1), minutes);
        RampErrors errors = RampErrors.of(plant, plant, Duration.ofMinutes(1), 100);
        assertThat(errors.measured(Metric.WORST_DAY_DOWN_POWER)).isCloseTo(-40, within(1e-9));
        assertThat(errors.measured(Metric.MEAN_DAY_DOWN_POWER)).isCloseTo(-25, within(1e-9));
        assertThat(Metric.values()).allMatch(metric -> errors.error(metric) == 0);
        assertThat(RampErrors.of(plant, plant, Duration.ofMinutes(1), 100, ZoneOffset.UTC)
                        .measured(Metric.WORST_DAY_DOWN_POWER))
                .isCloseTo(-20, within(1e-9));
    }

    @Test
    void aGapInOneSeriesHidesTheSameRampsInTheOther() {
        RampErrors errors =
                RampErrors.of(Synthetic.seconds(5, 6, 0, 6, 5), Synthetic.seconds(5, 6, Double.NaN, 6, 5), SECOND, 10);
        assertThat(errors.count()).isEqualTo(2);
        assertThat(errors.error(Metric.LARGEST_DOWN)).isZero();
    }

    @Test
    void doubtsACapacityInAnotherUnitAndRefusesBadInput() {
        TimeSeries kilowatts = Synthetic.seconds(19_000, 18_000, 17_000);
        assertThat(RampErrors.of(kilowatts, kilowatts, SECOND, 19).warnings())
                .singleElement()
                .asString()
                .contains("same unit");
        assertThatIllegalArgumentException().isThrownBy(() -> RampErrors.of(kilowatts, kilowatts, SECOND, 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RampErrors.of(kilowatts.slice(0, 2), kilowatts, SECOND, 19_000))
                .withMessageContaining("different grids");
    }
}
