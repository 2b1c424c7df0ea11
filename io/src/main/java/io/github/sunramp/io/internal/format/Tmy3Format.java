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

/** TMY3 files and SolarAnywhere's, whose first line holds a number, a name, a state, the zone and the site. */
final class Tmy3Format implements NamedFormat {
    @Override
    public @Nullable FormatFacts recognise(FileStart start) {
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
}
