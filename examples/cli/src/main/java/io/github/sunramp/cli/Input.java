package io.github.sunramp.cli;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import java.time.ZoneId;
import java.util.Optional;

/**
 * A record, or its first piece, with what is known of its place and time.
 *
 * @param site from the options or the file
 * @param zone that of calendar days, if one was asked for
 * @param clock the zone to show times in
 */
record Input(TimeSeriesTable table, Optional<Site> site, Optional<ZoneId> zone, ZoneId clock) {
    /** The first column; for commands that take one, the only one. */
    TimeSeries series() {
        return table.column(0);
    }

    /** This input with one of its columns. */
    Input only(String column) {
        return with(TimeSeriesTable.of(column, table.column(column)));
    }

    /** This input with other columns. */
    Input with(TimeSeriesTable columns) {
        return new Input(columns, site, zone, clock);
    }
}
