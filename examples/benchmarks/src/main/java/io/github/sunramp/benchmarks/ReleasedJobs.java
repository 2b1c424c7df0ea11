package io.github.sunramp.benchmarks;

import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.WaveletVariabilityModel;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.study.SimulationResult;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Jobs that use the API of 0.1.0 alone, so that they can be timed with that release too. */
@State(Scope.Benchmark)
public class ReleasedJobs {
    private final TimeSeries ghi = Workload.ghi(30);
    private final CoherenceModel model = CoherenceModel.of(Workload.PLANT, Workload.CLOUDS);
    private final PlantLayout million = Workload.points(1_000_000);

    private SimulationResult run() {
        return PlantSimulation.of(model, 20_000)
                .withSite(Workload.SITE)
                .withMounting(Mounting.singleAxisTracker())
                .run(Workload.unchecked(ghi));
    }

    @Benchmark
    public TimeSeries simulation() {
        return run().powerKw();
    }

    @Benchmark
    public List<String> simulationWithWarnings() {
        return run().warnings();
    }

    @Benchmark
    public TimeSeries wvmMillion() {
        return WaveletVariabilityModel.of(million, Workload.CLOUDS).smooth(ghi.slice(0, 1000));
    }

    @Benchmark
    public TimeSeries coherenceMillion() {
        return CoherenceModel.of(million, Workload.CLOUDS).smooth(ghi.slice(0, 1000));
    }
}
