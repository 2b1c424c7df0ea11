package io.github.sunramp.study.internal.motion;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.BridgedSeries;
import io.github.sunramp.study.internal.network.SensorFluctuation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The sensors that can show cloud motion in a record, and the pairs of them to compare. */
final class SensorNetwork {
    /** More sensors or pairs than these add time but hardly any accuracy. */
    private static final int MAX_SENSORS = 250;

    private static final int MAX_PAIRS = 2000;

    /** Sensors lie in a line if their spread across it is under this share of that along it. */
    private static final double LINE_SHARE = 0.01;

    record Sensor(TimeSeries series, double east, double north) {
        double distanceTo(Sensor other) {
            return Math.hypot(other.east - east, other.north - north);
        }
    }

    private final List<Sensor> sensors;
    private final List<String> gappy = new ArrayList<>();
    private final List<String> flat = new ArrayList<>();

    /** The layout has one point for each column, in the same order. */
    SensorNetwork(TimeSeriesTable table, PlantLayout layout) {
        TimeSeriesTable bridged = table.map(
                column -> column.missingCount() == 0 ? column : column.fillGaps(BridgedSeries.DEFAULT_MAX_GAP));
        int fullest = bridged.names().stream()
                .mapToInt(name -> bridged.column(name).presentCount())
                .max()
                .orElseThrow();
        double[] east = layout.east();
        double[] north = layout.north();
        List<Sensor> usable = new ArrayList<>();
        for (int i = 0; i < east.length; i++) {
            Interrupts.check();
            TimeSeries series = bridged.column(i);
            double fluctuation = 2L * series.presentCount() < fullest ? Double.NaN : SensorFluctuation.of(series);
            if (Double.isNaN(fluctuation)) {
                gappy.add(table.names().get(i));
            } else if (fluctuation < SensorFluctuation.CLOUDLESS) {
                flat.add(table.names().get(i));
            } else {
                usable.add(new Sensor(series, east[i], north[i]));
            }
        }
        // An order by position makes the choice of pairs, and so the result, independent of the columns' order.
        Comparator<Sensor> byPosition = Comparator.comparingDouble(Sensor::east).thenComparingDouble(Sensor::north);
        usable.sort(byPosition);
        if (usable.size() > MAX_SENSORS) {
            Collections.shuffle(usable, new Random(1));
        }
        sensors = List.copyOf(usable.subList(0, Math.min(MAX_SENSORS, usable.size())));
    }

    List<Sensor> sensors() {
        return sensors;
    }

    List<String> gappy() {
        return gappy;
    }

    List<String> flat() {
        return flat;
    }

    boolean isInLine() {
        double meanEast = sensors.stream().mapToDouble(Sensor::east).average().orElseThrow();
        double meanNorth = sensors.stream().mapToDouble(Sensor::north).average().orElseThrow();
        double ee = 0;
        double en = 0;
        double nn = 0;
        for (Sensor sensor : sensors) {
            ee += (sensor.east() - meanEast) * (sensor.east() - meanEast);
            en += (sensor.east() - meanEast) * (sensor.north() - meanNorth);
            nn += (sensor.north() - meanNorth) * (sensor.north() - meanNorth);
        }
        return ee * nn - en * en <= LINE_SHARE * LINE_SHARE * (ee + nn) * (ee + nn);
    }

    /**
     * Every pair if there are few. Otherwise each sensor gets partners from near to far, more of them near: near pairs
     * stay alike under small or changing clouds, and far ones give the precise delays.
     */
    List<int[]> pairs() {
        int count = sensors.size();
        boolean all = count * (count - 1) / 2 <= MAX_PAIRS;
        int partners = all ? count - 1 : MAX_PAIRS / count;
        Random random = new Random(1);
        Set<Integer> chosen = new TreeSet<>();
        for (int i = 0; i < count; i++) {
            double[] distances =
                    sensors.stream().mapToDouble(sensors.get(i)::distanceTo).toArray();
            List<Integer> nearestFirst = IntStream.range(0, count)
                    .filter(j -> distances[j] > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(j -> distances[j]))
                    .toList();
            for (int k = 0; k < Math.min(partners, nearestFirst.size()); k++) {
                double share = (k + random.nextDouble()) / partners;
                int j = nearestFirst.get(all ? k : (int) (share * share * nearestFirst.size()));
                chosen.add(Math.min(i, j) * count + Math.max(i, j));
            }
        }
        return chosen.stream().map(key -> new int[] {key / count, key % count}).toList();
    }
}
