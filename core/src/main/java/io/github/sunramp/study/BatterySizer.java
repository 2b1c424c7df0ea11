package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.study.internal.sizing.BatteryRanges;
import io.github.sunramp.study.internal.sizing.RangeLimits;
import io.github.sunramp.study.internal.storage.BatterySizing;
import io.github.sunramp.synthesis.DownscaledRecord;
import io.github.sunramp.synthesis.Downscaler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * From whatever record there is to the batteries that meet a contract: the smallest for each strategy and duration.
 * Immutable and thread-safe.
 *
 * <pre>{@code
 * BatteryTable table = BatterySizer.of(study, 0.985).size(plant, ghi);
 * double kw = table.rows().get(0).run().orElseThrow().battery().powerKw();
 * }</pre>
 *
 * <p>Each row is a {@linkplain StorageStudy#smallestBattery(TimeSeries, Battery, double) search} under the study, with
 * the row's strategy in place of the study's. The export is capped at the plant's rating, unless the limit has a cap of
 * its own or no rating is known. An executor shares out the rows, and changes no result.
 */
public final class BatterySizer {
    private static final Duration FINE_STEP = Duration.ofSeconds(1);

    /** A record this long is taken to hold days of broken cloud. */
    private static final Duration MIXED_WEATHER = Duration.ofDays(28);

    /** The share of the progress that a simulation takes. */
    private static final double SIMULATING = 0.6;

    private final StorageStudy study;
    private final double compliance;
    private final Offer offer;
    private final List<Double> speedRange;
    private final long seed;

    /** The batteries to choose from. */
    private record Offer(List<ControlStrategy> strategies, List<Duration> durations, Battery kind) {
        int size() {
            return strategies.size() * durations.size();
        }

        ControlStrategy strategy(int row) {
            return strategies.get(row / durations.size());
        }

        Duration duration(int row) {
            return durations.get(row % durations.size());
        }

        Battery battery(int row) {
            return kind.withSize(1, Grids.seconds(duration(row)) / 3600);
        }
    }

    private BatterySizer(StorageStudy study, double compliance, Offer offer, List<Double> speedRange, long seed) {
        this.study = study;
        this.compliance = compliance;
        this.offer = offer;
        this.speedRange = speedRange;
        this.seed = seed;
    }

    /**
     * A sizer for {@linkplain Battery#ofTypical typical batteries} of 15 minutes, under the strategies {@code hold},
     * {@code level} and {@code curtail}.
     *
     * @param compliance above 0 and up to 1, such as 0.99
     * @throws IllegalArgumentException if the compliance is out of range
     */
    public static BatterySizer of(StorageStudy study, double compliance) {
        Offer usual = new Offer(
                List.of(ControlStrategy.hold(), ControlStrategy.level(), ControlStrategy.curtail()),
                List.of(Duration.ofMinutes(15)),
                Battery.ofTypical(1, 1));
        return new BatterySizer(
                Objects.requireNonNull(study, "study"),
                BatterySizing.requireCompliance(compliance),
                usual,
                List.of(),
                0);
    }

    /**
     * With rows for these strategies, in this order.
     *
     * @throws IllegalArgumentException if there is none
     */
    public BatterySizer withStrategies(List<? extends ControlStrategy> strategies) {
        Checks.positive("the number of strategies", strategies.size());
        return with(new Offer(List.copyOf(new LinkedHashSet<>(strategies)), offer.durations(), offer.kind()));
    }

    /**
     * With a row for each of these durations under each strategy. A duration is a battery's energy over its power.
     *
     * @throws IllegalArgumentException if there is none, or one is not above 0
     */
    public BatterySizer withDurations(List<Duration> durations) {
        Checks.positive("the number of durations", durations.size());
        durations.forEach(duration -> Checks.positive("the battery's duration in seconds", Grids.seconds(duration)));
        return with(new Offer(offer.strategies(), List.copyOf(new LinkedHashSet<>(durations)), offer.kind()));
    }

    /** With this battery's efficiency, bounds, recovery and curtailing in every row. Its size does not count. */
    public BatterySizer withBattery(Battery kind) {
        return with(new Offer(offer.strategies(), offer.durations(), Objects.requireNonNull(kind, "kind")));
    }

    /**
     * With a simulated plant's range spanning a doubt about the cloud speed: it runs from the least low size to the
     * greatest high size at these two speeds and the plant's own. That takes three times as long.
     *
     * @param lowSpeed in m/s, above 0
     * @param highSpeed in m/s, at least the low one
     * @throws IllegalArgumentException if a speed is out of range
     */
    public BatterySizer withCloudSpeedRange(double lowSpeed, double highSpeed) {
        RangeLimits.requireSpan(lowSpeed, highSpeed);
        return new BatterySizer(study, compliance, offer, List.of(lowSpeed, highSpeed), seed);
    }

    /** With another seed for the downscaling of a coarse record; 0 by default. */
    public BatterySizer withSeed(long seed) {
        return new BatterySizer(study, compliance, offer, speedRange, seed);
    }

    /**
     * The batteries for a meter's record of power in kW, as it is. They have no range.
     *
     * @throws IllegalArgumentException if the record is labelled as irradiance, is too coarse to show a breach of the
     *     rules, or has no output
     */
    public BatteryTable size(TimeSeries powerKw) {
        return size(powerKw, Execution.onCallerThread());
    }

    /**
     * The {@linkplain #size(TimeSeries) batteries for a meter's record}, with an executor or a progress listener.
     *
     * @throws IllegalArgumentException if {@link #size(TimeSeries)} would refuse the record
     */
    public BatteryTable size(TimeSeries powerKw, Execution execution) {
        if (powerKw.isLabelledIrradiance()) {
            throw Refusals.of(
                    "irradiance-needs-plant",
                    "the record is irradiance, and a battery is sized on a plant's power",
                    "describe the plant, as with `ofAreaHectares`, so that its power is simulated first");
        }
        StorageStudy capped = study.forMeter(powerKw).withDefaultCap();
        return table(capped, powerKw, runs(capped, powerKw, execution), null, List.of());
    }

    /**
     * The batteries for a plant that is simulated from a record of irradiance in W/m², each with a low and a high power.
     * If the record's step is over 10 s or does not divide every rule's window, and the plant has a site and a level sensor, the record is
     * first {@linkplain Downscaler downscaled} to 1 s. Only the power is then kept, which takes about 160 MB for a year.
     *
     * @throws IllegalArgumentException if the downscaler, the simulation or the study refuses the record
     * @throws IllegalStateException if a range of cloud speeds was given, and the plant's model takes no cloud motion
     */
    public BatteryTable size(PlantSimulation plant, TimeSeries sensor) {
        return size(plant, sensor, Execution.onCallerThread());
    }

    /**
     * The {@linkplain #size(PlantSimulation, TimeSeries) batteries for a simulated plant}, with an executor or a
     * progress listener.
     *
     * @throws IllegalArgumentException if the downscaler, the simulation or the study refuses the record
     * @throws IllegalStateException if a range of cloud speeds was given, and the plant's model takes no cloud motion
     */
    public BatteryTable size(PlantSimulation plant, TimeSeries sensor, Execution execution) {
        StorageStudy capped = study.withDefaultCapacityKw(plant.capacityKw()).withDefaultCap();
        List<PlantSimulation> others =
                speedRange.stream().map(plant::atCloudSpeed).toList();
        double part = 1.0 / (1 + others.size());
        BatteryRanges ranges = new BatteryRanges(offer.size());
        // The other speeds come first, so that their power is gone before the one that the result keeps is made.
        for (int i = 0; i < others.size(); i++) {
            widen(ranges, others.get(i), sensor, capped, Tasks.stage(execution, i * part, (i + 1) * part));
        }
        Execution own = Tasks.stage(execution, 1 - part, 1);
        Simulated made = simulate(plant, sensor, capped, Tasks.stage(own, 0, SIMULATING));
        TimeSeries powerKw = made.powerKw();
        double fullSunKw = plant.fullSunKw(powerKw);
        List<Optional<BatteryDispatch>> runs = runs(capped, powerKw, Tasks.stage(own, SIMULATING, 1));
        List<OptionalDouble> sizes = runs.stream()
                .map(run -> run.stream()
                        .mapToDouble(found -> found.battery().powerKw())
                        .findAny())
                .toList();
        for (int row = 0; row < offer.size(); row++) {
            ranges.include(row, sizes.get(row), fullSunKw, powerKw.downscaledFrom());
        }
        double largestKw =
                sizes.stream().flatMapToDouble(OptionalDouble::stream).max().orElse(fullSunKw);
        // A real battery is small beside the plant in any weather, so only a short record may be one that merely seems
        // calm.
        boolean isLong = powerKw.step().multipliedBy(powerKw.size()).compareTo(MIXED_WEATHER) >= 0;
        List<Notice> ofRange =
                RangeLimits.doubts(powerKw, plant.model().family() != null, isLong ? 1 : largestKw / fullSunKw);
        return table(
                capped, powerKw, runs, ranges, Notices.join(made.notices().get(), ofRange, ranges.meaning(speedRange)));
    }

    @Override
    public String toString() {
        return "BatterySizer[" + study + ", compliance " + compliance + ", "
                + offer.strategies().stream().map(Descriptions::nameOf).toList() + " for " + offer.durations() + "]";
    }

    private BatterySizer with(Offer changed) {
        return new BatterySizer(study, compliance, changed, speedRange, seed);
    }

    private List<Optional<BatteryDispatch>> runs(StorageStudy capped, TimeSeries powerKw, Execution execution) {
        return eachRow(
                row -> capped.withStrategy(offer.strategy(row))
                        .smallestIfAny(powerKw, offer.battery(row), compliance, Execution.onCallerThread()),
                execution);
    }

    /** Widens the ranges to hold those of the plant under another cloud speed. */
    private void widen(
            BatteryRanges ranges, PlantSimulation plant, TimeSeries sensor, StorageStudy capped, Execution execution) {
        TimeSeries powerKw = simulate(plant, sensor, capped, Tasks.stage(execution, 0, SIMULATING))
                .powerKw();
        List<OptionalDouble> sizes = eachRow(
                row -> capped.withStrategy(offer.strategy(row))
                        .leastKw(powerKw, offer.battery(row), compliance, Execution.onCallerThread()),
                Tasks.stage(execution, SIMULATING, 1));
        for (int row = 0; row < offer.size(); row++) {
            ranges.include(row, sizes.get(row), plant.fullSunKw(powerKw), powerKw.downscaledFrom());
        }
    }

    private <T> List<T> eachRow(IntFunction<T> search, Execution execution) {
        List<T> found = new ArrayList<>();
        Tasks.run(execution, offer.size(), search, found::add);
        return found;
    }

    /** A plant's power, and the way to the doubts about it and its source. */
    private record Simulated(TimeSeries powerKw, Supplier<List<Notice>> notices) {}

    /** A record that is too coarse goes through the downscaler and the plant in blocks, so the fine one is never held. */
    private Simulated simulate(PlantSimulation plant, TimeSeries sensor, StorageStudy capped, Execution execution) {
        boolean coarse = sensor.step().compareTo(RangeLimits.COARSEST_STEP) > 0
                || !capped.limit().fits(sensor.step());
        Optional<ClearSky> sky = plant.skyOverLevelSensor()
                .filter(given -> coarse && sensor.step().compareTo(FINE_STEP) > 0);
        capped.requireFineEnough(sky.isEmpty() ? sensor.step() : FINE_STEP);
        if (sky.isEmpty()) {
            SimulationResult result = plant.run(sensor, execution);
            return new Simulated(result.powerKw(), result::notices);
        }
        sky.get().site().checkDaylight(sensor);
        DownscaledRecord finer = downscaler(sky.get(), new PlantSizing(plant, capped, sensor).cloudSpeed())
                .run(sensor);
        List<TimeSeries> pieces = new ArrayList<>();
        Feed<TimeSeries, List<Notice>> feed = plant.feed(pieces::add, execution);
        finer.forEachBlock(feed, execution);
        // The range holds the error of downscaling, which that notice gives for ideal storage.
        List<Notice> notices = Notices.joinNewCodes(
                finer.notices().stream()
                        .filter(notice -> !notice.code().equals("downscale-size-error"))
                        .toList(),
                feed.finish());
        TimeSeries.Builder powerKw = Chunks.startingWith(pieces.get(0));
        pieces.subList(1, pieces.size()).forEach(powerKw::add);
        return new Simulated(powerKw.build(), () -> notices);
    }

    private Downscaler downscaler(ClearSky sky, OptionalDouble cloudSpeed) {
        Downscaler usual = Downscaler.of(sky, FINE_STEP).withSeed(seed);
        return cloudSpeed.isPresent() ? usual.withCloudSpeed(cloudSpeed.getAsDouble()) : usual;
    }

    private BatteryTable table(
            StorageStudy capped,
            TimeSeries powerKw,
            List<Optional<BatteryDispatch>> runs,
            @Nullable BatteryRanges ranges,
            List<Notice> ofSource) {
        List<BatteryTable.Row> rows = IntStream.range(0, offer.size())
                .mapToObj(row -> new BatteryTable.Row(
                        offer.strategy(row),
                        offer.duration(row),
                        runs.get(row).orElse(null),
                        ranges == null ? OptionalDouble.empty() : ranges.lowKw(row),
                        ranges == null ? OptionalDouble.empty() : ranges.highKw(row)))
                .toList();
        return new BatteryTable(capped, compliance, powerKw, rows, ofSource);
    }
}
