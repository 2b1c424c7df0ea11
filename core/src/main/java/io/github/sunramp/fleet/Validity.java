package io.github.sunramp.fleet;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Warnings;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Checks that the fleet models share. */
final class Validity {
    static final int MAX_PLANTS = 1_000_000;

    /** From this distance on Marcos et al. found the fluctuations of plants to be uncorrelated. */
    private static final double INDEPENDENT_METERS = 6000;

    private record Cell(int east, int north) {}

    private Validity() {}

    static int plants(int count) {
        return Checks.within("the number of plants", count, 1, MAX_PLANTS);
    }

    static double seconds(Duration timescale) {
        if (timescale.isNegative() || timescale.isZero()) {
            throw Checks.refusal("the timescale is %s; give one above 0", timescale);
        }
        return Grids.seconds(timescale);
    }

    /** The warnings of a result: those of its inputs, which are in the log already, and its own. */
    static List<String> warnings(Class<?> source, List<String> inherited, List<String> own) {
        return Stream.concat(inherited.stream(), Warnings.logged(source, own).stream())
                .toList();
    }

    /** A warning if power in percent of capacity peaks where only a mix-up of units would put it. */
    static List<String> units(String name, double peak, double capacity) {
        return peak <= 2 * capacity && peak >= 0.01 * capacity
                ? List.of()
                : List.of(Checks.text(
                        "%s peaks at %.4g but its capacity is %.4g; check that both are in the same unit",
                        name, peak, capacity));
    }

    /** A warning if any two of the plants are too close to be taken as independent. */
    static List<String> spacing(PlantLayout sites) {
        if (sites.isSurface()) {
            throw Checks.refusal("the layout is a surface; give one point for each plant");
        }
        double[] east = sites.east();
        double[] north = sites.north();
        // Until the first close pair turns up no cell holds more than four points, so the search is linear.
        Map<Cell, List<Integer>> cells = new HashMap<>();
        for (int i = 0; i < east.length; i++) {
            Cell home = new Cell(
                    (int) Math.floor(east[i] / INDEPENDENT_METERS), (int) Math.floor(north[i] / INDEPENDENT_METERS));
            for (int near = 0; near < 9; near++) {
                Cell cell = new Cell(home.east() + near % 3 - 1, home.north() + near / 3 - 1);
                for (int j : cells.getOrDefault(cell, List.of())) {
                    double distance = Math.hypot(east[i] - east[j], north[i] - north[j]);
                    if (distance < INDEPENDENT_METERS) {
                        return List.of(Checks.text(
                                "plants %d and %d are %.0f m apart, but the model came from plants at least 6 km apart; closer plants ramp together, so the fleet may fluctuate more",
                                j, i, distance));
                    }
                }
            }
            cells.computeIfAbsent(home, cell -> new ArrayList<>()).add(i);
        }
        return List.of();
    }
}
