package io.github.sunramp.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.internal.clear.RenoHansen;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClearPeriodsTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final ClearSky SKY = PartlyCloudy.SKY;
    private static final TimeSeries CLEAR = SKY.ghi(PartlyCloudy.grid(MINUTE, 1));

    @ParameterizedTest
    @CsvSource({"1, 1", "60, 1", "60, 0.9", "60, 1.1"})
    void findsTheClearHoursOfACloudyDayAlsoWithASensorThatIsOff(int seconds, double gain) {
        TimeSeries ghi = PartlyCloudy.under(SKY.ghi(PartlyCloudy.grid(Duration.ofSeconds(seconds), 1)), 1)
                .times(gain);
        ClearPeriods periods = ClearPeriods.of(ghi, SKY);
        TimeSeries flags = periods.flags();
        assertThat(flags.slice(8 * 3600 / seconds, 13 * 3600 / seconds).min()).isEqualTo(1);
        assertThat(periods.duration()).isBetween(Duration.ofMinutes(300), Duration.ofMinutes(302));
        assertThat(flags.sum() * seconds).isEqualTo((double) periods.duration().toSeconds());
        assertThat(periods.warnings()).isEmpty();
    }

    /** Each window fails one test alone. */
    @Test
    void eachOfTheTestsCanRejectAWindow() {
        RenoHansen tests = new RenoHansen(MINUTE);
        assertThat(tests.detect(window(i -> 870), window(i -> 800)).cardinality())
                .isEqualTo(10);
        Map.of(
                        "mean", List.of(window(i -> i == 0 ? 726 : 722), window(i -> 800)),
                        "maximum", List.of(window(i -> i == 0 ? 876 : 872), window(i -> 800)),
                        "longer line", List.of(window(i -> 800 + 2 * (i % 2)), window(i -> 800)),
                        "shorter line", List.of(window(i -> 800), window(i -> 800 + 2 * i)),
                        "spread of slopes", List.of(window(i -> 100 + i % 2), window(i -> 100)),
                        "one change", List.of(window(i -> i == 0 ? 800 : 809), window(i -> 800)),
                        "brightness", List.of(window(i -> 45), window(i -> 100)))
                .forEach((test, pair) -> assertThat(
                                tests.detect(pair.get(0), pair.get(1)).isEmpty())
                        .as(test)
                        .isTrue());
    }

    private static double[] window(IntToDoubleFunction value) {
        return IntStream.range(0, 10).mapToDouble(value).toArray();
    }

    @Test
    void anEvenOvercastIsNotClearAndSaysSo() {
        ClearPeriods periods = ClearPeriods.of(CLEAR.times(0.3), SKY);
        assertThat(periods.duration()).isZero();
        assertThat(periods.warnings()).singleElement().asString().contains("no clear period");
    }

    @Test
    void aLoggerThatDropsEverySixthRowStillShowsItsClearPeriods() {
        double[] values = CLEAR.toArray();
        IntStream.range(0, 240).forEach(i -> values[6 * i] = Double.NaN);
        ClearPeriods periods = ClearPeriods.of(CLEAR.withValues(values), SKY);
        assertThat(periods.flags().slice(719, 722).toArray()).containsExactly(1, Double.NaN, 1);
        assertThat(periods.isClear(720)).isFalse();
        assertThat(periods.isClear(1)).isFalse();
    }

    @Test
    void aRecordTooShortOrTooCoarseIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ClearPeriods.of(CLEAR.slice(700, 709), SKY))
                .withMessageContaining("10 min");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ClearPeriods.of(CLEAR.blockMeans(Duration.ofHours(2)), SKY))
                .withMessageContaining("1 h or less");
    }
}
