package io.github.sunramp.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.sunramp.testkit.Synthetic;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExecutionTest {
    private static final TimeSeriesTable TABLE = TimeSeriesTable.of(IntStream.range(0, 40)
            .boxed()
            .collect(Collectors.toMap(i -> "s" + i, i -> Synthetic.seconds(Synthetic.noise(i, 5000)))));

    private final ExecutorService pool = Executors.newFixedThreadPool(3);

    private static TimeSeries smooth(TimeSeries column) {
        return column.movingMean(Duration.ofSeconds(9));
    }

    @AfterEach
    void stopThePool() {
        pool.shutdown();
    }

    @Test
    void resultsAreIdenticalAndProgressRisesToOneOnTheCallingThread() {
        List<Double> shares = new ArrayList<>();
        Thread caller = Thread.currentThread();
        Execution execution = Execution.on(pool).withProgress(share -> {
            assertThat(Thread.currentThread()).isSameAs(caller);
            shares.add(share);
        });
        assertThat(TABLE.map(ExecutionTest::smooth, execution)).isEqualTo(TABLE.map(ExecutionTest::smooth));
        assertThat(shares).isSorted().hasSize(40).endsWith(1.0);
        assertThat(pool.isShutdown()).isFalse();
    }

    @Test
    void theCallerTakesOnWhatABusyExecutorNeverStarts() {
        assertThat(TABLE.map(ExecutionTest::smooth, Execution.on(task -> {})))
                .isEqualTo(TABLE.map(ExecutionTest::smooth));
    }

    @Test
    void aJobOnTheFullPoolThatItIsGivenLeavesNothingInTheQueue() throws Exception {
        ThreadPoolExecutor lone = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
        try {
            Future<Integer> waiting = lone.submit(() -> {
                assertThat(TABLE.map(ExecutionTest::smooth, Execution.on(lone)).names())
                        .hasSize(40);
                return lone.getQueue().size();
            });
            assertThat(waiting.get()).isZero();
        } finally {
            lone.shutdown();
        }
    }

    @Test
    void whatAnyOtherExecutorKeepsHoldsNoResult() {
        List<Runnable> queue = new ArrayList<>();
        WeakReference<TimeSeries> result = new WeakReference<>(
                TABLE.map(ExecutionTest::smooth, Execution.on(queue::add)).column(0));
        System.gc();
        assertThat(queue).hasSize(40);
        assertThat(result.get()).isNull();
        queue.forEach(Runnable::run);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anInterruptStopsTheWorkAndStaysSet(boolean pooled) {
        AtomicInteger started = new AtomicInteger();
        Execution execution = (pooled ? Execution.on(pool) : Execution.onCallerThread())
                .withProgress(share -> Thread.currentThread().interrupt());
        Throwable thrown =
                catchThrowable(() -> TABLE.map(column -> column.times(started.incrementAndGet()), execution));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(thrown).isInstanceOf(CancellationException.class);
        if (!pooled) {
            assertThat(started.get()).isEqualTo(1);
        }
    }

    @Test
    void aTasksOwnErrorReachesTheCaller() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TABLE.map(column -> column.fillGaps(-1), Execution.on(pool)))
                .withMessageContaining("is -1");
    }
}
