package io.github.sunramp.benchmarks;

import com.sun.management.ThreadMXBean;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.study.PlantStepper;
import java.lang.management.ManagementFactory;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Plants in a simulator's loop, with a site and trackers. Each job takes the next day at 1 s, one step at a time. */
@State(Scope.Benchmark)
public class Steppers {
    static final int STEPS = 86_400;

    private final TimeSeries ghi = Workload.ghi(1);
    private final double[] day = ghi.toArray();
    private final PlantStepper plant = stepper(PlantSimulation.of(Workload.PLANT, Workload.CLOUDS, 20_000));
    private final PlantStepper roofs = stepper(PlantSimulation.ofRooftops(
            Workload.points(200)
                    .withWeights(DoubleStream.generate(() -> 5).limit(200).toArray()),
            Workload.CLOUDS));

    @Benchmark
    public double stepPlant() {
        return nextDay(plant);
    }

    @Benchmark
    public double stepRoofs() {
        return nextDay(roofs);
    }

    /** The bytes that a step allocates, over ten days after the first. */
    double bytesAStep(boolean ofRoofs) {
        PlantStepper live = ofRoofs ? roofs : plant;
        nextDay(live);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int days = 0; days < 10; days++) {
            nextDay(live);
        }
        return (threads.getCurrentThreadAllocatedBytes() - before) / (10.0 * STEPS);
    }

    private PlantStepper stepper(PlantSimulation simulation) {
        return simulation
                .withSite(Workload.SITE)
                .withMounting(Mounting.singleAxisTracker())
                .stepper(ghi.start(), ghi.step());
    }

    private double nextDay(PlantStepper live) {
        double sum = 0;
        for (double value : day) {
            sum += live.next(value);
        }
        return sum;
    }
}
