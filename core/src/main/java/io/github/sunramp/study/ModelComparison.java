package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.MarcosFilter;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.smoothing.TimeAverage;
import io.github.sunramp.smoothing.WaveletVariabilityModel;
import io.github.sunramp.solar.ClearSky;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges smoothing models against a measured plant or sensor network. Immutable and thread-safe.
 *
 * <pre>{@code
 * ComparisonResult result = ModelComparison.ofNetwork(network, layout).withStandardModels(clouds).run();
 * String best = result.best();
 * }</pre>
 *
 * <p>Each model smooths a sensor's values as they are, unless given a {@linkplain #withClearSky clear sky}. A model's score is the mean of |ln(simulated/measured)| over the
 * standard deviation, the 99th percentile and the maximum of the lagged ramps at each timescale; 0.1 is an error of
 * about 10%. The five error metrics of Lave 2015 come with it.
 */
public final class ModelComparison {
    private static final List<Duration> USUAL_TIMESCALES =
            Stream.of(1, 10, 30, 60, 120, 300).map(Duration::ofSeconds).toList();

    private final MeasuredPlant plant;
    private final @Nullable TimeSeriesTable network;
    private final Map<String, Function<PlantLayout, SmoothingModel>> models;
    private final Judge.Rules rules;

    private ModelComparison(
            MeasuredPlant plant,
            @Nullable TimeSeriesTable network,
            Map<String, Function<PlantLayout, SmoothingModel>> models,
            Judge.Rules rules) {
        this.plant = plant;
        this.network = network;
        this.models = models;
        this.rules = rules;
    }

    /**
     * A comparison on a network of sensors or a plant's combiners. The columns with no missing value are kept; their
     * mean, with the layout's weights, is the measurement. Each k-th of them, k = max(1, ⌊n/17⌋), is the input in turn.
     *
     * @param layout points that are matched to the columns by id, or in order if they have no ids
     */
    public static ModelComparison ofNetwork(TimeSeriesTable network, PlantLayout layout) {
        if (layout.isSurface()) {
            throw Checks.refusal(
                    "a network needs a point for each column, not %s; give the sensors' positions", layout);
        }
        TimeSeriesTable complete = network.completeColumns();
        PlantLayout points =
                (layout.ids().isEmpty() ? layout.withIds(network.names()) : layout).select(complete.names());
        if (points.size() < 2) {
            throw Checks.refusal(
                    "only the column %s has no missing sample; a network needs two, so fill short gaps with fillGaps",
                    complete.names().get(0));
        }
        int dropped = network.names().size() - points.size();
        List<String> warnings = dropped == 0
                ? List.of()
                : List.of(Checks.text(
                        "%d of %d columns have missing samples and are left out; fillGaps keeps those whose gaps are short",
                        dropped, network.names().size()));
        return start(MeasuredPlant.ofNetwork(complete, points, warnings), complete);
    }

    /**
     * A comparison on one sensor and the measured output of the plant it stands in, on the same grid. If their units
     * differ, add {@link #withConversion}. Only times at which both have a value count.
     */
    public static ModelComparison ofPlant(TimeSeries sensor, TimeSeries measured, PlantLayout layout) {
        Grids.requireSame(
                Grids.requireValues("the sensor", sensor), Grids.requireValues("the measured output", measured));
        return start(
                new MeasuredPlant(
                        measured.combine(sensor, (output, input) -> output), layout, List.of(sensor), List.of()),
                null);
    }

