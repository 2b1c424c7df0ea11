package io.github.sunramp.study.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.series.Execution;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.junit.jupiter.api.Test;

class BatterySearchTest {
    private static final int YEAR = 365 * 86_400;
    private static final int DAY = 86_400;

    private int trials;

    @Test
    void aYearTakesAtMost28TrialsWhereverTheSizeLies() {
        for (double least = 1.3; least < 1e7; least *= 1.7) {
            double kw = least;
            assertThat(search(YEAR, size -> size >= kw).orElseThrow()).isBetween(kw, 1.001 * kw);
            assertThat(trials).isLessThanOrEqualTo(28);
        }
        assertThat(search(YEAR, size -> false)).isEmpty();
        assertThat(trials).isLessThanOrEqualTo(28);
    }

    @Test
    void aPassingRangeUnderAFailingOneIsFound() {
        assertThat(search(YEAR, size -> size >= 700 || (size >= 400 && size < 445))
                        .orElseThrow())
                .isBetween(400.0, 400.4);
        assertThat(search(DAY, size -> size >= 700 || (size >= 400 && size < 404))
                        .orElseThrow())
                .isBetween(400.0, 400.4);
        assertThat(search(DAY, size -> size >= 700 || (size >= 40 && size < 45)).orElseThrow())
                .isBetween(40.0, 40.04);
        assertThat(search(DAY, size -> size >= 100 && size < 200).orElseThrow()).isBetween(100.0, 100.1);
    }

    private OptionalDouble search(int samples, DoublePredicate passes) {
        trials = 0;
        return new BatterySearch(
                        1000,
                        1e9,
                        (kw, stage) -> {
                            trials++;
                            return passes.test(kw);
                        },
                        Execution.onCallerThread())
                .smallest(samples);
    }
}
