package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.study.PlantSimulation;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A plant's inverters, and whether each is written. */
final class InverterOptions {
    private static final String PLANT = "power_kw";

    @StandsFor("withInverters")
    @Option(
            names = "--inverters",
            paramLabel = "N",
            description = "Clip at each of N inverters: the layout's points if it has N, or else equal blocks.")
    @Nullable
    Integer count;

    @Mixin
    ProfileOptions draw;

    @Option(names = "--per-point", description = "After power_kw, write a column for each inverter.")
    boolean perPoint;

    /** The plant with its inverters, if it was given any. */
    PlantSimulation applyTo(PlantSimulation plant, Terminal terminal) {
        if (count == null && (perPoint || draw.isGiven())) {
            throw new IllegalArgumentException(
                    "--sensor, --seed and --per-point have no effect alone; give --inverters too");
        }
        if (perPoint && count != null && count == TimeSeriesTable.MAX_COLUMNS) {
            throw new IllegalArgumentException(
                    "--per-point writes power_kw and a column for each inverter, which is over the limit of "
                            + TimeSeriesTable.MAX_COLUMNS
                            + " columns; give fewer --inverters, leave out --per-point for the plant's power alone, or use the command profiles for the points alone");
        }
        PlantSimulation fitted = count == null ? plant : draw.applyTo(plant).withInverters(count);
        terminal.inform(fitted.notes());
        return fitted;
    }

    /** The ratings of the columns that {@link #feed} gives. */
    double[] ratingsKw(PlantSimulation plant, double capacityKw) {
        double[] each = perPoint
                ? ratingsKw(plant, List.copyOf(plant.inverterRatingsKw().keySet()))
                : new double[0];
        return DoubleStream.concat(DoubleStream.of(capacityKw), Arrays.stream(each))
                .toArray();
    }

    /** Simulates a record in pieces. Each table has {@code power_kw} and, if they were asked for, the inverters. */
    Feed<TimeSeries, List<Notice>> feed(PlantSimulation plant, Consumer<TimeSeriesTable> tables, Execution execution) {
        if (!perPoint) {
            return plant.feed(total -> tables.accept(TimeSeriesTable.of(PLANT, total.withUnit("kW"))), execution);
        }
        if (plant.inverterRatingsKw().containsKey(PLANT)) {
            throw new IllegalArgumentException("a point has the id power_kw, as the plant's own column has; rename it");
        }
        return plant.feedInverters(
                (total, each) -> {
                    Map<String, TimeSeries> columns = new LinkedHashMap<>();
                    columns.put(PLANT, total.withUnit("kW"));
                    each.names().forEach(id -> columns.put(id, each.column(id)));
                    tables.accept(TimeSeriesTable.of(columns));
                },
                execution);
    }

    /** What per-unit values of some inverters are divided by. A point without capacity gives 0 in any unit. */
    static double[] ratingsKw(PlantSimulation plant, List<String> ids) {
        return ids.stream()
                .map(plant.inverterRatingsKw()::get)
                .mapToDouble(kw -> kw == null || kw == 0 ? 1 : kw)
                .toArray();
    }
}
