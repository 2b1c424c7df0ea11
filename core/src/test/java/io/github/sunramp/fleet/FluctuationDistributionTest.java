package io.github.sunramp.fleet;

import static io.github.sunramp.fleet.Fleets.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FluctuationDistributionTest {
    private static final Duration SECOND = Duration.ofSeconds(1);

    /** A signed fluctuation drawn from Eq. 10. */
    static double draw(FluctuationDistribution plant, SplittableRandom random) {
        double size = random.nextDouble() < plant.fraction()
                ? plant.thresholdPercent() - Math.log(1 - random.nextDouble()) / plant.decay()
                : plant.thresholdPercent() * random.nextDouble();
        return random.nextBoolean() ? size : -size;
    }

    @Test
    void theExceedanceIsTheIntegralOfEquation10() {
        FluctuationDistribution plant = FluctuationDistribution.of(0.68, 0.079);
        assertThat(plant.exceedance(0)).isEqualTo(1);
        assertThat(plant.exceedance(1.5)).isCloseTo(0.84, within(1e-12));
        assertThat(plant.exceedance(3)).isEqualTo(0.68);
        assertThat(plant.exceedance(13)).isCloseTo(0.68 * Math.exp(-0.79), within(1e-12));
    }

    @Test
    void aFitRecoversItsParametersAndIgnoresTheNight() {
        FluctuationDistribution truth = FluctuationDistribution.of(0.4, 0.2, 2);
        SplittableRandom random = new SplittableRandom(1);
        double[] kilowatts = new double[86_400];
        double percent = 50;
        for (int i = 20_000; i < 66_000; i++) {
            percent += Math.copySign(draw(truth, random), 60 - percent);
            kilowatts[i] = 20 * percent;
        }
        FluctuationDistribution fitted = FluctuationDistribution.fit(Synthetic.seconds(kilowatts), 2000, SECOND, 2);
        assertThat(fitted.fraction()).isCloseTo(0.4, withinPercentage(2));
        assertThat(fitted.decay()).isCloseTo(0.2, withinPercentage(2));
        assertThat(fitted.warnings()).isEmpty();
    }

    @Test
    void countsOnlyDaytimeRampsThatCrossNoGap() {
        TimeSeries day = Synthetic.seconds(0.1, -0.1, 0, 10, 11, Double.NaN, 90, 70, 70);
        FluctuationDistribution measured = FluctuationDistribution.ofMeasured(day, 100, SECOND);
        assertThat(measured.fraction()).isEqualTo(0.5);
        assertThat(measured.decay()).isCloseTo(1 / 12.0, within(1e-12));
        assertThat(measured.exceedance(15)).isEqualTo(0.25);
        assertThat(measured.warnings()).last().asString().contains("4 daytime ramps are too few");
    }

    @Test
    void warnsOfLongRecordsLongTimescalesAndPoorFits() {
        TimeSeries days = TimeSeries.of(Synthetic.START, Duration.ofMinutes(1), Synthetic.noise(1, 3000));
        assertThat(FluctuationDistribution.fit(days, 1000, Duration.ofMinutes(11))
                        .warnings())
                .hasSize(3)
                .anyMatch(text -> text.contains("longer than a day"))
                .anyMatch(text -> text.contains("ten minutes"))
                .anyMatch(text -> text.contains("the day's own ramps"));
    }

    @Test
    void refusesWhatItCannotDescribe() {
        assertRefused("is 68", () -> FluctuationDistribution.of(68, 0.079));
        assertRefused("is 0", () -> FluctuationDistribution.of(0, 0.079));
        assertRefused("decay", () -> FluctuationDistribution.of(0.5, Double.NaN));
        assertRefused("threshold", () -> FluctuationDistribution.of(0.5, 0.1, 0));
        assertRefused("too few to fit", () -> FluctuationDistribution.fit(Synthetic.seconds(50, 51, 52), 100, SECOND));
        assertRefused("same unit", () -> FluctuationDistribution.ofMeasured(Synthetic.seconds(1, 2, 1), 2000, SECOND));
    }
}
