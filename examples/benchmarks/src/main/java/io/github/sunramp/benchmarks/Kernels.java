package io.github.sunramp.benchmarks;

import io.github.sunramp.metrics.FluctuationPowerIndex;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.metrics.VariabilityIndex;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.WaveletVariabilityModel;
import io.github.sunramp.solar.ClearSky;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The jobs on 30 days at 1 s, through the public API, on one thread. */
@State(Scope.Benchmark)
public class Kernels {
    final TimeSeries ghi = Workload.ghi(30);
    final TimeSeries clear = ClearSky.at(Workload.SITE).ghi(ghi);
    final PlantLayout points = Workload.points(10_000);
    final WaveletVariabilityModel wvm = WaveletVariabilityModel.of(Workload.PLANT, Workload.CLOUDS);
    final CoherenceModel coherence = CoherenceModel.of(Workload.PLANT, Workload.CLOUDS);
    /** With no night, so that nothing is gained from zeros. */
    final TimeSeries cloudsOnly = ghi.plus(
            ghi.withValues(new SplittableRandom(3).doubles(ghi.size(), 100, 200).toArray()));

    private final double[] values = ghi.toArray();

    @Benchmark
    public double[] copy() {
        return values.clone();
    }

    @Benchmark
    public TimeSeries wvm() {
        return wvm.smooth(cloudsOnly);
    }

    @Benchmark
    public double[] fpi() {
        FluctuationPowerIndex fpi = FluctuationPowerIndex.of(cloudsOnly);
        return fpi.timescales().stream().mapToDouble(fpi::at).toArray();
    }

    @Benchmark
    public double[] ramps() {
        RampStatistics ramps = RampStatistics.of(ghi, Workload.STEP);
        return new double[] {ramps.largestDown(), ramps.largestUp(), ramps.standardDeviation(), ramps.quantile(0.99)};
    }

    @Benchmark
    public double[] variabilityIndex() {
        return new double[] {VariabilityIndex.of(cloudsOnly, clear).value()};
    }

    @Benchmark
    public TimeSeries coherence() {
        return coherence.smooth(ghi);
    }

    @Benchmark
    public TimeSeries clearSky() {
        return ClearSky.at(Workload.SITE).ghi(ghi);
    }

    @Benchmark
    public double[] wvmSetUp() {
        return WaveletVariabilityModel.of(points, Workload.CLOUDS)
                .variabilityReductions(Workload.STEP)
                .values()
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
