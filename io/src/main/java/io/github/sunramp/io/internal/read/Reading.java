package io.github.sunramp.io.internal.read;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the reader makes of a record, or of one piece of it.
 *
 * @param units those that the file states, by column
 * @param format the named format; empty for a general table
 * @param energyStamp what a stamp of energy a step is taken to mean; empty if the caller or the file says it
 * @param last whether the record ends here; only then are there repairs
 */
public record Reading(
        TimeSeriesTable table,
        Optional<Site> site,
        Optional<ZoneId> zone,
        Map<String, String> units,
        String format,
        Optional<Stamp> energyStamp,
        List<Notice> repairs,
        boolean last) {}
