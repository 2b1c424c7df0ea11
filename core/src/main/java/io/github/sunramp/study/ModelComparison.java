package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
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
import io.github.sunramp.smoothing.internal.PlantModel;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.study.internal.comparison.DailyWindow;
import io.github.sunramp.study.internal.comparison.MeasuredPlant;
import io.github.sunramp.study.internal.comparison.ModelScorer;
import io.github.sunramp.study.internal.comparison.NetworkColumns;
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
import java.util.function.BiFunction;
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
 * <p>Each model smooths a sensor's values as they are, unless given a {@linkplain #withClearSky clear sky}. A model's
 * score is the mean of |ln(simulated/measured)| over the standard deviation, the 99th percentile and the maximum of the
 * lagged ramps at each timescale; 0.1 is an error of about 10%. The five error metrics of Lave 2015 come with it.
 */
public final class ModelComparison {
    private static final List<Duration> USUAL_TIMESCALES =
            Stream.of(1, 10, 30, 60, 120, 300).map(Duration::ofSeconds).toList();

    private final MeasuredPlant plant;
    private final @Nullable TimeSeriesTable network;
    private final Map<String, Function<PlantLayout, SmoothingModel>> models;
    private final ModelScorer.Rules rules;

    private ModelComparison(
            MeasuredPlant plant,
            @Nullable TimeSeriesTable network,
            Map<String, Function<PlantLayout, SmoothingModel>> models,
            ModelScorer.Rules rules) {
        this.plant = plant;
        this.network = network;
        this.models = models;
        this.rules = rules;
    }

    /**
     * A comparison on a network of sensors or a plant's combiners. The columns with no missing value are kept; their
     * mean, with the layout's weights, is the measurement. Each k-th of them, k = max(1, ⌊n/17⌋), is the input in turn.
     * Columns with samples that {@link io.github.sunramp.solar.RecordCheck} suspects are left out too, as are stuck ones
     * if they are over 2% of all, unless that leaves half or fewer. The result names them.
     *
     * @param layout points that are matched to the columns by id, or in order if they have no ids
     * @throws IllegalArgumentException if the layout is a surface or lacks a column, under two columns are complete, or
     *     none varies
     */
    public static ModelComparison ofNetwork(TimeSeriesTable network, PlantLayout layout) {
        if (layout.isSurface()) {
            throw Refusals.of(
                    "network-needs-points",
                    "a network needs a point for each column, not {layout}",
                    "give the sensors' positions",
                    layout);
        }
        NetworkColumns sound = NetworkColumns.of(network);
        PlantLayout points = (layout.ids().isEmpty() ? layout.withIds(network.names()) : layout)
                .select(sound.kept().names());
        return start(MeasuredPlant.ofNetwork(sound.kept(), points, sound.checked(), sound.notices()), sound.kept());
    }

    /**
     * A comparison on one sensor and the measured output of the plant it stands in, on the same grid. If their units
     * differ, add {@link #withConversion}. Only times at which both have a value count.
     *
     * @throws IllegalArgumentException if the grids differ, either has no value, or the sensor never varies
     */
    public static ModelComparison ofPlant(TimeSeries sensor, TimeSeries measured, PlantLayout layout) {
        Grids.requireSame(
                Grids.requireValues("the sensor", sensor), Grids.requireValues("the measured output", measured));
        return start(MeasuredPlant.ofSensor(sensor, measured, layout), null);
    }

