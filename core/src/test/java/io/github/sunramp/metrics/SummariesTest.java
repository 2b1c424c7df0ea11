package io.github.sunramp.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SummariesTest {
    private static final Duration FOUR = Duration.ofSeconds(4);

    @Property(seed = "1", tries = 150)
    void mergedRampsAreThoseOfTheWholeRecord(@ForAll long seed, @ForAll RampKind kind) {
        SplittableRandom random = new SplittableRandom(seed);
        Duration timescale = Duration.ofSeconds(1 + random.nextInt(16));
        Cut cut = new Cut(random);
        RampSummary merged = mergeAsTree(
                random,
                cut.chunks.stream()
                        .map(chunk -> kind == RampKind.BLOCK
                                ? RampSummary.ofBlocks(chunk, timescale, cut.whole.start())
                                : RampSummary.of(chunk, timescale, kind))
                        .toList(),
                (one, other) -> Serial.copy(one).merge(other));
        RampSummary streamed = RampSummary.of(cut.chunks.get(0), timescale, kind);
        for (TimeSeries chunk : cut.chunks.subList(1, cut.chunks.size())) {
            streamed = streamed.plus(chunk);
        }

        RampStatistics exact = RampStatistics.of(cut.whole, timescale, kind);
        for (RampSummary summary : List.of(merged, streamed)) {
            assertThat(summary.count()).isEqualTo(exact.count());
            assertThat(summary.largestDown()).isEqualTo(exact.largestDown());
            assertThat(summary.largestUp()).isEqualTo(exact.largestUp());
            assertThat(summary.largestDownTime()).isEqualTo(exact.largestDownTime());
            assertThat(summary.largestUpTime()).isEqualTo(exact.largestUpTime());
            assertThat(summary.standardDeviation()).isCloseTo(exact.standardDeviation(), within(1e-10));
            assertThat(summary.warnings().size())
                    .isGreaterThanOrEqualTo(Math.min(1, exact.warnings().size()));
            for (double p : new double[] {0, 0.3, 0.99, 1}) {
                assertThat(summary.quantile(p))
                        .isCloseTo(exact.quantile(p), within(0.004 * exact.quantile(p) + 1e-12 * exact.quantile(1)))
                        .isEqualTo(RampSummary.of(cut.whole, timescale, kind).quantile(p));
            }
        }
    }

    @Property(seed = "1", tries = 100)
    void mergedFluctuationPowerIsThatOfTheWholeRecord(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int levels = 1 + random.nextInt(7);
        Cut cut = new Cut(random);
        FluctuationPowerIndex merged = mergeAsTree(
                        random,
                        cut.chunks.stream()
                                .map(chunk -> FluctuationPowerSummary.of(chunk, levels))
                                .toList(),
                        (one, other) -> Serial.copy(one).merge(other))
                .index();

        FluctuationPowerIndex exact = FluctuationPowerIndex.of(cut.whole, levels);
        assertThat(merged.timescales()).isEqualTo(exact.timescales());
        assertThat(merged.warnings().isEmpty()).isEqualTo(exact.warnings().isEmpty());
        for (Duration timescale : exact.timescales()) {
            assertThat(merged.count(timescale)).isEqualTo(exact.count(timescale));
            assertThat(merged.at(timescale) / exact.at(timescale)).isCloseTo(1, within(1e-12));
        }
    }

    @Test
    void quantilesKeepTheirBoundOverManyOrdersOfMagnitude() {
        TimeSeries growing = Synthetic.seconds(2000, i -> i % 2 * Math.exp(i / 20.0 - 50));
        RampStatistics exact = RampStatistics.of(growing, growing.step());
        RampSummary summary =
                RampSummary.of(growing.slice(0, 1700), growing.step()).plus(growing.slice(1700, 2000));
        for (int percent = 0; percent <= 100; percent++) {
            double expected = exact.quantile(percent / 100.0);
            assertThat(summary.quantile(percent / 100.0))
                    .isCloseTo(expected, within(0.004 * expected + 1e-12 * exact.quantile(1)));
        }
    }

    @Test
    void sizeDoesNotGrowWithTheRecord() {
        TimeSeries record = Synthetic.seconds(Synthetic.noise(1, 1_000_000)).map(value -> 2000 + value);
        assertThat(Serial.bytes(RampSummary.of(record, FOUR))).hasSizeLessThan(41_000);
        assertThat(Serial.bytes(
                        FluctuationPowerSummary.of(record.slice(0, 9000)).plus(record.slice(9000, 1_000_000))))
                .hasSizeLessThan(133_000);
    }

    @Test
    void refusesMergesThatWouldBeWrong() {
        TimeSeries record = Synthetic.seconds(Synthetic.noise(1, 60));
        RampSummary first = RampSummary.of(record.slice(0, 10), FOUR);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> first.merge(RampSummary.of(record.slice(10, 20), FOUR)))
                .withMessageContaining("ofBlocks");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> first.plus(record.slice(20, 30)).plus(record.slice(10, 20)))
                .withMessageContaining("overlap");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> first.merge(RampSummary.of(record.slice(12, 20), FOUR, RampKind.LAGGED)))
                .withMessageContaining("alike");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> first.plus(TimeSeries.of(record.time(20).plusMillis(1), record.step(), 1, 2)))
                .withMessageContaining("not on the grid");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> first.plus(record.slice(20, 30).withStamp(Stamp.INTERVAL_END)))
                .withMessageContaining("different grids");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FluctuationPowerSummary.of(record, 2).merge(FluctuationPowerSummary.of(record, 3)))
                .withMessageContaining("levels");
    }

    @Test
    void aSummaryWithoutRampsSaysSo() {
        RampSummary summary = RampSummary.of(Synthetic.seconds(1, 2), FOUR);
        assertThat(summary.count()).isZero();
        assertThat(summary.warnings()).isNotEmpty();
        assertThatIllegalStateException()
                .isThrownBy(() -> summary.quantile(0.5))
                .withMessageContaining("no ramp");
    }

    private static <T> T mergeAsTree(SplittableRandom random, List<T> parts, BinaryOperator<T> merge) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        int split = 1 + random.nextInt(parts.size() - 1);
        T early = mergeAsTree(random, parts.subList(0, split), merge);
        T late = mergeAsTree(random, parts.subList(split, parts.size()), merge);
        return random.nextBoolean() ? merge.apply(early, late) : merge.apply(late, early);
    }

    /** A record with gaps and ties, in chunks from one sample up, of which some never arrive. */
    private static final class Cut {
        final List<TimeSeries> chunks = new ArrayList<>();
        final TimeSeries whole;

        Cut(SplittableRandom random) {
            long seed = random.nextLong();
            double[] x = Synthetic.withGaps(seed, Synthetic.noise(seed, 800), 0.005, 4);
            double grain = random.nextBoolean() ? 250 : 1e-3;
            Arrays.setAll(x, i -> grain * Math.floor(x[i] / grain));
            TimeSeries record = Synthetic.seconds(x);
            for (int from = 0; from < x.length; ) {
                int to = Math.min(x.length, from + 1 + random.nextInt(random.nextBoolean() ? 5 : 100));
                if (from > 0 && to < x.length && random.nextInt(6) == 0) {
                    Arrays.fill(x, from, to, Double.NaN);
                } else {
                    chunks.add(record.slice(from, to));
                }
                from = to;
            }
            whole = Synthetic.seconds(x);
        }
    }
}
