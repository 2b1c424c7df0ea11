package io.github.sunramp.cli.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DayMapTest {
    @ParameterizedTest
    @CsvSource({"60, INSTANT", "420, INTERVAL_START", "3600, INTERVAL_END"})
    void eachCellIsTheMeanOfTheSamplesThatBeginInIt(int seconds, Stamp stamp) {
        double[] values = new Random(seconds).doubles(16 * 86_400 / seconds).toArray();
        Arrays.fill(values, 100, 200, Double.NaN);
        TimeSeries series = TimeSeries.of(Instant.parse("2024-03-01T03:00:00Z"), Duration.ofSeconds(seconds), values)
                .withStamp(stamp);
        DayMap map = DayMap.of(series, ZoneOffset.ofHours(-7));
        assertThat(map.start()).isEqualTo("2024-02-29T07:00:00Z");

        double[] sums = new double[17 * map.cellsPerDay()];
        int[] counts = new int[sums.length];
        for (int i = 0; i < values.length; i++) {
            Instant begins = series.time(i).minusSeconds(stamp == Stamp.INTERVAL_END ? seconds : 0);
            int cell = (int) Duration.between(map.start(), begins).dividedBy(map.cell());
            if (!Double.isNaN(values[i])) {
                sums[cell] += values[i];
                counts[cell]++;
            }
        }
        assertThat(map.means()).hasSameSizeAs(sums);
        for (int cell = 0; cell < sums.length; cell++) {
            assertThat(map.means()[cell]).isCloseTo(sums[cell] / counts[cell], within(1e-12));
        }
    }
}
