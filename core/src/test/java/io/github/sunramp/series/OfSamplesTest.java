package io.github.sunramp.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.sunramp.Notice;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OfSamplesTest {
    private static final Instant START = Synthetic.START;
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final double GAP = Double.NaN;

    private record Row(Instant time, double value) {}

    private static List<Instant> at(long... millis) {
        return Arrays.stream(millis).mapToObj(START::plusMillis).toList();
    }

    /** Rows whose values count from 0. */
    private static TimeSeries counted(long... millis) {
        return TimeSeries.ofSamples(
                at(millis), IntStream.range(0, millis.length).asDoubleStream().toArray(), SECOND);
    }

    private static Notice refusal(Runnable call) {
        return Notice.from(catchThrowable(call::run)).orElseThrow();
    }

    /** Knows the true grid, and searches all rows for each of its times. */
    private static TimeSeries naive(List<Row> rows, Instant start, Duration step, int size) {
        double[] values = new double[size];
        for (int i = 0; i < size; i++) {
            Instant time = start.plus(step.multipliedBy(i));
            double[] near = rows.stream()
                    .filter(row -> Duration.between(time, row.time()).abs().compareTo(step.dividedBy(2)) < 0)
                    .mapToDouble(Row::value)
                    .filter(value -> !Double.isNaN(value))
                    .distinct()
                    .toArray();
            values[i] = near.length == 1 ? near[0] : GAP;
        }
        return TimeSeries.of(start, step, values);
    }

    @Property(seed = "1", tries = 300)
    void shuffledRowsWithJitterHolesAndRepeatsMatchTheNaiveTwin(@ForAll long seed) {
        Random random = new Random(seed);
        Duration step = Duration.ofMillis(new long[] {100, 1000, 60_000, 3_600_000}[random.nextInt(4)]);
        int size = 30 + random.nextInt(200);
        Instant start = START.plus(step.multipliedBy(random.nextInt(1000)));
        double jitter = random.nextInt(4) == 0 ? 0 : 0.45 * random.nextDouble();
        double holes = 0.4 * random.nextDouble();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            if (i == 0 || i == size - 1 || random.nextDouble() >= holes) {
                long nanos = Math.round((i + jitter * (2 * random.nextDouble() - 1)) * (double) step.toNanos());
                Row row = new Row(start.plusNanos(nanos), 1000 * random.nextDouble());
                rows.add(row);
                if (random.nextInt(10) == 0) {
                    rows.add(random.nextBoolean() ? row : new Row(row.time(), GAP));
                }
            }
        }
        rows.add(new Row(rows.get(random.nextInt(rows.size())).time(), -1));
        Collections.shuffle(rows, random);
        TimeSeries found = TimeSeries.ofSamples(
                rows.stream().map(Row::time).toArray(Instant[]::new),
                rows.stream().mapToDouble(Row::value).toArray(),
                step);
        assertThat(found.firstDifference(naive(rows, start, step, size), 0)).isEmpty();
    }

    @Test
    void jitterDoesNotShiftTheGrid() {
        assertThat(counted(300, 1000)).isEqualTo(Synthetic.seconds(0, 1));
        assertThat(counted(300, 1000, 2000, 5000)).isEqualTo(Synthetic.seconds(0, 1, 2, GAP, GAP, 3));
        assertThat(counted(300, 700, 2300, 2700, 4300)).isEqualTo(Synthetic.seconds(0, 1, 2, 3, 4));
        assertThat(counted(0, 2000, 5000)).isEqualTo(Synthetic.seconds(0, GAP, 1, GAP, GAP, 2));
        assertThat(counted(250, 1250, 2250).start()).isEqualTo(START.plusMillis(250));
        assertThat(counted(800, 1490, 2510, 3480, 4520))
                .isEqualTo(TimeSeries.of(START.plusMillis(500), SECOND, 0, 1, 2, 3, 4));
        assertThat(counted(123)).isEqualTo(TimeSeries.of(START.plusMillis(123), SECOND, 0));
    }

    @Test
    void theNearerOfTwoRowsIsKeptAndOneHalfwayIsDropped() {
        assertThat(counted(0, 800, 1000, 2000)).isEqualTo(Synthetic.seconds(0, 2, 3));
        assertThat(counted(-500, 0, 1000, 2000)).isEqualTo(Synthetic.seconds(1, 2, 3));
        assertThat(counted(0, 1000, 2000, 2500)).isEqualTo(Synthetic.seconds(0, 1, 2));
    }

    @Test
    void aStepThatDoesNotFitIsRefusedWithTheLikelyOne() {
        for (long spacing : new long[] {100, 500, 800, 1250, 1500, 2000, 60_000}) {
            Random random = new Random(spacing);
            for (long[] millis : List.of(
                    LongStream.range(0, 12).map(i -> i * spacing).toArray(),
                    LongStream.range(0, 500)
                            .filter(i -> i % 50 != 7)
                            .map(i -> i * spacing + random.nextInt(9))
                            .toArray())) {
                assertThat(refusal(() -> counted(millis)).values())
                        .containsEntry("likelyStep", Duration.ofMillis(spacing));
            }
        }
    }

    @Test
    void badRowsAreRefused() {
        long year = Duration.ofDays(366).toMillis();
        assertThat(refusal(() -> counted()).code()).isEqualTo("no-samples");
        assertThat(refusal(() -> counted(0, 0, 1000, 1000)).code()).isEqualTo("times-conflict");
        assertThat(refusal(() -> counted(0, 1000, 2000, year)).values()).containsEntry("time", START.plusMillis(year));
        assertThat(refusal(() -> counted(0, 1000, -2000 * year)).values())
                .containsEntry("time", START.minusMillis(2000 * year));
        for (Instant bad : new Instant[] {null, Instant.MAX, Instant.MIN}) {
            assertThat(refusal(() -> TimeSeries.ofSamples(Arrays.asList(START, bad), new double[2], SECOND))
                            .values())
                    .containsEntry("index", 1);
        }
        assertThat(refusal(() -> TimeSeries.ofSamples(at(0), new double[] {Double.POSITIVE_INFINITY}, SECOND))
                        .code())
                .isEqualTo("row-value-infinite");
        assertThat(refusal(() -> TimeSeries.ofSamples(at(0), new double[2], SECOND))
                        .code())
                .isEqualTo("lengths-differ");
        assertThat(refusal(() -> TimeSeries.ofSamples(at(0), new double[1], Duration.ZERO))
                        .code())
                .isEqualTo("step-out-of-range");
    }
}
