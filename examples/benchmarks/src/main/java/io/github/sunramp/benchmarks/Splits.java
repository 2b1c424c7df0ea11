package io.github.sunramp.benchmarks;

import io.github.sunramp.plant.Mounting;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.PlantSimulation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The whole simulation of trackers for 30 days at 1 s, under each split of the light. */
@State(Scope.Benchmark)
public class Splits {
    private final TimeSeries ghi = Workload.ghi(30);
    private final PlantSimulation plant =
            PlantSimulation.of(Workload.PLANT, Workload.CLOUDS, 20_000).withSite(Workload.SITE);

    @Benchmark
    public TimeSeries splitSlowly() {
        return plant.withMounting(Mounting.singleAxisTracker()).run(ghi).powerKw();
    }

    @Benchmark
    public TimeSeries splitByErbs() {
        return plant.withMounting(Mounting.singleAxisTracker().withErbsSplit())
                .run(ghi)
                .powerKw();
    }
}
