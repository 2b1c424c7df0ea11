package io.github.sunramp.io.internal.read;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeriesTable;
import java.util.List;
import java.util.Optional;

/**
 * What the reader makes of a record, or of one piece of it.
 *
 * @param energyStamp what a stamp of energy a step is taken to mean; empty if the caller or the file says it
 * @param last whether the record ends here; only then are there repairs
 */
public record Reading(
        TimeSeriesTable table, RecordLabels labels, Optional<Stamp> energyStamp, List<Notice> repairs, boolean last) {}
