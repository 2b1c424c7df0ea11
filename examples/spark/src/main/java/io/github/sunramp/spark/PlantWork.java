package io.github.sunramp.spark;

import io.github.sunramp.Notice;
import io.github.sunramp.metrics.DailyVariability;
import io.github.sunramp.metrics.VariabilityDay;
import io.github.sunramp.metrics.VariabilitySummary;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.RecordCheck;
import java.io.Serializable;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;

/** One plant's daily metrics, and the check of its whole record. */
final class PlantWork implements InOrder.Work {
    static final String DAILY_COLUMNS = "plant STRING, date STRING, variability_index DOUBLE,"
            + " daily_clearness DOUBLE, day_class STRING, variability_score DOUBLE, aggregate_ramp DOUBLE,"
            + " coverage DOUBLE, step_s DOUBLE";

    /** A plant's rows of the two tables. */
    record Result(List<Row> days, List<Row> notices) implements Serializable {}

    private final String name;
    private final Plant plant;
    private final Consumer<Result> results;
    private final Feed<TimeSeries, RecordCheck> check;
    private @Nullable VariabilitySummary summary;

    PlantWork(String name, Plant plant, Consumer<Result> results) {
        this.name = name;
        this.plant = plant;
        this.results = results;
        this.check = RecordCheck.feed(plant.site());
    }

    @Override
    public void accept(TimeSeries piece) {
        check.accept(piece);
        if (piece.presentCount() > 0) {
            summary = summary == null ? plant.summarize(piece) : summary.merge(plant.summarize(piece));
        }
    }

    @Override
    public void finish(List<Notice> repairs) {
        if (summary == null) {
            throw Tables.refusal("plant-without-values", "the plant has no value", "leave it out of both tables");
        }
        DailyVariability table = summary.daily();
        RecordCheck found = check.finish().asPower(plant.capacity());
        // The table repeats some findings, for single chunks and on another scale.
        Map<String, Row> notices = new LinkedHashMap<>();
        Stream.of(repairs, found.notices(), gaps(found), table.notices())
                .flatMap(List::stream)
                .forEach(notice -> notices.putIfAbsent(notice.code(), Tables.noticeRow(name, notice)));
        results.accept(new Result(
                table.days().stream().map(day -> row(day, table.step())).toList(), List.copyOf(notices.values())));
    }

    private static List<Notice> gaps(RecordCheck found) {
        return found.daylightCoverage() < 1
                ? List.of(Notice.of(
                        "plant-blanks-total",
                        "{share:%} of its daylight is missing, and there the fleet's total is missing too",
                        "fill its gaps, or leave the plant out",
                        1 - found.daylightCoverage()))
                : List.of();
    }

    private Row row(VariabilityDay day, Duration step) {
        return RowFactory.create(
                name,
                day.date().toString(),
                Tables.cell(day.variabilityIndex()),
                Tables.cell(day.clearness()),
                day.dayClass().map(type -> type.name().toLowerCase(Locale.ROOT)).orElse(null),
                Tables.cell(day.variabilityScore()),
                Tables.cell(day.aggregateRamp()),
                Tables.cell(day.coverage()),
                Tables.seconds(step));
    }
}
