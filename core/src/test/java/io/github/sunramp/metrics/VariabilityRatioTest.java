package io.github.sunramp.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariabilityRatioTest {
    private static final Duration FOUR = Duration.ofSeconds(4);

    @ParameterizedTest
    @ValueSource(ints = {2, 6, 16})
    void independentSitesHaveARatioNearTheirNumber(int sites) {
        Map<String, TimeSeries> columns = new LinkedHashMap<>();
        for (int i = 0; i < sites; i++) {
            columns.put("s" + i, Synthetic.seconds(Synthetic.noise(i, 200_000)));
        }
        VariabilityRatio ratio = VariabilityRatio.of(TimeSeriesTable.of(columns), 6, Execution.onCallerThread());
        assertThat(ratio.timescales()).hasSize(6);
        for (Duration timescale : ratio.timescales()) {
            assertThat(ratio.at(timescale)).isCloseTo(sites, withinPercentage(5));
            assertThat(ratio.relativeVariability(timescale)).isCloseTo(1 / Math.sqrt(sites), withinPercentage(3));
        }
    }

    @Test
    void equalSitesHaveARatioOfOneWhateverTheirGaps() {
        double[] x = Synthetic.noise(1, 2000);
        TimeSeries first = Synthetic.seconds(Synthetic.withGaps(1, x, 0.01, 5));
        TimeSeries second = Synthetic.seconds(Synthetic.withGaps(2, x, 0.01, 5));
        assertThat(VariabilityRatio.of(first, second).at(FOUR)).isEqualTo(1);
        assertThat(VariabilityRatio.of(TimeSeriesTable.of("a", first).withColumn("b", second))
                        .at(FOUR))
                .isEqualTo(1);
    }

    @Test
    void saysWhenThereIsNoRatio() {
        TimeSeries flat = Synthetic.seconds(100, i -> 0.1);
        VariabilityRatio ratio = VariabilityRatio.of(flat, flat, 2);
        assertThat(ratio.at(FOUR)).isNaN();
        assertThat(ratio.warnings()).singleElement().asString().contains("does not fluctuate");
        TimeSeriesTable withDeadSensor = TimeSeriesTable.of("a", flat).withColumn("b", flat.map(value -> Double.NaN));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> VariabilityRatio.of(withDeadSensor))
                .withMessageContaining("completeColumns");
    }
}
