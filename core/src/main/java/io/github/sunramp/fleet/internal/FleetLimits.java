package io.github.sunramp.fleet.internal;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The limits that the fleet models share. */
public final class FleetLimits {
    public static final int MAX_PLANTS = 1_000_000;

    /** The probability of the fluctuation that stands for the daily maximum. */
    public static final double DAILY_MAXIMUM = 0.0025;

    /** From this distance on Marcos et al. found the fluctuations of plants to be uncorrelated. */
    private static final double INDEPENDENT_METERS = 6000;

    /** From this timescale on, the sun's course showed in the ramps of real fleets. */
    private static final Duration SUN_SHOWS = Duration.ofMinutes(5);

    private record Cell(int east, int north) {}

    private FleetLimits() {}

    public static int plants(int count) {
        return Checks.within("the number of plants", count, 1, MAX_PLANTS);
    }

    public static double seconds(Duration timescale) {
        if (timescale.isNegative() || timescale.isZero()) {
            throw Refusals.of("timescale-not-positive", "the timescale is {timescale}", "give one above 0", timescale);
        }
        return Grids.seconds(timescale);
    }

    /** A warning for a model that averages several plants down, if the timescale is long enough for the sun to show. */
    public static List<Notice> sunCourse(Duration timescale) {
        return timescale.compareTo(SUN_SHOWS) < 0
                ? List.of()
                : List.of(Notice.of(
                        "sun-course-left-out",
                        "the model averages all ramps down, but the sun's course does not average out and shows at {timescale}: 20 real farms varied 1.2 times as much as independent ones at 5 min, and 2.1 times at 30 min",
                        "read the result as the clouds' part, or find both parts with `PlannedFleet`",
                        timescale));
    }

    /** A warning if any two of the plants are too close to be taken as independent. */
    public static List<Notice> spacing(PlantLayout sites) {
        if (sites.isSurface()) {
            throw Refusals.of("fleet-needs-points", "the layout is a surface", "give one point for each plant");
        }
        double[] east = sites.east();
        double[] north = sites.north();
        // Until the first close pair turns up no cell holds more than four points, so the search is linear.
        Map<Cell, List<Integer>> cells = new HashMap<>();
        for (int i = 0; i < east.length; i++) {
            Interrupts.check();
            Cell home = new Cell(
                    (int) Math.floor(east[i] / INDEPENDENT_METERS), (int) Math.floor(north[i] / INDEPENDENT_METERS));
            for (int near = 0; near < 9; near++) {
                Cell cell = new Cell(home.east() + near % 3 - 1, home.north() + near / 3 - 1);
                for (int j : cells.getOrDefault(cell, List.of())) {
                    double distance = Math.hypot(east[i] - east[j], north[i] - north[j]);
                    if (distance < INDEPENDENT_METERS) {
                        return List.of(Notice.of(
                                "plants-too-close",
                                "plants {first} and {second} are {meters:1} m apart, but the model came from plants at least 6 km apart; closer plants ramp together, so the fleet may fluctuate more",
                                "",
                                j,
                                i,
                                distance));
                    }
                }
            }
            cells.computeIfAbsent(home, cell -> new ArrayList<>()).add(i);
        }
        return List.of();
    }
}
