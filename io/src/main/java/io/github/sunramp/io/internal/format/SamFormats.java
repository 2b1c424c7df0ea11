package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.DateOrder;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.time.TimeColumns;
import io.github.sunramp.io.internal.time.ZoneNames;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.internal.LabelText;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The files of NREL's System Advisor Model and PVWatts, and of the services that write for them. */
final class SamFormats {

    private SamFormats() {}

    /** TMY3 files and SolarAnywhere's, whose first line holds a number, a name, a state, the zone and the site. */
    static @Nullable FormatFacts tmy3(FileStart start) {
        int remarked = start.indexOf(FileStart.TOP, row -> row.line().text().contains("Averaging Method:"));
        int names = remarked >= 0
                ? remarked + 1
                : start.indexOf(
                        FileStart.TOP, row -> row.cell(0).matches("(?i)Date \\(MM/DD/YYYY\\)|ObservationTime.*"));
        Row station = start.row(names - 1);
        // A comma in the name adds a cell.
        int zone = IntStream.rangeClosed(3, 5)
                .filter(first -> IntStream.range(first, first + 4).noneMatch(i -> Double.isNaN(station.decimal(i))))
                .findFirst()
                .orElse(-1);
        if (zone < 0) {
            return null;
        }
        String remarks = LabelText.folded(station.line()
                .text()
                .substring(Math.max(0, station.line().text().indexOf("Averaging Method"))));
        boolean observed = !start.row(names).cell(1).matches("(?i)time.*");
        FormatFacts facts = new FormatFacts(observed || remarked >= 0 ? "SolarAnywhere" : "TMY3")
                .zone(ZoneNames.ofEntry(station.cell(zone)))
                .site(station.decimal(zone + 1), station.decimal(zone + 2), altitude(station, zone + 3))
                .dateOrder(DateOrder.MONTH_FIRST)
                .stamp(stamp(remarks))
                .missing("-9900")
                .global("GHI \\(.*|Global Horizontal Irradiance.*");
        // SolarAnywhere repeats each stamp in GMT, whose days and years are not the site's.
        return observed ? facts.time(TimeColumns.ofText(List.of(0))) : facts;
    }

    /** A spreadsheet may have put a mark between its thousands; the coordinates before it show the decimal one. */
    private static double altitude(Row station, int cell) {
        Numeral height = Numeral.of(station.cell(cell));
        double value = (station.cell(cell - 2) + station.cell(cell - 1)).contains(",")
                ? height.withComma()
                : height.withPoint();
        return Double.isNaN(value) ? station.decimal(cell) : value;
    }

    /** The middle of an interval stands for it as an instant does. */
    private static Stamp stamp(String remarks) {
        if (remarks.matches("averaging method: *(begin|start).*")) {
            return Stamp.INTERVAL_START;
        }
        return remarks.matches("averaging method: *(mid|cent|top|instant|none).*") ? Stamp.INSTANT : Stamp.INTERVAL_END;
    }

    /** The NSRDB's files and other weather files for SAM: a row of keys over one of values, which give the zone and the site. */
    static @Nullable FormatFacts nsrdb(FileStart start) {
        int keys = start.indexOf(FileStart.TOP, row -> row.hasAll("Source", "Location ID", "Time Zone"));
        Row names = start.row(
                keys < 0 ? -1 : start.indexOf(2 * FileStart.TOP, row -> row.hasAll("Year", "Month", "Day", "Hour")));
        if (names.width() == 0) {
            return null;
        }
        return new FormatFacts(start.row(keys + 1).cell(0).contains("NSRDB") ? "NSRDB" : "SAM weather")
                .stamp(names.hasAll("Minute") ? Stamp.INSTANT : Stamp.INTERVAL_START)
                .unit("(Clearsky )?(GHI|DNI|DHI)", "W/m^2")
                .global("GHI");
    }

    /** The hourly results of PVWatts, for a typical year that has no number. */
    static @Nullable FormatFacts pvWatts(FileStart start) {
        return !start.says("PVWatts") || !start.says("Hourly PV Performance Data")
                ? null
                : new FormatFacts("PVWatts").standardTime().stamp(Stamp.INTERVAL_START);
    }
}
