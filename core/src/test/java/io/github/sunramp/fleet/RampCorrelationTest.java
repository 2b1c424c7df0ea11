package io.github.sunramp.fleet;

import static io.github.sunramp.fleet.Fleets.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class RampCorrelationTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private static double naive(double[] a, double[] b, int lag, int from, int to) {
        double[] x = Fleets.naiveRamps(a, lag);
        double[] y = Fleets.naiveRamps(b, lag);
        int[] both = IntStream.range(from, Math.min(to, x.length))
                .filter(i -> !Double.isNaN(x[i] + y[i]))
                .toArray();
        return new PearsonsCorrelation()
                .correlation(
                        Arrays.stream(both).mapToDouble(i -> x[i]).toArray(),
                        Arrays.stream(both).mapToDouble(i -> y[i]).toArray());
    }

    @Property(seed = "1", tries = 10)
    void matchesPearsonByDayMonthAndYear(@ForAll long seed, @ForAll @IntRange(min = 1, max = 10) int lag) {
        int day = 1440;
        double[] a = Synthetic.withGaps(seed, Synthetic.noise(seed, 4 * day), 0.005, 20);
        double[] own = Synthetic.withGaps(seed + 1, Synthetic.noise(seed + 1, a.length), 0.005, 20);
        double[] b = IntStream.range(0, a.length)
                .mapToDouble(i -> own[i] + (Double.isNaN(a[i]) ? 0 : a[i] * i / 3000) + 0.01 * i * i)
                .toArray();
        TimeSeries first = TimeSeries.of(Instant.parse("2023-12-29T22:00:00Z"), MINUTE, a);
        RampCorrelation correlation = RampCorrelation.of(first, first.withValues(b), MINUTE.multipliedBy(lag));
        ZoneId zone = ZoneOffset.ofHours(2);
        assertThat(correlation.value()).isCloseTo(naive(a, b, lag, 0, 4 * day), within(1e-12));
        assertThat(correlation.byDay(zone)).hasSize(4);
        assertThat(correlation.byDay(zone).get(LocalDate.of(2023, 12, 31)))
                .isCloseTo(naive(a, b, lag, day, 2 * day), within(1e-12));
        assertThat(correlation.byMonth(zone).get(YearMonth.of(2023, 12)))
                .isCloseTo(naive(a, b, lag, 0, 2 * day), within(1e-12));
        assertThat(correlation.byYear(zone).get(Year.of(2024)))
                .isCloseTo(naive(a, b, lag, 2 * day, 4 * day), within(1e-12));
    }

    @Test
    void aDayWithoutRampsHasNoCorrelation() {
        TimeSeries series = TimeSeries.of(Synthetic.START, MINUTE, Synthetic.noise(1, 1441));
        RampCorrelation correlation = RampCorrelation.of(series, series.times(-1e-6), MINUTE);
        assertThat(correlation.value()).isCloseTo(-1, within(1e-12));
        assertThat(correlation.count()).isEqualTo(1440);
        assertThat(correlation.byDay(ZoneOffset.UTC).get(LocalDate.of(2024, 6, 2)))
                .isNaN();
    }

    @Test
    void aStuckSensorWarnsAndBadInputIsRefused() {
        TimeSeries series = Synthetic.seconds(1, 5, 2, 8, 3);
        RampCorrelation stuck = RampCorrelation.of(series, series.map(value -> 7), series.step());
        assertThat(stuck.value()).isNaN();
        assertThat(stuck.warnings()).singleElement().asString().contains("stuck");
        assertRefused("different grids", () -> RampCorrelation.of(series, series.slice(1, 5), series.step()));
        assertRefused("too short for 3 ramps", () -> RampCorrelation.of(series, series, Duration.ofSeconds(3)));
    }
}
