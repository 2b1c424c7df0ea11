package io.github.sunramp.io;

import io.github.sunramp.internal.Warnings;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The series of a file, with what the file said about them and what the reader repaired. Immutable. */
public final class ReadResult {
    private final TimeSeriesTable table;
    private final Optional<Site> site;
    private final Optional<ZoneId> zone;
    private final Map<String, String> units;
    private final List<String> repairs;

    ReadResult(
            TimeSeriesTable table,
            Optional<Site> site,
            Optional<ZoneId> zone,
            Map<String, String> units,
            List<String> repairs) {
        this.table = table;
        this.site = site;
        this.zone = zone;
        this.units = Collections.unmodifiableMap(new LinkedHashMap<>(units));
        this.repairs = Warnings.logged(TimeSeriesReader.class, repairs);
    }

    /** The value columns, on their regular grid. */
    public TimeSeriesTable table() {
        return table;
    }

    /** One column, found as by {@link TimeSeriesTable#column(String)}. */
    public TimeSeries column(String name) {
        return table.column(name);
    }

    /** The site, if the file states its latitude and longitude. An altitude that it does not state is 0. */
    public Optional<Site> site() {
        return site;
    }

    /**
     * The zone in which the stamps were written: the offset that all of them carry (UTC for Unix times), or else the
     * header's zone or the caller's. Empty if their offset changes. It need not be the site's own zone.
     */
    public Optional<ZoneId> zone() {
        return zone;
    }

    /** The unit of each column that has one in the file, by name and as written. Values are never converted. */
    public Map<String, String> units() {
        return units;
    }

    /** What the reader dropped, moved, filled or assumed, with counts; empty for a clean file. Each is logged once. */
    public List<String> repairs() {
        return repairs;
    }

    @Override
    public String toString() {
        return "ReadResult[" + table + ", " + repairs.size() + " repairs]";
    }
}
