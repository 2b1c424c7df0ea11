package io.github.sunramp.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TurbidityFitTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final ClearSky SKY = PartlyCloudy.SKY;

    private static TimeSeries record(double turbidity, Duration step, int days) {
        return PartlyCloudy.under(SKY.withLinkeTurbidity(turbidity).ghi(PartlyCloudy.grid(step, days)), 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 45, 60, 120, 300, 900, 1800, 3600})
    void recoversTheTurbidityUnderPartialCloudAtAnyStep(int seconds) {
        for (double turbidity : new double[] {1.8, 3.5, 6.5}) {
            TimeSeries fine = record(turbidity, Duration.ofSeconds(Math.min(seconds, 60)), 1);
            TimeSeries ghi = fine.blockMeans(Duration.ofSeconds(seconds));
            ClearSky fitted = SKY.withLinkeTurbidityFittedTo(ghi);
            assertThat(fitted.linkeTurbidity(ghi.start())).isCloseTo(turbidity, within(0.1));
            assertThat(fitted.warnings()).isEmpty();
        }
    }

    @Test
    void followsATurbidityThatChangesAndInterpolatesOverCloudyDays() {
        ClearSky truth = SKY.withMonthlyLinkeTurbidity(3, 3, 3, 3, 2, 6, 3, 3, 3, 3, 3, 3);
        TimeSeries clear = truth.ghi(PartlyCloudy.grid(MINUTE, 12));
        double[] values = PartlyCloudy.under(clear, 2).toArray();
        IntStream.range(3 * 1440, 8 * 1440).forEach(i -> values[i] = 0.3 * clear.value(i));
        TimeSeries ghi = clear.withValues(values);
        ClearSky fitted = SKY.withLinkeTurbidityFittedTo(ghi);
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            assertThat(SKY.withLinkeTurbidityFittedTo(ghi, Execution.on(pool)).ghi(ghi))
                    .isEqualTo(fitted.ghi(ghi));
        } finally {
            pool.shutdown();
        }
        for (int noon = 720; noon < ghi.size(); noon += 1440) {
            assertThat(fitted.linkeTurbidity(ghi.time(noon)))
                    .isCloseTo(truth.linkeTurbidity(ghi.time(noon)), within(0.1));
        }
    }

    @Test
    void anHourOfSmoothThinCloudIsNotTakenForHaze() {
        TimeSeries clear = record(3, MINUTE, 3);
        double[] values = clear.toArray();
        IntStream.range(1440, 2880).forEach(i -> values[i] = i / 60 == 35 ? 0.85 * values[i] : Double.NaN);
        assertThat(SKY.withLinkeTurbidityFittedTo(clear.withValues(values)).linkeTurbidity(clear.time(2130)))
                .isCloseTo(3, within(0.1));
    }

    @Test
    void saysSoWhenThereIsNoClearPeriodOrTheStepIsTooLong() {
        TimeSeries ghi = record(3, MINUTE, 1);
        for (TimeSeries useless : List.of(ghi.slice(13 * 60, 1440), ghi.times(0.001), ghi.slice(600, 601))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> SKY.withLinkeTurbidityFittedTo(useless))
                    .withMessageContainingAll("30 clear minutes", "give a turbidity");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SKY.withLinkeTurbidityFittedTo(ghi.blockMeans(Duration.ofHours(3))))
                .withMessageContaining("3 h");
    }

    @Test
    void warnsOfAFitThatIsThinImplausibleOrFarFromTheData() {
        TimeSeries ghi = record(3, MINUTE, 1);
        TimeSeries thenNothing = TimeSeries.builder(ghi.start(), MINUTE)
                .add(ghi)
                .addMissing(40 * 1440)
                .build();
        Map.of("only 60 clear minutes", ghi.slice(600, 660), "calibration", ghi.times(1.11), "41 days", thenNothing)
                .forEach((hint, record) -> assertThat(
                                SKY.withLinkeTurbidityFittedTo(record).warnings())
                        .singleElement()
                        .asString()
                        .contains(hint));
    }

    @Test
    void aSiteAboveTheModelsRangeWarnsWithAnyTurbidity() {
        assertThat(ClearSky.at(Site.of(-23, -67.8, 4000)).warnings()).isEmpty();
        assertThat(ClearSky.at(Site.of(-23, -67.8, 5000)).withLinkeTurbidity(2).warnings())
                .singleElement()
                .asString()
                .contains("above 4,000 m");
    }
}
