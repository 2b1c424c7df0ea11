package io.github.sunramp.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeSeriesTest {
    private static final double GAP = Double.NaN;
    private static final Duration SECOND = Duration.ofSeconds(1);

    @Property(seed = "1", tries = 25)
    void anyWayOfBuildingAndSlicingEqualsAPlainArray(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = random.nextBoolean()
                ? random.nextInt(1, 50)
                : random.nextInt(1, 4) * Pages.SIZE + random.nextInt(-1, 2);
        double[] values = Synthetic.withGaps(seed, Synthetic.noise(seed, size), 0.05, 3);
        TimeSeries whole = Synthetic.seconds(values);
        TimeSeries.Builder builder = TimeSeries.builder(Synthetic.START, SECOND);
        while (builder.size() < size) {
            int at = builder.size();
            int length = Math.min(size - at, random.nextBoolean() ? Pages.SIZE : random.nextInt(1, size + 1));
            switch (random.nextInt(3)) {
                case 0 -> builder.add(values, at, length);
                case 1 -> builder.add(whole.slice(at, at + length));
                default ->
                    Arrays.stream(values, at, at + length).forEach(value -> {
                        if (Double.isNaN(value)) {
                            builder.addMissing(1);
                        } else {
                            builder.add(value);
                        }
                    });
            }
        }
        int from = random.nextInt(size);
        int to = random.nextInt(from, size) + 1;
        TimeSeries part = builder.build().slice(from / 2, size).slice(from - from / 2, to - from / 2);
        double[] expected = Arrays.copyOfRange(values, from, to);
        assertThat(part.toArray()).isEqualTo(expected);
        assertThat(part.start()).isEqualTo(Synthetic.START.plusSeconds(from));
        assertThat((long) part.missingCount())
                .isEqualTo(Arrays.stream(expected).filter(Double::isNaN).count());
        assertThat(part).isEqualTo(whole.slice(from, to)).hasSameHashCodeAs(whole.slice(from, to));
    }

    @Test
    void noArrayIsSharedWithTheCaller() {
        double[] values = {1, 2, 3};
        TimeSeries.Builder builder = TimeSeries.builder(Synthetic.START, SECOND).add(values, 0, 3);
        List<TimeSeries> made =
                List.of(Synthetic.seconds(values), Synthetic.seconds(0, 0, 0).withValues(values), builder.build());
        Arrays.fill(values, 9);
        builder.add(7);
        made.forEach(series -> Arrays.fill(series.toArray(), 8));
        assertThat(made).containsOnly(Synthetic.seconds(1, 2, 3));
    }

    @Test
    void arithmeticIsMissingWhereAnOperandIs() {
        TimeSeries a = Synthetic.seconds(6, GAP, 3, 1);
        TimeSeries b = Synthetic.seconds(2, 1, GAP, 0);
        assertThat(a.plus(b).toArray()).containsExactly(8, GAP, GAP, 1);
        assertThat(a.minus(b).toArray()).containsExactly(4, GAP, GAP, 1);
        assertThat(a.times(b).toArray()).containsExactly(12, GAP, GAP, 0);
        assertThat(a.dividedBy(b).toArray()).containsExactly(3, GAP, GAP, GAP);
        assertThat(a.times(-2).toArray()).containsExactly(-12, GAP, -6, -2);
        assertThat(a.map(value -> 5).toArray()).containsExactly(5, GAP, 5, 5);
        assertThat(a.combine(b, (left, right) -> 5).toArray()).containsExactly(5, GAP, GAP, 5);
    }

    @Property(seed = "1", tries = 20)
    void reductionsSkipWhatIsMissing(@ForAll long seed, @ForAll @IntRange(min = 50, max = 9000) int size) {
        double[] values = Synthetic.withGaps(seed, Synthetic.noise(seed, size), 0.1, 3);
        var expected =
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
        TimeSeries series = Synthetic.seconds(values);
        assertThat(new double[] {series.sum(), series.mean(), series.min(), series.max()})
                .containsExactly(
                        new double[] {expected.getSum(), expected.getAverage(), expected.getMin(), expected.getMax()},
                        within(1e-7));
    }

    @Test
    void reductionsOfNothingAreNaN() {
        TimeSeries none = Synthetic.seconds(GAP, GAP);
        assertThat(new double[] {none.sum(), none.mean(), none.min(), none.max()})
                .containsOnly(GAP);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PT0.001S", "PT0.1S", "PT1H", "P1D", "P366D"})
    void stampsDoNotDrift(Duration step) {
        assertThat(TimeSeries.of(Synthetic.START, step, new double[5001]).time(5000))
                .isEqualTo(Synthetic.START.plus(step.multipliedBy(5000)));
    }

    @Test
    void aMeanStampedAtItsEndCoversTheTimeBeforeIt() {
        TimeSeries means = TimeSeries.of(Instant.parse("2024-06-01T00:15:00Z"), Duration.ofMinutes(15), 1, 2, 3);
        Instant quarterPast = means.start();
        assertThat(means.withStamp(Stamp.INTERVAL_END)
                        .slice(Synthetic.START, quarterPast)
                        .toArray())
                .containsExactly(1);
        assertThat(means.slice(quarterPast, Instant.MAX)).isEqualTo(means);
        assertThat(means.slice(Instant.MIN, means.time(2)).toArray()).containsExactly(1, 2);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> means.slice(Synthetic.START, quarterPast))
                .withMessageContaining("no sample");
    }

    @Test
    void differentGridsAreUnequalAndRefusedWithBothNamed() {
        TimeSeries series = Synthetic.seconds(1, 2);
        for (TimeSeries other : List.of(
                Synthetic.seconds(1, 2, 3),
                series.withStamp(Stamp.INTERVAL_END),
                TimeSeries.of(Synthetic.START.plusMillis(1), SECOND, 1, 2),
                TimeSeries.of(Synthetic.START, Duration.ofMinutes(1), 1, 2))) {
            assertThat(series).isNotEqualTo(other);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> series.plus(other))
                    .withMessageContainingAll(Grids.describe(series), Grids.describe(other), "alignedTo");
        }
        assertThat(series).isNotEqualTo(Synthetic.seconds(1, GAP));
    }

    @Test
    void badInputAndLimitsAreRefusedByName() {
        TimeSeries two = Synthetic.seconds(1, 2);
        Map.<String, Runnable>of(
                        "empty", () -> Synthetic.seconds(),
                        "sample 1 is Infinity", () -> Synthetic.seconds(1, Double.POSITIVE_INFINITY),
                        "sample 0 is -Infinity", () -> two.map(value -> -1 / (value - 1)),
                        "1 ms to 366 days", () -> TimeSeries.of(Synthetic.START, Duration.ZERO, 1),
                        "years 1 to 9999", () -> TimeSeries.of(Instant.MAX, SECOND, 1),
                        "3 values but 2 samples", () -> two.withValues(1, 2, 3),
                        "from 1 to 1", () -> two.slice(1, 1),
                        "cannot append",
                                () -> TimeSeries.builder(Synthetic.START, SECOND)
                                        .add(two)
                                        .add(two),
                        "limit of 500000000",
                                () -> TimeSeries.builder(Synthetic.START, SECOND)
                                        .add(1)
                                        .addMissing(TimeSeries.MAX_SIZE))
                .forEach((hint, call) -> assertThatIllegalArgumentException()
                        .isThrownBy(call::run)
                        .withMessageContaining(hint));
    }

    @Test
    void messagesDoNotDependOnTheDefaultLocale() {
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(Synthetic.seconds(1, 2))
                        .asString()
                        .startsWith("TimeSeries[2 samples every 1 s from 2024-06-01T00:00:00Z, INSTANT][");
                assertThat(TimeSeriesTable.of("GHI", Synthetic.seconds(1))
                                .column("ghi")
                                .size())
                        .isEqualTo(1);
            }
        } finally {
            Locale.setDefault(before);
        }
    }
}
