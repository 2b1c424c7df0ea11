package io.github.sunramp.study.internal.comparison;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.metrics.RampErrors;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.metrics.internal.quality.ColumnNotices;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.smoothing.internal.UserModel;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.study.internal.network.SensorFluctuation;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Scores models against one measured plant. */
public final class ModelScorer {
    /** A simulated mean further than this factor from the measured one suggests different units. */
    private static final double MEAN_FACTOR = 1.5;

    private final MeasuredPlant plant;
    private final Rules rules;
    private final TimeSeries truth;
    private final double capacity;
    private final ZoneId zone;
    private final List<double[]> measuredRamps;
    private final List<Notice> notices = new ArrayList<>();

    /** What is compared, and how. */
    public record Rules(
            List<Duration> timescales,
            Optional<DailyWindow> window,
            OptionalDouble capacity,
            UnaryOperator<TimeSeries> conversion,
            Optional<ClearSky> sky) {}

    /** One model on one input at one timescale. */
    public record Mark(double score, Map<RampErrors.Metric, Double> errors) {}

    /** Each model's marks, by input and then by timescale. */
    public record Scores(Map<String, List<List<Mark>>> marks, List<Notice> notices) {}

    private record ModelRun(String model, double mean, List<Mark> marks, List<Notice> gaps) {}

    /** Refuses a measurement that has no ramps in the hours compared. */
    public ModelScorer(MeasuredPlant plant, Rules rules) {
        this.plant = plant;
        this.rules = rules;
        this.truth = Grids.requireValues(
                "the measurement in the hours compared",
                rules.window().map(window -> window.mask(plant.output())).orElse(plant.output()));
        this.capacity = rules.capacity().orElseGet(truth::max);
        this.zone = rules.window().map(DailyWindow::zone).orElseGet(truth::nightCenteredZone);
        rules.window().ifPresent(window -> window.requireRoomFor(Collections.max(rules.timescales())));
        this.measuredRamps = rules.timescales().stream()
                .map(timescale -> ramps(truth, timescale))
                .toList();
        double fluctuation = SensorFluctuation.of(truth);
        if (fluctuation < SensorFluctuation.NONE
                || !measuredRamps.stream().flatMapToDouble(Arrays::stream).allMatch(size -> size > 0)) {
            throw Refusals.of(
                    "measurement-never-varies",
                    "the measurement has next to no ramps, so errors relative to them mean nothing",
                    "give a longer period with clouds");
        }
        notices.addAll(plant.notices());
        notices.addAll(ColumnNotices.of(plant.columns(), this::check));
        if (fluctuation < SensorFluctuation.CLOUDLESS / 10) {
            notices.add(Notice.of(
                    "measurement-hardly-varies",
                    "the measurement varies by only {share:%} within a minute, so the scores say little about clouds",
                    "give a period with broken clouds",
                    fluctuation));
        }
    }

    /** Runs each model on each input; call it once. */
    public Scores score(Map<String, SmoothingModel> models, Execution execution) {
        List<Map.Entry<String, SmoothingModel>> entries = List.copyOf(models.entrySet());
        int inputs = plant.sensors().size();
        Map<String, List<ModelRun>> runs = new LinkedHashMap<>();
        Tasks.run(
                execution,
                entries.size() * inputs,
                i -> run(
                        entries.get(i / inputs).getKey(),
                        entries.get(i / inputs).getValue(),
                        plant.sensors().get(i % inputs)),
                run -> runs.computeIfAbsent(run.model(), name -> new ArrayList<>())
                        .add(run));
        List<Notice> offScale = new ArrayList<>();
        Map<String, List<List<Mark>>> marks = new LinkedHashMap<>();
        runs.forEach((name, all) -> {
            marks.put(name, all.stream().map(ModelRun::marks).toList());
            all.stream()
                    .map(ModelRun::gaps)
                    .filter(gaps -> !gaps.isEmpty())
                    .findFirst()
                    .ifPresent(notices::addAll);
            double ratio = all.stream().mapToDouble(ModelRun::mean).average().orElseThrow() / truth.mean();
            if (offScale.isEmpty() && !(ratio < MEAN_FACTOR && ratio > 1 / MEAN_FACTOR)) {
                offScale.add(Notice.of(
                        "model-mean-differs",
                        "a model's mean is {ratio:2} times the measured one",
                        "if their units differ, use `withConversion`",
                        ratio));
            }
        });
        return new Scores(marks, allNotices(offScale, models.values()));
    }

    /** Only the inputs are known to be irradiance, and only under a clear sky. */
    private RecordCheck check(TimeSeries column) {
        RecordCheck check = RecordCheck.of(column);
        return rules.sky().isPresent() && plant.isSensor(column)
                ? check.asIrradiance().withSite(rules.sky().get().site())
                : check;
    }

    /**
     * The scorer's own notices, then those of the ramps and the models. These check their own records, so only the kinds of
     * fault that have not been told yet are added. They all have the code {@code model-warning}, which callers rely on.
     */
    private List<Notice> allNotices(List<Notice> offScale, Collection<SmoothingModel> models) {
        List<Notice> ofRamps = rules.window().isPresent()
                ? List.of()
                : RampStatistics.of(truth, rules.timescales().get(0), RampKind.LAGGED)
                        .notices();
        List<Notice> ofModels = models.stream()
                .flatMap(model -> model.notices(plant.sensors().get(0)).stream())
                .toList();
        List<Notice> own = Notices.join(notices, offScale);
        List<Notice> told = Notices.join(Notices.joinNewCodes(notices, ofRamps), offScale);
        return Notices.joinNewCodes(told, ofModels).stream()
                .map(notice ->
                        own.contains(notice) ? notice : Notice.of("model-warning", "{text}", "", notice.message()))
                .toList();
    }

    private ModelRun run(String name, SmoothingModel model, TimeSeries sensor) {
        UserModel named = new UserModel(name, model);
        TimeSeries smoothed = named.smooth(sensor, Execution.onCallerThread());
        TimeSeries simulated = rules.conversion().apply(smoothed).combine(truth, (value, measured) -> value);
        List<Mark> marks = new ArrayList<>();
        for (int t = 0; t < rules.timescales().size(); t++) {
            Duration timescale = rules.timescales().get(t);
            double[] sizes = ramps(simulated, timescale);
            // A model may add gaps of its own, and both sides must rest on the same times.
            double[] measured = simulated.missingCount() == truth.missingCount()
                    ? measuredRamps.get(t)
                    : ramps(truth.combine(simulated, (value, other) -> value), timescale);
            double score = IntStream.range(0, sizes.length)
                    .mapToDouble(i -> Math.abs(Math.log(sizes[i] / measured[i])))
                    .average()
                    .orElseThrow();
            RampErrors errors = RampErrors.of(simulated, truth, timescale, capacity, zone);
            marks.add(new Mark(
                    score,
                    Arrays.stream(RampErrors.Metric.values())
                            .collect(Collectors.toMap(metric -> metric, errors::error))));
        }
        return new ModelRun(name, simulated.mean(), marks, named.gapNotices(sensor, smoothed));
    }

    private static double[] ramps(TimeSeries series, Duration timescale) {
        RampStatistics ramps = RampStatistics.of(series, timescale, RampKind.LAGGED);
        return new double[] {
            ramps.standardDeviation(), ramps.quantile(0.99), Math.max(ramps.largestUp(), -ramps.largestDown())
        };
    }
}