    /** The same with one more model, made for the layout of the points that are kept. A name that is taken is replaced. */
    public ModelComparison withModel(String name, Function<PlantLayout, SmoothingModel> model) {
        Map<String, Function<PlantLayout, SmoothingModel>> more = new LinkedHashMap<>(models);
        more.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(model, "model"));
        return new ModelComparison(plant, network, more, rules);
    }

    /** The same with the models {@code none}, {@code time-average}, {@code marcos}, {@code wvm} and {@code coherence}. */
    public ModelComparison withStandardModels(CloudMotion clouds) {
        return withModel("none", layout -> SmoothingModel.none())
                .withModel("time-average", layout -> TimeAverage.of(layout, clouds))
                .withModel("marcos", MarcosFilter::of)
                .withModel("wvm", layout -> WaveletVariabilityModel.of(layout, clouds))
                .withModel("coherence", layout -> CoherenceModel.of(layout, clouds));
    }

    /** The same at these multiples of the step, in place of those of 1, 10, 30, 60, 120 and 300 s that the record allows. */
    public ModelComparison withTimescales(List<Duration> timescales) {
        Checks.positive("the number of timescales", timescales.size());
        timescales.forEach(
                timescale -> Grids.steps("timescale", timescale, plant.output().step()));
        return with(new Judge.Rules(
                List.copyOf(new TreeSet<>(timescales)),
                rules.window(),
                rules.capacity(),
                rules.conversion(),
                rules.sky()));
    }

    /** The same, judging only these hours of each day. Models still see the whole record. Lave used 09:00 to 15:00. */
    public ModelComparison withDailyWindow(LocalTime startInclusive, LocalTime endExclusive, ZoneId zone) {
        return with(new Judge.Rules(
                rules.timescales(),
                Optional.of(new DailyWindow(startInclusive, endExclusive, zone)),
                rules.capacity(),
                rules.conversion(),
                rules.sky()));
    }

    /** The same with the rating, in the measurement's unit, that the error metrics refer to; by default its largest value. */
    public ModelComparison withCapacity(double capacity) {
        return with(new Judge.Rules(
                rules.timescales(),
                rules.window(),
                OptionalDouble.of(Checks.positive("the capacity", capacity)),
                rules.conversion(),
                rules.sky()));
    }

    /** The same with a step from each model's output to the measurement's unit, such as {@code powerModel::dcPowerKw}. */
    public ModelComparison withConversion(UnaryOperator<TimeSeries> conversion) {
        return with(new Judge.Rules(
                rules.timescales(),
                rules.window(),
                rules.capacity(),
                Objects.requireNonNull(conversion, "conversion"),
                rules.sky()));
    }

    /** The same with each model working on the clear-sky index, for sensors of GHI. */
    public ModelComparison withClearSky(ClearSky clearSky) {
        return with(new Judge.Rules(
                rules.timescales(), rules.window(), rules.capacity(), rules.conversion(), Optional.of(clearSky)));
    }

    /** Runs each model and judges it. */
    public ComparisonResult run() {
        return run(Execution.onCallerThread());
    }

    /** {@link #run()} with an executor or a progress listener. */
    public ComparisonResult run(Execution execution) {
        return judge(plant, execution);
    }

    /**
     * The comparison by plant size: for each count, on that many of the network's points, those nearest its centre.
     *
     * @throws IllegalStateException for a comparison on one plant, which has no parts
     */
    public SortedMap<Integer, ComparisonResult> runBySize(int... pointCounts) {
        TimeSeriesTable table = network;
        if (table == null) {
            throw new IllegalStateException(
                    "one measured output has no parts; use ofNetwork with a column for each inverter or combiner");
        }
        Arrays.stream(pointCounts)
                .forEach(count -> Checks.within(
                        "the number of points in a part",
                        count,
                        2,
                        plant.layout().size()));
        double[] east = plant.layout().east();
        double[] north = plant.layout().north();
        double centreEast = Arrays.stream(east).average().orElseThrow();
        double centreNorth = Arrays.stream(north).average().orElseThrow();
        List<Integer> outward = IntStream.range(0, east.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Math.hypot(east[i] - centreEast, north[i] - centreNorth)))
                .toList();
        SortedMap<Integer, ComparisonResult> results = new TreeMap<>();
        for (int count : pointCounts) {
            List<String> names = outward.stream()
                    .limit(count)
                    .sorted()
                    .map(table.names()::get)
                    .toList();
            MeasuredPlant part =
                    MeasuredPlant.ofNetwork(table.select(names), plant.layout().select(names), List.of());
            results.put(count, judge(part, Execution.onCallerThread()));
        }
        return Collections.unmodifiableSortedMap(results);
    }

    @Override
    public String toString() {
        return "ModelComparison[" + models.keySet() + " on " + plant.layout() + "]";
    }

    private static ModelComparison start(MeasuredPlant plant, @Nullable TimeSeriesTable network) {
        Duration step = plant.output().step();
        List<Duration> timescales = USUAL_TIMESCALES.stream()
                .filter(usual -> usual.compareTo(step) >= 0)
                .map(usual -> Math.round(Grids.seconds(usual) / Grids.seconds(step)))
                .filter(steps -> 3 * steps <= plant.output().size())
                .distinct()
                .map(step::multipliedBy)
                .toList();
        Judge.Rules rules = new Judge.Rules(
                timescales.isEmpty() ? List.of(step) : timescales,
                Optional.empty(),
                OptionalDouble.empty(),
                series -> series,
                Optional.empty());
        return new ModelComparison(plant, network, Map.of(), rules);
    }

    private ModelComparison with(Judge.Rules changed) {
        return new ModelComparison(plant, network, models, changed);
    }

    private ComparisonResult judge(MeasuredPlant measured, Execution execution) {
        if (models.isEmpty()) {
            throw new IllegalStateException(
                    "there is no model to compare; add some with withStandardModels or withModel");
        }
        Map<String, SmoothingModel> made = new LinkedHashMap<>();
        models.forEach((name, model) -> made.put(name, model.apply(measured.layout())));
        rules.sky().ifPresent(sky -> made.replaceAll((name, model) -> model.onClearSkyIndex(sky)));
        return new Judge(measured, rules).judge(made, execution);
    }
}
