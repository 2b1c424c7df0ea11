package io.github.sunramp.benchmarks;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.Battery;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.ControlStrategy;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.StorageStudy;
import java.time.Duration;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A battery's run through 30 days at 1 s under each strategy. Each job has run all five first, as a table of sizes does. */
@State(Scope.Benchmark)
public class Strategies {
    private static final StorageStudy STUDY = StorageStudy.of(
            RampLimit.ofPercentWithin(10, 20_000, Duration.ofMinutes(1)).withExportCapKw(20_000));
    private static final Battery BATTERY = Battery.ofTypical(8000, 2000);

    private final TimeSeries power = PlantSimulation.of(Workload.PLANT, Workload.CLOUDS, 20_000)
            .withSite(Workload.SITE)
            .run(Workload.ghi(30))
            .powerKw();

    /** The compiler must not specialise the step for one strategy. */
    public Strategies() {
        for (int round = 0; round < 3; round++) {
            Stream.of(
                            ControlStrategy.hold(),
                            ControlStrategy.steady(),
                            ControlStrategy.level(),
                            ControlStrategy.curtail(),
                            ControlStrategy.average())
                    .forEach(strategy -> STUDY.withStrategy(strategy).dispatch(power, BATTERY));
        }
    }

    @Benchmark
    public BatteryDispatch hold() {
        return STUDY.withStrategy(ControlStrategy.hold()).dispatch(power, BATTERY);
    }

    @Benchmark
    public BatteryDispatch steady() {
        return STUDY.withStrategy(ControlStrategy.steady()).dispatch(power, BATTERY);
    }

    @Benchmark
    public BatteryDispatch level() {
        return STUDY.withStrategy(ControlStrategy.level()).dispatch(power, BATTERY);
    }

    @Benchmark
    public BatteryDispatch curtail() {
        return STUDY.withStrategy(ControlStrategy.curtail()).dispatch(power, BATTERY);
    }

    @Benchmark
    public BatteryDispatch average() {
        return STUDY.withStrategy(ControlStrategy.average()).dispatch(power, BATTERY);
    }
}
