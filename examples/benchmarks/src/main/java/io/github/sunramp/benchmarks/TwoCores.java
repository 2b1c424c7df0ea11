package io.github.sunramp.benchmarks;

import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.study.PlantSimulation;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One long series, and many plants, on one thread and on two. */
@State(Scope.Benchmark)
public class TwoCores {
    @Param({"1", "2"})
    int threads = 1;

    private final TimeSeries ghi = Workload.ghi(30);
    private final CoherenceModel model = CoherenceModel.of(Workload.PLANT, Workload.CLOUDS);
    /** Its one thread is a daemon; the caller is the second. */
    private final ForkJoinPool pool = new ForkJoinPool(1);

    @Benchmark
    public TimeSeries simulate() {
        return PlantSimulation.of(model, 20_000)
                .withSite(Workload.SITE)
                .withMounting(Mounting.singleAxisTracker())
                .run(ghi, execution())
                .powerKw();
    }

    /** Thirty plants of different sizes, a day each. */
    @Benchmark
    public List<TimeSeries> manyPlants() {
        List<FutureTask<TimeSeries>> plants = IntStream.range(0, 30)
                .mapToObj(day -> new FutureTask<>(
                        () -> PlantSimulation.of(PlantLayout.ofAreaHectares(5 + day), Workload.CLOUDS, 1000)
                                .withSite(Workload.SITE)
                                .run(ghi.slice(day * 86_400, (day + 1) * 86_400))
                                .powerKw()))
                .toList();
        plants.forEach(execution().executor()::execute);
        plants.forEach(Runnable::run);
        return plants.stream().map(TwoCores::resultOf).toList();
    }

    private static TimeSeries resultOf(Future<TimeSeries> plant) {
        try {
            return plant.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    private Execution execution() {
        return threads == 1 ? Execution.onCallerThread() : Execution.on(pool);
    }
}
