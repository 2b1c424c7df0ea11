package io.github.sunramp.study.internal.comparison;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.metrics.internal.quality.ColumnNotices;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.SameUnit;
import io.github.sunramp.study.internal.network.SensorFluctuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What models are scored against: a measured output, its footprint, and the sensors that each stand in for it.
 *
 * @param columns the records whose faults the result names
 * @param network whether all those are sensors
 */
public record MeasuredPlant(
        TimeSeries output,
        PlantLayout layout,
        List<TimeSeries> sensors,
        TimeSeriesTable columns,
        boolean network,
        List<Notice> notices) {
    private static final int INPUTS = 17;

    /** The mean of a network, whose columns must be the layout's points, in order. */
    public static MeasuredPlant ofNetwork(
            TimeSeriesTable network, PlantLayout layout, TimeSeriesTable checked, List<Notice> notices) {
        SameUnit.require(network);
        int count = network.names().size();
        double[] weights = layout.weights();
        double total = Arrays.stream(weights).sum();
        TimeSeries mean = IntStream.range(0, count)
                .mapToObj(i -> network.column(i).times(weights[i] / total))
                .reduce(TimeSeries::plus)
                .orElseThrow();
        List<TimeSeries> sensors = new ArrayList<>();
        List<String> stuck = NetworkColumns.stuck(network);
        for (int i = 0; i < count; i += Math.max(1, count / INPUTS)) {
            if (!stuck.contains(network.names().get(i))) {
                sensors.add(network.column(i));
            }
        }
        if (sensors.isEmpty()) {
            throw Refusals.of("network-never-varies", "no column of the network changes", "give a period with clouds");
        }
        List<Notice> all = new ArrayList<>(notices);
        if (!stuck.isEmpty()) {
            all.add(Notice.of(
                    "stuck-columns-in-mean",
                    "stuck, so no input to the models, but still part of the measured mean: {columns}",
                    "",
                    ColumnNotices.names(stuck)));
        }
        return new MeasuredPlant(mean, layout, sensors, checked, true, all);
    }

    /** A metered plant with one sensor, on one grid. */
    public static MeasuredPlant ofSensor(TimeSeries sensor, TimeSeries measured, PlantLayout layout) {
        if (SensorFluctuation.of(sensor) < SensorFluctuation.NONE) {
            throw Refusals.of(
                    "sensor-never-varies",
                    "the sensor is stuck or a straight line, so no model can give ramps from it",
                    "give a period with clouds, from a sensor that works");
        }
        return new MeasuredPlant(
                measured.combine(sensor, (output, input) -> output),
                layout,
                List.of(sensor),
                TimeSeriesTable.of("the sensor", sensor).withColumn("the measured output", measured),
                false,
                List.of());
    }

    /** Whether one of the {@link #columns} is a sensor, not a meter. */
    boolean isSensor(TimeSeries column) {
        return network || column.equals(columns.column(0));
    }
}
