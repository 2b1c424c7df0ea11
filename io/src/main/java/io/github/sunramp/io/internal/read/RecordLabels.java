package io.github.sunramp.io.internal.read;

import io.github.sunramp.Notice;
import io.github.sunramp.io.internal.table.Field;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.LabelText;
import io.github.sunramp.series.internal.Unit;
import io.github.sunramp.solar.Site;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that is said of a record besides its samples.
 *
 * @param units the unit of each column, in their order; empty where it has none
 * @param statedUnits those that stand in the header or the cells, and not only at the end of a name
 * @param format the named format; empty for a general table
 * @param unread the value columns that were not asked for
 */
public record RecordLabels(
        Map<String, String> units,
        Map<String, String> statedUnits,
        Optional<Stamp> stamp,
        Optional<Site> site,
        Optional<ZoneId> zone,
        String format,
        List<String> unread) {
    static RecordLabels of(
            ColumnChoice choice,
            ColumnCatalog catalog,
            @Nullable Stamp callers,
            Optional<Site> site,
            Optional<ZoneId> zone,
            String format,
            RepairLog repairs) {
        Map<String, String> units = new LinkedHashMap<>();
        Map<String, String> stated = new LinkedHashMap<>();
        Map<String, Stamp> stamps = new LinkedHashMap<>();
        for (ColumnChoice.Chosen column : choice.kept()) {
            Field field = catalog.described(column.values().name());
            String unit = column.values().unit();
            units.put(column.name(), unit);
            if (!unit.isEmpty()
                    && (!field.unit().isEmpty() || Unit.inName(field.name()).isEmpty())) {
                stated.put(column.name(), unit);
            }
            if (field.stamp() != null) {
                stamps.put(column.name(), field.stamp());
            }
        }
        return new RecordLabels(
                units,
                stated,
                callers != null ? Optional.of(callers) : shared(stamps, units, repairs),
                site,
                zone,
                format,
                catalog.unread());
    }

    /** A table has one kind of stamp. Where its columns differ, it is that of power or irradiance, else of the first. */
    private static Optional<Stamp> shared(Map<String, Stamp> stamps, Map<String, String> units, RepairLog repairs) {
        Optional<Stamp> shared = stamps.entrySet().stream()
                .max(Comparator.comparing(entry -> Unit.of(units.getOrDefault(entry.getKey(), "")) != null))
                .map(Map.Entry::getValue);
        List<String> others = stamps.keySet().stream()
                .filter(name -> !shared.equals(Optional.ofNullable(stamps.get(name))))
                .toList();
        if (!others.isEmpty()) {
            repairs.note(
                    "stamps-differ-by-column",
                    "the stamps of {columns} mean something else than those of the other columns, whose meaning they were given",
                    "read them apart with `withColumns`",
                    LabelText.shortened(others));
        }
        return shared;
    }

    Reading reading(Map<String, TimeSeries> series, Stamp likely, List<Notice> repairs, boolean last) {
        Map<String, TimeSeries> labelled = new LinkedHashMap<>();
        units.forEach((name, unit) -> labelled.put(
                name,
                Objects.requireNonNull(series.get(name))
                        .withStamp(stamp.orElse(Stamp.INSTANT))
                        .withName(name)
                        .withUnit(unit)));
        return new Reading(
                TimeSeriesTable.of(labelled),
                this,
                stamp.isPresent() ? Optional.empty() : Optional.of(likely),
                repairs,
                last);
    }
}
