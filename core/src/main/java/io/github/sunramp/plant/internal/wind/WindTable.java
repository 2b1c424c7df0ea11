package io.github.sunramp.plant.internal.wind;

import io.github.sunramp.internal.Refusals;
import io.github.sunramp.plant.internal.wind.WindColumn.Height;
import io.github.sunramp.plant.internal.wind.WindColumn.Part;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the columns of one wind among those of a weather table. */
public final class WindTable {
    /** About 1.5 km above the sea, where the cumulus that gives the worst ramps lies. */
    private static final double CLOUD_LEVEL_HPA = 850;

    private static final Set<String> LEVEL_NAMES = Set.of(
            "level",
            "pressure level",
            "level h pa",
            "level hpa",
            "pressure level h pa",
            "pressure level hpa",
            "isobaric inh pa",
            "plev",
            "lev");

    private final List<String> names;
    private final List<WindColumn> columns = new ArrayList<>();

    /** Refuses a table whose rows are of several levels. */
    public WindTable(TimeSeriesTable table) {
        names = table.names();
        double level = level(table);
        for (int i = 0; i < names.size(); i++) {
            // A service gives an empty column for a height that its model lacks.
            if (table.column(i).presentCount() > 0) {
                columns.add(new WindColumn(names.get(i), table.column(i), level));
            }
        }
    }

    /** The clouds' own motion if the table has it, else the wind nearest their height. */
    public WindRecord atCloudHeight() {
        Optional<WindColumn> own = called("speed m s");
        if (own.isPresent()) {
            Optional<WindColumn> toward = called("toward deg");
            return toward.isPresent() ? WindRecord.ofSpeeds(own.get(), toward.get(), false) : withDirection(own.get());
        }
        return at(heights().stream()
                .min(Comparator.comparingDouble(WindTable::remoteness))
                .orElseThrow(() -> Refusals.of(
                        "wind-columns-not-found",
                        "none of the columns {columns} is named as a wind speed, or as its components u and v, and has values",
                        "name them with `ofWindsFrom` or `ofWindComponents`",
                        names)));
    }

    /** The wind at a pressure level. */
    public WindRecord atLevel(double hpa) {
        Height height = new Height(hpa, 0);
        if (!(hpa > 0) || !heights().contains(height)) {
            throw Refusals.of(
                    "wind-level-not-found",
                    "none of the columns {columns} is a wind at {levelHpa} hPa",
                    "choose a level that the table has",
                    names,
                    hpa);
        }
        return at(height);
    }

    private List<Height> heights() {
        return columns.stream()
                .map(WindColumn::height)
                .distinct()
                .filter(height -> !speeds(height).isEmpty() || hasComponents(height))
                .toList();
    }

    private boolean hasComponents(Height height) {
        return !parts(height, Part.EASTWARD).isEmpty()
                && !parts(height, Part.NORTHWARD).isEmpty();
    }

    private WindRecord at(Height height) {
        if (hasComponents(height)) {
            return WindRecord.ofComponents(only(parts(height, Part.EASTWARD)), only(parts(height, Part.NORTHWARD)));
        }
        List<WindColumn> speeds = speeds(height);
        // KNMI gives the hour's mean beside that of its last ten minutes, and airports give knots beside mph.
        return withDirection(speeds.stream()
                .filter(speed -> speed.isCalled("fh", "sknt"))
                .findFirst()
                .orElseGet(() -> only(speeds)));
    }

    /** A column that the caller chose alone is the speed, whatever its name. */
    private List<WindColumn> speeds(Height height) {
        List<WindColumn> named = parts(height, Part.SPEED);
        List<WindColumn> others = parts(height, Part.OTHER);
        boolean chosen = names.size() <= 2
                && others.size() == 1
                && others.get(0).unit().isPresent()
                && columns.stream().noneMatch(column -> column.part() == Part.SPEED);
        return chosen ? others : named;
    }

    private WindRecord withDirection(WindColumn speed) {
        for (Part part : List.of(Part.FROM, Part.TOWARD, Part.BEARING)) {
            List<WindColumn> directions = parts(speed.height(), part);
            if (directions.isEmpty() && heights().size() == 1) {
                directions = columns.stream()
                        .filter(column -> column.part() == part
                                && column.height().hpa() == 0
                                && speed.height().hpa() == 0)
                        .toList();
            }
            if (!directions.isEmpty() && part == Part.BEARING) {
                throw Refusals.of(
                        "wind-sense-unknown",
                        "the name of {column} does not say whether the wind comes from that direction or blows toward it",
                        "say which with `ofWindsFrom` or `ofWindsToward`",
                        directions.get(0).name());
            }
            if (!directions.isEmpty()) {
                return WindRecord.ofSpeeds(speed, only(directions), part == Part.FROM);
            }
        }
        return WindRecord.ofSpeeds(speed, null, false);
    }

    private List<WindColumn> parts(Height height, Part part) {
        return columns.stream()
                .filter(column -> column.height().equals(height) && column.part() == part)
                .toList();
    }

    private Optional<WindColumn> called(String words) {
        return columns.stream().filter(column -> column.isCalled(words)).findFirst();
    }

    private static WindColumn only(List<WindColumn> candidates) {
        if (candidates.size() > 1) {
            throw Refusals.of(
                    "wind-columns-ambiguous",
                    "any of the columns {columns} could be the wind",
                    "choose with `ofWindsFrom` or `ofWindComponents`",
                    candidates.stream().map(WindColumn::name).toList());
        }
        return candidates.get(0);
    }

    /** Pressure levels come first, the higher of two that are as near; then heights, from the top down. */
    private static double remoteness(Height height) {
        return height.hpa() > 0 ? Math.abs(height.hpa() - CLOUD_LEVEL_HPA + 1) : 1e5 - height.meters();
    }

    private static double level(TimeSeriesTable table) {
        for (String name : table.names()) {
            TimeSeries levels = table.column(name);
            if (LEVEL_NAMES.contains(WindColumn.words(name)) && levels.presentCount() > 0) {
                if (levels.min() != levels.max()) {
                    throw Refusals.of(
                            "wind-levels-mixed",
                            "the rows are of several levels, from {least} to {most} in {column}",
                            "keep the rows of one level",
                            levels.min(),
                            levels.max(),
                            name);
                }
                return levels.min() > 1100 ? levels.min() / 100 : levels.min();
            }
        }
        return 0;
    }
}
