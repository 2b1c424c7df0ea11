package io.github.sunramp.series;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Named series on one grid, in order: the sensors of a network, or the columns of a file. Immutable. */
public final class TimeSeriesTable {
    /** The most columns that a table can hold. */
    public static final int MAX_COLUMNS = 10_000;

    private static final int NAMES_SHOWN = 30;

    private final Map<String, TimeSeries> columns;
    private final List<String> names;

    private TimeSeriesTable(Map<String, TimeSeries> columns) {
        Checks.within("the number of columns", columns.size(), 1, MAX_COLUMNS);
        this.columns = columns;
        this.names = List.copyOf(columns.keySet());
        columns.values().forEach(column -> Grids.requireSame(column(0), column));
    }

    /** A table of one column. */
    public static TimeSeriesTable of(String name, TimeSeries column) {
        return of(Map.of(name, column));
    }

    /**
     * A table of columns by name, in the map's order.
     *
     * @throws IllegalArgumentException unless there are 1 to {@link #MAX_COLUMNS} columns, all on one grid
     */
    public static TimeSeriesTable of(Map<String, TimeSeries> columns) {
        return new TimeSeriesTable(new LinkedHashMap<>(columns));
    }

    /** The names of the columns, in order. */
    public List<String> names() {
        return names;
    }

    /**
     * The column at a position, counted from 0.
     *
     * @throws IndexOutOfBoundsException if there is no such position
     */
    public TimeSeries column(int index) {
        return column(names.get(index));
    }

    /**
     * The column of that name or, failing that, the only one that differs in letter case or outer spaces.
     *
     * @throws IllegalArgumentException if there is no such column
     */
    public TimeSeries column(String name) {
        return Objects.requireNonNull(columns.get(resolve(name)));
    }

    /**
     * This table with a column added at the end, or replaced if the name is taken.
     *
     * @throws IllegalArgumentException if the grids differ, or there would be over {@link #MAX_COLUMNS} columns
     */
    public TimeSeriesTable withColumn(String name, TimeSeries column) {
        Map<String, TimeSeries> changed = new LinkedHashMap<>(columns);
        changed.put(name, column);
        return new TimeSeriesTable(changed);
    }

    /**
     * The named columns, found as by {@link #column(String)}, in the order given.
     *
     * @throws IllegalArgumentException if the list is empty, or a name is not that of a column
     */
    public TimeSeriesTable select(List<String> names) {
        Map<String, TimeSeries> selected = new LinkedHashMap<>();
        names.forEach(name -> selected.put(resolve(name), column(name)));
        return new TimeSeriesTable(selected);
    }

    /**
     * The columns that have no missing value.
     *
     * @throws IllegalArgumentException if every column has one
     */
    public TimeSeriesTable completeColumns() {
        List<String> complete =
                names.stream().filter(name -> column(name).missingCount() == 0).toList();
        if (complete.isEmpty()) {
            throw Refusals.of(
                    "no-complete-column",
                    "each of the {columns} columns has missing samples",
                    "fill short gaps with `fillGaps`, or take a period without them",
                    names.size());
        }
        return select(complete);
    }

    /**
     * Applies an operation to each column, for example {@code table.map(column -> column.fillGaps(5))}.
     *
     * @throws IllegalArgumentException if the results are not all on one grid
     */
    public TimeSeriesTable map(UnaryOperator<TimeSeries> operation) {
        return map(operation, Execution.onCallerThread());
    }

    /**
     * Applies an operation to each column; with an executor, to several at once.
     *
     * @throws IllegalArgumentException if the results are not all on one grid
     */
    public TimeSeriesTable map(UnaryOperator<TimeSeries> operation, Execution execution) {
        Map<String, TimeSeries> mapped = new LinkedHashMap<>();
        Tasks.run(
                execution,
                names.size(),
                index -> operation.apply(column(index)),
                result -> mapped.put(names.get(mapped.size()), result));
        return new TimeSeriesTable(mapped);
    }

    /**
     * The sum of the columns. It is missing where any column is, since a column that drops out would look like a ramp.
     *
     * @throws IllegalArgumentException if two columns state different units
     */
    public TimeSeries sum() {
        return columns.values().stream().reduce(TimeSeries::plus).orElseThrow();
    }

    /**
     * The mean of the columns; missing where any column is.
     *
     * @throws IllegalArgumentException if two columns state different units
     */
    public TimeSeries mean() {
        return sum().map(total -> total / names.size());
    }

    /** Equal tables have equal columns under the same names in the same order. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TimeSeriesTable that && names.equals(that.names) && columns.equals(that.columns);
    }

    @Override
    public int hashCode() {
        return columns.hashCode();
    }

    @Override
    public String toString() {
        return "TimeSeriesTable[" + listNames() + "]" + Grids.describe(column(0)) + "["
                + Descriptions.checksum(List.of(columns)) + "]";
    }

    private String resolve(String name) {
        if (columns.containsKey(name)) {
            return name;
        }
        List<String> alike = names.stream()
                .filter(known -> known.strip().equalsIgnoreCase(name.strip()))
                .toList();
        if (alike.size() != 1) {
            throw Refusals.of("no-such-column", "there is no column \"{name}\"", "choose one of: {names}", name, names);
        }
        return alike.get(0);
    }

    private String listNames() {
        String shown = String.join(", ", names.subList(0, Math.min(NAMES_SHOWN, names.size())));
        return names.size() > NAMES_SHOWN ? shown + " and " + (names.size() - NAMES_SHOWN) + " more" : shown;
    }
}
