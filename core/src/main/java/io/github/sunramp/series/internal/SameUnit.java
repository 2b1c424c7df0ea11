package io.github.sunramp.series.internal;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Holds series that are added, joined or compared to one unit. Two spellings of a unit are the same, and a unit that is
 * not stated or not understood goes with any. Not thread-safe.
 */
public final class SameUnit {
    private String common = "";
    private String lastName = "";
    private String lastUnit = "";

    /** Refuses two series that state different units. */
    public static void require(TimeSeries first, TimeSeries second) {
        SameUnit unit = new SameUnit();
        unit.admit(first);
        unit.admit(second);
    }

    /** Refuses a table of which two columns state different units. */
    public static void require(TimeSeriesTable table) {
        SameUnit unit = new SameUnit();
        table.names().forEach(name -> unit.admit(table.column(name)));
    }

    /** Refuses a series whose unit differs from one that an earlier series stated. */
    public void admit(TimeSeries series) {
        String name = series.name().orElse("");
        String unit = series.unit().orElse("");
        // A feed may get one sample a piece, so labels are read only when they change.
        if (!name.equals(lastName) || !unit.equals(lastUnit)) {
            common = common(common, stated(name, unit));
            lastName = name;
            lastUnit = unit;
        }
    }

    /** The unit that labels state, outright or else in the name; empty if it is none that we understand. */
    public static String stated(String name, String unit) {
        String text = unit.isEmpty() && !name.isEmpty() ? Unit.inName(name) : unit;
        boolean understood = !text.isEmpty() && (read(text) != null || Quantity.of("", text) == Quantity.OTHER);
        return understood ? text : "";
    }

    /** The one unit of two {@linkplain #stated stated} ones, either of which may be empty; refuses two that differ. */
    public static String common(String first, String second) {
        Optional<Notice> conflict = conflict(first, second);
        if (conflict.isPresent()) {
            throw Refusals.of(conflict.get());
        }
        return first.isEmpty() ? second : first;
    }

    /** How two {@linkplain #stated stated} units differ; empty if they don't. */
    public static Optional<Notice> conflict(String first, String second) {
        if (first.isEmpty() || second.isEmpty() || first.equals(second)) {
            return Optional.empty();
        }
        Unit one = read(first);
        Unit other = read(second);
        double factor = one == null || other == null ? Double.NaN : other.in(one);
        if (factor == 1 || (one == null && other == null)) {
            return Optional.empty();
        }
        return Optional.of(
                Double.isNaN(factor)
                        ? Notice.of(
                                "different-quantities",
                                "one series is in {first} and another in {second}, which measure different things",
                                "take series of one quantity, or correct a wrong label with `withUnit`",
                                LabelText.shortened(first),
                                LabelText.shortened(second))
                        : Notice.of(
                                "different-units",
                                "one series is in {first} and another in {second}",
                                "multiply the one in {second} by {factor} with `times`, or correct a wrong label with `withUnit`",
                                LabelText.shortened(first),
                                LabelText.shortened(second),
                                factor));
    }

    private static @Nullable Unit read(String text) {
        Unit unit = Unit.of(text);
        return unit != null ? unit : Unit.of(Unit.mentionedIn(text));
    }
}
