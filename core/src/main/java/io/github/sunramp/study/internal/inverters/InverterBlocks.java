package io.github.sunramp.study.internal.inverters;

import io.github.sunramp.internal.Refusals;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.synthesis.internal.profiles.Points;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which part of a plant feeds each inverter, and where that lies from the sensor. Immutable. */
public final class InverterBlocks {
    private final Points centres;
    private final double[] weights;
    private final double total;
    private final List<PlantLayout> footprints;

    private InverterBlocks(Points centres, double[] weights, List<PlantLayout> footprints) {
        this.centres = centres;
        this.weights = weights;
        this.total = Arrays.stream(weights).sum();
        this.footprints = footprints;
    }

    /**
     * A layout's inverters: its points if there are as many, counting all of them or those with weight; otherwise
     * compact blocks of equal capacity.
     *
     * @param sensorId the point at which the sensor stands; null for the centre
     */
    public static InverterBlocks of(PlantLayout layout, int count, @Nullable String sensorId) {
        if (layout.isSurface()) {
            if (sensorId != null) {
                throw Refusals.of(
                        "sensor-on-surface",
                        "the layout is a surface, which has no point \"{id}\" for the sensor",
                        "leave out `withSensor` to put it at the centre, or give the plant as points",
                        sensorId);
            }
            Patch whole = Patch.of(layout);
            Spread spread = whole.spread();
            return cut(whole, count, centres -> new Points(centres, spread.east(), spread.north()));
        }
        Points points = sensorId == null
                ? Points.aboutCentre(layout)
                : Points.aboutCentre(layout).seenFrom(sensorId);
        double[] weights = layout.weights();
        int[] weighted =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        if (count == layout.size()) {
            return new InverterBlocks(points, weights, List.of());
        }
        if (count == weighted.length) {
            return new InverterBlocks(
                    points.select(
                            Arrays.stream(weighted).mapToObj(points.ids()::get).toList()),
                    Arrays.stream(weighted).mapToDouble(i -> weights[i]).toArray(),
                    List.of());
        }
        if (count > weighted.length) {
            throw Refusals.of(
                    "more-inverters-than-points",
                    "{inverters} inverters are more than the layout's {points} points",
                    "give at most {points}, or give the plant as an area or a polygon",
                    count,
                    weighted.length);
        }
        return cut(Patch.of(layout), count, points::movedTo);
    }

    private static InverterBlocks cut(Patch whole, int count, Function<PlantLayout, Points> fromSensor) {
        List<Patch> blocks = whole.blocks(count);
        List<Spread> spreads = blocks.stream().map(Patch::spread).toList();
        PlantLayout centres = PlantLayout.ofMeters(
                        spreads.stream().mapToDouble(Spread::east).toArray(),
                        spreads.stream().mapToDouble(Spread::north).toArray())
                .withIds(IntStream.rangeClosed(1, count)
                        .mapToObj(InverterBlocks::idOf)
                        .toList());
        return new InverterBlocks(
                // One block has no neighbour to differ from, so it is not delayed.
                count == 1 ? Points.aboutCentre(centres) : fromSensor.apply(centres),
                centres.weights(),
                blocks.stream().map(Patch::centred).toList());
    }

    static String idOf(int number) {
        return "inverter_" + number;
    }

    /** The inverters' ids and the centres of their blocks. */
    public Points centres() {
        return centres;
    }

    /** An inverter's part of an amount, by capacity. Of the sum of the weights, it is exactly its own weight. */
    public double partOf(double amount, int inverter) {
        return weights[inverter] * (amount / total);
    }

    /** Each block about its own centre; empty where each inverter is a point. */
    public List<PlantLayout> footprints() {
        return footprints;
    }
}
