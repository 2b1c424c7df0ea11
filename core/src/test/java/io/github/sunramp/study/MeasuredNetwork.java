package io.github.sunramp.study;

import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.PlainCsv;
import io.github.sunramp.testkit.SharedData;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A network file as a plant of 1,000 kW DC that never clips: its sensors read W/m², and their mean is its power in kW. */
record MeasuredNetwork(String file, TimeSeriesTable sensors, PlantLayout layout, CloudMotion clouds) {
    static final double DC_KW = 1000;
    static final Site OAHU = Site.of(21.3124, -158.0846, 4);

    private static @Nullable List<MeasuredNetwork> files;

    /** The eight files. Combiners are scaled so that their 99th percentile is full sun. */
    static synchronized List<MeasuredNetwork> all() {
        if (files == null) {
            PlainCsv card = SharedData.csv("reference/scorecard.csv");
            files = IntStream.range(0, card.rowCount())
                    .mapToObj(row -> read(
                            card.text(row, "file"),
                            CloudMotion.of(card.number(row, "speed_m_s"), card.number(row, "toward_deg"))))
                    .toList();
        }
        return files;
    }

    static List<MeasuredNetwork> oahu() {
        return all().stream().filter(network -> network.site().equals("oahu")).toList();
    }

    private static MeasuredNetwork read(String file, CloudMotion clouds) {
        TimeSeriesTable table = file.equals("oahu/2010-03-24.csv")
                ? MeasuredDay.sensors()
                : SharedData.csv("data/networks/" + file).table().completeColumns();
        double scale = file.startsWith("plant") ? 1000 / percentile99(table) : 1;
        return new MeasuredNetwork(
                file,
                table.map(column -> column.times(scale)),
                SharedData.layout(siteOf(file)).select(table.names()),
                clouds);
    }

    private static double percentile99(TimeSeriesTable table) {
        double[] sorted = table.names().stream()
                .flatMapToDouble(name -> Arrays.stream(table.column(name).toArray()))
                .sorted()
                .toArray();
        return sorted[(int) (0.99 * sorted.length)];
    }

    private static String siteOf(String file) {
        return file.substring(0, file.indexOf('/'));
    }

    static PlantSimulation plant(PlantLayout layout, CloudMotion clouds) {
        return PlantSimulation.of(layout, clouds, 2 * DC_KW).withPowerModel(PowerModel.linear(DC_KW));
    }

    String site() {
        return siteOf(file);
    }

    PlantSimulation plant() {
        return plant(layout, clouds);
    }

    MeasuredNetwork withoutDirection() {
        return new MeasuredNetwork(file, sensors, layout, CloudMotion.ofSpeed(clouds.speed()));
    }

    /** About so many of the sensors, evenly through the columns. A dead one is left out, as the range leaves out faults. */
    List<TimeSeries> inputs(int count) {
        int stride = Math.max(1, Math.round((float) layout.size() / count));
        return IntStream.iterate(stride / 2, i -> i < layout.size(), i -> i + stride)
                .mapToObj(sensors::column)
                .filter(sensor -> sensor.max() - sensor.min() > 0.02 * DC_KW)
                .toList();
    }

    /** Smaller plants: the four halves and the core. A day is also cut in four, for more kinds of weather. */
    List<MeasuredNetwork> parts() {
        double[] east = layout.east();
        double[] north = layout.north();
        int half = east.length / 2;
        double middleEast = Arrays.stream(east).sorted().toArray()[half];
        double middleNorth = Arrays.stream(north).sorted().toArray()[half];
        return Stream.of(
                        this,
                        first(half, i -> east[i]),
                        first(half, i -> -east[i]),
                        first(half, i -> north[i]),
                        first(half, i -> -north[i]),
                        first(
                                Math.max(5, east.length / 5),
                                i -> Math.hypot(east[i] - middleEast, north[i] - middleNorth)))
                .flatMap(MeasuredNetwork::spans)
                .toList();
    }

    private MeasuredNetwork first(int count, IntToDoubleFunction order) {
        List<String> ids = IntStream.range(0, layout.size())
                .boxed()
                .sorted(Comparator.comparingDouble(order::applyAsDouble))
                .limit(count)
                .sorted()
                .map(layout.ids()::get)
                .toList();
        return new MeasuredNetwork(file, sensors.select(ids), layout.select(ids), clouds);
    }

    private Stream<MeasuredNetwork> spans() {
        int size = sensors.column(0).size();
        int count = size > 10_000 ? 4 : 1;
        return IntStream.range(0, count)
                .mapToObj(k -> sensors.map(column -> column.slice(k * size / count, (k + 1) * size / count)))
                .map(span -> new MeasuredNetwork(file, span, layout, clouds));
    }
}
