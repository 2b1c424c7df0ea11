package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.metrics.RampErrors;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.study.internal.comparison.ModelScorer;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a {@link ModelComparison} found. Each figure is a mean over the sensors that were the input. Immutable. */
public final class ComparisonResult {
    private final PlantLayout layout;
    private final List<Duration> timescales;
    private final Map<String, List<List<ModelScorer.Mark>>> marks;
    private final List<Notice> notices;

    /** A model's marks are by input, then by timescale. */
    ComparisonResult(
            PlantLayout layout,
            List<Duration> timescales,
            Map<String, List<List<ModelScorer.Mark>>> marks,
            List<Notice> notices) {
        this.layout = layout;
        this.timescales = timescales;
        this.marks = marks;
        this.notices = notices;
    }

    /** The names of the models, in the order they were added. */
    public List<String> models() {
        return List.copyOf(marks.keySet());
    }

    /** The timescales compared, rising. */
    public List<Duration> timescales() {
        return timescales;
    }

    /** The footprint that the models were given. */
    public PlantLayout layout() {
        return layout;
    }

    /**
     * A model's overall score: 0 is perfect, and 0.1 an error of about 10% in the size of ramps, too large or too small.
     *
     * @throws IllegalArgumentException if there is no such model
     */
    public double score(String model) {
        return timescales.stream()
                .mapToDouble(timescale -> score(model, timescale))
                .average()
                .orElseThrow();
    }

    /**
     * A model's score at one timescale: the mean of |ln(simulated/measured)| over three sizes of ramp.
     *
     * @throws IllegalArgumentException if the model or the timescale was not compared
     */
    public double score(String model, Duration timescale) {
        return mean(model, timescale, ModelScorer.Mark::score);
    }

    /**
     * A model's {@linkplain RampErrors#error error} in one of Lave's metrics: simulated less measured.
     *
     * @throws IllegalArgumentException if the model or the timescale was not compared
     */
    public double error(String model, Duration timescale, RampErrors.Metric metric) {
        return mean(
                model, timescale, mark -> Objects.requireNonNull(mark.errors().get(metric)));
    }

    /** The model with the lowest overall score. */
    public String best() {
        return least(this::score);
    }

    /**
     * The model with the lowest score at one timescale.
     *
     * @throws IllegalArgumentException if the timescale was not compared
     */
    public String best(Duration timescale) {
        return least(model -> score(model, timescale));
    }

    /**
     * The model whose {@link #error} in a metric is nearest to 0; the first, if several are equal.
     *
     * @throws IllegalArgumentException if the timescale was not compared
     */
    public String best(Duration timescale, RampErrors.Metric metric) {
        return least(model -> Math.abs(error(model, timescale, metric)));
    }

    /** The names of the columns of the {@link #rows()}, as the command prints them. Later releases may add more. */
    public List<String> columnNames() {
        return List.of("model", "score");
    }

    /** A row for each of the {@link #models()}: its name as a {@code String}, and its overall score as a {@code Double}. */
    public List<List<Object>> rows() {
        return models().stream()
                .map(model -> List.<Object>of(model, score(model)))
                .toList();
    }

    /** The names of the columns of the {@link #detailRows()}, as the command prints them. Later releases may add more. */
    public List<String> detailColumnNames() {
        return List.of(
                "model",
                "score",
                "timescale_s",
                "largest_down_error",
                "largest_up_error",
                "distribution_error",
                "mean_day_down_power_error",
                "worst_day_down_power_error");
    }

    /**
     * A row for each model at each timescale: its name as a {@code String}, then as {@code Double}s its score, the
     * timescale in seconds and its {@link #error} in each of the five metrics.
     */
    public List<List<Object>> detailRows() {
        return models().stream()
                .flatMap(model -> timescales.stream().map(timescale -> detailRow(model, timescale)))
                .toList();
    }

    /** Reasons to doubt the results: columns left out, one notice for each kind of fault in them, and the models' own. */
    public List<Notice> notices() {
        return notices;
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices);
    }

    /** Equal results have equal layouts and the same {@link #detailRows()}; their notices do not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ComparisonResult that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return models().stream()
                .map(model -> String.format(Locale.ROOT, "%s %.3f", model, score(model)))
                .collect(Collectors.joining(", ", "ComparisonResult[", ", " + Descriptions.checksum(parts()) + "]"));
    }

    private List<?> parts() {
        return List.of(layout, detailRows());
    }

    private List<Object> detailRow(String model, Duration timescale) {
        return Stream.<Object>concat(
                        Stream.of(model, score(model, timescale), Grids.decimalSeconds(timescale)),
                        Stream.of(RampErrors.Metric.values()).map(metric -> error(model, timescale, metric)))
                .toList();
    }

    private String least(ToDoubleFunction<String> measure) {
        return Collections.min(models(), Comparator.comparingDouble(measure));
    }

    private double mean(String model, Duration timescale, ToDoubleFunction<ModelScorer.Mark> figure) {
        List<List<ModelScorer.Mark>> inputs = marks.get(model);
        if (inputs == null) {
            throw Refusals.of(
                    "model-not-compared", "there is no model \"{model}\"", "choose one of {models}", model, models());
        }
        int place = timescales.indexOf(timescale);
        if (place < 0) {
            throw Refusals.of(
                    "timescale-not-compared",
                    "the timescale of {timescale} was not compared",
                    "choose one of {timescales}, or add it with `withTimescales`",
                    timescale,
                    timescales);
        }
        return inputs.stream()
                .map(input -> input.get(place))
                .mapToDouble(figure)
                .average()
                .orElseThrow();
    }
}
