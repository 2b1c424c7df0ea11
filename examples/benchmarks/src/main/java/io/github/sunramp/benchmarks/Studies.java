package io.github.sunramp.benchmarks;

import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.study.Battery;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.StorageSize;
import io.github.sunramp.study.StorageStudy;
import io.github.sunramp.synthesis.Downscaler;
import io.github.sunramp.synthesis.ProfileGenerator;
import java.time.Duration;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The record check, synthesis and storage. Each job makes or reads 30 days at 1 s, unless its name says otherwise. */
@State(Scope.Benchmark)
public class Studies {
    static final int ROOFS = 30;

    private static final RampLimit MINUTE = RampLimit.ofPercentWithin(10, 20_000, Duration.ofMinutes(1));
    private static final RampLimit TEN_MINUTES = RampLimit.ofKwWithin(6000, Duration.ofMinutes(10));
    private static final Battery BATTERY = Battery.ofTypical(8000, 2000);

    private final TimeSeries ghi = Workload.ghi(30);
    private final TimeSeries hours = ghi.withStamp(Stamp.INTERVAL_START).blockMeans(Duration.ofHours(1));
    private final PlantSimulation plant =
            PlantSimulation.of(Workload.PLANT, Workload.CLOUDS, 20_000).withSite(Workload.SITE);
    private final TimeSeries power = plant.run(ghi).powerKw();
    private final PlantSimulation large = PlantSimulation.of(PlantLayout.ofAreaHectares(250), Workload.CLOUDS, 100_000)
            .withSite(Workload.SITE)
            .withMounting(Mounting.singleAxisTracker())
            .withPowerModel(PowerModel.linear(130_000));

    /** A year of power, made only for the jobs that need it. */
    @State(Scope.Benchmark)
    public static class Year {
        final TimeSeries power = PlantSimulation.of(Workload.PLANT, Workload.CLOUDS, 20_000)
                .withSite(Workload.SITE)
                .run(Workload.ghi(365))
                .powerKw();
    }

    @Benchmark
    public List<String> check() {
        return RecordCheck.of(Workload.unchecked(ghi)).warnings();
    }

    @Benchmark
    public List<String> checkAtSite() {
        return RecordCheck.of(Workload.unchecked(ghi)).withSite(Workload.SITE).warnings();
    }

    /** A day for each of 30 roofs. */
    @Benchmark
    public TimeSeriesTable profiles() {
        return ProfileGenerator.of(Workload.points(ROOFS), CloudMotion.of(10, 250))
                .run(ghi.slice(0, 86_400))
                .table();
    }

    @Benchmark
    public TimeSeries downscale() {
        return Downscaler.of(Workload.SITE, Workload.STEP).run(hours).series();
    }

    @Benchmark
    public TimeSeries twentyFiveInverters() {
        return large.withInverters(25).run(ghi).powerKw();
    }

    @Benchmark
    public TimeSeries noInverters() {
        return large.run(ghi).powerKw();
    }

    @Benchmark
    public BatteryDispatch perStep() {
        return dispatch(RampLimit.ofPercentPerMinute(10, 20_000));
    }

    @Benchmark
    public BatteryDispatch twoSecondWindow() {
        return dispatch(RampLimit.ofKwWithin(400, Duration.ofSeconds(2)));
    }

    @Benchmark
    public BatteryDispatch tenMinuteWindow() {
        return dispatch(TEN_MINUTES);
    }

    @Benchmark
    public BatteryDispatch twoWindowsAndCap() {
        return dispatch(MINUTE.and(TEN_MINUTES).withExportCapKw(18_000));
    }

    @Benchmark
    public BatteryDispatch dispatchYear(Year year) {
        return StorageStudy.of(MINUTE).dispatch(year.power, BATTERY);
    }

    @Benchmark
    public BatteryDispatch searchYear(Year year) {
        return StorageStudy.of(MINUTE).smallestBattery(year.power, 0.99);
    }

    @Benchmark
    public StorageSize simulateAndSize() {
        return StorageStudy.of(MINUTE)
                .idealSize(plant.run(Workload.unchecked(ghi)).powerKw());
    }

    @Benchmark
    public double range() {
        return plant.sizeStorage(Workload.unchecked(ghi), StorageStudy.of(MINUTE))
                .powerHighKw();
    }

    private BatteryDispatch dispatch(RampLimit limit) {
        return StorageStudy.of(limit).dispatch(power, BATTERY);
    }
}
