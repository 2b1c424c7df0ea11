package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RampComplianceTest {
    private static final Instant START = Instant.parse("2024-06-01T12:00:00Z");
    private static final Duration STEP = Duration.ofSeconds(10);
    private static final RampLimit LIMIT = RampLimit.ofKwWithin(100, Duration.ofSeconds(20));

    @Test
    void judgesASeriesAsItIs() {
        RampCompliance kept = RampCompliance.of(TimeSeries.of(START, STEP, 500, 500, 440, 370, 370, 370), LIMIT);

        assertThat(kept.violations()).isEqualTo(1);
        assertThat(kept.value()).isEqualTo(0.8);
        assertThat(kept.largestFallKw()).isEqualTo(130);
        assertThat(kept.largestFallTime()).contains(START.plusSeconds(30));
    }

    @Property(tries = 50, seed = "7")
    void givesWhatAStudyGivesWithoutStorage(@ForAll long seed) {
        Random random = new Random(seed);
        double[] kw = random.doubles(10_000, 0, 300)
                .map(value -> random.nextInt(3) == 0 ? Double.NaN : value)
                .toArray();
        TimeSeries grid = TimeSeries.of(START, STEP, kw);
        RampLimit limit = LIMIT.and(RampLimit.ofKwPerMinute(900).downOnly()).withExportCapKw(random.nextInt(200, 400));

        assertThat(figures(RampCompliance.of(grid, limit)))
                .isEqualTo(figures(StorageStudy.of(limit).idealSize(grid).withoutStorage()));
    }

    @Test
    void refusesASeriesThatCannotShowTheRule() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RampCompliance.of(TimeSeries.of(START, STEP, 500), LIMIT))
                .withMessageContaining("no two values in a row");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RampCompliance.of(TimeSeries.of(START, Duration.ofMinutes(1), 1, 2), LIMIT))
                .withMessageContaining("shorter than the step");
    }

    @Test
    void aFactorScalesEachRuleAndLeavesTheCap() {
        RampLimit limit = LIMIT.and(RampLimit.ofKwPerMinute(900).downOnly()).withExportCapKw(400);

        assertThat(limit.times(0.5))
                .isEqualTo(RampLimit.ofKwWithin(50, Duration.ofSeconds(20))
                        .and(RampLimit.ofKwPerMinute(450).downOnly())
                        .withExportCapKw(400));
        for (double factor : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY, Double.MAX_VALUE}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> limit.times(factor))
                    .withMessageContaining("factor");
        }
    }

    private static List<?> figures(RampCompliance kept) {
        return List.of(
                kept.value(),
                kept.events(),
                kept.producingSteps(),
                kept.largestChangeTime(),
                kept.largestFallKw(),
                kept.largestFallTime(),
                kept.byRule().stream().map(RampCompliance::violations).toList());
    }
}
