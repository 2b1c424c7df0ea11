package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What models are judged against: a measured output, its footprint, and the sensors that each stand in for it. */
record MeasuredPlant(TimeSeries output, PlantLayout layout, List<TimeSeries> sensors, List<String> warnings) {
    private static final int INPUTS = 17;

    /** The columns must be the layout's points, in order. */
    static MeasuredPlant ofNetwork(TimeSeriesTable network, PlantLayout layout, List<String> warnings) {
        int count = network.names().size();
        double[] weights = layout.weights();
        double total = Arrays.stream(weights).sum();
        TimeSeries mean = IntStream.range(0, count)
                .mapToObj(i -> network.column(i).times(weights[i] / total))
                .reduce(TimeSeries::plus)
                .orElseThrow();
        List<TimeSeries> sensors = new ArrayList<>();
        List<String> all = new ArrayList<>(warnings);
        for (int i = 0; i < count; i += Math.max(1, count / INPUTS)) {
            if (network.column(i).max() > network.column(i).min()) {
                sensors.add(network.column(i));
            } else {
                all.add("the column " + network.names().get(i)
                        + " never changes, so it is no input; it still counts in the mean");
            }
        }
        if (sensors.isEmpty()) {
            throw Checks.refusal("no column of the network changes; give a period with clouds");
        }
        return new MeasuredPlant(mean, layout, sensors, all);
    }
}
