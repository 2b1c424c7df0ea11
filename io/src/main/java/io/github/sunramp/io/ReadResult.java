package io.github.sunramp.io;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.io.internal.read.Reading;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.value.Conversion;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** The series of a file, with what the file said about them and what the reader repaired. Immutable. */
public final class ReadResult {
    private final Reading reading;
    private final Map<String, String> units;
    private final List<Notice> repairs;

    ReadResult(Reading reading) {
        this.reading = reading;
        this.units = Collections.unmodifiableMap(reading.labels().statedUnits());
        this.repairs = Notices.logged(TimeSeriesReader.class, reading.repairs());
    }

    /** The value columns, on their regular grid and as written. Each bears its name, and its unit if the file tells it. */
    public TimeSeriesTable table() {
        return reading.table();
    }

    /**
     * One column, found as by {@link TimeSeriesTable#column(String)}, or by its name without the unit in brackets.
     *
     * @throws IllegalArgumentException if there is no such column
     */
    public TimeSeries column(String name) {
        int index = HeaderWords.findWithoutUnit(table().names(), name);
        return index < 0 ? table().column(name) : table().column(index);
    }

    /**
     * A column as irradiance in W/m², converted if the file says that it is in kW/m² or is irradiation a step, such as
     * Wh/m² or J/cm². The latter gives interval means. A column in any other unit, or in none, is given as it is. A
     * conversion is logged; {@link #irradiance(String, Consumer)} hands it over instead.
     *
     * @throws IllegalArgumentException if there is no such column
     */
    public TimeSeries irradiance(String column) {
        return irradiance(column, this::log);
    }

    /**
     * A column {@linkplain #irradiance(String) as irradiance in W/m²}; a consumer is told what was converted and
     * assumed.
     *
     * @throws IllegalArgumentException if there is no such column
     */
    public TimeSeries irradiance(String column, Consumer<Notice> notices) {
        return Conversion.to("W/m2", column(column), reading.energyStamp(), notices);
    }

    /**
     * A column as power in kW, converted if the file says that it is in W or MW or is energy a step, such as Wh. The latter
     * gives interval means. A column in any other unit, or in none, is given as it is. A conversion is logged; {@link
     * #powerKw(String, Consumer)} hands it over instead.
     *
     * @throws IllegalArgumentException if there is no such column
     */
    public TimeSeries powerKw(String column) {
        return powerKw(column, this::log);
    }

    /**
     * A column {@linkplain #powerKw(String) as power in kW}; a consumer is told what was converted and assumed.
     *
     * @throws IllegalArgumentException if there is no such column
     */
    public TimeSeries powerKw(String column, Consumer<Notice> notices) {
        return Conversion.to("kW", column(column), reading.energyStamp(), notices);
    }

    /** The named format that the file was taken for, such as {@code EPW} or {@code SURFRAD}; empty for a general table. */
    public Optional<String> format() {
        return Optional.of(reading.labels().format()).filter(name -> !name.isEmpty());
    }

    /** The site, if the file states its latitude and longitude. An altitude that it does not state is 0. */
    public Optional<Site> site() {
        return reading.labels().site();
    }

    /**
     * The zone in which the stamps were written: the offset that all of them carry (UTC for Unix times), or else the
     * header's zone or the caller's. Empty if their offset changes. It need not be the site's own zone.
     */
    public Optional<ZoneId> zone() {
        return reading.labels().zone();
    }

    /** The names of the file's other columns, which {@link TimeSeriesReader#withColumns} left unread. */
    public List<String> unreadColumns() {
        return reading.labels().unread();
    }

    /** The unit of each column that has one in the file, by name and as written. */
    public Map<String, String> units() {
        return units;
    }

    /** What the reader dropped, moved, filled or assumed, with counts; empty for a clean file. Each is logged once. */
    public List<String> repairs() {
        return Notices.sentences(repairs);
    }

    /** The {@link #repairs()} as data, after one that names the {@link #format()} if there is one. */
    public List<Notice> notices() {
        if (format().isEmpty() || !reading.last()) {
            return repairs;
        }
        return Notices.join(
                List.of(Notice.of(
                        "format-recognised",
                        "read the file as {format}",
                        "",
                        reading.labels().format())),
                repairs);
    }

    /** Once for a record, not for each of its pieces. */
    private void log(Notice notice) {
        if (reading.last()) {
            LoggerFactory.getLogger(TimeSeriesReader.class).warn(notice.message());
        }
    }

    @Override
    public String toString() {
        return "ReadResult[" + table() + ", " + repairs.size() + " repairs]";
    }
}