    /** Adds a model, made for the layout of the points that are kept. A name that is taken is replaced. */
    public ModelComparison withModel(String name, Function<PlantLayout, SmoothingModel> model) {
        Map<String, Function<PlantLayout, SmoothingModel>> more = new LinkedHashMap<>(models);
        more.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(model, "model"));
        return new ModelComparison(plant, network, more, rules);
    }

    /**
     * Adds the model that a factory makes for the points that are kept and a cloud motion. The factory is of the kind that
     * {@link PlantSimulation#withModelFactory} takes. A name that is taken is replaced.
     */
    public ModelComparison withModel(
            String name, BiFunction<PlantLayout, CloudMotion, ? extends SmoothingModel> factory, CloudMotion clouds) {
        Objects.requireNonNull(factory, "factory");
        Objects.requireNonNull(clouds, "clouds");
        return withModel(name, layout -> PlantModel.make(factory, layout, clouds));
    }

    /** Adds the models {@code none}, {@code time-average}, {@code marcos}, {@code wvm} and {@code coherence}. */
    public ModelComparison withStandardModels(CloudMotion clouds) {
        return withModel("none", layout -> SmoothingModel.none())
                .withModel("time-average", layout -> TimeAverage.of(layout, clouds))
                .withModel("marcos", MarcosFilter::of)
                .withModel("wvm", layout -> WaveletVariabilityModel.of(layout, clouds))
                .withModel("coherence", layout -> CoherenceModel.of(layout, clouds));
    }

    /**
     * Compares at these timescales, in place of those of 1, 10, 30, 60, 120 and 300 s that the record allows.
     *
     * @throws IllegalArgumentException if there is none, or one is not a multiple of the step
     */
    public ModelComparison withTimescales(List<Duration> timescales) {
        Checks.positive("the number of timescales", timescales.size());
        timescales.forEach(
                timescale -> Grids.steps("timescale", timescale, plant.output().step()));
        return with(new ModelScorer.Rules(
                List.copyOf(new TreeSet<>(timescales)),
                rules.window(),
                rules.capacity(),
                rules.conversion(),
                rules.sky()));
    }

    /**
     * Judges only these hours of each day. Models still see the whole record. Lave used 09:00 to 15:00.
     *
     * @throws IllegalArgumentException if the two times are equal
     */
    public ModelComparison withDailyWindow(LocalTime startInclusive, LocalTime endExclusive, ZoneId zone) {
        return with(new ModelScorer.Rules(
                rules.timescales(),
                Optional.of(new DailyWindow(startInclusive, endExclusive, zone)),
                rules.capacity(),
                rules.conversion(),
                rules.sky()));
    }

    /**
     * Sets the rating, in the measurement's unit, that the error metrics refer to; by default its largest value.
     *
     * @throws IllegalArgumentException unless it is finite and above 0
     */
    public ModelComparison withCapacity(double capacity) {
        return with(new ModelScorer.Rules(
                rules.timescales(),
                rules.window(),
                OptionalDouble.of(Checks.positive("the capacity", capacity)),
                rules.conversion(),
                rules.sky()));
    }

    /**
     * Sets the conversion from each model's output to the measurement's unit, such as {@code powerModel::dcPowerKw}.
     */
    public ModelComparison withConversion(UnaryOperator<TimeSeries> conversion) {
        return with(new ModelScorer.Rules(
                rules.timescales(),
                rules.window(),
                rules.capacity(),
                Objects.requireNonNull(conversion, "conversion"),
                rules.sky()));
    }

    /** Has each model work on the clear-sky index, for sensors of GHI. */
    public ModelComparison withClearSky(ClearSky clearSky) {
        return with(new ModelScorer.Rules(
                rules.timescales(), rules.window(), rules.capacity(), rules.conversion(), Optional.of(clearSky)));
    }

    /**
     * Runs each model and scores it.
     *
     * @throws IllegalStateException if no model was added
     * @throws IllegalArgumentException if the measurement has no ramps in the hours compared
     */
    public ComparisonResult run() {
        return run(Execution.onCallerThread());
    }

    /**
     * Runs and scores each model as {@link #run()} does, with an executor or a progress listener.
     *
     * @throws IllegalStateException if no model was added
     * @throws IllegalArgumentException if the measurement has no ramps in the hours compared
     */
    public ComparisonResult run(Execution execution) {
        return judge(plant, execution);
    }

    /**
     * The comparison by plant size: for each count, on that many of the network's points, those nearest its centre.
     *
     * @throws IllegalStateException for a comparison on one plant, which has no parts
     * @throws IllegalArgumentException if a count is under 2, or over the number of points kept
     */
    public SortedMap<Integer, ComparisonResult> runBySize(int... pointCounts) {
        TimeSeriesTable table = network;
        if (table == null) {
            throw Refusals.ofState(
                    "plant-has-no-parts",
                    "one measured output has no parts",
                    "use `ofNetwork` with a column for each inverter or combiner");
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
            TimeSeriesTable columns = table.select(names);
            MeasuredPlant part =
                    MeasuredPlant.ofNetwork(columns, plant.layout().select(names), columns, plant.notices());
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
        ModelScorer.Rules rules = new ModelScorer.Rules(
                timescales.isEmpty() ? List.of(step) : timescales,
                Optional.empty(),
                OptionalDouble.empty(),
                series -> series,
                Optional.empty());
        return new ModelComparison(plant, network, Map.of(), rules);
    }

    private ModelComparison with(ModelScorer.Rules changed) {
        return new ModelComparison(plant, network, models, changed);
    }

    private ComparisonResult judge(MeasuredPlant measured, Execution execution) {
        if (models.isEmpty()) {
            throw Refusals.ofState(
                    "no-model-to-compare",
                    "there is no model to compare",
                    "add some with `withStandardModels` or `withModel`");
        }
        Map<String, SmoothingModel> made = new LinkedHashMap<>();
        models.forEach((name, model) -> made.put(name, model.apply(measured.layout())));
        rules.sky().ifPresent(sky -> made.replaceAll((name, model) -> model.onClearSkyIndex(sky)));
        ModelScorer.Scores scores = new ModelScorer(measured, rules).score(made, execution);
        return new ComparisonResult(
                measured.layout(),
                rules.timescales(),
                scores.marks(),
                Notices.logged(ModelComparison.class, scores.notices()));
    }
}
