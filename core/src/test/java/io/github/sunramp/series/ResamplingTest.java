package io.github.sunramp.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ResamplingTest {
    private static final double GAP = Double.NaN;

    private static double[] gappy(long seed, int size) {
        return Synthetic.withGaps(seed, Synthetic.noise(seed, size), 0.05, 7);
    }

    private static double meanOrGap(DoubleStream window, int width) {
        double[] present = window.filter(value -> !Double.isNaN(value)).toArray();
        return 4 * present.length >= 3 * width
                ? Arrays.stream(present).average().orElseThrow()
                : GAP;
    }

    @Property(seed = "1", tries = 30)
    void blockMeansEqualTheNaiveOnes(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 70) int width, @ForAll @IntRange(max = 9000) int more) {
        double[] values = gappy(seed, width + more);
        double[] expected = new double[values.length / width];
        Arrays.setAll(expected, i -> meanOrGap(Arrays.stream(values, i * width, (i + 1) * width), width));
        assertThat(Synthetic.seconds(values)
                        .blockMeans(Duration.ofSeconds(width))
                        .toArray())
                .containsExactly(expected, within(1e-9));
    }

    @Property(seed = "1", tries = 30)
    void movingMeansEqualTheNaiveOnes(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 70) int width, @ForAll @IntRange(max = 9000) int more) {
        double[] values = gappy(seed, width + more);
        int size = values.length;
        IntToDoubleFunction mirrored = i -> values[i < 0 ? -1 - i : i >= size ? 2 * size - 1 - i : i];
        double[] expected = new double[size];
        Arrays.setAll(
                expected,
                i -> Double.isNaN(values[i])
                        ? GAP
                        : meanOrGap(
                                IntStream.rangeClosed(i - (width - 1) / 2, i + width / 2)
                                        .mapToDouble(mirrored),
                                width));
        assertThat(Synthetic.seconds(values)
                        .movingMean(Duration.ofSeconds(width))
                        .toArray())
                .containsExactly(expected, within(1e-8));
    }

    @Property(seed = "1", tries = 20)
    void fillingEqualsTheNaiveOneAlsoAcrossChunks(
            @ForAll long seed, @ForAll @IntRange(max = 9) int longest, @ForAll boolean isLong) {
        double[] values = gappy(seed, isLong ? Chunks.SIZE + 50 : 60);
        if (isLong) {
            Arrays.fill(values, Chunks.SIZE - 2, Chunks.SIZE + 2, GAP);
        }
        double[] expected = values.clone();
        for (int i = 0, last = -1; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                for (int k = last + 1; last >= 0 && k < i && i - last - 1 <= longest; k++) {
                    expected[k] = values[last] + (values[i] - values[last]) / (i - last) * (k - last);
                }
                last = i;
            }
        }
        assertThat(Synthetic.seconds(values).fillGaps(longest).toArray()).isEqualTo(expected);
    }

    @Property(seed = "5", tries = 25)
    void aFeedFillsGapsAsANaiveLoopDoes(@ForAll long seed, @ForAll @IntRange(max = 12) int longest) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = Synthetic.noise(seed, 270_000);
        // Gaps of every length lie across the place where the library's first window ends.
        for (int at = 262_144 - 200; at < values.length; at += 1 + random.nextInt(20)) {
            int end = Math.min(values.length, at + random.nextInt(15));
            Arrays.fill(values, at, end, Double.NaN);
            at = end;
        }
        double[] naive = values.clone();
        for (int i = 1, last = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                for (int j = last + 1; j < i && i - last - 1 <= longest; j++) {
                    naive[j] = values[last] + (values[i] - values[last]) / (i - last) * (j - last);
                }
                last = i;
            }
        }

        TimeSeries record = Synthetic.seconds(values).withName("ghi").withUnit("W/m2");
        TimeSeries.Builder fed = TimeSeries.builder(record.start(), record.step());
        Feed<TimeSeries, Long> feed = TimeSeries.fillingGaps(longest, fed::add);
        for (int from = 0, to; from < values.length; from = to) {
            to = Math.min(values.length, from + 1 + random.nextInt(50_000));
            feed.accept(record.slice(from, to));
        }
        long count = feed.finish();
        TimeSeries filled = fed.build();

        assertThat(filled).isEqualTo(record.withValues(naive)).isEqualTo(record.fillGaps(longest));
        assertThat(count).isEqualTo(record.missingCount() - filled.missingCount());
        assertThat(filled.name()).contains("ghi");
        assertThat(filled.unit()).contains("W/m2");
    }

    @Test
    void gapsAtTheEndsStay() {
        assertThat(Synthetic.seconds(GAP, 1, GAP, 3, GAP).fillGaps(9).toArray()).containsExactly(GAP, 1, 2, 3, GAP);
        assertThat(Synthetic.seconds(GAP, GAP).fillGaps(9).presentCount()).isZero();
    }

    @Test
    void blocksAreStampedAtTheirStartOrAtTheirEndIfTheSamplesAre() {
        Duration two = Duration.ofSeconds(2);
        TimeSeries series = Synthetic.seconds(1, 3, 5, GAP, 9);
        assertThat(series.withStamp(Stamp.INTERVAL_START).blockMeans(two))
                .isEqualTo(TimeSeries.of(Synthetic.START, two, 2, GAP).withStamp(Stamp.INTERVAL_START));
        assertThat(series.withStamp(Stamp.INTERVAL_END).blockMeans(two, 0.5))
                .isEqualTo(TimeSeries.of(series.time(1), two, 2, 5).withStamp(Stamp.INTERVAL_END));
    }

    @Test
    void meansOfInstantsAreCentredWhereTheirSamplesAre() {
        Duration hour = Duration.ofHours(1);
        TimeSeries minutesElapsed =
                TimeSeries.of(Synthetic.START, Duration.ofMinutes(15), 0, 15, 30, 45, 60, 75, 90, 105, 120);
        assertThat(minutesElapsed.blockMeans(hour))
                .isEqualTo(TimeSeries.of(Synthetic.START.minusSeconds(450), hour, 22.5, 82.5)
                        .withStamp(Stamp.INTERVAL_START));
        TimeSeries wholeHours = TimeSeries.of(Synthetic.START, hour, 0, 0).withStamp(Stamp.INTERVAL_START);
        assertThat(minutesElapsed.alignedTo(wholeHours).toArray()).containsExactly(30, 90);
    }

    @Property(seed = "1", tries = 30)
    void aligningToTheGridOfBlocksGivesTheBlockMeans(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 30) int width, @ForAll Stamp stamp) {
        TimeSeries series = TimeSeries.of(Synthetic.START, Duration.ofMillis(100), gappy(seed, 500))
                .withStamp(stamp);
        TimeSeries blocks = series.blockMeans(series.step().multipliedBy(width));
        TimeSeries aligned = series.alignedTo(blocks);
        assertThat(aligned.hasSameGrid(blocks)).isTrue();
        assertThat(aligned.toArray()).containsExactly(blocks.toArray(), within(1e-9));
    }

    @Test
    void aligningToAFinerGridInterpolatesButNeverAcrossAGapOrPastAnEnd() {
        TimeSeries coarse = TimeSeries.of(Synthetic.START.plusSeconds(1), Duration.ofSeconds(2), 0, 10, GAP, 30);
        assertThat(coarse.alignedTo(Synthetic.seconds(new double[9])).toArray())
                .containsExactly(GAP, 0, 5, 10, GAP, GAP, GAP, 30, GAP);
    }

    @Test
    void aligningToACoarserGridKeepsEnergyAndTime() {
        TimeSeries means = TimeSeries.of(Synthetic.START, Duration.ofMinutes(10), 600, 0, 0, 0, 0, 600)
                .withStamp(Stamp.INTERVAL_START);
        TimeSeries quarters = TimeSeries.of(Synthetic.START, Duration.ofMinutes(15), new double[4])
                .withStamp(Stamp.INTERVAL_START);
        assertThat(means.alignedTo(quarters).toArray()).containsExactly(new double[] {400, 0, 0, 400}, within(1e-9));
        TimeSeries everyOther = TimeSeries.of(Synthetic.START.plusSeconds(2), Duration.ofSeconds(2), 0, 0);
        assertThat(Synthetic.seconds(7, i -> i).alignedTo(everyOther).toArray()).containsExactly(2, 4);
    }

    @Test
    void aHugeValueSpoilsOnlyTheMovingMeansThatHoldIt() {
        TimeSeries means = Synthetic.seconds(100, i -> i == 10 ? 1e37 : 500).movingMean(Duration.ofSeconds(5));
        assertThat(means.slice(13, 100).toArray()).containsOnly(500);
    }

    @Test
    void aligningBetweenKindsOfStampKeepsEachValueWithItsInterval() {
        TimeSeries atEnd = Synthetic.seconds(1, 2, 3).withStamp(Stamp.INTERVAL_END);
        assertThat(atEnd.alignedTo(atEnd.withStamp(Stamp.INTERVAL_START)).toArray())
                .containsExactly(2, 3, GAP);
        assertThat(atEnd.alignedTo(atEnd.withStamp(Stamp.INSTANT)).toArray()).containsExactly(1.5, 2.5, 3);
    }

    @Test
    void widthsAndGridsThatDoNotFitAreRefusedWithTheRemedy() {
        TimeSeries minutes = Synthetic.grid("2024-06-01T00:00:00Z", Duration.ofMinutes(1), 10);
        Map.<String, Runnable>of(
                        "use 1 min or 2 min", () -> minutes.blockMeans(Duration.ofSeconds(90)),
                        "shorter than the step", () -> minutes.movingMean(Duration.ZERO),
                        "longer than the series", () -> minutes.movingMean(Duration.ofHours(1)),
                        "coverage", () -> minutes.blockMeans(Duration.ofMinutes(2), 75),
                        "is -1", () -> minutes.fillGaps(-1),
                        "do not overlap",
                                () -> minutes.alignedTo(Synthetic.grid("2024-06-01T07:00:00Z", minutes.step(), 10)))
                .forEach((hint, call) -> assertThatIllegalArgumentException()
                        .isThrownBy(call::run)
                        .withMessageContaining(hint));
    }
}
